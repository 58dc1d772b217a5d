//! A web page, or the markup that a course system saves for an answer typed online.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::css::{Classes, of_declarations};
use super::look::{Look, Unseen};
use super::open_tags::OpenTags;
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

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    Some(String::from_utf8_lossy(tag.attributes.get(name.as_bytes())?).into())
}

fn span(tag: &StartTag<()>) -> CellSpan {
    let count = |name| attribute(tag, name).and_then(|it| it.trim().parse().ok()).unwrap_or(1);
    CellSpan { columns: count("colspan"), rows: count("rowspan") }
}

#[derive(Default)]
struct HtmlReader {
    page: PageText,
    keeps_lines: bool,
    unseen: Unseen,
    open: OpenTags,
    classes: Classes,
    /// How many of each kind of element are open.
    preformatted: usize,
    tables: usize,
}

impl HtmlReader {
    fn own_look(&self, name: &str, tag: &StartTag<()>) -> Look {
        if UNREAD.contains(&name) {
            return Look::VOID;
        }
        let looks = [
            attribute(tag, "class").map(|names| self.classes.look(&names)),
            attribute(tag, "style").map(|style| of_declarations(&style)),
            attribute(tag, "face").map(|font| Look::in_font(&font)),
            attribute(tag, "hidden").map(|_| Look::REMOVED),
        ];
        self.unseen.heeded(looks.into_iter().flatten().fold(Look::default(), Look::with))
    }

    fn start_tag(&mut self, tag: &StartTag<()>) {
        let name = String::from_utf8_lossy(&tag.name);
        self.open.close_before(&name);
        let look = self.open.look().with(self.own_look(&name, tag));
        // MathML writes a half as `<mfrac><mn>1</mn><mn>2</mn></mfrac>`.
        let parent = self.open.innermost();
        if parent.is_some_and(|it| it.name == "mfrac" && it.children == 1 && it.look.is_seen()) {
            self.page.start_denominator();
        }
        if !tag.self_closing {
            self.open.open(&name, look);
        }
        if !look.is_removed {
            self.start(&name, tag, look);
        }
    }

    fn end_tag(&mut self, name: &str) {
        let look = self.open.close(name).unwrap_or(self.open.look());
        if !look.is_removed {
            self.end(name);
        }
    }

    fn start(&mut self, name: &str, tag: &StartTag<()>, look: Look) {
        match name {
            "table" => {
                self.tables += 1;
                self.page.table_edge();
            }
            "tr" => self.page.end_row(),
            "td" | "th" => self.page.start_cell(span(tag)),
            "br" => self.page.break_line(),
            // Without a sign, a raised digit would join the number before it.
            "sup" if look.is_seen() => self.page.push("^"),
            "sub" if look.is_seen() => self.page.push("_"),
            "mfrac" => self.page.start_fraction(),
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
            "mfrac" => self.page.end_fraction(),
            _ if BLOCKS.contains(&name) => {
                self.preformatted = self.preformatted.saturating_sub(usize::from(name == "pre"));
                self.page.end_paragraph();
            }
            _ => {}
        }
    }

    fn text(&mut self, text: &str) {
        if self.open.innermost().is_some_and(|it| it.name == "style") {
            self.classes.read(text);
        }
        let look = self.open.look();
        let is_verbatim = self.preformatted > 0 || (self.keeps_lines && self.tables == 0);
        if is_verbatim && !self.page.is_in_cell() {
            self.page.push_as(text, look);
        } else if !self.page.is_at_line_start() || !text.trim_ascii().is_empty() {
            self.page.push_as(&text.replace(['\n', '\t'], " "), look);
        }
    }
}

pub fn text_of(html: &str, unseen: Unseen) -> Result<String, Error> {
    let mut reader =
        HtmlReader { keeps_lines: !is_whole_page(html), unseen, ..HtmlReader::default() };
    let mut emitter = DefaultEmitter::default();
    // So that a `<` in a script opens no tag.
    emitter.naively_switch_states(true);
    for token in Tokenizer::new_with_emitter(html, emitter).flatten() {
        match token {
            Token::StartTag(tag) => reader.start_tag(&tag),
            Token::EndTag(tag) => reader.end_tag(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => reader.text(&String::from_utf8_lossy(&text)),
            _ => {}
        }
        reader.page.check_size()?;
    }
    Ok(reader.page.finish())
}
