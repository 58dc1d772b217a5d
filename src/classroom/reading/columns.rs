//! Chooses the columns of a table's values, and reads them and the margins beside them.

use std::ops::Range;

use itertools::Itertools;

use super::body::Body;
use super::cells::LayerAnswers;
use super::free_rows::FreeRows;
use super::layout::Layout;
use super::margin_rows::{Heading, MarginRows};
use super::margins::{MARGIN_COLUMNS, MarginColumn, label_column, symbol_column};
use super::rows::is_statement;
use super::{Task, Unreadable};
use crate::classroom::files::SheetField;
use crate::engine::Value;

/// How far to the right a table with no values yet may begin.
const FARTHEST_COLUMN: usize = 16;
/// The most columns of numbers before the values, where no string heads the rows.
const LABEL_COLUMNS: usize = 6;

/// A table's rows on a sheet, before its first column is chosen.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub task: &'a Task,
    pub free: FreeRows<'a>,
    pub layout: Layout<'a>,
    pub body: &'a Body<'a>,
    pub margins: &'a MarginRows,
}

/// The columns beside the values.
#[derive(Default)]
pub struct MarginColumns {
    pub has_symbols: bool,
    pub is_mistyped: bool,
    pub has_other_letters: bool,
    pub has_input: bool,
    pub has_padding: bool,
    pub least_index: Option<Value>,
    /// The indices fall from the top.
    pub has_falling_indices: bool,
    /// Columns of numbers that nothing explains.
    pub loose: usize,
    pub flaws: Vec<Unreadable>,
}

impl<'a> Frame<'a> {
    /// The place on the axis of the body's first row. The rows that are filled last may be missing.
    pub fn first_row(&self) -> usize {
        let missing = self.layout.down.len() - self.body.rows.len();
        if self.layout.down.is_filled_backward() { missing } else { 0 }
    }

    fn line(&self, row: usize) -> usize {
        self.free.lines[self.body.rows[row]].number
    }

    /// Where the values could begin.
    pub fn first_columns(&self) -> Range<usize> {
        let numbered =
            Vec::from_iter((0..self.body.width).filter(|&it| self.body.has_number_in(it)));
        let Some(&first) = numbered.first() else {
            return 0..self.body.width.min(FARTHEST_COLUMN) + 1;
        };
        let most = if self.layout.down.has_symbols() { MARGIN_COLUMNS } else { LABEL_COLUMNS };
        let after_margin = numbered.get(most).map_or(self.body.width, |column| column + 1);
        let width = self.layout.across.len();
        // A few columns of labels may stand on the right too, but any may stand beside a lone one.
        let before_margin =
            numbered.iter().rev().nth(MARGIN_COLUMNS + 1).filter(|_| !self.layout.across.is_lone());
        let last_value = before_margin.copied().unwrap_or(first);
        (last_value + 1).saturating_sub(width)..after_margin.max(first + 2)
    }

    fn margin_column(&self, column: usize, values: &Range<usize>) -> MarginColumn {
        match self.layout.down.has_symbols() {
            true => symbol_column(self.body, column, self.layout.down, self.first_row()),
            false => label_column(self.body, column, values.start, self.task),
        }
    }

    /// `None` if the values plainly go on to the left.
    pub fn margin_columns(&self, values: &Range<usize>) -> Option<MarginColumns> {
        let Layout { down, across, .. } = self.layout;
        let mut margins = MarginColumns::default();
        for column in (0..self.body.width).filter(|column| !values.contains(column)) {
            let is_left = column < values.start;
            let adjoins = column + 1 == values.start;
            match self.margin_column(column, values) {
                MarginColumn::Symbols if !margins.has_symbols => margins.has_symbols = true,
                MarginColumn::MistypedSymbols => margins.is_mistyped = true,
                MarginColumn::OtherLetters => margins.has_other_letters |= is_left,
                MarginColumn::Remarks => {}
                MarginColumn::Symbols if !self.body.has_number_in(column) => {}
                MarginColumn::Indices { least, is_falling } if is_left || !down.has_symbols() => {
                    margins.least_index = Some(least);
                    margins.has_falling_indices = is_falling;
                }
                // Digits that spell the string twice are its indices as well.
                MarginColumn::Symbols if is_left => margins.least_index = Some(Value::ZERO),
                MarginColumn::Input if !down.is_lone() => margins.has_input = true,
                MarginColumn::Padding if adjoins && across.may_be_padded() => {
                    margins.has_padding = true
                }
                // It would be the column that this layout leaves out.
                _ if adjoins && across.lacks_start() && !self.is_under_heading(values.start) => {
                    return None;
                }
                _ if is_left || across.is_lone() => margins.loose += 1,
                _ => {
                    let fields = self.body.column(column).enumerate();
                    let numbers =
                        fields.filter(|(_, it)| it.is_some_and(|it| it.numeral.is_some()));
                    let too_long = |(row, _)| Unreadable::RowTooLong { line: self.line(row) };
                    margins.flaws.extend(numbers.map(too_long));
                }
            }
        }
        Some(margins)
    }

