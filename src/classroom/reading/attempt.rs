//! A table's rows and columns on a sheet, with the numbers that it reads there.

use std::ops::Range;

use super::columns::{Frame, MarginColumns};
use super::layout::HeadedAxis;
use crate::engine::Value;
use crate::step::CellId;
use crate::subjects::Answers;

/// A frame with its columns chosen and read.
pub struct Attempt<'a> {
    pub frame: Frame<'a>,
    pub values: Range<usize>,
    pub columns: MarginColumns,
    pub answers: Answers,
    /// Numbers that fall beyond the table.
    pub outside: usize,
    /// Fillers that may be the numbers which it lacks.
    pub misplaced: usize,
}

fn has_letters(axis: HeadedAxis, places: Range<usize>) -> bool {
    places.filter_map(|place| axis.label(place)).any(|label| label.number.is_none())
}

impl<'a> Attempt<'a> {
    pub fn new(frame: Frame<'a>, first_column: usize) -> Option<Self> {
        let values = first_column..first_column + frame.layout.across.len();
        if values.end > frame.body.width && frame.margins.heading.is_none() {
            return None;
        }
        // Only its heading shows where a narrow table begins. Between spaces, that may not line up.
        let is_placed = frame.body.is_spaced || frame.is_under_heading(first_column);
        if values.end > frame.body.width && !frame.layout.across.has_symbols() && !is_placed {
            return None;
        }
        let mut columns = frame.margin_columns(&values)?;
        let read = frame.answers(frame.layout, &values, &mut columns.flaws)?;
        // Without headings, nothing shows where the cells of a short row belong.
        let has_headings = frame.layout.across.has_symbols() || frame.margins.heading.is_some();
        let most_absent = if frame.layout.is_one_line() { 0 } else { values.len() - 1 };
        if read.absent > most_absent && !has_headings {
            return None;
        }
        let (outside, misplaced) = (read.outside, read.misplaced());
        Some(Self { frame, values, columns, outside, misplaced, answers: read.finish() })
    }

    pub fn has_symbols(&self) -> bool {
        self.frame.layout.across.has_symbols()
    }

    /// Whether its headings show where its rows and columns are, should some be missing.
    pub fn is_anchored(&self) -> bool {
        self.lettered_sides() > 0 || (self.has_heading() && !self.has_symbols())
    }

    pub fn has_heading(&self) -> bool {
        self.frame.margins.heading.is_some()
    }

    pub fn has_labels(&self) -> bool {
        self.columns.has_symbols || self.columns.is_mistyped
    }

    pub fn has_indices(&self) -> bool {
        self.frame.margins.has_indices || self.columns.least_index.is_some()
    }

    pub fn has_borders(&self) -> bool {
        self.frame.layout.is_whole()
    }

    /// Its last rows are missing.
    pub fn is_short(&self) -> bool {
        self.frame.body.rows.len() < self.frame.layout.down.len()
    }

    /// No row reaches its last column.
    pub fn is_narrow(&self) -> bool {
        self.values.end > self.frame.body.width
    }

    pub fn lettered_sides(&self) -> usize {
        let Frame { layout, body, .. } = self.frame;
        let rows = self.frame.first_row()..self.frame.first_row() + body.rows.len();
        usize::from(self.has_heading() && has_letters(layout.across, 0..self.values.len()))
            + usize::from(self.has_labels() && has_letters(layout.down, rows))
    }

    pub fn own(&self, cell: CellId) -> Option<Value> {
        self.frame.task.walk.get(CellId { layer: self.frame.layout.layer, ..cell })
    }
}
