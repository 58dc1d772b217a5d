//! Finds the changes to a rule that give all that a student's work was seen to give.

use std::sync::Arc;

use itertools::Itertools;

use super::change::{Change, ChangeKind};
use super::mutants::Mutant;
use super::simulation::Simulation;
use crate::engine::Progress;
use crate::engine::Value;
use crate::rule::Address;
use crate::rule::{FillOptions, Filled, Inputs, Rule};

/// The most changes that are offered. More would only be guesses.
pub const MOST_OFFERED: usize = 2;
/// The most changes that are run to see whether an input tells them apart.
const MOST_COMPARED: usize = 20;
/// A table that takes more work is no evidence, since every change fills it again.
const MOST_WORK: u64 = 500_000;

/// What a student's work gave for some inputs.
pub struct Observation<'a> {
    pub inputs: Inputs,
    pub fits: Box<dyn Fn(&Simulation) -> bool + 'a>,
}

#[derive(Debug)]
pub struct Diagnosis {
    pub rule: Arc<Rule>,
    /// Each of these fits. Never empty.
    pub mutants: Vec<Mutant>,
}

impl Diagnosis {
    /// The likeliest one or two.
    pub fn changes(&self) -> Vec<Change> {
        let all = self.mutants.iter().map(|mutant| &mutant.change);
        all.unique_by(|it| (it.kind as usize, &it.old, &it.new))
            .take(MOST_OFFERED)
            .cloned()
            .collect()
    }

    /// Whether the changes that fit so far give different answers on these inputs.
    pub fn is_narrowed_by(&self, inputs: &Inputs) -> bool {
        let filled = (self.mutants.len() > 1).then(|| right_table(&self.rule, inputs));
        let Some(filled) = filled.flatten() else { return false };
        !self.mutants.iter().take(MOST_COMPARED).map(|it| it.simulate(&filled).answer).all_equal()
    }

    pub fn without(mut self, kind: ChangeKind) -> Option<Self> {
        self.mutants.retain(|it| it.change.kind != kind);
        (!self.mutants.is_empty()).then_some(self)
    }

    /// These cells as the likeliest change leaves them. `None` if it fails on these inputs.
    pub fn values(
        &self,
        inputs: &Inputs,
        cells: impl Iterator<Item = Address>,
    ) -> Option<Vec<Value>> {
        let filled = right_table(&self.rule, inputs)?;
        let simulation = self.mutants.first()?.simulate(&filled);
        simulation.answer.as_ref()?;
        cells.map(|address| simulation.value(address).cloned()).collect()
    }
}

fn right_table(rule: &Arc<Rule>, inputs: &Inputs) -> Option<Filled> {
    let progress = Progress::default();
    let run = FillOptions { most_work: MOST_WORK, ..FillOptions::new(&progress) };
    Some(Filled::new(rule.clone(), inputs.clone(), run)).filter(|it| it.outcome.is_ok())
}

fn fitting(rule: &Arc<Rule>, observations: &[Observation]) -> Option<Diagnosis> {
    let mut mutants = rule.mutants();
    for (number, Observation { inputs, fits }) in observations.iter().enumerate() {
        match right_table(rule, inputs) {
            Some(filled) => mutants.retain(|mutant| fits(&mutant.simulate(&filled))),
            None if number == 0 => return None,
            None => {}
        }
        mutants.first()?;
    }
    Some(Diagnosis { rule: rule.clone(), mutants })
}

/// `forms` are ways to write the right rule. The first observation must be one that is wrong.
pub fn diagnose(forms: &[Arc<Rule>], observations: &[Observation]) -> Option<Diagnosis> {
    observations.first()?;
    forms.iter().find_map(|rule| fitting(rule, observations))
}
