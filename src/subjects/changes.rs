//! The small changes to a rule that give a student's number in one cell.

use itertools::Itertools;

use crate::engine::Value;
use crate::explain::{Locale, say};
use crate::rule::{Change, Filled, MOST_OFFERED, Mutant, ValueOverride};

/// `values` gives the other cells as the student has them.
pub fn changes_in_cell(
    mutants: &[Mutant],
    filled: &Filled,
    place: usize,
    given: &Value,
    values: ValueOverride,
) -> Vec<Change> {
    let telling = mutants.iter().filter(|it| it.change.shows_in_one_cell());
    let fitting = telling.filter(|it| it.cell_value(filled, place, values).as_ref() == Some(given));
    fitting.map(|it| &it.change).unique_by(|it| &it.old).take(MOST_OFFERED).cloned().collect()
}

/// "what you get if …"
pub fn way(change: &Change, locale: Locale) -> String {
    say!(locale, WayIf, cause: locale.change(change))
}
