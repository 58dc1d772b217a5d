//! What has the size of a table and is none: headings, an input, or the start of a larger table.

use std::ops::Range;

use itertools::{Itertools, iproduct};

use super::Title;
use super::attempt::Attempt;
use super::columns::Frame;
use super::margins::{counted_from, is_first_index};
use super::placement::TELLING_RUN;
use crate::classroom::files::SheetField;
use crate::engine::Value;
use crate::step::CellId;

impl Attempt<'_> {
    /// The cells of one row or column of the sheet's table.
    fn cells(&self, rows: Range<usize>, columns: Range<usize>) -> Vec<CellId> {
        let first = self.frame.first_row();
        iproduct!(rows, columns)
            .map(|(row, column)| self.frame.layout.cell(first + row, column))
            .collect()
    }

    /// Whether a line counts up as indices do, and mostly differs from the table.
    fn is_index_line(&self, cells: &[CellId]) -> bool {
        let numbers = Vec::from_iter(cells.iter().filter_map(|&cell| self.answers.get(cell)));
        let wrong = cells
            .iter()
            .filter(|&&it| self.answers.get(it).is_some_and(|given| Some(given) != self.own(it)));
        numbers.len() >= TELLING_RUN
            && counted_from(&numbers).is_some_and(|least| {
                is_first_index(&least) || (least == Value::Whole(2) && !self.has_symbols())
            })
            && 2 * wrong.count() >= numbers.len() - 1
    }

    /// Whether what it reads as its first row or column is rather a heading.
    fn reads_heading_as_cells(&self) -> bool {
        let (height, width) = (self.frame.body.rows.len(), self.values.len());
        let is_heading = |first: Vec<CellId>, second: Vec<CellId>| {
            // A flat border of two strings may count up by mistake, but then no flat line follows it.
            let mut pairs = first.iter().zip(&second).skip(1);
            let is_followed = pairs.all(|(&own, &next)| self.answers.get(next) == self.own(own));
            let is_flat = first.iter().map(|&cell| self.own(cell)).all_equal();
            self.is_index_line(&first)
                && (!self.has_symbols() || (is_flat && is_followed && !second.is_empty()))
        };
        let top = || is_heading(self.cells(0..1, 0..width), self.cells(1..height.min(2), 0..width));
        let left =
            || is_heading(self.cells(0..height, 0..1), self.cells(0..height, 1..width.min(2)));
        (!self.has_heading() && !self.frame.margins.has_indices && top())
            || (self.columns.least_index.is_none() && !self.has_labels() && left())
    }

    /// Whether it is rather the start of a table that has its base cases, and stops short.
    fn has_better_twin(&self, faults: usize) -> bool {
        let Frame { task, layout, .. } = self.frame;
        layout.unfinished_twins().any(|twin| {
            let read = self.frame.answers(twin, &self.values, &mut Vec::new());
            read.is_some_and(|it| {
                it.outside + task.layer_faults(twin.layer, &it.finish(), twin.over) < faults
            })
        })
    }

    fn written_numbers(&self) -> Vec<Value> {
        let rows = 0..self.frame.body.rows.len();
        let fields = iproduct!(rows, self.values.clone())
            .filter_map(|(row, it)| self.frame.body.field(row, it));
        fields.filter_map(SheetField::number).collect()
    }

    pub fn restates_input(&self, faults: usize, title: &Title) -> bool {
        let task = self.frame.task;
        let numbers = self.written_numbers();
        // A first layer is often the input, and a later one may be by mistake.
        let may_be_answer = match task.is_layered() {
            true => title.layer(task).is_some() || !title.names_input(task),
            false => faults == 0 && !title.names_input(task),
        };
        numbers.len() > 1 && task.is_input(&numbers) && !may_be_answer
    }

    /// Whether it takes indices for cells, or rows for those above them.
    pub fn is_misread(&self, faults: usize, title: &Title) -> bool {
        let Frame { task, layout, margins, .. } = self.frame;
        let numbers = self.written_numbers();
        let is_counting = layout.is_one_line()
            && numbers.len() >= TELLING_RUN
            && counted_from(&numbers).as_ref().is_some_and(is_first_index);
        let has_own_indices = self.has_heading() || self.has_indices() || title.names_table(task);
        let has_neighbours = margins.loose_rows + self.columns.loose > 0;
        (is_counting && !has_own_indices && (faults > 0 || has_neighbours))
            || (faults > 0 && !layout.is_one_line() && self.reads_heading_as_cells())
            || (faults > 0 && self.has_better_twin(faults))
    }

    pub fn has_foreign_letters(&self) -> bool {
        let Frame { task, free, margins, .. } = self.frame;
        let is_foreign = |&row: &usize| {
            let letters = Vec::from_iter(free.sheet.rows[row].iter().filter(|it| it.is_letter()));
            let is_in_inputs = |letter: &&SheetField| {
                task.inputs.iter().any(|it| it.text.contains(&*letter.symbol))
            };
            letters.len() >= TELLING_RUN && !letters.iter().all(is_in_inputs)
        };
        margins.label_rows.iter().any(is_foreign)
    }
}
