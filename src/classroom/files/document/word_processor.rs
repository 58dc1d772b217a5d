//! The paragraphs and tables of a `.docx` or `.odt` file. A matrix in an equation is a table too.

use super::page::{CellSpan, PageText};
use super::xml::{Element, Markup, visit_all};
use crate::classroom::files::Error;

const TABLES: &[&str] = &["w:tbl", "m:m", "table:table"];
const ROWS: &[&str] = &["w:tr", "m:mr", "table:table-row"];
const CELLS: &[&str] = &["w:tc", "table:table-cell", "table:covered-table-cell"];
const PARAGRAPHS: &[&str] = &["w:p", "text:p", "text:h"];
/// Word keeps text only in these. OpenDocument has it anywhere in a paragraph.
const TEXTS: &[&str] = &["w:t", "m:t", "text:p", "text:h"];
/// Tab stops, deleted text, comments, and a second copy of a drawing.
const UNREAD: &[&str] =
    &["w:pPr", "w:del", "w:moveFrom", "mc:Fallback", "office:annotation", "text:tracked-changes"];
/// The most spaces or cells that one element stands for.
const MOST_REPEATS: usize = 100;

#[derive(Default)]
struct DocumentReader {
    page: PageText,
    /// The elements that are open, the outermost first.
    open: Vec<String>,
    texts: usize,
    unread: usize,
}

impl DocumentReader {
    /// An equation uses `m:e` for any operand, and in a matrix's row for a cell.
    fn is_cell(&self, name: &str) -> bool {
        CELLS.contains(&name) || (name == "m:e" && self.open.last().is_some_and(|it| it == "m:mr"))
    }

    fn start(&mut self, element: &Element) {
        let repeats = |attribute| element.count(attribute).min(MOST_REPEATS);
        match element.name() {
            "w:tab" | "text:tab" => self.page.push("\t"),
            "w:br" | "w:cr" | "text:line-break" => self.page.break_line(),
            "w:noBreakHyphen" => self.page.push("-"),
            "text:s" => self.page.push(&" ".repeat(repeats("text:c"))),
            "w:gridSpan" => self.page.widen_cell(repeats("w:val")),
            "w:gridBefore" => self.page.start_cell(CellSpan { columns: repeats("w:val"), rows: 1 }),
            // Without a sign, a raised digit would join the number before it.
            "m:sup" => self.page.push("^"),
            "m:sub" => self.page.push("_"),
            "w:vertAlign" => match element.attribute("w:val").as_deref() {
                Some("superscript") => self.page.push("^"),
                Some("subscript") => self.page.push("_"),
                _ => {}
            },
            name if TABLES.contains(&name) => self.page.table_edge(),
            name if self.is_cell(name) => {
                let columns = repeats("table:number-columns-repeated");
                self.page.start_cell(CellSpan { columns, ..CellSpan::ONE });
            }
            _ => {}
        }
    }

    fn end(&mut self, name: &str) {
        if TABLES.contains(&name) {
            self.page.table_edge();
        } else if ROWS.contains(&name) {
            self.page.end_row();
        } else if self.is_cell(name) {
            self.page.end_cell();
        } else if PARAGRAPHS.contains(&name) {
            self.page.break_line();
        }
    }

    fn visit(&mut self, markup: Markup) {
        match markup {
            Markup::Start(element) => {
                self.unread += usize::from(UNREAD.contains(&element.name()));
                self.texts += usize::from(TEXTS.contains(&element.name()));
                if self.unread == 0 {
                    self.start(&element);
                }
                self.open.push(element.name().into());
            }
            Markup::End(name) => {
                self.open.pop();
                if self.unread == 0 {
                    self.end(name);
                }
                self.unread = self.unread.saturating_sub(usize::from(UNREAD.contains(&name)));
                self.texts = self.texts.saturating_sub(usize::from(TEXTS.contains(&name)));
            }
            Markup::Text(text) if self.texts > 0 && self.unread == 0 => self.page.push(text),
            Markup::Text(_) => {}
        }
    }
}

/// `xml` is the part that holds the document's body.
pub fn text_of(xml: &str) -> Result<String, Error> {
    let mut reader = DocumentReader::default();
    visit_all(xml, |markup| {
        reader.visit(markup);
        reader.page.check_size()
    })?;
    Ok(reader.page.finish())
}
