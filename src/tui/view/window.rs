//! The parts of a table's layers that are on the screen, and where.

use std::ops::Range;

use ratatui::layout::{Position, Rect, Size};

use super::layout::fits;
use super::pen::length;
use crate::figure::chars::CharGrid;
use crate::step::{CellId, Grid, first_shown};

/// Between two layers: a rule and its margins, or an empty line.
pub const LAYER_GAP: Size = Size::new(2, 1);

/// How many layers stand side by side, and how many such rows there are.
#[derive(Clone, Copy)]
pub struct Tiling {
    pub across: u16,
    pub down: u16,
}

impl Tiling {
    pub fn count(self) -> usize {
        usize::from(self.across) * usize::from(self.down)
    }

    /// The lines of each row of tiles. Where the layers in view change, all are as high.
    fn heights(self, chars: &CharGrid) -> Vec<u16> {
        let layers = chars.layer_count();
        if self.count() < layers {
            return vec![length(chars.tallest_layer()); self.down.into()];
        }
        let heights = Vec::from_iter((0..layers).map(|layer| length(chars.layer_height(layer))));
        heights.chunks(self.across.into()).filter_map(|row| row.iter().copied().max()).collect()
    }

    /// With every tile whole.
    pub fn size(self, chars: &CharGrid) -> Size {
        let width = usize::from(self.across) * (chars.layer_width() + usize::from(LAYER_GAP.width));
        let height = self.heights(chars).iter().map(|&it| usize::from(it + LAYER_GAP.height)).sum();
        Size::new(length(width) - LAYER_GAP.width, length(height) - LAYER_GAP.height)
    }

    /// The columns and lines that each tile has, if all share a size equally.
    pub fn share(self, size: Size) -> Size {
        let part = |whole: u16, gap: u16, count: u16| ((whole + gap) / count).saturating_sub(gap);
        Size::new(
            part(size.width, LAYER_GAP.width, self.across),
            part(size.height, LAYER_GAP.height, self.down),
        )
    }

    /// A window for each layer in view: the current one, one that it reads, and their neighbours.
    pub fn windows(self, chars: &CharGrid, grid: &Grid, area: Rect) -> Vec<Window> {
        let (total, centre) = (chars.layer_count(), grid.centre);
        let first = first_shown(centre.layer, self.count(), total);
        let mut layers = Vec::from_iter((first..total).take(self.count()));
        let source = grid.sources.iter().find(|source| source.layer != centre.layer);
        if let Some(source) = source.filter(|it| !layers.contains(&it.layer))
            && let Some(spare) = layers.iter_mut().rfind(|layer| **layer != centre.layer)
        {
            *spare = source.layer;
            layers.sort();
        }
        let share = self.share(area.as_size());
        let heights = match fits(self.size(chars), area.as_size()) {
            true => self.heights(chars),
            false => vec![share.height; self.down.into()],
        };
        let mut windows = Vec::new();
        let mut y = area.y;
        for (row, height) in layers.chunks(self.across.into()).zip(heights) {
            for (column, &layer) in (0..).zip(row) {
                let x = area.x + column * (share.width + LAYER_GAP.width);
                // Interleaved layers scroll together.
                let follows_source = layer != centre.layer && !grid.shape.is_interleaved;
                let source = grid.sources.iter().find(|it| follows_source && it.layer == layer);
                let focus = source.copied().unwrap_or(CellId { layer, ..centre });
                let tile = Rect::new(x, y, share.width, height).intersection(area);
                windows.push(Window::onto(chars, grid, tile, focus));
            }
            y += height + LAYER_GAP.height;
        }
        windows
    }
}

#[derive(Clone)]
pub struct Window {
    pub layer: usize,
    pub area: Rect,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Where the first drawn cell begins.
    pub first: Position,
    /// From one cell to the next.
    pub pitch: Size,
    pub is_bottom_up: bool,
}

impl Window {
    /// The rows and the columns of a layer that fit. Each scrollbar takes a line or a column.
    pub fn capacity(chars: &CharGrid, size: Size, corner: CellId) -> [usize; 2] {
        let rows = |bar: bool| {
            chars.rows_in(size.height.saturating_sub(bar.into()).into()).min(corner.i + 1)
        };
        let columns = |bar: bool| {
            chars.columns_in(size.width.saturating_sub(bar.into()).into()).min(corner.j + 1)
        };
        let scrolls_across = columns(rows(false) <= corner.i) <= corner.j;
        [rows(scrolls_across), columns(rows(scrolls_across) <= corner.i)]
    }

    fn onto(chars: &CharGrid, grid: &Grid, area: Rect, focus: CellId) -> Self {
        let corner = grid.shape.corner_of(focus.layer);
        let [rows, columns] = Self::capacity(chars, area.as_size(), corner);
        let span = |focus, shown: usize, last: usize| {
            let first = first_shown(focus, shown, last + 1);
            first..first + shown
        };
        let is_bottom_up = grid.notation().is_bottom_up();
        let above = chars.title_lines() + if is_bottom_up { 0 } else { chars.heading_lines() };
        Self {
            layer: focus.layer,
            area,
            rows: span(focus.i, rows, corner.i),
            columns: span(focus.j, columns, corner.j),
            first: Position::new(area.x + length(chars.margin()), area.y + length(above)),
            pitch: Size::new(length(chars.pitch()), length(chars.row_pitch())),
            is_bottom_up,
        }
    }

    pub fn cell_at(&self, at: Position) -> Option<CellId> {
        let column = usize::from(at.x.checked_sub(self.first.x)? / self.pitch.width);
        let place = usize::from(at.y.checked_sub(self.first.y)? / self.pitch.height);
        let mut rows = self.rows.clone();
        let i = if self.is_bottom_up { rows.nth_back(place) } else { rows.nth(place) };
        Some(CellId { layer: self.layer, i: i?, j: self.columns.clone().nth(column)? })
    }
}
