//! Exercises for a rule, from a seed.

use super::RuleTable;
use super::given::{RuleWithInputs, given};
use crate::engine::{Progress, Random};
use crate::lesson::{Error, Example, Options};
use crate::rule::{ExerciseSize, variations};
use crate::stepping::{Exercise, Walkthrough};

fn blanks(walk: &Walkthrough, percent: usize, random: &mut Random) -> Vec<bool> {
    let mut cells = Vec::from_iter(walk.cells());
    random.shuffle(&mut cells);
    let mut blanks = vec![false; walk.corner().area()];
    let wanted = (cells.len() * percent).div_ceil(100);
    cells[..wanted].iter().for_each(|cell| blanks[cell.index_in(walk.corner())] = true);
    blanks
}

/// Exercises on inputs like those in the options. There may be fewer than `count`.
pub fn rule_exercises(
    options: &Options,
    count: usize,
    seed: u64,
    blank_percent: usize,
    size: ExerciseSize,
) -> Result<Vec<Exercise>, Error> {
    let example = Example::of(options.clone());
    let RuleWithInputs { rule, inputs, names, .. } = RuleWithInputs::of(&example)?;
    // A mistake in the rule must be told, and not taken for a lack of inputs.
    RuleTable::new(example, &Progress::default())?;
    let mut for_blanks = Random(!seed);
    let exercise = |inputs| {
        let example = Example::of(options.with_inputs(given(&rule, &inputs, &names)));
        let walk = Walkthrough::new(RuleTable::new(example, &Progress::default())?);
        Ok(Exercise { blanks: blanks(&walk, blank_percent, &mut for_blanks), walk })
    };
    variations(rule.clone(), inputs, size, &mut Random(seed)).take(count).map(exercise).collect()
}
