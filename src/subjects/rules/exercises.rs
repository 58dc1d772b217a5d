//! Exercises for a rule, from a seed.

use super::RuleTable;
use super::given::{RuleWithInputs, given};
use crate::engine::{Progress, Random};
use crate::lesson::{Error, Example, Options};
use crate::rule::{ExerciseSize, variations};
use crate::subjects::{Exercise, Walkthrough};

/// What a rule's exercises are drawn from: inputs like those in some options.
pub struct RuleWorksheet {
    options: Options,
    own: RuleWithInputs,
    blank_percent: usize,
    size: ExerciseSize,
}

impl RuleWorksheet {
    pub fn new(options: &Options, blank_percent: usize, size: ExerciseSize) -> Result<Self, Error> {
        let example = Example::of(options.clone());
        let own = RuleWithInputs::of(&example)?;
        // A mistake in the rule must be told, and not taken for a lack of inputs.
        RuleTable::new(example, &Progress::default())?;
        Ok(Self { options: options.clone(), own, blank_percent, size })
    }

    /// There may be fewer than `count`.
    pub fn exercises(&self, count: usize, seed: u64) -> Result<Vec<Exercise>, Error> {
        let RuleWithInputs { rule, inputs, names, .. } = &self.own;
        let mut for_blanks = Random(!seed);
        let exercise = |inputs| {
            let example = Example::of(self.options.with_inputs(given(rule, &inputs, names)));
            let drawn = RuleWithInputs::of_parsed(&example, rule.clone())?;
            let walk =
                Walkthrough::new(RuleTable::filled_from(drawn, example, &Progress::default())?);
            Ok(Exercise { blanks: walk.blanks(self.blank_percent, &mut for_blanks), walk })
        };
        variations(rule.clone(), inputs.clone(), self.size, &mut Random(seed))
            .take(count)
            .map(exercise)
            .collect()
    }
}
