//! One frame of the screen in memory: a grid of character cells, each with its colours.
//! Ratatui's would do, but it lengthens the first build and makes a key a fifth slower.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use crate::explain::width;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

/// Colours are indices into the terminal's 256. `None` keeps the terminal's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub text: Option<u8>,
    pub ground: Option<u8>,
    pub bold: bool,
    pub dim: bool,
    pub reversed: bool,
}

impl Style {
    /// What this style leaves open shows through from `under`.
    fn over(self, under: Self) -> Self {
        Self {
            text: self.text.or(under.text),
            ground: self.ground.or(under.ground),
            bold: self.bold || under.bold,
            dim: self.dim || under.dim,
            reversed: self.reversed || under.reversed,
        }
    }
}

/// One grapheme.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbol {
    Char(char),
    /// Several characters, such as a letter and its accent.
    Cluster(Box<str>),
}

impl Symbol {
    pub const SPACE: Self = Self::Char(' ');

    fn of(grapheme: &str) -> Self {
        grapheme.parse().map_or_else(|_| Self::Cluster(grapheme.into()), Self::Char)
    }

    pub fn width(&self) -> usize {
        match self {
            Self::Char(c) => width(c.encode_utf8(&mut [0; 4])),
            Self::Cluster(text) => width(text),
        }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(c) => c.fmt(f),
            Self::Cluster(text) => text.fmt(f),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub symbol: Symbol,
    pub style: Style,
}

impl Cell {
    pub fn blank(style: Style) -> Self {
        Self { symbol: Symbol::SPACE, style }
    }

    pub fn write(&mut self, symbol: Symbol, style: Style) {
        *self = Self { symbol, style: style.over(self.style) };
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Buffer {
    size: Size,
    cells: Vec<Cell>,
}

impl Buffer {
    pub fn empty(size: Size) -> Self {
        Self { size, cells: vec![Cell::blank(Style::default()); size.width * size.height] }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn clear(&mut self, style: Style) {
        self.cells.fill_with(|| Cell::blank(style));
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.cells.chunks(self.size.width.max(1))
    }

    /// The cells of line `y` from column `left` up to `right`, as far as they are on the screen.
    pub fn span(&mut self, y: usize, left: usize, right: usize) -> &mut [Cell] {
        let right = right.min(self.size.width);
        if y >= self.size.height || left >= right {
            return &mut [];
        }
        &mut self.cells[y * self.size.width..][left..right]
    }
}

/// Writes as many whole graphemes as fit. A wide one blanks the cell that it covers.
pub fn write_graphemes(mut cells: &mut [Cell], text: &str, style: Style) {
    for grapheme in text.graphemes(true).filter(|it| !it.contains(char::is_control)) {
        let Some((taken, rest)) = cells.split_at_mut_checked(width(grapheme)) else { return };
        if let [first, covered @ ..] = taken {
            first.write(Symbol::of(grapheme), style);
            covered.fill(Cell::blank(Style::default()));
        }
        cells = rest;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_cut_between_graphemes_and_no_control_character_is_kept() {
        let mut buffer = Buffer::empty(Size { width: 5, height: 1 });
        write_graphemes(buffer.span(0, 1, 9), "e\u{301}\x1b日本", Style::default());
        let symbols = buffer.rows().flatten().map(|cell| cell.symbol.to_string());
        assert_eq!(Vec::from_iter(symbols), [" ", "e\u{301}", "日", " ", " "]);
        assert!(buffer.span(1, 0, 5).is_empty() && buffer.span(0, 7, 9).is_empty());
    }
}
