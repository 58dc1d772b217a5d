//! Reads the rows just above or below a table's values, outward from them.

use std::ops::Range;

use super::Task;
use super::free_rows::{FreeRows, MARGIN_ROWS, RowSide};
use super::layout::Layout;
use super::margins::{MARGIN_COLUMNS, MarginRow, count_indices, margin_row};
use crate::classroom::files::SheetField;
use crate::engine::Value;

/// A row that heads the columns, from its field `first` on.
#[derive(Clone, Copy)]
pub struct Heading {
    pub row: usize,
    pub first: usize,
}

/// The rows just above and below the values.
#[derive(Clone, Default)]
pub struct MarginRows {
    pub heading: Option<Heading>,
    pub has_indices: bool,
    /// The indices count columns of labels too.
    pub has_spare_indices: bool,
    pub has_captions: bool,
    pub has_other_letters: bool,
    /// Rows with one number, or with a program's padding.
    pub oddities: usize,
    /// Rows of numbers that nothing explains.
    pub loose_rows: usize,
    /// The last rows of the values are missing.
    pub stops_short: bool,
    /// The rows that may name the columns.
    pub label_rows: Vec<usize>,
    /// The rows of the margins and of the values together.
    pub rows: Range<usize>,
}

/// A row of the margin.
#[derive(Clone, Copy)]
struct Neighbour {
    row: usize,
    kind: MarginRow,
    /// How many rows of the margin lie between it and the values.
    depth: usize,
    has_numbers: bool,
    /// It is no further from the table than the table's rows are from each other.
    is_near: bool,
}

/// What a row is to the table.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A part of it, which no other table may take.
    Own,
    /// It stays free, since it may yet be a stated alignment, and the margin goes on beyond it.
    Passed,
    /// The margin ends before it.
    Outside,
    /// More of its values, so the table is larger than it was taken to be.
    Values,
}

pub struct MarginReader<'a> {
    pub free: FreeRows<'a>,
    pub layout: Layout<'a>,
    pub task: &'a Task,
    pub side: RowSide,
}

