//! Text whose pieces say what they mean. A theme or a file format decides how that looks.

use std::fmt;
use std::ops::Range;

use textwrap::{WordSeparator, WordSplitter, WrapAlgorithm};
use unicode_segmentation::UnicodeSegmentation;

use super::{Words, width};
use crate::engine::Op;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Muted,
    /// No longer needed.
    Faint,
    /// Where the student is.
    Accent,
    Op(Op),
    Good,
    Bad,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Normal,
    Bold,
    /// The tone is the background.
    Filled,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ink {
    pub tone: Tone,
    pub emphasis: Emphasis,
}

impl Tone {
    pub const fn bold(self) -> Ink {
        Ink { tone: self, emphasis: Emphasis::Bold }
    }

    pub const fn filled(self) -> Ink {
        Ink { tone: self, emphasis: Emphasis::Filled }
    }

    pub fn bold_if(self, bold: bool) -> Ink {
        if bold { self.bold() } else { self.into() }
    }
}

impl From<Tone> for Ink {
    fn from(tone: Tone) -> Self {
        Self { tone, emphasis: Emphasis::Normal }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub text: String,
    pub ink: Ink,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line(pub Vec<Piece>);

impl Line {
    pub fn of(text: impl AsRef<str>, ink: impl Into<Ink>) -> Self {
        Self::default().with(text, ink)
    }

    pub fn plain(text: impl AsRef<str>) -> Self {
        Self::of(text, Tone::Plain)
    }

    pub fn push(&mut self, text: impl AsRef<str>, ink: impl Into<Ink>) {
        let (text, ink) = (text.as_ref(), ink.into());
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.ink == ink => last.text += text,
            _ => self.0.push(Piece { text: text.into(), ink }),
        }
    }

    /// Like `push`, for text that need not be copied.
    pub fn append(&mut self, text: String, ink: Ink) {
        self.0.push(Piece { text, ink });
    }

    pub fn with(mut self, text: impl AsRef<str>, ink: impl Into<Ink>) -> Self {
        self.push(text, ink);
        self
    }

    pub fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// One of several lines, with a pointer if it is the current one.
    pub fn listed(text: &str, current: bool, words: Words) -> Self {
        Self::of(words.sign(if current { "▶ " } else { "  " }) + text, Tone::Plain.bold_if(current))
    }

    pub fn gap(&mut self, columns: usize) {
        match self.0.last_mut().filter(|last| last.ink.emphasis != Emphasis::Filled) {
            // A space looks the same in any ink that has no fill.
            Some(last) => last.text.extend(std::iter::repeat_n(' ', columns)),
            None => self.push(" ".repeat(columns), Tone::Plain),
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
        let join = |all: Self, next| all.with(separator, Tone::Muted).then(next);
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
        for Piece { text, ink } in &self.0 {
            for grapheme in text.graphemes(true) {
                let end = at + width(grapheme);
                if at >= range.end {
                    return part;
                } else if at >= range.start && end <= range.end {
                    part.push(grapheme, *ink);
                } else {
                    part.gap(end.min(range.end).saturating_sub(at.max(range.start)));
                }
                at = end;
            }
        }
        part
    }

    /// With an ellipsis if something had to go.
    pub fn clipped(self, columns: usize, words: Words) -> Self {
        if self.width() <= columns {
            return self;
        }
        let dots = words.sign("…");
        match columns.checked_sub(width(&dots)).filter(|&room| room > 0) {
            Some(room) => self.columns(0..room).with(dots, Tone::Muted),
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
            for Piece { text, ink } in &self.0 {
                let within = |offset: usize| offset.clamp(at, at + text.len()) - at;
                line.push(text.get(within(start)..within(done)).unwrap_or_default(), *ink);
                at += text.len();
            }
            line
        };
        textwrap::wrap(&text, options).into_iter().map(restyle).collect()
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(&piece.text))
    }
}
