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

#[derive(Clone, Default)]
pub struct Staging {
    pub marks: BTreeMap<CellId, Mark>,
    /// Their other cells are drawn empty, and all the rest not at all. The last is being worked on.
    pub regions: Vec<Region>,
    /// The cell that is kept in view.
    pub centre: CellId,
    pub headline: String,
    pub explanation: String,
    /// Numbers whose columns agree.
    pub figures: Vec<Line>,
    pub memory: String,
    pub picture: Vec<StripColumn>,
}

impl Region {
    pub fn holds(self, cell: CellId) -> bool {
        self.first.within(cell) && cell.within(self.last)
    }
}

impl Staging {
    /// All its words, a line each.
    pub fn lines(&self) -> Vec<Line> {
        let opening =
            [Line::of(&self.headline, ColourRole::Plain.bold()), Line::plain(&self.explanation)];
        let lines =
            opening.into_iter().chain(self.figures.clone()).chain([Line::plain(&self.memory)]);
        lines.filter(|line| line.width() > 0).collect()
    }
}