    /// Where the rows are labelled with their indices but for a gap, the line after that gap.
    pub fn line_after_skipped_row(&self, values: &Range<usize>) -> Option<usize> {
        let own = self.layout.down.own;
        let of_column = |column| {
            let indices: Option<Vec<i64>> =
                self.body.column(column).map(|field| field?.index()).collect();
            let indices = indices.filter(|all| all.len() > 2 && all.is_sorted_by(|a, b| a < b))?;
            let is_within = indices[0] >= own.first
                && indices[indices.len() - 1].saturating_sub(own.first) < own.count as i64;
            let is_input =
                self.task.is_input(&Vec::from_iter(indices.iter().copied().map(Value::Whole)));
            let skipped =
                indices.windows(2).position(|pair| pair[1].saturating_sub(pair[0]) > 1)?;
            (is_within && !is_input).then(|| self.line(skipped + 1))
        };
        (0..values.start).filter(|_| own.symbols.is_none()).find_map(of_column)
    }

    /// Whether a wider gap than the others lies between two of its rows.
    pub fn is_broken(&self) -> bool {
        let lines = self.body.rows[1..].iter().map(|&row| &self.free.lines[row]);
        let has_empty_row = self.body.rows.iter().any(|&row| self.free.lines[row].is_empty());
        !has_empty_row && !lines.map(|line| line.gap).all_equal()
    }

    pub fn is_filled(&self, row: usize, values: &Range<usize>) -> bool {
        let has_text = |column| self.body.field(row, column).is_some_and(|it| !it.text.is_empty());
        values.clone().all(has_text)
    }

    /// Whether a row is a title such as "Homework 2", and no label with its values.
    pub fn has_title_row(&self) -> bool {
        let layer = &self.task.layers[self.layout.layer];
        let has_gaps = layer.cell_count < layer.rows.count * layer.columns.count;
        let shortest_row = if has_gaps { 1 } else { self.layout.across.len().min(2) };
        let is_stated = |&row: &usize| is_statement(&self.free.sheet.rows[row]);
        if self.layout.across.len() > 2 && self.body.rows.iter().any(is_stated) {
            return true;
        }
        (self.first_row()..).zip(&self.body.fields).any(|(place, fields)| {
            let label = self.layout.down.label(place);
            let is_title =
                |field: &&&SheetField| field.is_prose() && !label.is_some_and(|it| it.is_in(field));
            let words = fields.iter().flatten().filter(is_title).count();
            let values = fields.iter().flatten().filter(|it| it.is_value()).count();
            // Where no string heads the rows, any words may.
            let fewest = if self.layout.down.has_symbols() { words + 1 } else { shortest_row };
            words > 0 && values < fewest
        })
    }

    pub fn is_under_heading(&self, first_column: usize) -> bool {
        let Some(Heading { row, first }) = self.margins.heading else { return false };
        let across = self.layout.across;
        let place = usize::from(across.has_symbols() && across.label(0).is_none());
        self.body.is_under(first_column + place, &self.free.sheet.rows[row][first], first)
    }

    /// The numbers in the columns of the values, in a layout of these rows. Anything else there is
    /// added to `flaws`. `None` if a remark stands where a cell should.
    pub fn answers(
        &self,
        layout: Layout,
        values: &Range<usize>,
        flaws: &mut Vec<Unreadable>,
    ) -> Option<LayerAnswers<'a>> {
        let mut answers = LayerAnswers::new(self.task, layout.layer);
        for row in 0..self.body.rows.len() {
            let is_cut = self.body.cut_rows.contains(&row);
            for column in values.clone() {
                let cell = layout.cell(self.first_row() + row, column - values.start);
                match self.body.field(row, column) {
                    None if is_cut && answers.has(cell) => return None,
                    None => answers.skip(cell),
                    Some(field) if answers.read(cell, field).is_err() => {
                        let text = field.text.to_string();
                        flaws.push(Unreadable::Stray { line: self.line(row), text });
                    }
                    _ => {}
                }
            }
        }
        Some(answers)
    }
}
