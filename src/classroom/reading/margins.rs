//! What stands round a table's values: headings, indices, inputs and captions.

use std::ops::Range;

use itertools::Itertools;

use super::Task;
use super::body::Body;
use super::layout::HeadedAxis;
use crate::classroom::files::{SheetField, longest_run};
use crate::engine::Value;

/// The most short fields that a heading has besides its symbols, such as `i\j` and `ε`.
const CORNER_FIELDS: usize = 3;
/// The most columns of labels and indices beside a table.
pub const MARGIN_COLUMNS: usize = 2;

/// What a row would be, if it lay just above or below the values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MarginRow {
    /// The string that runs across, or where there is none, the indices. It begins at this field.
    Heading { first: usize },
    /// Letters that stand as a string's would, but are not these.
    OtherLetters,
    /// The columns' numbers, and so many more for the columns beside them.
    Indices { spare: usize },
    /// Names without meaning, such as R's `V1`.
    Captions,
    /// A title or a remark.
    Prose,
    /// Such as the result, or the number of the exercise.
    LoneNumber,
    /// One of the inputs.
    Input,
    /// Only what a program leaves in an unused row.
    Padding,
    /// Fewer numbers than a row has, or far more.
    OtherNumbers,
    /// A row of numbers after words.
    LabelledNumbers,
    /// Numbers that nothing explains, so the table may be larger than it was taken to be.
    Numbers,
}

/// What a column would be, if it lay beside the values.
#[derive(Clone, Debug, PartialEq)]
pub enum MarginColumn {
    /// The string that runs down.
    Symbols,
    /// The same, but for one letter.
    MistypedSymbols,
    OtherLetters,
    Indices {
        least: Value,
        is_falling: bool,
    },
    /// No numbers, but for those in labels such as `(2, 3)`.
    Remarks,
    Input,
    Padding,
    Numbers,
}

/// The least of some numbers, if they count up or down by one.
pub fn counted_from(numbers: &[Value]) -> Option<Value> {
    let steps_by =
        |step: Value| numbers.windows(2).all(|pair| pair[1].minus(&pair[0]) == Ok(step.clone()));
    numbers.iter().cloned().min().filter(|_| steps_by(Value::ONE) || steps_by(Value::Whole(-1)))
}

/// Indices start at 0 or 1, or at -1 for the empty string.
pub fn is_first_index(number: &Value) -> bool {
    matches!(number, Value::Whole(-1..=1))
}

/// The place of the field from which a row spells the string.
fn spelled_from(row: &[SheetField], axis: HeadedAxis) -> Option<usize> {
    let filled = Vec::from_iter((0..row.len()).filter(|&place| !row[place].symbol.is_empty()));
    let labels = || (0..axis.len()).filter_map(|place| axis.label(place));
    let spells = |first: usize| {
        let mut fields = filled[first..].iter().map(|&place| &row[place]).peekable();
        for label in labels() {
            if fields.next_if(|field| label.is_in(field)).is_none() && !label.is_invisible() {
                return false;
            }
        }
        let before = filled[..first].iter().map(|&place| &row[place]);
        let [before, after] = [Vec::from_iter(before), Vec::from_iter(fields)];
        // The empty string may be headed 0.
        let border = if axis.is_filled_backward() { after.first() } else { before.last() };
        let zeros = usize::from(
            axis.is_whole() && border.is_some_and(|it| it.number() == Some(Value::ZERO)),
        );
        let others = || before.iter().chain(&after);
        // "Homework 2" is no heading of the string "2".
        let words = before.iter().filter(|field| field.is_prose()).count();
        others().filter(|field| field.number().is_some()).count() == zeros
            && words < labels().count()
            && others().filter(|field| !field.is_prose()).count() <= CORNER_FIELDS
            && !after.iter().any(|field| field.is_letter() && field.folded != "e")
    };
    labels().next()?;
    // From the right, so that a corner's caption is not taken for the first symbol.
    let first = (0..filled.len().min(CORNER_FIELDS + 1)).rev().find(|&first| spells(first))?;
    Some(filled[first])
}