impl MarginReader<'_> {
    fn is_above(&self) -> bool {
        self.side == RowSide::Above
    }

    fn fields(&self, row: usize) -> &[SheetField] {
        &self.free.sheet.rows[row]
    }

    fn count_numbers(&self, row: usize) -> usize {
        self.fields(row).iter().filter_map(SheetField::number).count()
    }

    /// Whether the table leaves a row out on this side, so that any row there would be that one.
    fn lacks_row(&self, margins: &MarginRows) -> bool {
        let down = self.layout.down;
        if self.is_above() { down.lacks_start() } else { down.lacks_end() || margins.stops_short }
    }

    /// A spreadsheet's own row number may stand before a heading, as it does before the values.
    fn kind_after_row_number(&self, row: usize, next_to: usize) -> MarginRow {
        let (fields, axis) = (self.fields(row), self.layout.across);
        let row_number = |row: usize| self.fields(row).first()?.number();
        let step = row_number(row).zip(row_number(next_to)).and_then(|(a, b)| a.minus(&b).ok());
        let is_numbered = step.as_ref().map(Value::abs) == Some(Value::ONE)
            && axis.has_symbols()
            && fields.len() > 1;
        match margin_row(fields, axis, self.task) {
            MarginRow::Numbers | MarginRow::OtherNumbers | MarginRow::LoneNumber if is_numbered => {
                match margin_row(&fields[1..], axis, self.task) {
                    MarginRow::Heading { first } => MarginRow::Heading { first: first + 1 },
                    // Without its first number, a row of values would pass for indices too easily.
                    MarginRow::Indices { .. } if fields[1].number().is_some() => MarginRow::Numbers,
                    other => other,
                }
            }
            kind => kind,
        }
    }

    fn kind(&self, row: usize, next_to: usize, margins: &MarginRows) -> MarginRow {
        let widest = || self.count_numbers(next_to).max(self.layout.across.len()) + MARGIN_COLUMNS;
        let may_touch_table = !self.lacks_row(margins) && !self.layout.is_one_line();
        match self.kind_after_row_number(row, next_to) {
            MarginRow::Numbers | MarginRow::Padding
                if may_touch_table && self.count_numbers(row) > widest() =>
            {
                MarginRow::OtherNumbers
            }
            kind => kind,
        }
    }

    /// Whether this row or the heading that was found could be the columns' numbers.
    fn is_either_indices(&self, row: usize, margins: &MarginRows) -> bool {
        let Some(heading) = margins.heading else { return false };
        let is_indices = |row: usize| count_indices(self.fields(row), self.layout.across).is_some();
        heading.row.abs_diff(row) == 1 && (is_indices(row) || is_indices(heading.row))
    }

    /// For a row of symbols or of indices.
    fn take_heading(&self, neighbour: Neighbour, margins: &mut MarginRows) -> Role {
        let Neighbour { row, kind, .. } = neighbour;
        let Layout { down, across, .. } = self.layout;
        let heads_next_table =
            !self.is_above() && !across.has_symbols() && !down.is_backward && !down.is_lone();
        // Digits such as 0 1 2 may be the string in one row and indices in the other.
        let may_be_indices = || !across.has_symbols() || self.is_either_indices(row, margins);
        match kind {
            _ if heads_next_table => return Role::Outside,
            MarginRow::Heading { first } if margins.heading.is_none() => {
                margins.heading = Some(Heading { row, first })
            }
            MarginRow::Heading { .. } if !margins.has_indices && may_be_indices() => {
                margins.has_indices = true
            }
            MarginRow::Indices { spare } if !margins.has_indices => {
                margins.has_indices = true;
                margins.has_spare_indices = spare > 0;
            }
            _ if self.is_above() && neighbour.is_near && neighbour.has_numbers => {
                return Role::Values;
            }
            _ => return Role::Outside,
        }
        Role::Own
    }

    /// For a row with as many numbers as the table's have.
    fn take_numbers(
        &self,
        Neighbour { kind, depth, .. }: Neighbour,
        margins: &mut MarginRows,
    ) -> Role {
        let Layout { down, across, .. } = self.layout;
        // Any rows may stand round a lone one. Other tables may have a few above them.
        let may_be_labels = depth + 1 < MARGIN_ROWS && (self.is_above() || across.is_lone());
        if depth == 0 && self.lacks_row(margins) {
            Role::Values
        } else if kind == MarginRow::LabelledNumbers && !down.is_lone() {
            Role::Outside
        } else if down.is_lone() || may_be_labels {
            margins.loose_rows += 1;
            Role::Passed
        } else {
            Role::Values
        }
    }

    fn take(&self, neighbour: Neighbour, margins: &mut MarginRows) -> Role {
        let Layout { down, across, .. } = self.layout;
        let is_just_above = self.is_above() && neighbour.depth == 0;
        match neighbour.kind {
            MarginRow::Heading { .. } | MarginRow::Indices { .. } => {
                self.take_heading(neighbour, margins)
            }
            MarginRow::Captions if self.is_above() => {
                margins.has_captions = true;
                margins.oddities += usize::from(neighbour.has_numbers);
                Role::Passed
            }
            MarginRow::OtherLetters if self.is_above() && margins.heading.is_none() => {
                margins.has_other_letters = true;
                Role::Passed
            }
            MarginRow::Input if self.layout.is_one_line() => Role::Own,
            MarginRow::Input => Role::Passed,
            MarginRow::Padding if is_just_above && down.may_be_padded() => {
                margins.oddities += 1;
                Role::Own
            }
            MarginRow::LoneNumber => {
                margins.oddities += 1;
                Role::Outside
            }
            MarginRow::OtherNumbers => {
                margins.loose_rows += 1;
                Role::Outside
            }
            MarginRow::Numbers | MarginRow::Padding | MarginRow::LabelledNumbers => {
                self.take_numbers(neighbour, margins)
            }
            // Where no string heads the columns, words may, with their indices above them.
            MarginRow::Prose if is_just_above && !across.has_symbols() => Role::Passed,
            _ => Role::Outside,
        }
    }

    /// Takes in the margin beyond `edge`. `None` if the table plainly goes on there.
    pub fn read(&self, margins: &mut MarginRows, mut edge: usize, own_gap: usize) -> Option<()> {
        // Beyond a title, any numbers are another table's.
        let mut is_past_words = false;
        for depth in 0..MARGIN_ROWS {
            let Some(row) = self.free.neighbour(edge, self.side) else { break };
            let gap = self.free.lines[row.max(edge)].gap;
            let kind = self.kind(row, edge, margins);
            let has_numbers = self.count_numbers(row) > 0;
            // A heading may stand a line apart, but below a table that is the next one's.
            let is_heading_above = self.is_above() && matches!(kind, MarginRow::Heading { .. });
            let heads_columns =
                matches!(kind, MarginRow::Heading { .. } | MarginRow::Indices { .. });
            if gap > own_gap + usize::from(is_heading_above)
                || (is_past_words && has_numbers && !heads_columns)
            {
                break;
            }
            // In a lone column, a name and a number are one more cell.
            let is_cell = self.layout.across.is_lone()
                && has_numbers
                && self.fields(row).len() == self.fields(edge).len();
            if is_cell && depth == 0 && self.lacks_row(margins) {
                return None;
            }
            match self
                .take(Neighbour { row, kind, depth, has_numbers, is_near: gap <= own_gap }, margins)
            {
                Role::Own => {
                    margins.rows = margins.rows.start.min(row)..margins.rows.end.max(row + 1)
                }
                Role::Passed => {}
                Role::Outside => break,
                Role::Values => return None,
            }
            margins.label_rows.extend(self.is_above().then_some(row));
            is_past_words |= matches!(kind, MarginRow::Captions | MarginRow::Prose);
            edge = row;
        }
        Some(())
    }
}
