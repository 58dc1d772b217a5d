//! Reads an author's Markdown as paragraphs. What a slide cannot show, such as HTML, stays as typed.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::prose::{ParagraphKind, ProseParagraph, Script, Span, SpanLook};
use super::{Locale, visible};
use crate::lesson::Slide;

struct Reader {
    locale: Locale,
    paragraphs: Vec<ProseParagraph>,
    current: ProseParagraph,
    /// Those of the marks that are open, with the innermost last.
    looks: Vec<SpanLook>,
    /// The lists that are open. A numbered one has the number of its next item.
    lists: Vec<Option<u64>>,
    is_in_code_block: bool,
}

impl Reader {
    fn look(&self) -> SpanLook {
        self.looks.last().copied().unwrap_or_default()
    }

    fn add(&mut self, text: &str, look: SpanLook) {
        match self.current.spans.last_mut().filter(|last| last.look == look) {
            _ if text.is_empty() => {}
            Some(last) => last.text += &visible(text),
            None => self.current.spans.push(Span { text: visible(text), look }),
        }
    }

    /// pulldown-cmark finds a subscript only between spaces, and so not in `x~i~` or `n^2^`.
    fn add_with_scripts(&mut self, mut text: &str) {
        while let Some(start) = text.find(['~', '^']) {
            let (sign, rest) = text[start..].split_at(1);
            let is_word = |(inner, _): &(&str, &str)| !inner.is_empty() && !inner.contains(' ');
            let Some((inner, after)) = rest.split_once(sign).filter(is_word) else {
                self.add(&text[..=start], self.look());
                text = rest;
                continue;
            };
            let script = Some(if sign == "~" { Script::Sub } else { Script::Super });
            self.add(&text[..start], self.look());
            self.add(inner, SpanLook { script, ..self.look() });
            text = after;
        }
        self.add(text, self.look());
    }

    /// An empty paragraph is kept open, so that an item's marker waits for its text.
    fn end_paragraph(&mut self) {
        if self.current.spans.is_empty() {
            return;
        }
        let kind = match self.lists.len().checked_sub(1) {
            Some(depth) => ParagraphKind::Item { depth, marker: String::new() },
            None => ParagraphKind::Body,
        };
        let next = ProseParagraph { kind, spans: Vec::new() };
        self.paragraphs.push(std::mem::replace(&mut self.current, next));
    }

    fn start_item(&mut self) {
        self.end_paragraph();
        let marker = match self.lists.last_mut() {
            Some(Some(number)) => format!("{}.", std::mem::replace(number, *number + 1)),
            _ => self.locale.sign("•"),
        };
        let depth = self.lists.len().saturating_sub(1);
        self.current.kind = ParagraphKind::Item { depth, marker };
    }

    fn start(&mut self, tag: Tag) {
        let mut look = self.look();
        match tag {
            Tag::Strong | Tag::Heading { .. } => look.is_bold = true,
            Tag::Emphasis => look.is_italic = true,
            Tag::List(first) => self.lists.push(first),
            Tag::Item => self.start_item(),
            Tag::CodeBlock(_) => {
                self.end_paragraph();
                self.is_in_code_block = true;
            }
            _ => {}
        }
        self.looks.push(look);
    }

    fn end(&mut self, tag: TagEnd) {
        self.looks.pop();
        match tag {
            TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::Item | TagEnd::HtmlBlock => {
                self.end_paragraph()
            }
            TagEnd::List(_) => {
                self.lists.pop();
                self.current.kind = ParagraphKind::Body;
            }
            TagEnd::CodeBlock => self.is_in_code_block = false,
            _ => {}
        }
    }

    /// `x<sub>i</sub>` is the form that most Markdown has for `x~i~`.
    fn inline_html(&mut self, html: &str) {
        let script = match html {
            "<sub>" => Some(Script::Sub),
            "<sup>" => Some(Script::Super),
            "</sub>" | "</sup>" => None,
            "<br>" | "<br/>" | "<br />" => return self.end_paragraph(),
            _ => return self.add(html, self.look()),
        };
        self.looks.last_mut().into_iter().for_each(|look| look.script = script);
    }

    fn read(&mut self, event: Event) {
        let code = SpanLook { is_code: true, ..self.look() };
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            Event::Text(text) if self.is_in_code_block => {
                let lines = text.lines().map(|line| visible(&line.replace('\t', "    ")));
                let of_line = |line: String| ProseParagraph::of(ParagraphKind::Code, &line, code);
                self.paragraphs.extend(lines.map(of_line));
            }
            Event::Text(text) => self.add_with_scripts(&text),
            Event::Html(text) => self.add(&text.replace('\n', " "), self.look()),
            Event::Code(text) => self.add(&text, code),
            Event::InlineHtml(html) => self.inline_html(&html),
            Event::SoftBreak => self.add(" ", self.look()),
            Event::HardBreak => self.end_paragraph(),
            _ => {}
        }
    }
}

impl Locale {
    /// With its title first, if it has one.
    pub fn slide_text(self, slide: &Slide) -> Vec<ProseParagraph> {
        let title = slide.title.iter().map(|title| ProseParagraph::title(&self.title(title)));
        let body = match slide.is_markdown {
            true => self.markdown(slide.text.in_lang(self.lang)),
            false => ProseParagraph::literal(&self.text(&slide.text)),
        };
        title.chain(body).collect()
    }

    fn markdown(self, text: &str) -> Vec<ProseParagraph> {
        let mut reader = Reader {
            locale: self,
            paragraphs: Vec::new(),
            current: ProseParagraph::default(),
            looks: Vec::new(),
            lists: Vec::new(),
            is_in_code_block: false,
        };
        Parser::new(text).for_each(|event| reader.read(event));
        reader.end_paragraph();
        reader.paragraphs
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str, locale: Locale) -> Vec<String> {
        let paragraphs = locale.markdown(text);
        let lines = paragraphs.iter().flat_map(|it| it.wrapped(20, locale));
        lines.map(|line| line.to_string()).collect()
    }

    #[test]
    fn lists_keep_their_items_numbers_and_depths() {
        let text = "Cases:\n\n3. one\n   - a long item that must wrap\n4. two\n\n   more\n\nAfter";
        let lines = [
            "Cases:",
            "3. one",
            "  • a long item that",
            "    must wrap",
            "4. two",
            "  more",
            "After",
        ];
        assert_eq!(shown(text, Locale::default()), lines);
    }

    #[test]
    fn subscripts_are_small_where_they_can_be() {
        let text = "x~i-1~ y<sub>B</sub> n^2^";
        assert_eq!(shown(text, Locale::default()), ["xᵢ₋₁ y_B n²"]);
        assert_eq!(shown(text, Locale { ascii: true, ..Locale::default() }), ["x_(i-1) y_B n^2"]);
        assert_eq!(shown("~ 2^n or 3^n", Locale::default()), ["~ 2^n or 3^n"]);
    }

    #[test]
    fn code_keeps_its_spaces_and_html_is_only_text() {
        let text = "```\nfor i:\n  M[i] = *a*\n```\n<script>\u{1b}";
        assert_eq!(shown(text, Locale::default()), ["for i:", "  M[i] = *a*", "<script>\\x1B"]);
    }
}