/// The place of the field from which a row gives an index for each column, as in `0 1` or `w=0 w=1`.
fn indexed_from(row: &[SheetField], axis: HeadedAxis) -> Option<usize> {
    let indexed = Vec::from_iter((0..row.len()).filter(|&place| row[place].index().is_some()));
    // The corner may name a layer, as in `D4`, but a number there makes this a row of values.
    let (corner, own) = indexed.split_at(indexed.len().checked_sub(axis.len())?);
    let shifts = own
        .iter()
        .enumerate()
        .map(|(column, &place)| row[place].index()?.checked_sub(axis.index(column)));
    let shift = shifts.dedup().exactly_one().ok()??;
    // People count from 0 or from 1, whatever the exercise does.
    let is_recounted = axis.is_whole() && (0..=1).contains(&axis.own.first.wrapping_add(shift));
    let names_level = |place: usize| place > 0 && row[place - 1].text.ends_with('=');
    let has_plain_corner = corner.iter().all(|&it| row[it].numeral.is_none() || names_level(it));
    let has_late_words =
        row[own[0]..own[own.len() - 1]].iter().any(|it| it.is_prose() && it.index().is_none());
    ((shift == 0 || is_recounted) && has_plain_corner && axis.len() > 1 && !has_late_words)
        .then(|| own[0])
}

/// Whether some numbers are an input, read either way.
fn is_input(numbers: &[Value], task: &Task) -> bool {
    task.is_input(numbers) || task.is_input(&Vec::from_iter(numbers.iter().rev().cloned()))
}

/// A spreadsheet names its columns A, B, C.
fn is_spreadsheet_heading(letters: &[&SheetField], axis: HeadedAxis) -> bool {
    let counts_up = letters.iter().zip('A'..).all(|(field, letter)| field.text.starts_with(letter));
    counts_up && letters.len() >= axis.len()
}

/// How many numbers a row has, if they could be those of the columns.
pub fn count_indices(row: &[SheetField], axis: HeadedAxis) -> Option<usize> {
    let numbers = Vec::from_iter(row.iter().filter_map(|field| field.number()));
    let counts = axis.fewest_headings().max(1)..=axis.len() + MARGIN_COLUMNS;
    let is_indices = counted_from(&numbers).as_ref().is_some_and(is_first_index);
    Some(numbers.len()).filter(|count| is_indices && counts.contains(count))
}

pub fn margin_row(row: &[SheetField], axis: HeadedAxis, task: &Task) -> MarginRow {
    let heading =
        if axis.has_symbols() { spelled_from(row, axis) } else { indexed_from(row, axis) };
    if let Some(first) = heading {
        return MarginRow::Heading { first };
    }
    let numbers = Vec::from_iter(row.iter().filter_map(|field| field.number()));
    let letters = Vec::from_iter(row.iter().filter(|field| field.is_letter()));
    let is_numbered_caption =
        |field: &SheetField| field.text.ends_with(|c: char| c.is_ascii_digit());
    let has_words = row.iter().any(|field| field.is_prose() && !is_numbered_caption(field));
    // Indices may follow a caption such as "index".
    let has_late_words =
        row.iter().filter(|it| !it.text.is_empty()).skip(1).any(SheetField::is_prose);
    let may_count = |&count: &usize| !has_words || (count > 2 && !has_late_words);
    let run = &row[longest_run(row)];
    let width = run.iter().filter(|field| !field.text.is_empty()).count();
    let is_wide = width >= axis.fewest_headings().max(2);
    let is_padding = is_wide && numbers.iter().all(|number| task.is_filler(number));
    if !axis.is_lone() && is_input(&numbers, task) {
        MarginRow::Input
    } else if let Some(count) =
        count_indices(row, axis).filter(may_count).filter(|_| !axis.is_lone())
    {
        MarginRow::Indices { spare: count.saturating_sub(axis.len()) }
    } else if is_padding && !axis.has_symbols() {
        MarginRow::Padding
    } else if has_words {
        if is_wide && width > 2 { MarginRow::LabelledNumbers } else { MarginRow::Prose }
    } else if numbers.len() == 1 && axis.len() > 2 {
        MarginRow::LoneNumber
    } else if !numbers.is_empty() {
        let is_short = row.iter().filter(|field| field.is_value()).count() < axis.fewest_headings();
        if is_short { MarginRow::OtherNumbers } else { MarginRow::Numbers }
    } else if letters.len() >= axis.fewest_headings().max(3)
        && !is_spreadsheet_heading(&letters, axis)
    {
        MarginRow::OtherLetters
    } else {
        MarginRow::Captions
    }
}

