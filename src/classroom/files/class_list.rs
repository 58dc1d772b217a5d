//! A class list with its layout, so that it can be written back as it came.

use std::path::Path;

use itertools::Itertools;

use super::document::list_text;
use super::names::{header_line, parse_names, separator};
use super::{Error, Person};
use crate::input::{CsvRecord, Notice, Separator, open, read_bytes, records};

const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

pub struct ClassList {
    pub people: Vec<Person>,
    /// All of the file, with its titles and its empty lines.
    pub rows: Vec<ListRow>,
    pub header_line: Option<usize>,
    /// A comma for a list that was no CSV file.
    pub delimiter: u8,
    pub line_ending: &'static str,
    /// It had a byte-order mark, or was not in UTF-8. Excel needs the mark to read UTF-8.
    pub needs_mark: bool,
}

pub struct ListRow {
    pub line: usize,
    pub fields: Vec<String>,
    /// As it stands in the file, with its quotes and spaces. `None` if that is not CSV.
    pub text: Option<String>,
}

fn rows(text: &str, separator: Separator, is_csv: bool) -> Vec<ListRow> {
    let lines = Vec::from_iter(text.lines());
    if !is_csv {
        let rows = separator.rows(text).into_iter();
        return rows
            .map(|row| ListRow { line: row.line, fields: row.fields, text: None })
            .collect();
    }
    let records = Vec::from_iter(records(text));
    let ends = records.iter().skip(1).map(|next| next.line - 1).chain([lines.len()]);
    let row = |(record, end): (&CsvRecord, usize)| ListRow {
        line: record.line,
        fields: separator.fields(&record.text),
        text: Some(lines[record.line - 1..end].join("\n")),
    };
    records.iter().zip(ends).map(row).collect()
}

impl ClassList {
    pub fn read(path: &Path, notices: &mut Vec<Notice>) -> Result<Self, Error> {
        let bytes = read_bytes(open(path)?)?;
        let list = list_text(&bytes, path, notices)?;
        let separator = separator(&list.text);
        let own_delimiter = match separator {
            Separator::Byte(byte) if byte != b'|' && list.is_plain_text => Some(byte),
            _ => None,
        };
        // UTF-16 has a zero between the two.
        let mut pairs = bytes.iter().filter(|&&byte| byte != 0).tuple_windows::<(_, _)>();
        let has_crlf = list.is_plain_text && pairs.any(|pair| pair == (&b'\r', &b'\n'));
        Ok(Self {
            people: parse_names(&list.text)?,
            rows: rows(&list.text, separator, own_delimiter.is_some()),
            header_line: header_line(&list.text),
            delimiter: own_delimiter.unwrap_or(b','),
            line_ending: if has_crlf { "\r\n" } else { "\n" },
            needs_mark: bytes.starts_with(UTF8_MARK)
                || (list.is_plain_text && str::from_utf8(&bytes).is_err()),
        })
    }
}
