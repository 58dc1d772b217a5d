//! The rows of a sheet that a table may still take.

use crate::classroom::files::{Sheet, SheetLine};

/// The most rows of headings, indices and captions on one side of a table.
pub const MARGIN_ROWS: usize = 3;

/// The rows of a sheet that no earlier table has taken.
#[derive(Clone, Copy)]
pub struct FreeRows<'s> {
    pub lines: &'s [SheetLine],
    pub sheet: &'s Sheet,
    pub first: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum RowSide {
    Above,
    Below,
}

impl FreeRows<'_> {
    /// The nearest row on one side that is not empty.
    pub fn neighbour(&self, row: usize, side: RowSide) -> Option<usize> {
        let is_filled = |&place: &usize| !self.lines[place].is_empty();
        match side {
            RowSide::Above => (self.first..row).rfind(is_filled),
            RowSide::Below => (row + 1..self.lines.len()).find(is_filled),
        }
    }

    /// The nearest row above that is not empty.
    pub fn row_above(&self, row: usize) -> Option<usize> {
        self.neighbour(row, RowSide::Above)
    }
}
