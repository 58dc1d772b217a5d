//! What a student calls a table, and its rows and columns.

use std::ops::Range;

use itertools::Itertools;

use super::Title;
use super::columns::Frame;
use super::layout::HeadedAxis;
use crate::classroom::files::SheetField;
use crate::classroom::statements::{AxisLabels, IndexLabel};

fn axis_labels(axis: HeadedAxis, first: usize, texts: Vec<String>) -> Option<AxisLabels> {
    let label = |(place, text)| IndexLabel { index: axis.index(place), text };
    let labels = (first..).zip(texts).map(label).collect();
    Some(AxisLabels { axis: axis.own.name.clone().filter(|_| !axis.has_symbols())?, labels })
}

fn joined<'f>(fields: impl Iterator<Item = &'f SheetField>) -> String {
    fields.map(|field| &field.symbol).join(" ").trim().into()
}

impl Frame<'_> {
    fn row_label(&self, row: usize, values: &Range<usize>) -> String {
        joined((0..values.start).filter_map(|column| self.body.field(row, column)))
    }

    /// The fields of a row above the values: those before the columns' own, and those.
    fn split_heading(&self, row: usize) -> Option<(&[SheetField], &[SheetField])> {
        let fields = &self.free.sheet.rows[row];
        let end = fields.iter().rposition(|field| !field.text.is_empty())? + 1;
        Some(fields[..end].split_at(end.checked_sub(self.layout.across.len())?))
    }

    /// A solution may be stated in these, such as the names of items or vertices.
    pub fn labels(&self, values: &Range<usize>) -> Vec<AxisLabels> {
        if self.layout.down.has_symbols() {
            return Vec::new();
        }
        let beside = (0..self.body.rows.len()).map(|row| self.row_label(row, values)).collect();
        let above = self.margins.label_rows.iter().filter_map(|&row| {
            let (_, own) = self.split_heading(row)?;
            axis_labels(self.layout.across, 0, own.iter().map(|it| it.symbol.to_string()).collect())
        });
        axis_labels(self.layout.down, self.first_row(), beside).into_iter().chain(above).collect()
    }

    /// The name in the table itself: before a lone row, above a lone column, or in the corner.
    fn own_name(&self, values: &Range<usize>) -> String {
        let above = self.free.row_above(self.body.rows[0]).map(|row| &self.free.sheet.rows[row]);
        if self.layout.down.is_lone() {
            self.row_label(0, values)
        } else if self.layout.across.is_lone() {
            let caption = above.filter(|row| row.len() == self.body.width);
            let label = self.row_label(0, values).replace(char::is_numeric, "");
            format!("{} {label}", joined(caption.and_then(|row| row.get(values.start)).into_iter()))
        } else {
            let corners = self.margins.label_rows.iter().filter_map(|&row| self.split_heading(row));
            let is_heading = |own: &[SheetField]| !own.iter().any(SheetField::is_prose);
            joined(corners.filter(|(_, own)| is_heading(own)).flat_map(|(corner, _)| corner))
        }
    }

    /// Its own name, and the line above it.
    pub fn title(&self, values: &Range<usize>) -> Title {
        let own = self.own_name(values);
        let is_named = self.layout.is_one_line() && own.contains(char::is_alphabetic);
        // A row of names may head the columns, with the title above it.
        let is_names = |&row: &usize| {
            let names = self.free.sheet.rows[row].iter().filter(|it| !it.is_value()).count();
            names >= values.len() && !Title::of(&self.free.lines[row].text).says_anything(self.task)
        };
        let mut above = self.free.row_above(self.margins.rows.start);
        if let Some(heading) = above.filter(is_names) {
            above = self.free.row_above(heading);
        }

        let line = above.map(|row| self.free.lines[row].text.as_str());
        // Above a line with a name of its own, there may as well be another such line.
        let line = line.filter(|line| !is_named || !line.contains(char::is_numeric)).unwrap_or("");
        Title::of(line).with_name(&own)
    }
}
