//! The paragraphs and tables of a `.docx` or `.odt` file. A matrix in an equation is a table too.

use std::collections::HashMap;

use super::formatting::{is_collapsed, of_text_properties, of_word_property};
use super::look::{Look, Unseen};
use super::page::{CellSpan, PageText};
use super::xml::{Element, Markup, visit_all};
use crate::classroom::files::Error;

const TABLES: &[&str] = &["w:tbl", "m:m", "table:table"];
const ROWS: &[&str] = &["w:tr", "m:mr", "table:table-row"];
const CELLS: &[&str] = &["w:tc", "table:table-cell", "table:covered-table-cell"];
const PARAGRAPHS: &[&str] = &["w:p", "text:p", "text:h"];
/// Word keeps text only in these. OpenDocument has it anywhere in a paragraph.
const TEXTS: &[&str] = &["w:t", "m:t", "text:p", "text:h"];
/// Tab stops, deleted text and formatting, comments, and a second copy of a drawing.
const UNREAD: &[&str] = &[
    "w:pPr",
    "w:del",
    "w:moveFrom",
    "w:rPrChange",
    "w:trPrChange",
    "mc:Fallback",
    "office:annotation",
    "text:tracked-changes",
];
/// The children of these format the element that holds them: a run, or a row.
const PROPERTY_LISTS: &[&str] = &["w:rPr", "w:trPr"];
/// The most spaces or cells that one element stands for.
const MOST_REPEATS: usize = 100;

struct OpenElement {
    name: String,
    look: Look,
}

#[derive(Default)]
struct DocumentReader {
    page: PageText,
    unseen: Unseen,
    /// The outermost first.
    open: Vec<OpenElement>,
    texts: usize,
    /// OpenDocument's styles by their names. They stand before the text.
    styles: HashMap<String, Look>,
    /// The name of the style that is being defined.
    open_style: Option<String>,
}

impl DocumentReader {
    fn look(&self) -> Look {
        self.open.last().map(|it| it.look).unwrap_or_default()
    }

    /// An equation uses `m:e` for any operand, and in a matrix's row for a cell.
    fn is_cell(&self, name: &str) -> bool {
        let is_in_matrix_row = self.open.last().is_some_and(|it| it.name == "m:mr");
        CELLS.contains(&name) || (name == "m:e" && is_in_matrix_row)
    }

    /// Notes what an element says about the look of other text.
    fn read_formatting(&mut self, element: &Element) {
        match (element.name(), &mut self.open[..]) {
            ("style:style", _) => self.open_style = element.attribute("style:name"),
            ("style:text-properties", [.., parent]) if parent.name == "style:style" => {
                let look = of_text_properties(element);
                self.styles.extend(self.open_style.take().map(|name| (name, look)));
            }
            (_, [.., owner, list]) if PROPERTY_LISTS.contains(&&*list.name) => {
                owner.look = owner.look.with(self.unseen.heeded(of_word_property(element)));
                list.look = owner.look;
            }
            _ => {}
        }
    }

    fn own_look(&self, element: &Element) -> Look {
        if UNREAD.contains(&element.name()) {
            return Look::REMOVED;
        }
        let style = element.attribute("text:style-name").and_then(|name| self.styles.get(&name));
        let styled = style.copied().unwrap_or_default();
        self.unseen.heeded(if is_collapsed(element) { Look::REMOVED } else { styled })
    }

    /// `<w:sym w:font="Symbol" w:char="F02D"/>` is a minus. Other fonts have only ornaments.
    fn push_sign(&mut self, sign: &Element, look: Look) {
        let font = Look::in_font(&sign.attribute("w:font").unwrap_or_default());
        let code = sign.attribute("w:char").and_then(|it| u32::from_str_radix(&it, 16).ok());
        if let Some(stored) = code.and_then(char::from_u32)
            && self.unseen.heeded(font).is_symbol_font
        {
            self.page.push_as(&stored.to_string(), look.with(font));
        }
    }

    fn start(&mut self, element: &Element, look: Look) {
        let repeats = |attribute| element.count(attribute).min(MOST_REPEATS);
        match element.name() {
            "w:tab" | "text:tab" => self.page.push("\t"),
            "w:br" | "w:cr" | "text:line-break" => self.page.break_line(),
            "w:noBreakHyphen" => self.page.push_as("-", look),
            "w:sym" => self.push_sign(element, look),
            "m:f" => self.page.start_fraction(),
            "m:den" => self.page.start_denominator(),
            "text:s" => self.page.push(&" ".repeat(repeats("text:c"))),
            "w:gridSpan" => self.page.widen_cell(repeats("w:val")),
            "w:gridBefore" => self.page.start_cell(CellSpan { columns: repeats("w:val"), rows: 1 }),
            // Without a sign, a raised digit would join the number before it.
            "m:sup" => self.page.push("^"),
            "m:sub" => self.page.push("_"),
            "w:vertAlign" if look.is_seen() => match element.attribute("w:val").as_deref() {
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
        } else if name == "m:f" {
            self.page.end_fraction();
        } else if PARAGRAPHS.contains(&name) {
            self.page.break_line();
        }
    }

    fn visit(&mut self, markup: Markup) {
        match markup {
            Markup::Start(element) => {
                self.read_formatting(&element);
                let look = self.look().with(self.own_look(&element));
                self.texts += usize::from(TEXTS.contains(&element.name()));
                if !look.is_removed {
                    self.start(&element, look);
                }
                self.open.push(OpenElement { name: element.name().into(), look });
            }
            Markup::End(name) => {
                if self.open.pop().is_some_and(|it| !it.look.is_removed) {
                    self.end(name);
                }
                self.texts = self.texts.saturating_sub(usize::from(TEXTS.contains(&name)));
            }
            Markup::Text(text) if self.texts > 0 => self.page.push_as(text, self.look()),
            Markup::Text(_) => {}
        }
    }
}

/// `xml` is the part that holds the document's body.
pub fn text_of(xml: &str, unseen: Unseen) -> Result<String, Error> {
    let mut reader = DocumentReader { unseen, ..DocumentReader::default() };
    visit_all(xml, |markup| {
        reader.visit(markup);
        reader.page.check_size()
    })?;
    Ok(reader.page.finish())
}
