//! The part of a table that is on the screen, and where.

use std::ops::Range;

use super::canvas::{Area, Position, first_shown};
use crate::figure::chars::Grid;
use crate::stepping::{CellId, Walkthrough};

pub struct Window {
    pub layer: usize,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Where the first drawn cell begins.
    pub first: Position,
    pub pitch: Position,
    pub bottom_up: bool,
}

impl Window {
    pub fn onto(grid: &Grid, area: Area, walk: &Walkthrough, focus: CellId) -> Self {
        let corner = walk.corner();
        let span = |focus, shown: usize, total: usize| {
            let first = first_shown(focus, shown, total);
            first..(first + shown).min(total)
        };
        let bottom_up = walk.notation().is_bottom_up();
        Self {
            layer: focus.layer,
            rows: span(focus.i, grid.rows_in(area.height), corner.i + 1),
            columns: span(focus.j, grid.columns_in(area.width), corner.j + 1),
            first: Position {
                x: area.x + grid.margin(),
                y: area.y + if bottom_up { 0 } else { grid.heading_lines() },
            },
            pitch: Position { x: grid.pitch(), y: grid.row_pitch() },
            bottom_up,
        }
    }

    pub fn cell_at(&self, at: Position) -> Option<CellId> {
        let column = at.x.checked_sub(self.first.x)? / self.pitch.x;
        let place = at.y.checked_sub(self.first.y)? / self.pitch.y;
        let i = if self.bottom_up {
            self.rows.clone().nth_back(place)
        } else {
            self.rows.clone().nth(place)
        };
        Some(CellId { layer: self.layer, i: i?, j: self.columns.clone().nth(column)? })
    }
}
