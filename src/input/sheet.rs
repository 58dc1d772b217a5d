//! A saved table as rows of numbers and labels, without the decoration round them.

use unicode_normalization::UnicodeNormalization;

use super::{Row, Separator, bracketed_rows, number};
use crate::engine::Cost;

const DECORATION: &str = "←↑↓→↖↙↗↘⇖⇙\u{fe0e}\u{fe0f}\\/^<>*[](){}$`'\"|_ ";
const BLANKS: &[&str] = &["", "·", ".", "?", "-", "none", "null", "nan"];
/// A longer file is not one student's table, and is not searched for one.
const MAX_FIELDS: usize = 300_000;

#[derive(Clone, Debug, Default)]
pub struct Field {
    pub text: String,
    /// The form in which it is compared with a symbol.
    pub label: String,
    pub number: Option<Cost>,
    pub is_blank: bool,
}

pub struct SheetRow {
    pub line: usize,
    pub fields: Vec<Field>,
}

pub struct Sheet {
    pub rows: Vec<SheetRow>,
    pub width: usize,
}

impl Field {
    fn new(text: &str) -> Self {
        let bare = text.trim_matches(|c| DECORATION.contains(c));
        let unmarked =
            text.strip_prefix("**").and_then(|inner| inner.strip_suffix("**")).unwrap_or(text);
        let unescaped =
            unmarked.strip_prefix(['\\', '\'']).filter(|rest| rest.len() == 1).unwrap_or(unmarked);
        // In ASCII arrows, v and T are arrows too.
        let number = number(bare).or_else(|| {
            number(
                bare.rsplit_once(' ')
                    .filter(|(arrows, _)| is_arrows(arrows))?
                    .1
                    .trim_matches(['*', '(']),
            )
        });
        let is_blank = BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(bare));
        Self { text: text.into(), label: Self::folded(unescaped), number, is_blank }
    }

    /// Whether it could label a row or a column.
    pub fn is_letter(&self) -> bool {
        self.label.chars().count() == 1 && self.label.chars().all(char::is_alphabetic)
    }

    pub fn folded(text: &str) -> String {
        text.to_lowercase().nfc().collect()
    }
}

fn is_arrows(text: &str) -> bool {
    text.chars().all(|c| DECORATION.contains(c) || c == 'v' || c == 'T')
}

impl Sheet {
    fn new(rows: impl IntoIterator<Item = SheetRow>) -> Self {
        let rows: Vec<SheetRow> = rows.into_iter().collect();
        Self { width: rows.iter().map(|row| row.fields.len()).max().unwrap_or(0), rows }
    }

    fn of(rows: &[Row]) -> Self {
        let row = |row: &Row| SheetRow {
            line: row.line,
            fields: row.fields.iter().map(|f| Field::new(f)).collect(),
        };
        Self::new(rows.iter().map(row))
    }

    /// Spaces leave no empty fields, so columns are lined up: by their last field, or by the
    /// first after the labels.
    fn lined_up(mut self, from_right: bool) -> Self {
        let is_label = |field: &Field| field.number.is_none() && !field.is_blank;
        for row in &mut self.rows {
            // Arrows stand alone between the numbers, but a row's first field may be its label.
            let mut place = 0;
            row.fields.retain(|field| {
                place += 1;
                !field
                    .text
                    .chars()
                    .all(|c| DECORATION.contains(c) && c != '_' && (place > 1 || !c.is_ascii()))
            });
        }
        self.rows.retain(|row| {
            row.fields.iter().any(|field| {
                !is_arrows(&field.text) || field.text.len() == 1 && row.fields.len() > 1
            })
        });
        let is_numeric = |row: &SheetRow| row.fields.last().is_some_and(|field| !is_label(field));
        let indent = |row: &mut SheetRow, places| {
            drop(row.fields.splice(0..0, vec![Field::new(""); places]))
        };
        for row in self.rows.iter_mut().filter(|row| !from_right && is_numeric(row)) {
            let labels = row.fields.iter().rposition(is_label).map_or(0, |place| place + 1);
            indent(row, 2usize.saturating_sub(labels));
        }
        let width =
            self.rows.iter().filter(|row| is_numeric(row)).map(|row| row.fields.len()).max();
        for row in self.rows.iter_mut().filter(|row| from_right || !is_numeric(row)) {
            indent(row, width.unwrap_or(0).saturating_sub(row.fields.len()));
        }
        Self::new(self.rows)
    }
}

/// Each way in which the text could be a table.
pub fn sheets(text: &str) -> impl Iterator<Item = Sheet> {
    let small = |rows: &Vec<Row>| {
        rows.len() * rows.iter().map(|row| row.fields.len()).max().unwrap_or(0) <= MAX_FIELDS
    };
    let marks = text.bytes().filter(|byte| b"\n\t;|&,[{".contains(byte)).count();
    let text = if marks.max(text.split_whitespace().count()) > 4 * MAX_FIELDS { "" } else { text };
    let cut = Separator::found_in(text).flat_map(move |separator| {
        let mut rows = Some(separator.rows(text)).filter(small).unwrap_or_default();
        if separator == Separator::Spaces {
            return [false, true].map(|from_right| Sheet::of(&rows).lined_up(from_right));
        }
        // A row of empty fields may be spacing, or a row that is not answered.
        let with_empty_rows = Sheet::of(&rows);
        rows.retain(|row| row.filled().next().is_some());
        [with_empty_rows, Sheet::of(&rows)]
    });
    // Of a JSON export, only the table.
    let exported = serde_json::from_str::<serde_json::Value>(text)
        .ok()
        .and_then(|json| Some(json.get("table")?.to_string()));
    let cut = cut.take(if exported.is_some() { 0 } else { usize::MAX });
    cut.chain(
        Some(bracketed_rows(exported.as_deref().unwrap_or(text)))
            .filter(small)
            .map(|rows| Sheet::of(&rows)),
    )
}
