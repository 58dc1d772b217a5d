//! Cuts the text of a table into rows of fields, in each way that tables are saved.

use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldRow {
    pub line: usize,
    pub fields: Vec<String>,
}

/// A line of a file, or several that a quoted field joins.
pub struct CsvRecord<'t> {
    pub line: usize,
    pub text: Cow<'t, str>,
}

/// The most lines that a quoted field may span. Past that, the quote is an ordinary character.
const MAX_RECORD_LINES: usize = 50;

/// Whether a field's opening quote is still open at the end of a line.
/// `None` if a quote closes in the middle of a field, so that this is not CSV.
fn ends_in_quotes(line: &str, mut quoted: bool) -> Option<bool> {
    let is_delimiter = |c: &char| matches!(c, ',' | ';' | '\t');
    let mut chars = line.chars().peekable();
    let mut at_field_start = !quoted;
    while let Some(c) = chars.next() {
        if c == '"' && !quoted {
            quoted = at_field_start;
        } else if c == '"' && chars.next_if_eq(&'"').is_none() {
            quoted = false;
            if !chars.peek().is_none_or(is_delimiter) {
                return None;
            }
        }
        at_field_start = !quoted && is_delimiter(&c);
    }
    Some(quoted)
}

/// How many of the following lines belong to a record that begins with `first`.
fn continued_lines<'t>(first: &str, following: impl Iterator<Item = &'t str>) -> Option<usize> {
    // Three quotes at the end open a text in Python, whose lines are its own.
    if !first.contains('"')
        || first.trim_end().ends_with("\"\"\"")
        || !ends_in_quotes(first, false)?
    {
        return None;
    }
    for (count, line) in (1..MAX_RECORD_LINES).zip(following) {
        if !ends_in_quotes(line, true)? {
            return Some(count);
        }
    }
    None
}

/// The lines of a text. A line break within a quoted field becomes a space.
pub fn records(text: &str) -> impl Iterator<Item = CsvRecord<'_>> {
    let mut lines = (1..).zip(text.lines());
    std::iter::from_fn(move || {
        let (line, first) = lines.next()?;
        let more = continued_lines(first, lines.clone().map(|(_, text)| text));
        let mut text = Cow::from(first);
        for (_, next) in lines.by_ref().take(more.unwrap_or(0)) {
            text.to_mut().extend([" ", next]);
        }
        Some(CsvRecord { line, text })
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    /// Any run of white space, so no field is empty.
    Spaces,
}

impl Separator {
    /// The separators that occur in the text. The comma is late, because it is also a decimal mark.
    pub fn found_in(text: &str) -> impl Iterator<Item = Self> {
        let bytes = b"\t;|&,".iter().filter(|byte| text.as_bytes().contains(byte));
        bytes.map(|&byte| Self::Byte(byte)).chain([Self::Spaces])
    }

    /// Splits the text into rows, skipping blank lines and Markdown's horizontal rules.
    pub fn rows(self, text: &str) -> Vec<FieldRow> {
        let is_horizontal_line = |line: &str| {
            line.contains("--") && line.chars().all(|c| "-:|+= ".contains(c))
                || line.starts_with("sep=")
                || line.starts_with("```")
        };
        let records =
            records(text).filter(|it| !it.text.is_empty() && !is_horizontal_line(&it.text));
        records.map(|it| FieldRow { line: it.line, fields: self.fields(&it.text) }).collect()
    }

    pub fn fields(self, line: &str) -> Vec<String> {
        let byte = match self {
            Self::Spaces => return line.split_whitespace().map(String::from).collect(),
            Self::Byte(byte) => byte,
        };
        if byte == b'|' {
            // Markdown escapes a bar in a cell, and does not quote.
            let line = line.replace("\\|", "\0");
            return line.split('|').map(|field| field.trim().replace('\0', "|")).collect();
        }
        if !line.contains('"') {
            return line.split(char::from(byte)).map(|field| field.trim().into()).collect();
        }
        let mut reader = csv::ReaderBuilder::new();
        let reader = reader.has_headers(false).delimiter(byte).buffer_capacity(256);
        let record = reader.from_reader(line.as_bytes()).into_records().flatten().next();
        record.iter().flatten().map(|field| field.trim().into()).collect()
    }
}

impl FieldRow {
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.fields.iter().map(String::as_str).filter(|field| !field.is_empty())
    }
}
