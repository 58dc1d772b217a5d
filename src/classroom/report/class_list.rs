//! The class list as it came, with each student's total in a new last column.

use std::collections::HashMap;
use std::io::{self, Write};

use crate::classroom::files::{ClassList, ListRow, RowKind};
use crate::engine::Cost;
use crate::explain::{Locale, say, visible};
use crate::export::BYTE_ORDER_MARK;
use crate::export::csv::guarded;

/// Canvas passes over a column whose heading has one of the first words before one of the second.
const RESERVED_FIRST: [&str; 3] = ["Current", "Final", "Override"];
const RESERVED_SECOND: [&str; 4] = ["Score", "Points", "Grade", "Status"];

/// Excel's first line `sep=;` names the separator, and is no row.
const SEPARATOR_LINE: &str = "sep=";

pub struct TotalColumn<'a> {
    pub title: &'a str,
    pub points_possible: Cost,
    /// For each student of the list. `None` leaves the field empty.
    pub totals: Vec<Option<Cost>>,
}

/// A heading that a course system takes for a new assignment.
fn heading(title: &str, header: &ListRow, locale: Locale) -> String {
    let is_reserved = RESERVED_FIRST.iter().any(|first| {
        RESERVED_SECOND.iter().any(|second| title.contains(&format!("{first} {second}")))
    });
    let title = if is_reserved { say!(locale, GradeColumn) } else { guarded(&visible(title)) };
    let numbered = (2..).map(|n| format!("{title} {n}"));
    let mut headings = [title.clone()].into_iter().chain(numbered);
    headings.find(|it| !header.fields.contains(it)).unwrap_or_default()
}

/// A negative grade, and Moodle's dash for none, are no formulas.
fn as_text(field: &str) -> String {
    let is_harmless = field.chars().skip(1).all(|c| c.is_ascii_digit() || ".,% ".contains(c));
    if is_harmless && !field.starts_with('=') { field.into() } else { guarded(field) }
}

fn quoted(field: &str, delimiter: char) -> String {
    let needs_quotes = field.contains([delimiter, '"', '\n']);
    if needs_quotes { format!("\"{}\"", field.replace('"', "\"\"")) } else { field.into() }
}

/// Untouched, unless a spreadsheet would run one of its fields.
fn row_text(row: &ListRow, delimiter: char) -> String {
    let safe = Vec::from_iter(row.fields.iter().map(|field| as_text(field)));
    let rewritten = || {
        Vec::from_iter(safe.iter().map(|it| quoted(it, delimiter))).join(&String::from(delimiter))
    };
    row.text.clone().filter(|_| safe == row.fields).unwrap_or_else(rewritten)
}

/// The new field of each line that gets one.
fn new_fields(list: &ClassList, column: &TotalColumn, locale: Locale) -> HashMap<usize, String> {
    let mut fields = HashMap::new();
    let mut totals = column.totals.iter().copied();
    for person in &list.people {
        let number = match person.kind {
            RowKind::Student => totals.next().flatten(),
            RowKind::Points => Some(column.points_possible),
            RowKind::Placeholder => None,
        };
        fields.insert(person.line, number.map(|it| it.to_string()).unwrap_or_default());
    }
    let header = list.rows.iter().find(|row| Some(row.line) == list.header_line);
    fields.extend(header.map(|row| (row.line, heading(column.title, row, locale))));
    fields
}

pub fn write_class_list(
    list: &ClassList,
    column: &TotalColumn,
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    let delimiter = char::from(list.delimiter);
    let new_fields = new_fields(list, column, locale);
    let listed = list.rows.iter().filter(|row| new_fields.contains_key(&row.line));
    let width = listed.map(|row| row.fields.len()).max().unwrap_or(0);
    if list.needs_mark {
        write!(out, "{BYTE_ORDER_MARK}")?;
    }
    for row in &list.rows {
        write!(out, "{}", row_text(row, delimiter))?;
        // Moodle and Canvas want as many fields in every row, even in one that is all empty.
        let filler = (width > 1 && row.fields.len() == width && row.fields[0] != SEPARATOR_LINE)
            .then_some("");
        if let Some(field) = new_fields.get(&row.line).map(String::as_str).or(filler) {
            let padding = String::from(delimiter).repeat(width + 1 - row.fields.len().max(1));
            write!(out, "{padding}{}", quoted(field, delimiter))?;
        }
        write!(out, "{}", list.line_ending)?;
    }
    Ok(())
}
