//! The first wrong cell of a student's table.

use super::{Verdict, Work};
use crate::engine::Value;
use crate::explain::{Locale, say};
use crate::step::CellId;
use crate::subjects::Walkthrough;

pub struct WrongCell {
    pub cell: CellId,
    pub given: Value,
    pub due: Value,
    /// If not, it is what the likely mistake gives.
    pub is_written: bool,
}

impl WrongCell {
    pub fn sentence(&self, walk: &Walkthrough, locale: Locale) -> String {
        let cell = walk.shape().entry(self.cell);
        let (given, due) = (locale.value(&self.given), locale.value(&self.due));
        match self.is_written {
            true => say!(locale, FirstWrongCell, cell, given, due),
            false => say!(locale, ProgramLikelyCell, cell, given, due),
        }
    }
}

impl Work {
    /// In the order of the fill. A rotated table has none, since its cells are not those that were set.
    pub fn first_wrong_cell(&self) -> Option<WrongCell> {
        let first = self.marking.first_mistake(&self.walk).filter(|_| !self.marking.is_rotated)?;
        let Verdict::Mistake { due, .. } = &first.verdict else { return None };
        Some(WrongCell {
            cell: first.cell,
            given: first.given.clone()?,
            due: due.clone(),
            is_written: true,
        })
    }
}
