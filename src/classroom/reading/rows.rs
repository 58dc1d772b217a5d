//! Chooses a table's rows on a sheet: those of its values, and the margins above and below them.

use std::ops::Range;

use super::Task;
use super::free_rows::{FreeRows, MARGIN_ROWS, RowSide};
use super::layout::{HeadedAxis, Layout};
use super::margin_rows::{MarginReader, MarginRows};
use crate::classroom::files::SheetField;

/// The rows of a table's values, and what stands round them.
pub struct TableRows {
    pub values: Vec<usize>,
    pub margins: MarginRows,
}

/// Whether empty rows count as rows of a table, or as spacing.
#[derive(Clone, Copy, PartialEq)]
pub enum EmptyRows {
    Skipped,
    Kept,
}

/// Whether a row is a line such as `Result: 12`, which a spreadsheet pads with empty fields.
pub fn is_statement(row: &[SheetField]) -> bool {
    let first = row.iter().find(|field| !field.text.is_empty());
    let has_caption = first.is_some_and(|it| {
        it.is_prose() && it.text.contains(':') && it.index().is_none_or(|_| !it.text.ends_with(':'))
    });
    has_caption && row.iter().filter(|field| !field.text.is_empty()).count() <= 2
}

impl FreeRows<'_> {
    /// Whether the file has little but these rows, and no other values.
    pub fn holds_only(&self, rows: &Range<usize>) -> bool {
        let has_values = |row: &Vec<SheetField>| {
            row.iter().any(|field| field.number().is_some())
                && !row.iter().any(SheetField::is_prose)
        };
        let others = self.sheet.rows[..rows.start].iter().chain(&self.sheet.rows[rows.end..]);
        self.sheet.rows.len() <= rows.len() + MARGIN_ROWS && !others.into_iter().any(has_values)
    }

    /// The blank lines that a table which starts here has between its rows.
    fn own_gap(&self, start: usize, axis: HeadedAxis) -> usize {
        let second = self.neighbour(start, RowSide::Below).filter(|_| axis.len() > 1 || start == 0);
        if axis.is_lone() { 0 } else { self.lines[second.unwrap_or(start)].gap }
    }

    /// The places of the rows from `start` on that could be one table's, up to `most`.
    /// They end before a title, or a wider gap than the table has between its own rows.
    pub fn unbroken_rows(&self, start: usize, most: usize, empty_rows: EmptyRows) -> Vec<usize> {
        let Self { lines, sheet, .. } = self;
        let is_row = |fields: &[SheetField]| {
            let texts = fields.iter().filter(|it| it.number().is_none() && !it.is_blank);
            let values = fields
                .iter()
                .filter(|it| it.number().is_some() || (it.is_blank && !it.text.is_empty()));
            let has_cells = fields.len() > 1 || !fields.iter().any(SheetField::is_prose);
            has_cells && texts.count() <= values.count().max(1)
        };
        let mut rows: Vec<usize> = Vec::new();
        for place in start..lines.len() {
            if lines[place].is_empty() && empty_rows == EmptyRows::Skipped {
                continue;
            }
            let own_gap = rows.get(1).map_or(usize::MAX, |&second| lines[second].gap);
            let is_parted = empty_rows == EmptyRows::Skipped && lines[place].gap > own_gap;
            if rows.len() == most || is_parted || !is_row(&sheet.rows[place]) {
                break;
            }
            rows.push(place);
        }
        rows
    }

    /// The rows that the values may take: all of the table's, or fewer if it is unfinished.
    fn body_rows(&self, start: usize, height: usize) -> Vec<Vec<usize>> {
        let rest = || start..self.lines.len();
        let filled = rest().filter(|&row| !self.lines[row].is_empty());
        let mut choices = vec![
            Vec::from_iter(filled.take(height)),
            self.unbroken_rows(start, height, EmptyRows::Skipped),
            self.unbroken_rows(start, height, EmptyRows::Kept),
        ];
        // What is stated under an unfinished table is no row of it.
        let is_row = |&row: &usize| {
            let fields = &self.sheet.rows[row];
            fields.iter().filter(|it| it.is_value()).count() > 1 && !is_statement(fields)
        };
        choices.push(choices[1].iter().copied().take_while(is_row).collect());
        if choices[0].len() < height {
            choices.remove(0);
        }
        choices.retain(|rows| {
            rows.first() == Some(&start) && !rows.iter().any(|&row| self.sheet.is_miscut[row])
        });
        choices.sort_by_key(|rows| std::cmp::Reverse(rows.len()));
        choices.dedup();
        choices
    }

    /// Each choice of rows for a table whose values begin in the row `start`.
    pub fn table_rows(&self, start: usize, layout: Layout, task: &Task) -> Vec<TableRows> {
        let fields = &self.sheet.rows[start];
        let is_label = |field: &SheetField| {
            (0..layout.down.len()).filter_map(|it| layout.down.label(it)).any(|it| it.is_in(field))
        };
        let is_words = !fields.iter().any(|it| it.is_value() && !it.text.is_empty())
            && fields.iter().any(|it| it.is_prose() && !is_label(it));
        if is_words || self.sheet.is_miscut[start] {
            return Vec::new();
        }
        let mut above = MarginRows { rows: start..start + 1, ..MarginRows::default() };
        let first_gap = self.own_gap(start, layout.down);
        let reader = |side| MarginReader { free: *self, layout, task, side };
        if reader(RowSide::Above).read(&mut above, start, first_gap).is_none() {
            return Vec::new();
        }
        let with_margins = |values: Vec<usize>| {
            let last = *values.last()?;
            let stops_short = values.len() < layout.down.len();
            let mut margins =
                MarginRows { rows: above.rows.start..last + 1, stops_short, ..above.clone() };
            let last_gap = if layout.down.len() > 1 { self.lines[last].gap } else { first_gap };
            reader(RowSide::Below).read(&mut margins, last, last_gap)?;
            // Without a heading, a table that stops short could as well be another table.
            let is_wide =
                values.iter().any(|&row| self.sheet.rows[row].len() >= layout.across.len());
            let is_known = (!stops_short && is_wide) || margins.heading.is_some();
            is_known.then_some(TableRows { values, margins })
        };
        self.body_rows(start, layout.down.len()).into_iter().filter_map(with_margins).collect()
    }
}
