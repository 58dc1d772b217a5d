//! Guesses a table's two strings from its headings. Placing the table then tests each guess.

use std::collections::HashSet;

use super::body::Body;
use super::free_rows::{FreeRows, MARGIN_ROWS};
use super::margins::{MARGIN_COLUMNS, counted_from, is_first_index};
use super::rows::EmptyRows;
use crate::classroom::files::SheetField;
use crate::engine::Unit;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Strings {
    pub x: String,
    pub y: String,
}

/// Some headings in the order in which they are written, without the empty string's.
struct HeadingText<'s> {
    symbols: Vec<&'s SheetField>,
    /// A blank or a sign such as ε stood at one end.
    has_border: bool,
}

impl HeadingText<'_> {
    /// Digits that only count the rows or columns are no string.
    fn is_indices(&self) -> bool {
        let numbers = Vec::from_iter(self.symbols.iter().filter_map(|field| field.number()));
        numbers.len() == self.symbols.len()
            && counted_from(&numbers).as_ref().is_some_and(is_first_index)
    }

    fn text(&self, unit: Unit, is_backward: bool) -> String {
        let symbols = self.symbols.iter().map(|field| field.symbol.replace('␣', " "));
        let mut symbols = Vec::from_iter(symbols);
        if is_backward {
            symbols.reverse();
        }
        symbols.join(unit.separator())
    }
}

fn is_symbol(field: &SheetField, unit: Unit) -> bool {
    unit.split(&field.symbol).count() == 1
}

/// Each way to take symbols from some headings. The first may be a caption, or the empty string's.
fn spellings<'s>(headings: &[Option<&'s SheetField>], unit: Unit) -> Vec<HeadingText<'s>> {
    let is_border =
        |heading: &Option<&SheetField>| heading.is_none_or(SheetField::may_be_empty_string);
    let is_caption = |heading: &Option<&SheetField>| heading.is_some_and(|it| !is_symbol(it, unit));
    let is_margin = |heading: &Option<&SheetField>| is_border(heading) || is_caption(heading);
    let Some(first) = headings.iter().position(|it| !is_margin(it)) else { return Vec::new() };
    let end = headings.iter().rposition(|it| !is_margin(it)).map_or(first, |last| last + 1);
    let symbols = headings[first..end].iter().map(|it| it.filter(|it| is_symbol(it, unit)));
    let Some(symbols) = symbols.collect::<Option<Vec<_>>>() else { return Vec::new() };
    let has_border = headings[..first].iter().chain(&headings[end..]).any(is_border);
    let starts = 0..symbols.len().min(MARGIN_COLUMNS + 1);
    starts.map(|start| HeadingText { symbols: symbols[start..].into(), has_border }).collect()
}

/// The labels of a column, as far down as they are symbols, and then the empty string's.
fn labels<'s>(body: &Body<'s>, column: usize, unit: Unit) -> Vec<Option<&'s SheetField>> {
    let mut labels = Vec::new();
    for field in body.column(column) {
        let is_border = field.is_none_or(SheetField::may_be_empty_string);
        let is_first = labels.is_empty();
        if !is_first && !is_border && !field.is_some_and(|field| is_symbol(field, unit)) {
            break;
        }
        labels.push(field);
        if is_border && !is_first {
            break;
        }
    }
    labels
}

impl FreeRows<'_> {
    /// Whether the row above `start` could be a heading, or is no part of the same table.
    fn may_start_table(&self, start: usize) -> bool {
        let Some(above) = (self.first..start).rfind(|&row| !self.lines[row].is_empty()) else {
            return true;
        };
        let [above, own] = [above, start].map(|row| &self.sheet.rows[row]);
        let numbers = Vec::from_iter(above.iter().filter_map(|field| field.number()));
        self.lines[start].gap > 0
            || above.len() != own.len()
            || above.first().is_none_or(SheetField::may_be_empty_string)
            || above.get(1).is_some_and(|field| field.number().is_none())
            || numbers.len() < own.iter().filter_map(|field| field.number()).count()
            || counted_from(&numbers).is_some()
    }

    /// The rows that could hold the heading of a table with these rows.
    fn heading_rows(&self, start: usize, last: usize) -> impl Iterator<Item = &[SheetField]> {
        let is_filled = |row: &usize| !self.lines[*row].is_empty();
        let above = (self.first..start).rev().filter(is_filled).take(MARGIN_ROWS);
        let below = (last + 1..self.lines.len()).filter(is_filled).take(MARGIN_ROWS - 1);
        let is_statement = |row: usize| {
            self.lines[row].text.contains(['=', ':'])
                && self.sheet.rows[row].iter().any(SheetField::is_prose)
        };
        let rows = above.chain(below).filter(move |&row| !is_statement(row));
        rows.map(|row| &self.sheet.rows[row][..])
    }

    /// The strings of a table whose values may begin in the row `start`, the likeliest first.
    pub fn guess_strings(&self, start: usize, unit: Unit) -> Vec<Strings> {
        if self.lines[start].is_empty() || !self.may_start_table(start) {
            return Vec::new();
        }
        let rows = self.unbroken_rows(start, usize::MAX, EmptyRows::Skipped);
        let mut guesses = Vec::new();
        for body in Body::all(self.sheet, &rows, false) {
            let is_filled =
                |&column: &usize| body.column(column).flatten().any(|it| !it.text.is_empty());
            for column in (0..body.width).filter(is_filled).take(MARGIN_COLUMNS) {
                let labels = labels(&body, column, unit);
                let headings = self.heading_rows(start, rows[labels.len() - 1]);
                let acrosses = Vec::from_iter(headings.flat_map(|row| {
                    let filled = row.iter().filter(|field| !field.symbol.is_empty());
                    spellings(&Vec::from_iter(filled.map(Some)), unit)
                }));
                // Row 0 may be labelled e or 0 as well.
                let may_be_border = labels[0].is_some_and(|it| matches!(&*it.folded, "e" | "0"));
                for down in spellings(&labels, unit).iter().take(1 + usize::from(may_be_border)) {
                    // A square with one string on both sides, and no row 0, is a matrix of scores.
                    let is_same = |it: &HeadingText| it.text(unit, false) == down.text(unit, false);
                    if !down.has_border && !may_be_border && acrosses.iter().any(is_same) {
                        continue;
                    }
                    let is_string = |it: &HeadingText| down.has_border || !it.is_indices();
                    for across in acrosses.iter().filter(|it| is_string(down) && is_string(it)) {
                        guesses.extend(directions(down, across, unit));
                    }
                }
            }
        }
        let mut seen = HashSet::new();
        guesses.retain(|strings| seen.insert(strings.clone()));
        guesses
    }
}

/// Either string may be written backward. Both together are a table over suffixes.
fn directions(down: &HeadingText, across: &HeadingText, unit: Unit) -> [Strings; 3] {
    let strings = |[upward, leftward]: [bool; 2]| Strings {
        x: down.text(unit, upward),
        y: across.text(unit, leftward),
    };
    [[false, false], [true, false], [false, true]].map(strings)
}
