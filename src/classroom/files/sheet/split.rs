//! Cuts the lines of a file into fields, at one separator.

use super::field::is_r_index;
use super::{CellWords, SheetField, SheetLine, longest_run};
use crate::input::Separator;

/// Two numbers may be the halves of one with a decimal comma, and three a label such as `{1,2,3}`.
const SHORTEST_RUN: usize = 4;

/// A file's lines, split at one separator.
pub struct Sheet {
    /// One for each line of the file.
    pub rows: Vec<Vec<SheetField>>,
    /// The separator is white space, so an empty field leaves no trace.
    pub is_spaced: bool,
    /// For each row, whether it has numbers that only another separator parts.
    pub is_miscut: Vec<bool>,
}

/// A horizontal arrow separates fields, since it may touch the numbers on both sides.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '|' | '←' | '→')
}

fn spaced_fields(text: &str, words: CellWords) -> Vec<SheetField> {
    let mut fields: Vec<SheetField> = Vec::new();
    let mut column = 0;
    for word in text.split(is_space) {
        let span = column..column + word.chars().count();
        column = span.end + 1;
        if word.is_empty() {
            continue;
        }
        let field = SheetField { span, ..SheetField::new(word, words) };
        if field.numeral.is_some() || !field.is_lone_arrow(fields.is_empty()) {
            fields.push(field);
        }
    }
    // Between two numbers, well past the row's label, a lone v or T is an arrow.
    let is_number = |place: usize| fields.get(place).is_some_and(|it| it.numeral.is_some());
    let is_arrow = |place: usize| {
        let has_label = (0..place.min(2)).any(|before| !is_number(before));
        let is_letter = matches!(&*fields[place].text, "v" | "T") && !is_number(place);
        has_label && place > 1 && is_letter && is_number(place + 1)
    };
    let arrows = Vec::from_iter((0..fields.len()).map(is_arrow));
    let kept = fields.into_iter().zip(arrows).filter(|(_, is_arrow)| !is_arrow);
    kept.map(|(field, _)| field).collect()
}

/// The bars at the ends of a line are the table's frame. A remark may follow the last.
fn without_frame(text: &str, words: CellWords) -> &str {
    let Some(rest) = text.trim().strip_prefix('|') else { return text };
    let last = SheetField::new(rest.rsplit('|').next().unwrap_or_default().trim(), words);
    let ends_in_remark = !last.is_value() && !last.is_letter() && rest.contains('|');
    rest.strip_suffix('|').or(ends_in_remark.then_some(rest)).unwrap_or(text)
}

/// Parts a label from the first value, where only the values have separators: `dp: 0,1,2`.
fn part_label(fields: &mut Vec<SheetField>, words: CellWords) {
    let Some(first) = fields.first().filter(|it| fields.len() > 1 && !it.is_value()) else {
        return;
    };
    let is_name =
        |label: &str| label.trim().len() > 1 && label.trim().chars().all(char::is_alphabetic);
    let with_name = || first.text.split_once('=').filter(|(label, _)| is_name(label));
    let Some((label, value)) = first.text.rsplit_once(':').or_else(with_name) else { return };
    let parts = [label, value].map(|text| SheetField::new(text.trim(), words));
    if parts[1].numeral.is_some() && parts[0].numeral.is_none() && !label.contains(['(', ':']) {
        fields.splice(..1, parts);
    }
}

fn fields(text: &str, separator: Separator, words: CellWords) -> Vec<SheetField> {
    let cut =
        |text| Vec::from_iter(separator.fields(text).iter().map(|it| SheetField::new(it, words)));
    match separator {
        Separator::Spaces => spaced_fields(text, words),
        // The commas in R's indices, such as `[1,]`, are not separators.
        Separator::Byte(b',') if text.split_whitespace().next().is_some_and(is_r_index) => {
            vec![SheetField::new(text, words)]
        }
        Separator::Byte(b'|') => cut(without_frame(text, words)),
        Separator::Byte(b',' | b';') => {
            let mut fields = cut(text);
            part_label(&mut fields, words);
            fields
        }
        Separator::Byte(_) => cut(text),
    }
}

impl Sheet {
    /// One for each separator that the lines hold.
    pub(super) fn all(lines: &[SheetLine], words: CellWords) -> Vec<Self> {
        let whole = String::from_iter(lines.iter().map(|line| line.text.as_str()));
        let sheet = |separator| Self {
            rows: lines.iter().map(|line| fields(&line.text, separator, words)).collect(),
            is_spaced: separator == Separator::Spaces,
            is_miscut: Vec::new(),
        };
        let mut sheets = Vec::from_iter(Separator::found_in(&whole).map(sheet));
        for row in 0..lines.len() {
            let numbers = |sheet: &Self| {
                let fields = &sheet.rows[row];
                fields[longest_run(fields)].iter().filter_map(SheetField::number).count()
            };
            let has_run = sheets.iter().any(|sheet| numbers(sheet) >= SHORTEST_RUN);
            for sheet in &mut sheets {
                sheet.is_miscut.push(has_run && numbers(sheet) == 0);
            }
        }
        sheets
    }
}
