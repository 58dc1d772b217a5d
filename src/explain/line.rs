//! A line of styled text, and how it is padded, clipped and wrapped.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use compact_str::CompactString;
use textwrap::{WordSeparator, WordSplitter, WrapAlgorithm};
use unicode_segmentation::UnicodeSegmentation;

use super::{ColourRole, Emphasis, Locale, TextStyle, width};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// A frame has thousands of short pieces, and these need no allocation.
    pub text: CompactString,
    pub style: TextStyle,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line(pub Vec<Piece>);

/// Borrowed where they are few, since every gap of a grid asks for some.
pub fn spaces(count: usize) -> Cow<'static, str> {
    const FEW: &str = "                ";
    FEW.get(..count).map_or_else(|| " ".repeat(count).into(), Cow::Borrowed)
}

impl Line {
    pub fn of(text: impl AsRef<str>, style: impl Into<TextStyle>) -> Self {
        Self::default().with(text, style)
    }

    pub fn plain(text: impl AsRef<str>) -> Self {
        Self::of(text, ColourRole::Plain)
    }

    pub fn bold(text: impl AsRef<str>) -> Self {
        Self::of(text, ColourRole::Plain.bold())
    }

    pub fn muted(text: impl AsRef<str>) -> Self {
        Self::of(text, ColourRole::Muted)
    }

    pub fn push(&mut self, text: impl AsRef<str>, style: impl Into<TextStyle>) {
        let (text, style) = (text.as_ref(), style.into());
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.style == style => last.text += text,
            _ => self.0.push(Piece { text: text.into(), style }),
        }
    }

    pub fn with(mut self, text: impl AsRef<str>, style: impl Into<TextStyle>) -> Self {
        self.push(text, style);
        self
    }

    pub fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// One of several lines, with a pointer if it is the current one.
    pub fn listed(text: &str, current: bool, locale: Locale) -> Self {
        let pointer = locale.sign(if current { "▶ " } else { "  " });
        Self::of(pointer + text, ColourRole::Plain.bold_if(current))
    }

    pub fn gap(&mut self, columns: usize) {
        if columns == 0 {
            return;
        }
        match self.0.last_mut().filter(|last| last.style.emphasis != Emphasis::Filled) {
            // A space looks the same in any style that has no fill.
            Some(last) => last.text += &spaces(columns),
            None => self.push(spaces(columns), ColourRole::Plain),
        }
    }

    pub fn padded(mut self, columns: usize) -> Self {
        self.gap(columns.saturating_sub(self.width()));
        self
    }

    pub fn indented(self, columns: usize) -> Self {
        Self::default().padded(columns).then(self)
    }

    pub fn joined(lines: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let join = |all: Self, next| all.with(separator, ColourRole::Muted).then(next);
        lines.into_iter().reduce(join).unwrap_or_default()
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|piece| width(&piece.text)).sum()
    }

    pub fn widest(lines: &[Self]) -> usize {
        lines.iter().map(Self::width).max().unwrap_or(0)
    }

    /// The part that stands in these columns. Half of a wide character becomes a space.
    pub fn columns(&self, range: Range<usize>) -> Self {
        let (mut part, mut at) = (Self::default(), 0);
        for Piece { text, style } in &self.0 {
            for grapheme in text.graphemes(true) {
                let end = at + width(grapheme);
                if at >= range.end {
                    return part;
                } else if at >= range.start && end <= range.end {
                    part.push(grapheme, *style);
                } else {
                    part.gap(end.min(range.end).saturating_sub(at.max(range.start)));
                }
                at = end;
            }
        }
        part
    }

    /// With an ellipsis if something had to go.
    pub fn clipped(self, columns: usize, locale: Locale) -> Self {
        if self.width() <= columns {
            return self;
        }
        let dots = locale.sign("…");
        match columns.checked_sub(width(&dots)).filter(|&room| room > 0) {
            Some(room) => self.columns(0..room).with(dots, ColourRole::Muted),
            None => self.columns(0..columns),
        }
    }

    pub fn wrapped(&self, columns: usize) -> Vec<Self> {
        let options = textwrap::Options::new(columns.max(1))
            .word_separator(WordSeparator::AsciiSpace)
            .word_splitter(WordSplitter::NoHyphenation)
            .wrap_algorithm(WrapAlgorithm::FirstFit);
        let (text, mut done) = (self.to_string(), 0);
        let restyle = |row: std::borrow::Cow<str>| {
            let start = done + text[done..].find(&*row).unwrap_or(0);
            done = start + row.len();
            let (mut line, mut at) = (Self::default(), 0);
            for Piece { text, style } in &self.0 {
                let within = |offset: usize| offset.clamp(at, at + text.len()) - at;
                line.push(text.get(within(start)..within(done)).unwrap_or_default(), *style);
                at += text.len();
            }
            line
        };
        textwrap::wrap(&text, options).into_iter().map(restyle).collect()
    }

    /// A sum such as `min(1 + 2, 3 + 4) = 3`, wrapped after a comma or before an equals sign.
    /// Only a term that is too long for a line is broken.
    pub fn wrapped_between_terms(&self, columns: usize) -> Vec<Self> {
        let text = self.to_string();
        let mut lines: Vec<Self> = Vec::new();
        for term in terms(&text) {
            let term = self.columns(width(&text[..term.start])..width(&text[..term.end]));
            match lines.last_mut().filter(|line| line.width() + 1 + term.width() <= columns) {
                Some(line) => *line = Self::joined([std::mem::take(line), term], " "),
                None => lines.extend(term.wrapped(columns)),
            }
        }
        lines
    }

    /// Indented and wrapped, with its later lines hanging under its first.
    pub fn hanging(&self, indent: usize, room: usize) -> Vec<Self> {
        const HANG: usize = 2;
        let first =
            self.wrapped(room.saturating_sub(indent)).into_iter().next().unwrap_or_default();
        let rest = self.columns(first.width()..usize::MAX);
        let spaces = rest.to_string().chars().take_while(|&c| c == ' ').count();
        let rest = rest.columns(spaces..usize::MAX).wrapped(room.saturating_sub(indent + HANG));
        let later =
            rest.into_iter().filter(|it| it.width() > 0).map(|it| it.indented(indent + HANG));
        [first.indented(indent)].into_iter().chain(later).collect()
    }
}

/// The bytes of each part of a sum, without the spaces between them.
fn terms(sum: &str) -> Vec<Range<usize>> {
    let mut terms = Vec::new();
    let (mut start, mut depth) = (0, 0);
    for (at, c) in sum.char_indices() {
        let ends_candidate = depth == 1 && sum[..at].ends_with(',');
        let precedes_equals = depth == 0 && sum[at..].starts_with(" = ");
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            ' ' if ends_candidate || precedes_equals => {
                terms.push(start..at);
                start = at + 1;
            }
            _ => {}
        }
    }
    terms.push(start..sum.len());
    terms
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(&piece.text))
    }
}
