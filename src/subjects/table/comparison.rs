//! Two tables, one comparison: where the table that is shown differs from another.

use super::Walkthrough;
use crate::engine::{Interrupted, Progress};
use crate::explain::{Locale, say};
use crate::lesson::Text;
use crate::step::{CellId, CellLook};

/// Cheap to clone.
#[derive(Clone)]
pub struct Comparison {
    pub other: Walkthrough,
    /// What sets the two apart, as a sentence.
    cause: Text,
    differing_cells: usize,
    /// In the order of the fill of the table that is shown.
    pub first_difference: Option<CellId>,
}

impl Comparison {
    pub fn new(
        shown: &Walkthrough,
        other: Walkthrough,
        cause: Text,
        progress: &Progress,
    ) -> Result<Self, Interrupted> {
        let mut comparison = Self { other, cause, differing_cells: 0, first_difference: None };
        let cell_count = shown.model.cell_count();
        for step in 1..=cell_count {
            progress.report(step, cell_count)?;
            let cell = shown.model.cell_at(step);
            if comparison.differs_at(shown, cell) {
                comparison.differing_cells += 1;
                comparison.first_difference.get_or_insert(cell);
            }
        }
        Ok(comparison)
    }

    /// A cell that the other table lacks has nothing to differ from.
    pub fn differs_at(&self, shown: &Walkthrough, cell: CellId) -> bool {
        self.other.get(cell).is_some_and(|value| value != shown.model.value(cell))
    }

    /// The cause, and how many cells it changes.
    pub fn summary(&self, locale: Locale) -> String {
        let effect = match self.differing_cells {
            0 => say!(locale, ComparedSame),
            n => say!(locale, ComparedCount, n, sign: CellLook::DIFFERENCE_SIGN),
        };
        format!("{} {effect}", locale.text(&self.cause))
    }
}
