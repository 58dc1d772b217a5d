//! A rule's `sample` lines: inputs that it makes itself, and values that it adds to the usual ones.

use super::picks::{PickFn, Purpose};
use crate::rule::evaluation::{Budget, Halt};
use crate::rule::syntax::tree::{Expr, ExprKind};
use crate::rule::{Datum, Evaluator, Result, Rule};

const SAMPLE_WORK: u64 = 1_000_000;
const CHECKED_PICKS: usize = 4;

/// A value for the input at this place.
pub struct Made {
    pub place: usize,
    pub datum: Datum,
}

fn add_constants(expression: &Expr, constants: &mut Vec<Datum>) {
    if let ExprKind::Constant(datum) = &expression.form {
        constants.push(datum.clone());
    }
    expression.form.operands().into_iter().for_each(|part| add_constants(part, constants));
}

impl Rule {
    pub(super) fn makes_inputs(&self) -> bool {
        self.samples.iter().any(|sample| !sample.is_addition)
    }

    pub(super) fn makes(&self, input: usize) -> bool {
        self.samples
            .iter()
            .any(|it| !it.is_addition && self.input_named(&it.name.text) == Some(input))
    }

    /// Each line is evaluated again after each of its picks, until it needs no more.
    pub(super) fn made_inputs(&self, pick: &mut PickFn) -> Result<Vec<Made>> {
        let mut evaluator = Evaluator::new(self, &[], Budget::new(SAMPLE_WORK, None));
        let mut made = Vec::new();
        for (slot, sample) in self.samples.iter().filter(|it| !it.is_addition).enumerate() {
            evaluator.picks.made.clear();
            let datum = loop {
                evaluator.picks.used = 0;
                match (evaluator.datum(&sample.value), evaluator.picks.open.take()) {
                    (Err(Halt::Waiting), Some(count)) => {
                        evaluator.picks.made.push(pick(Purpose::Number, count))
                    }
                    (datum, _) => break datum?.into_owned(),
                }
            };
            made.extend(
                self.input_named(&sample.name.text)
                    .map(|place| Made { place, datum: datum.clone() }),
            );
            evaluator.locals[slot] = datum;
        }
        Ok(made)
    }

    /// So that a mistake in those lines is told, and not taken for a lack of inputs.
    pub fn check_samples(&self) -> Result<()> {
        for picked in 0..CHECKED_PICKS {
            self.made_inputs(&mut |_, count| picked.min(count - 1))?;
        }
        self.added_values().map(drop)
    }

    /// The items of each `sample NAME also […]`.
    pub(super) fn added_values(&self) -> Result<Vec<Made>> {
        let mut evaluator = Evaluator::new(self, &[], Budget::new(SAMPLE_WORK, None));
        let mut added = Vec::new();
        for sample in self.samples.iter().filter(|it| it.is_addition) {
            let (values, place) =
                (evaluator.datum(&sample.value)?, self.input_named(&sample.name.text));
            added.extend(values.items().filter_map(|datum| Some(Made { place: place?, datum })));
        }
        Ok(added)
    }

    /// The numbers and strings in its clauses, its answer and its `let` lines.
    pub(super) fn mentions(&self) -> Vec<Datum> {
        let clauses = self.tables.iter().flat_map(|table| &table.clauses).chain([&self.answer]);
        let in_clauses =
            clauses.flat_map(|it| it.pattern.iter().chain([&it.value]).chain(&it.condition));
        let lets =
            self.definitions.iter().filter(|it| it.first_index.is_none()).map(|it| &it.value);
        let mut constants = Vec::new();
        in_clauses.chain(lets).for_each(|expression| add_constants(expression, &mut constants));
        constants
    }
}
