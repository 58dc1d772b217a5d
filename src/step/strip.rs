//! A solution's small picture: columns of three rows, such as an alignment.

use crate::explain::{ColourRole, Hue, Line, width};

/// The top string, what each column does, and the bottom string.
pub const STRIP_ROWS: usize = 3;

#[derive(Clone, Debug)]
pub struct StripColumn {
    pub top: String,
    /// What the column does, in a letter.
    pub middle: String,
    pub bottom: String,
    /// `None` for context that is no part of the solution.
    pub hue: Option<Hue>,
    /// The traceback has reached it.
    pub shown: bool,
}

impl StripColumn {
    pub fn width(&self) -> usize {
        width(&self.top).max(width(&self.bottom)).max(1)
    }

    pub fn colour(&self) -> ColourRole {
        self.hue.map_or(ColourRole::Muted, ColourRole::Way)
    }

    /// From top to bottom.
    pub fn lines(&self) -> [Line; STRIP_ROWS] {
        let colour = self.colour();
        let symbol_style = colour.bold_if(self.hue.is_some());
        [
            Line::of(&self.top, symbol_style),
            Line::of(&self.middle, colour),
            Line::of(&self.bottom, symbol_style),
        ]
    }
}

pub fn strip_rows(columns: &[StripColumn]) -> [Line; STRIP_ROWS] {
    let mut rows: [Line; STRIP_ROWS] = Default::default();
    for (number, column) in columns.iter().enumerate() {
        let lines = if column.shown { column.lines() } else { Default::default() };
        for (row, line) in rows.iter_mut().zip(lines) {
            if number > 0 {
                row.push(" ", ColourRole::Muted);
            }
            row.0.extend(line.padded(column.width()).0);
        }
    }
    rows
}

/// With the name of the top and of the bottom row before them, if they have names.
pub fn named_rows(rows: [Line; STRIP_ROWS], names: Option<&[String; 2]>) -> [Line; STRIP_ROWS] {
    let Some([top_name, bottom_name]) = names else { return rows };
    let margin = width(top_name).max(width(bottom_name)) + 1;
    let named = |name: &str, row| Line::muted(name).padded(margin).then(row);
    let [top, middle, bottom] = rows;
    [named(top_name, top), named("", middle), named(bottom_name, bottom)]
}

/// A long picture in strips, each no wider than the given terminal columns.
pub fn in_strips(
    columns: impl Iterator<Item = StripColumn>,
    room: usize,
) -> impl Iterator<Item = Vec<StripColumn>> {
    let mut columns = columns.peekable();
    std::iter::from_fn(move || {
        let mut strip = vec![columns.next()?];
        let mut used = strip[0].width();
        while let Some(column) = columns.next_if(|column| used + 1 + column.width() <= room) {
            used += 1 + column.width();
            strip.push(column);
        }
        Some(strip)
    })
}
