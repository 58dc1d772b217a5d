//! Text that is wrapped by its width in Beamer's font, Computer Modern Sans at `TEXT_SIZE`.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use crate::explain::{Line, width};
use crate::figure::vector::is_bold;

/// From one line of a slide's text to the next.
pub const SLIDE_LINE: i32 = 15;
/// Widths are kept in tenths of a point.
const TENTHS: i32 = 10;
const BOLD_PERCENT: i32 = 114;
/// The spaces before each later line of a paragraph that is indented itself.
const HANG: usize = 4;

/// The widest of each group, so that a line is never longer than it was measured to be.
fn grapheme_width(grapheme: &str) -> i32 {
    match grapheme.chars().next().unwrap_or(' ') {
        'i' | 'j' | 'l' => 31,
        'I' | '.' | ',' | ':' | ';' | '\'' | '[' | ']' | '|' => 35,
        ' ' | '\u{a0}' | 'f' | 'r' | '-' | '!' => 40,
        't' | 's' | '(' | ')' => 46,
        'c' | 'e' | 'v' | 'x' | 'y' | 'z' => 54,
        'm' | 'w' | '+' | '=' | '<' | '>' | '×' | '−' | '≠' | '≈' | '#' | '%' | '&' => 94,
        'M' | 'W' | '@' | '✓' => 111,
        '←'..='⇿' | '∞' | '…' | '—' => 120,
        letter if letter.is_uppercase() => 84,
        _ => 60 * width(grapheme) as i32,
    }
}

struct Word {
    /// Its place in the line, in characters.
    columns: Range<usize>,
    /// Where it starts and ends if the line is not broken.
    start: i32,
    end: i32,
}

/// A line breaks neither within `2 + 1` nor after `=`.
fn with_sums_joined(words: Vec<Word>, line: &Line) -> Vec<Word> {
    let mut joined: Vec<Word> = Vec::new();
    let mut holds_next = false;
    for word in words {
        let text = if word.columns.len() == 1 {
            line.columns(word.columns.clone()).to_string()
        } else {
            String::new()
        };
        let is_operator = ["+", "-", "×", "*"].contains(&&*text);
        match joined.last_mut().filter(|_| holds_next || is_operator) {
            Some(last) => (last.columns.end, last.end) = (word.columns.end, word.end),
            None => joined.push(word),
        }
        holds_next = is_operator || text == "=";
    }
    joined
}

pub struct Paragraph {
    line: Line,
    words: Vec<Word>,
}

impl Paragraph {
    pub fn new(line: Line) -> Self {
        let mut words: Vec<Word> = Vec::new();
        let (mut column, mut x) = (0, 0);
        for piece in &line.0 {
            let percent = if is_bold(piece.style.emphasis) { BOLD_PERCENT } else { 100 };
            for grapheme in piece.text.graphemes(true) {
                let next_column = column + width(grapheme);
                let end = x + grapheme_width(grapheme) * percent / 100;
                match words.last_mut().filter(|last| last.columns.end == column) {
                    _ if grapheme == " " => {}
                    Some(last) => (last.columns.end, last.end) = (next_column, end),
                    None => words.push(Word { columns: column..next_column, start: x, end }),
                }
                (column, x) = (next_column, end);
            }
        }
        Self { words: with_sums_joined(words, &line), line }
    }

    fn hang(&self) -> usize {
        self.words.first().filter(|first| first.start > 0).map_or(0, |_| HANG)
    }

    /// The words of each line. A word that is too long has a line of its own.
    fn rows(&self, room: i32) -> impl Iterator<Item = &[Word]> {
        let hang = self.hang() as i32 * grapheme_width(" ");
        let mut rest = &self.words[..];
        let mut left_edge = 0;
        std::iter::from_fn(move || {
            rest.first()?;
            let fitting = rest.partition_point(|word| word.end - left_edge <= room * TENTHS);
            let row;
            (row, rest) = rest.split_at(fitting.max(1));
            left_edge = rest.first().map_or(0, |next| next.start - hang);
            Some(row)
        })
    }

    pub fn line_count(&self, room: i32) -> i32 {
        self.rows(room).count() as i32
    }

    /// On one line.
    pub fn width(&self) -> i32 {
        self.words.last().map_or(0, |last| last.end / TENTHS + 1)
    }

    /// The least room that it can be wrapped to.
    pub fn widest_word(&self) -> i32 {
        self.words.iter().map(|word| (word.end - word.start) / TENTHS + 1).max().unwrap_or(0)
    }

    pub fn wrapped(&self, room: i32) -> Vec<Line> {
        let line = |(place, row): (usize, &[Word])| {
            let end = row[row.len() - 1].columns.end;
            match place {
                0 => self.line.columns(0..end),
                _ => self.line.columns(row[0].columns.start..end).indented(self.hang()),
            }
        };
        self.rows(room).enumerate().map(line).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn narrow_letters_fit_where_wide_ones_wrap() {
        let lines = |text: &str| {
            let lines = Paragraph::new(Line::plain(text)).wrapped(60);
            Vec::from_iter(lines.iter().map(Line::to_string))
        };
        assert_eq!(lines("ill ill ill ill"), ["ill ill ill ill"]);
        assert_eq!(lines("WWW WWW"), ["WWW", "WWW"]);
        assert_eq!(lines("  WWW WWW"), ["  WWW", "    WWW"]);
        assert_eq!(lines("x, 1 + 2 = 3"), ["x, 1 + 2", "= 3"]);
        assert!(lines(" ").is_empty());
    }
}
