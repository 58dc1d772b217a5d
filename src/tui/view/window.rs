//! The part of a table that is on the screen, and where.

use std::ops::Range;

use super::canvas::{Area, Position, first_shown};
use crate::figure::chars::{Grid, LAYER_GAP};
use crate::stepping::{CellId, Walkthrough};

/// With fewer rows of each layer in view, it is better to show one layer only.
const FEWEST_ROWS: usize = 4;

pub struct Window {
    pub layer: usize,
    pub area: Area,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Where the first drawn cell begins.
    pub first: Position,
    pub pitch: Position,
    pub bottom_up: bool,
}

impl Window {
    fn onto(grid: &Grid, area: Area, walk: &Walkthrough, focus: CellId) -> Self {
        let corner = walk.shape().corner_of(focus.layer);
        let span = |focus, shown: usize, total: usize| {
            let first = first_shown(focus, shown, total);
            first..(first + shown).min(total)
        };
        let bottom_up = walk.notation().is_bottom_up();
        let above = grid.title_lines() + if bottom_up { 0 } else { grid.heading_lines() };
        Self {
            layer: focus.layer,
            area,
            rows: span(focus.i, grid.rows_in(area.height), corner.i + 1),
            columns: span(focus.j, grid.columns_in(area.width), corner.j + 1),
            first: Position { x: area.x + grid.margin(), y: area.y + above },
            pitch: Position { x: grid.pitch(), y: grid.row_pitch() },
            bottom_up,
        }
    }

    /// One for each layer in view: all of them, or the focus's and that of one of its `sources`.
    pub fn stacked(
        grid: &Grid,
        mut area: Area,
        walk: &Walkthrough,
        focus: CellId,
        sources: &[CellId],
    ) -> Vec<Self> {
        if grid.is_abreast {
            let columns = grid.share_of(area.width);
            let window = |layer| {
                let own = area.cut_left(columns);
                area.cut_left(LAYER_GAP);
                Self::onto(grid, own, walk, CellId { layer, ..focus })
            };
            return (0..grid.stack).map(window).collect();
        }
        let share = (area.height + 1) / grid.stack;
        let is_whole = grid.full_height() <= area.height;
        let before = if focus.layer == 0 { 1 } else { focus.layer - 1 };
        let other = sources
            .iter()
            .map(|source| source.layer)
            .find(|&layer| layer != focus.layer)
            .unwrap_or(before);
        let layers = match grid.stack > walk.corner().layer {
            _ if grid.stack == 1
                || (!is_whole && grid.rows_in(share.saturating_sub(1)) < FEWEST_ROWS) =>
            {
                return vec![Self::onto(grid, area, walk, focus)];
            }
            true => Vec::from_iter(0..grid.stack),
            false => vec![other.min(focus.layer), other.max(focus.layer)],
        };
        let window = |layer| {
            let source =
                sources.iter().find(|source| source.layer == layer && layer != focus.layer);
            let own = area.cut_top(if is_whole { grid.layer_height(layer) } else { share - 1 });
            area.cut_top(1);
            Self::onto(grid, own, walk, source.copied().unwrap_or(CellId { layer, ..focus }))
        };
        layers.into_iter().map(window).collect()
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
