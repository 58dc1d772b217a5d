//! Looks for the smallest input on which a rule and a reference give different answers.
//!
//! The search is bounded by work and not by the clock, so it finds the same on every machine.

use std::collections::HashSet;
use std::sync::Arc;

use itertools::Itertools;

use super::samples::Sampler;
use super::{Address, Datum, Extent, FillOptions, Filled, Inputs, Limit, Result, Rule, RuleFault};
use crate::engine::{Progress, Random, Value};

const SEED: u64 = 1;
/// The work allowed for each stage: the smallest inputs, the random ones, and the shrinking.
const STAGE_WORK: u64 = 8_000_000;
const STAGE_INPUTS: usize = 2500;
/// The work allowed for a generated input, and for an input that a person wrote.
const TRIAL_WORK: u64 = 400_000;
const OWN_WORK: u64 = 15_000_000;
/// The work charged for setting up an input: a fixed part, and a part for each item.
const SETUP_WORK: u64 = 200;
const ITEM_WORK: u64 = 20;

/// A reference's tables for one input.
pub struct Answered {
    pub result: Value,
    pub extents: Vec<Extent>,
    pub value: Box<dyn Fn(Address) -> Option<Value>>,
    pub work: u64,
}

pub trait Oracle {
    fn input_names(&self) -> Vec<String>;
    /// Its default inputs, in the order of `input_names` and with its own first indices.
    fn own_inputs(&self) -> Inputs;
    /// Solves the inputs. If it refuses them, `Err` holds the work that was spent.
    fn answer(&self, inputs: &Inputs, run: FillOptions) -> Result<Answered, u64>;
}

/// A rule as a reference.
pub struct ReferenceRule {
    pub rule: Arc<Rule>,
    pub inputs: Inputs,
}

#[derive(Debug)]
pub struct Difference {
    pub place: usize,
    pub expected: Value,
}

#[derive(Debug)]
pub struct Counterexample {
    /// The inputs of the rule under test.
    pub inputs: Inputs,
    pub expected: Value,
    pub has_same_shape: bool,
    /// The first cell that differs, if the tables have one shape.
    pub difference: Option<Difference>,
}

#[derive(Debug, Default)]
pub struct Comparison {
    pub counterexample: Option<Counterexample>,
    pub tried: usize,
    /// How many inputs the reference answers, but the rule's own `require` refuses.
    pub refused: usize,
}

impl Oracle for ReferenceRule {
    fn input_names(&self) -> Vec<String> {
        self.rule.input_names().map(String::from).collect()
    }

    fn own_inputs(&self) -> Inputs {
        let firsts = self.rule.inputs().filter_map(|input| input.first_index);
        self.inputs.iter().zip(firsts).map(|(datum, first)| datum.numbered_from(first)).collect()
    }

    fn answer(&self, inputs: &Inputs, run: FillOptions) -> Result<Answered, u64> {
        let filled = Filled::new(self.rule.clone(), inputs.clone(), run);
        let Ok(result) = filled.outcome.clone() else { return Err(filled.work) };
        let (extents, work) = (filled.instance.extents.clone(), filled.work);
        let value = move |Address { table, indices }| {
            filled.value(filled.instance.extents[table].place(indices)?)
        };
        Ok(Answered { result, extents, value: Box::new(value), work })
    }
}

/// The inputs of a counterexample, if one was found.
type Found = Result<Option<Inputs>>;

struct CounterexampleSearch<'a> {
    rule: &'a Arc<Rule>,
    /// The rule's default inputs. `places` maps each input of the reference to its index here.
    own: &'a Inputs,
    places: Vec<usize>,
    reference: &'a dyn Oracle,
    progress: &'a Progress,
    seen: HashSet<String>,
    stage_work: u64,
    comparison: Comparison,
}

fn first_difference(filled: &Filled, reference: &Answered) -> Option<Difference> {
    filled.order.places().find_map(|place| {
        let expected = (reference.value)(filled.address(place))?;
        (filled.value(place) != Some(expected.clone())).then_some(Difference { place, expected })
    })
}

