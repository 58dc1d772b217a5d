//! Collects a document's paragraphs and tables as lines of text.

use super::look::Look;
use super::symbol_font::symbol_sign;
use crate::classroom::files::Error;
use crate::input;
use crate::input::{MAX_FILE_MEBIBYTES, improper_fraction};

/// A merged cell covers at most this many rows or columns.
const WIDEST_SPAN: usize = 100;
/// Stands between the parts of a fraction until its end.
const FRACTION_BAR: char = '\u{2044}';
/// In bytes. A longer fraction is no number, and is left as it is.
const LONGEST_FRACTION: usize = 200;

/// How many columns and rows a cell covers.
#[derive(Clone, Copy)]
pub struct CellSpan {
    pub columns: usize,
    pub rows: usize,
}

impl CellSpan {
    pub const ONE: Self = Self { columns: 1, rows: 1 };
}

#[derive(Default)]
pub struct PageText {
    lines: String,
    /// The paragraph or the cell that is open.
    text: String,
    /// The span of the open cell.
    cell: Option<CellSpan>,
    row: Vec<String>,
    /// For each column, how many rows from this one on a cell above still covers.
    covered: Vec<usize>,
    /// Some of this row's text was struck out.
    has_void_text: bool,
    /// Where each fraction that is open starts in `text`.
    fraction_starts: Vec<usize>,
}

impl PageText {
    pub fn push(&mut self, text: &str) {
        self.text += text;
    }

    /// Adds what a reader takes from the text.
    pub fn push_as(&mut self, text: &str, look: Look) {
        if !look.is_seen() {
            self.has_void_text |= self.is_in_cell() && !text.trim().is_empty();
        } else if look.is_symbol_font {
            self.text.extend(text.chars().map(symbol_sign));
        } else {
            self.push(text);
        }
    }

    pub fn start_fraction(&mut self) {
        self.fraction_starts.push(self.text.len());
    }

    pub fn start_denominator(&mut self) {
        self.text.push(FRACTION_BAR);
    }

    /// Writes it on one line: `1/2`, `(a+b)/2`, or `3/2` for a 1 and then a half.
    pub fn end_fraction(&mut self) {
        let Some(start) = self.fraction_starts.pop() else { return };
        let Some((before, fraction)) = self.text.split_at_checked(start) else { return };
        let short = Some(fraction).filter(|it| it.len() <= LONGEST_FRACTION);
        let Some((over, under)) = short.and_then(|it| it.split_once(FRACTION_BAR)) else { return };
        let digits = before.bytes().rev().take(LONGEST_FRACTION).take_while(u8::is_ascii_digit);
        let whole_start = start - digits.count();
        let whole = &before[whole_start..];
        let line = improper_fraction(whole, over.trim(), under.trim()).unwrap_or_else(|| {
            let gap = if whole.is_empty() { "" } else { " " };
            format!("{whole}{gap}{}/{}", grouped(over.trim()), grouped(under.trim()))
        });
        self.text.replace_range(whole_start.., &line);
    }

    pub fn is_at_line_start(&self) -> bool {
        self.text.is_empty()
    }

    pub fn is_in_cell(&self) -> bool {
        self.cell.is_some()
    }

    /// A cell stays on its row's line.
    pub fn break_line(&mut self) {
        if self.is_in_cell() {
            self.text.push(' ');
        } else {
            self.lines.extend([self.text.trim_end_matches(' '), "\n"]);
            self.text.clear();
        }
    }

    /// Ends the line, unless it is empty.
    pub fn end_paragraph(&mut self) {
        if !self.is_at_line_start() {
            self.break_line();
        }
    }

    pub fn start_cell(&mut self, span: CellSpan) {
        self.end_cell();
        self.text.clear();
        while self.covered.get(self.row.len()).is_some_and(|&rows| rows > 0) {
            self.row.push(String::new());
        }
        let [columns, rows] = [span.columns, span.rows].map(|it| it.clamp(1, WIDEST_SPAN));
        self.cell = Some(CellSpan { columns, rows });
    }

    /// Word gives a cell's width only once the cell is open.
    pub fn widen_cell(&mut self, columns: usize) {
        self.cell.iter_mut().for_each(|span| span.columns = columns.clamp(1, WIDEST_SPAN));
    }

    pub fn end_cell(&mut self) {
        let Some(span) = self.cell.take() else { return };
        let columns = self.row.len()..self.row.len() + span.columns;
        self.row.push(cell_text(&std::mem::take(&mut self.text)));
        self.row.resize(columns.end, String::new());
        self.covered.resize(self.covered.len().max(columns.end), 0);
        self.covered[columns].fill(span.rows);
    }

    pub fn end_row(&mut self) {
        self.end_cell();
        let has_void_text = std::mem::take(&mut self.has_void_text);
        if !self.row.is_empty() {
            let row = std::mem::take(&mut self.row);
            let is_struck_out = has_void_text && row.iter().all(String::is_empty);
            if !is_struck_out {
                self.lines += &row_text(&row);
            }
            self.covered.iter_mut().for_each(|rows| *rows = rows.saturating_sub(1));
            while self.covered.pop_if(|rows| *rows == 0).is_some() {}
        }
    }

    /// Sets a table apart from what stands before or after it. One inside a cell ends that row.
    pub fn table_edge(&mut self) {
        self.end_row();
        self.end_paragraph();
        self.covered.clear();
        self.lines.push('\n');
    }

    /// Spans can make a small document into a great deal of text.
    pub fn check_size(&self) -> Result<(), Error> {
        let size = self.lines.len() + self.text.len() + self.row.len() * size_of::<String>();
        if size as u64 > MAX_FILE_MEBIBYTES << 20 {
            Err(input::Cause::TooLarge.into())
        } else {
            Ok(())
        }
    }

    pub fn finish(mut self) -> String {
        self.table_edge();
        self.lines.trim_end_matches('\n').into()
    }
}

/// A part of a fraction, in brackets if it is more than one number or name.
fn grouped(part: &str) -> String {
    let unsigned = part.trim_start_matches(['-', '−']);
    let is_simple = unsigned.chars().all(|c| c.is_alphanumeric() || c == '.');
    if is_simple { part.into() } else { format!("({part})") }
}

/// On one line, with no tab.
pub fn cell_text(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// A row of one cell gets a tab too, so that a comma in that cell separates nothing.
pub fn row_text(cells: &[String]) -> String {
    cells.join("\t") + if cells.len() == 1 { "\t\n" } else { "\n" }
}
