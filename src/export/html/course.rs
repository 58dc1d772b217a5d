//! A course: its index, and the links that each of its lessons has.

use std::io::{self, Write};

use super::PageKind;
use super::markup::{head, reading_style, text};
use crate::explain::{ColourRole, Locale, say};
use crate::export::document_text::escaped;
use crate::export::{CourseLinks, PageLink};

pub struct Chapter {
    /// `None` for an instructor's own lessons.
    pub title: Option<String>,
    pub lessons: Vec<PageLink>,
}

/// In a file's name, `#`, `?` and `%` are plain characters.
fn address(file: &str) -> String {
    let encoded = |byte: u8| match byte.is_ascii_alphanumeric() || b"-_.".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    file.bytes().map(encoded).collect()
}

fn anchor(file: &str, words: &str) -> String {
    format!("<a href=\"{}\">{}</a>", address(file), escaped(words))
}

impl CourseLinks {
    pub(super) fn markup(&self, locale: Locale) -> String {
        let index = anchor(&self.index, &say!(locale, CourseIndex));
        let next = self
            .next
            .as_ref()
            .map(|it| anchor(&it.file, &say!(locale, CourseNext, title: it.title)));
        format!(
            "<div class=\"course\" role=\"navigation\">{index}{}</div>\n",
            next.unwrap_or_default()
        )
    }
}

pub fn write_index(
    title: &str,
    chapters: &[Chapter],
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, "{}", head(PageKind::Course, title, locale, &reading_style()))?;
    writeln!(out, "<body>\n<h1>{}</h1>", escaped(title))?;
    writeln!(out, "{}", text(&say!(locale, CourseHint), ColourRole::Plain))?;
    let mut first = 1;
    for chapter in chapters {
        writeln!(out, "<section>")?;
        chapter.title.iter().try_for_each(|title| writeln!(out, "<h2>{}</h2>", escaped(title)))?;
        writeln!(out, "<ol start=\"{first}\">")?;
        for lesson in &chapter.lessons {
            writeln!(out, "<li>{}</li>", anchor(&lesson.file, &lesson.title))?;
        }
        writeln!(out, "</ol>\n</section>")?;
        first += chapter.lessons.len();
    }
    writeln!(out, "</body>\n</html>")
}