impl CounterexampleSearch<'_> {
    /// Whether the answers differ. If so, these inputs are the counterexample from now on.
    fn refutes(&mut self, inputs: &Inputs, most_work: u64) -> Result<bool> {
        self.progress.check()?;
        self.stage_work +=
            SETUP_WORK + ITEM_WORK * inputs.iter().map(|it| it.size() as u64).sum::<u64>();
        if !self.seen.insert(Datum::list(inputs.clone()).to_string()) {
            return Ok(false);
        }
        let run = FillOptions { most_work, ..FillOptions::new(self.progress) };
        let answered = self.reference.answer(inputs, run);
        self.stage_work += answered.as_ref().map_or_else(|work| *work, |it| it.work);
        let Ok(answered) = answered else { return Ok(false) };
        let mut own = self.own.clone();
        self.places.iter().zip(inputs).for_each(|(&place, datum)| own[place] = datum.clone());
        let filled = Filled::new(self.rule.clone(), own, run);
        self.stage_work += filled.work;
        match filled.outcome.as_ref().map_err(|error| &error.fault) {
            // A rule that is only slow is not wrong.
            Err(RuleFault::Interrupted | RuleFault::Limit(Limit::Work)) => return Ok(false),
            Err(RuleFault::Unmet(_)) => self.comparison.refused += 1,
            Ok(result) if *result == answered.result => self.comparison.tried += 1,
            _ => {
                self.comparison.tried += 1;
                let has_same_shape = filled.instance.extents == answered.extents;
                let difference =
                    has_same_shape.then(|| first_difference(&filled, &answered)).flatten();
                let inputs = filled.instance.inputs;
                let expected = answered.result;
                self.comparison.counterexample =
                    Some(Counterexample { inputs, expected, has_same_shape, difference });
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The first input on which the answers differ, until the stage's budget runs out.
    fn first_among(&mut self, all: impl Iterator<Item = Inputs>, most_work: u64) -> Found {
        let last = self.comparison.tried + STAGE_INPUTS;
        for inputs in all {
            if self.stage_work > STAGE_WORK || self.comparison.tried >= last {
                break;
            }
            if self.refutes(&inputs, most_work)? {
                return Ok(Some(inputs));
            }
        }
        Ok(None)
    }

    fn stage(&mut self, all: impl Iterator<Item = Inputs>, most_work: u64) -> Found {
        self.stage_work = 0;
        self.first_among(all, most_work)
    }

    fn shrunk(&mut self, mut inputs: Inputs, sampler: &Sampler) -> Result<Inputs> {
        self.stage_work = 0;
        loop {
            let Some(simpler) = self.first_among(sampler.simpler(&inputs), OWN_WORK)? else {
                return Ok(inputs);
            };
            inputs = simpler;
        }
    }

    fn find(&mut self, sampler: &Sampler) -> Found {
        if let Some(found) = self.stage(sampler.smallest_first(), TRIAL_WORK)? {
            return Ok(Some(found));
        }
        self.progress.report(1, 2)?;
        let mut random = Random(SEED);
        let drawn = std::iter::repeat_with(|| sampler.random(&mut random));
        if let Some(found) = self.stage(drawn, TRIAL_WORK)? {
            return Ok(Some(found));
        }
        let own = self.places.iter().map(|&place| self.own[place].clone()).collect();
        self.stage([self.reference.own_inputs(), own].into_iter(), OWN_WORK)
    }
}

/// Searches for a counterexample. Inputs that the reference lacks keep their values from `own`.
pub fn compare(
    rule: &Arc<Rule>,
    own: &Inputs,
    reference: &dyn Oracle,
    progress: &Progress,
) -> Result<Comparison> {
    let place = |name: String| rule.input_named(&name).ok_or(RuleFault::LacksInput(name));
    let places = reference.input_names().into_iter().map(place).try_collect()?;

    let mut search = CounterexampleSearch {
        rule,
        own,
        places,
        reference,
        progress,
        seen: HashSet::new(),
        stage_work: 0,
        comparison: Comparison::default(),
    };
    let sampler = Sampler::new(&reference.own_inputs());
    if let Some(found) = search.find(&sampler)? {
        let found = search.shrunk(found, &sampler)?;
        // Some mistakes need several numbers to shrink at once, as greedy change does.
        if let Some(smaller) = search.stage(sampler.smaller_alike(&found), TRIAL_WORK)? {
            search.shrunk(smaller, &sampler)?;
        }
    }
    progress.check()?;
    if search.comparison.tried == 0 {
        return Err(RuleFault::NothingToCompare.into());
    }
    Ok(search.comparison)
}
