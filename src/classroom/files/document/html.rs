//! A web page, or the markup that a course system saves for an answer typed online.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::page::{CellSpan, PageText};
use crate::classroom::files::Error;

const BLOCKS: &[&str] = &[
    "p",
    "div",
    "li",
    "pre",
    "blockquote",
    "caption",
    "section",
    "article",
    "hr",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
];
/// What a reader does not see, or sees struck out.
const UNREAD: &[&str] = &["script", "style", "title", "template", "svg", "del", "s", "strike"];
/// How a page may begin. Other text with a table in it is Markdown, whose lines are kept.
const OPENINGS: &[&str] =
    &["<!doctype", "<html", "<?xml", "<body", "<head", "<meta", "<p>", "<p ", "<pre", "<div", "<h"];

fn is_whole_page(text: &str) -> bool {
    let start = String::from_iter(text.trim_start().chars().take(16)).to_lowercase();
    OPENINGS.iter().any(|opening| start.starts_with(opening))
}

pub fn is_html(text: &str) -> bool {
    is_whole_page(text) || ["<td>", "<td ", "<TD>", "<TD "].iter().any(|tag| text.contains(tag))
}

fn span(tag: &StartTag<()>) -> CellSpan {
    let count = |name: &str| {
        let value = tag.attributes.get(name.as_bytes());
        value.and_then(|it| String::from_utf8_lossy(it).trim().parse().ok()).unwrap_or(1)
    };
    CellSpan { columns: count("colspan"), rows: count("rowspan") }
}

#[derive(Default)]
struct HtmlReader {
    page: PageText,
    keeps_lines: bool,
    /// How many of each kind of element are open.
    preformatted: usize,
    tables: usize,
    unread: usize,
}

impl HtmlReader {
    fn start(&mut self, tag: &StartTag<()>) {
        match &*String::from_utf8_lossy(&tag.name) {
            "table" => {
                self.tables += 1;
                self.page.table_edge();
            }
            "tr" => self.page.end_row(),
            "td" | "th" => self.page.start_cell(span(tag)),
            "br" => self.page.break_line(),
            // Without a sign, a raised digit would join the number before it.
            "sup" => self.page.push("^"),
            "sub" => self.page.push("_"),
            name if UNREAD.contains(&name) => self.unread += usize::from(!tag.self_closing),
            name if BLOCKS.contains(&name) => {
                self.preformatted += usize::from(name == "pre");
                self.page.end_paragraph();
            }
            _ => {}
        }
    }

    fn end(&mut self, name: &str) {
        match name {
            "table" => {
                self.tables = self.tables.saturating_sub(1);
                self.page.table_edge();
            }
            "tr" => self.page.end_row(),
            "td" | "th" => self.page.end_cell(),
            _ if UNREAD.contains(&name) => self.unread = self.unread.saturating_sub(1),
            _ if BLOCKS.contains(&name) => {
                self.preformatted = self.preformatted.saturating_sub(usize::from(name == "pre"));
                self.page.end_paragraph();
            }
            _ => {}
        }
    }

    fn text(&mut self, text: &str) {
        let is_verbatim = self.preformatted > 0 || (self.keeps_lines && self.tables == 0);
        if is_verbatim && !self.page.is_in_cell() {
            self.page.push(text);
        } else if !self.page.is_at_line_start() || !text.trim_ascii().is_empty() {
            self.page.push(&text.replace(['\n', '\t'], " "));
        }
    }
}

pub fn text_of(html: &str) -> Result<String, Error> {
    let mut reader = HtmlReader { keeps_lines: !is_whole_page(html), ..HtmlReader::default() };
    let mut emitter = DefaultEmitter::default();
    // So that a `<` in a script opens no tag.
    emitter.naively_switch_states(true);
    for token in Tokenizer::new_with_emitter(html, emitter).flatten() {
        match token {
            Token::StartTag(tag) => reader.start(&tag),
            Token::EndTag(tag) => reader.end(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) if reader.unread == 0 => {
                reader.text(&String::from_utf8_lossy(&text))
            }
            _ => {}
        }
        reader.page.check_size()?;
    }
    Ok(reader.page.finish())
}
