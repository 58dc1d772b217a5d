//! A step that is shown on a table's grid, but is no step of its fill.

use std::collections::BTreeMap;

use super::{CellId, StripColumn, Value};
use crate::explain::{ColourRole, Line, TextStyle};

/// A rectangle of cells, with both its corners.
#[derive(Clone, Copy)]
pub struct Region {
    pub first: CellId,
    pub last: CellId,
}

#[derive(Clone, Copy)]
pub struct Mark {
    /// `None` for a cell that is only pointed out.
    pub value: Option<Value>,
    pub style: TextStyle,
}

#[derive(Clone)]
pub struct FigureRow {
    pub name: Line,
    pub numbers: Vec<Line>,
}

#[derive(Clone, Default)]
pub struct Staging {
    pub marks: BTreeMap<CellId, Mark>,
    /// Their other cells are drawn empty, and all the rest not at all. The last is being worked on.
    pub regions: Vec<Region>,
    /// The cell that is kept in view.
    pub centre: CellId,
    pub headline: String,
    pub explanation: String,
    /// A small table to go with the words.
    pub figures: Vec<FigureRow>,
    pub memory: String,
    pub picture: Vec<StripColumn>,
}

impl Region {
    pub fn holds(self, cell: CellId) -> bool {
        self.first.within(cell) && cell.within(self.last)
    }
}

impl Staging {
    /// The characters of the longest name among its figures.
    pub fn name_width(&self) -> usize {
        self.figures.iter().map(|row| row.name.width()).max().unwrap_or(0)
    }

    /// The characters of the longest number, and of a space before it.
    pub fn number_pitch(&self) -> usize {
        1 + self.figures.iter().map(|row| Line::widest(&row.numbers)).max().unwrap_or(0)
    }

    /// Its figures, in columns of characters.
    pub fn figure_lines(&self) -> Vec<Line> {
        let line = |row: &FigureRow| {
            let mut line = row.name.clone().padded(self.name_width());
            for number in &row.numbers {
                line.gap(self.number_pitch() - number.width());
                line = line.then(number.clone());
            }
            line
        };
        self.figures.iter().map(line).collect()
    }

    /// The words that come before its figures.
    pub fn opening(&self) -> Vec<Line> {
        let lines =
            [Line::of(&self.headline, ColourRole::Plain.bold()), Line::plain(&self.explanation)];
        lines.into_iter().filter(|line| line.width() > 0).collect()
    }

    /// The words that come after them.
    pub fn closing(&self) -> Vec<Line> {
        Vec::from_iter((!self.memory.is_empty()).then(|| Line::plain(&self.memory)))
    }

    /// All its words, a line each.
    pub fn lines(&self) -> Vec<Line> {
        [self.opening(), self.figure_lines(), self.closing()].concat()
    }
}