/// Whether a field lies in brackets that close before the values begin, as in `(2, 3)` or `{1}`.
fn is_in_label(body: &Body, row: usize, column: usize, first_value: usize) -> bool {
    let Some(own) = body.field(row, column) else { return false };
    let fields = |columns: Range<usize>| columns.filter_map(|column| body.field(row, column));
    if !fields(column..first_value).any(|field| field.closes_bracket) {
        return false;
    }
    // In "1 (w = 2)", the brackets come after the index.
    let is_index = own.text.split_once(' ').is_some_and(|(first, _)| first.parse::<i64>().is_ok());
    let last_bracket = fields(0..column).rfind(|it| it.opens_bracket || it.closes_bracket);
    !is_index && (own.opens_bracket || last_bracket.is_some_and(|it| !it.closes_bracket))
}

/// For an axis that no string heads. The values begin in the column `first_value`.
pub fn label_column(body: &Body, column: usize, first_value: usize, task: &Task) -> MarginColumn {
    let rows = (0..body.rows.len()).filter(|&row| !is_in_label(body, row, column, first_value));
    let numbers = Vec::from_iter(rows.filter_map(|row| body.field(row, column)?.number()));
    let is_name = |&row: &usize| {
        body.field(row, column)
            .is_some_and(|it| !it.is_value() || is_in_label(body, row, column, first_value))
    };
    let has_only_names = || {
        body.rows.len() > 1 && (0..body.rows.len()).filter(is_name).count() + 1 == body.rows.len()
    };
    let is_long = numbers.len() > 1 && numbers.len() + 1 >= body.rows.len();
    let least = counted_from(&numbers).filter(|_| is_long || body.rows.len() == 2);
    match least.filter(|least| is_first_index(least) || *least == Value::Whole(2)) {
        _ if numbers.is_empty() => MarginColumn::Remarks,
        // Among names, the row of no item may be called 0.
        _ if numbers == [Value::ZERO] && has_only_names() => MarginColumn::Remarks,
        Some(least) if is_first_index(&least) || !is_input(&numbers, task) => {
            MarginColumn::Indices { least: least.clone(), is_falling: numbers[0] != least }
        }
        _ if is_input(&numbers, task) => MarginColumn::Input,
        _ if numbers.iter().all(|number| task.is_filler(number)) => MarginColumn::Padding,
        _ => MarginColumn::Numbers,
    }
}

/// For an axis that a string heads. `first_row` is the place on it of the body's first row.
pub fn symbol_column(
    body: &Body,
    column: usize,
    axis: HeadedAxis,
    first_row: usize,
) -> MarginColumn {
    let mut rows = 0;
    let mut named = 0;
    let mut other_letters = 0;
    let mut other_numbers = 0;
    let mut numbers = Vec::new();
    for (place, field) in (first_row..).zip(body.column(column)) {
        let number = field.and_then(|field| field.number());
        numbers.extend(number.clone());
        let Some(label) = axis.label(place) else {
            // The empty string may be called anything but a number other than 0.
            other_numbers += usize::from(number.is_some_and(|number| number != Value::ZERO));
            continue;
        };
        rows += 1;
        if field.map_or(label.is_invisible(), |field| label.is_in(field)) {
            named += 1;
        } else {
            other_letters += usize::from(field.is_some_and(SheetField::is_letter));
            other_numbers += usize::from(number.is_some());
        }
    }
    let least = counted_from(&numbers).filter(|_| numbers.len() >= rows);
    if named == rows && rows > 0 && other_numbers == 0 {
        MarginColumn::Symbols
    } else if let Some(least) = least.filter(|_| other_letters == 0) {
        MarginColumn::Indices { least: least.clone(), is_falling: numbers[0] != least }
    } else if named + 1 == rows && named > 1 && other_letters == 1 && other_numbers == 0 {
        MarginColumn::MistypedSymbols
    } else if !numbers.is_empty() {
        MarginColumn::Numbers
    } else if other_letters > 0
        && 2 * body.column(column).flatten().filter(|it| it.is_letter()).count() > rows
    {
        MarginColumn::OtherLetters
    } else {
        MarginColumn::Remarks
    }
}
