//! A whole table in large letters, with its headings and arrows.
//!
//! Large indices would run into the symbols beside them, so they are in the terminal's own letters.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::Style;
use ratatui::widgets::Widget;

use super::arrows::{arrow, level_length};
use super::face::Face;
use crate::engine::Side;
use crate::explain::{ColourRole, Line, TextStyle};
use crate::stepping::{Arrow, Bearing, CellId, CellLook, CellRole, Compass, Detour, Grid};
use crate::tui::view::layout::fits;
use crate::tui::view::pen::{Pen, centred, length};
use crate::tui::view::window::Window;

/// The columns on each side of the text in a box.
const PADDING: usize = 1;
/// The least columns between two boxes.
const LEAST_GAP: usize = 2;
/// The room for what a given solution loses in a row, with its sign.
const LOSS_DIGITS: usize = 3;

#[derive(Clone, Copy)]
pub struct LargeGrid {
    face: Face,
    corner: CellId,
    is_bottom_up: bool,
    is_over_suffixes: bool,
    /// The columns of the rows' indices, and the lines of the columns'. Zero for none.
    indices: Size,
    /// Of a row's heading, with its padding.
    pub label_width: usize,
    cell_width: u16,
    /// Between two boxes.
    gap: Size,
    /// After the last column, for what a given solution loses.
    loss_width: u16,
}

impl LargeGrid {
    /// `None` if it does not fit the room, or the font lacks one of the symbols.
    pub fn new(grid: &Grid, face: Face, room: Size) -> Option<Self> {
        let (narrator, walk) = (grid.narrator, grid.narrator.walk);
        let (shape, corner) = (walk.shape(), walk.corner());
        let is_hopeless = (corner.i + 2) * face.lines() > room.height.into()
            || corner.j * face.font.width() > room.width.into();
        if is_hopeless || corner.layer > 0 || walk.notation().show_sums {
            return None;
        }
        let widest = |side| {
            let label = |index| face.word(&narrator.label(0, side, index));
            (0..=corner.along(side))
                .try_fold(0, |most, it| Some(most.max(label(it)?.columns() + 2 * PADDING)))
        };
        let digits =
            |face: Face, count: usize| (count * face.font.width() * face.stretch).div_ceil(2);
        let cell_width = digits(face, grid.value_width) - 1 + 2 * PADDING;
        let arrow_width = if grid.has_arrows {
            (level_length(face.arrow_size()) * face.stretch).div_ceil(2) + 2 * PADDING
        } else {
            LEAST_GAP * face.stretch
        };
        let heading_gap = (widest(Side::Y)? + LEAST_GAP).saturating_sub(cell_width);
        let index_width =
            if shape.is_numbered(Side::X, true) { shape.index_width(Side::X) + 1 } else { 0 };
        let loss_digits = if walk.choice().is_wasteful { LOSS_DIGITS } else { 0 };
        let large = Self {
            face,
            corner,
            is_bottom_up: walk.notation().is_bottom_up(),
            is_over_suffixes: walk.notation().is_over_suffixes,
            indices: Size::new(length(index_width), shape.is_numbered(Side::Y, true).into()),
            label_width: widest(Side::X)?,
            cell_width: length(cell_width),
            gap: Size::new(length(arrow_width.max(heading_gap)), length(face.arrow_size() / 2)),
            loss_width: length(digits(face.narrow(), loss_digits)),
        };
        fits(large.size(), room).then_some(large)
    }

    fn lines(&self) -> u16 {
        length(self.face.lines())
    }

    fn pitch(&self) -> Size {
        Size::new(self.cell_width + self.gap.width, self.lines() + self.gap.height)
    }

    /// The columns of the rows' headings, and the lines of the columns'.
    fn margins(&self) -> Size {
        Size::new(self.indices.width + length(self.label_width), self.indices.height + self.lines())
    }

    pub fn size(&self) -> Size {
        let cells = |pitch: u16, last: usize| length(usize::from(pitch) * (last + 1));
        let (margins, pitch) = (self.margins(), self.pitch());
        let width = margins.width + cells(pitch.width, self.corner.j) + self.loss_width;
        Size::new(width, margins.height + cells(pitch.height, self.corner.i) - self.gap.height)
    }

    pub fn window(&self, area: Rect) -> Window {
        let above = if self.is_bottom_up { 0 } else { self.margins().height };
        Window {
            layer: 0,
            area,
            rows: 0..self.corner.i + 1,
            columns: 0..self.corner.j + 1,
            first: Position::new(area.x + self.margins().width, area.y + above),
            pitch: self.pitch(),
            is_bottom_up: self.is_bottom_up,
        }
    }

    fn cell_box(&self, window: &Window, cell: CellId) -> Rect {
        let row = if self.is_bottom_up { self.corner.i - cell.i } else { cell.i };
        let x = window.first.x + length(cell.j) * window.pitch.width + self.gap.width / 2;
        let y = window.first.y + length(row) * window.pitch.height;
        Rect::new(x, y, self.cell_width, self.lines())
    }

    /// The places of a heading's index, and of the heading itself.
    fn heading_places(&self, window: &Window, side: Side, index: usize, width: u16) -> [Rect; 2] {
        let area = window.area;
        if side == Side::X {
            let row = self.cell_box(window, CellId::new(index, 0));
            let number = Rect { x: area.x, width: self.indices.width.saturating_sub(1), ..row };
            let x = area.x + self.indices.width;
            return [number, Rect { x, width: length(self.label_width), ..row }];
        }
        let cell = self.cell_box(window, CellId::new(0, index));
        let width = width.max(cell.width);
        let column = Rect { x: (cell.x + cell.width / 2).saturating_sub(width / 2), width, ..cell };
        let [number_y, y] = if self.is_bottom_up {
            [area.bottom() - 1, cell.bottom()]
        } else {
            [area.y, area.y + self.indices.height]
        };
        [Rect { y: number_y, height: self.indices.height, ..column }, Rect { y, ..column }]
    }

    fn render_headings(&self, pen: Pen, grid: &Grid, window: &Window, buffer: &mut Buffer) {
        for side in [Side::X, Side::Y] {
            for index in 0..=self.corner.along(side) {
                let heading =
                    self.face.word(&grid.narrator.label(0, side, index)).unwrap_or_default();
                let width = length(heading.columns() + 2 * PADDING);
                let [number_place, place] = self.heading_places(window, side, index, width);
                heading.render(pen.style(grid.heading_style(0, side, index)), place, buffer);
                let number = Line::muted(grid.narrator.walk.shape().number(0, side, index));
                pen.line(number)
                    .centered()
                    .render(centred(number_place, Size::new(number_place.width, 1)), buffer);
            }
        }
    }

    /// In the gap between a cell's box and its source.
    fn render_sign(
        &self,
        style: Style,
        cell: Rect,
        toward: Arrow,
        sign: &str,
        buffer: &mut Buffer,
    ) {
        let [before, above] =
            [cell.x.saturating_sub(self.gap.width), cell.y.saturating_sub(self.gap.height)];
        let Some(Bearing { compass, .. }) = toward.bearing() else { return };
        let is_rightward = (compass.right() > 0) != self.is_over_suffixes;
        let is_downward = (compass.down() > 0) != (self.is_bottom_up != self.is_over_suffixes);
        let x = match compass {
            // These would share a corner with the arrows of the cells beside them.
            Compass::UpRight => cell.right().saturating_sub(self.gap.width / 2 + 1),
            Compass::DownLeft => cell.x.saturating_sub(self.gap.width / 2 - 1),
            _ if is_rightward => cell.right(),
            _ => before,
        };
        let y = if is_downward { cell.bottom() } else { above };
        let beside = Rect { x, width: self.gap.width, ..cell };
        let between_rows = |across: Rect| Rect { y, height: self.gap.height, ..across };
        let (size, foot) = (self.face.arrow_size(), self.face.font.foot());
        let gap_pixels = 2 * usize::from(self.gap.height);
        let (place, size, drop) = match compass {
            Compass::Left | Compass::Right => (beside, size, foot - size - foot / 6),
            Compass::Up | Compass::Down => (between_rows(cell), gap_pixels, 0),
            _ => (between_rows(beside), gap_pixels, 0),
        };
        let pixels = sign.chars().find_map(|sign| arrow(sign, size)).unwrap_or_default();
        pixels.lowered(drop).stretched(self.face.stretch).render(style, place, buffer);
    }

    fn render_cell(
        &self,
        pen: Pen,
        grid: &Grid,
        place: Rect,
        look: &CellLook,
        buffer: &mut Buffer,
    ) {
        let text = if look.role == CellRole::Blank { "·" } else { &look.text };
        let style: TextStyle =
            if look.role == CellRole::Hit { ColourRole::Muted.filled() } else { look.style };
        self.face.word(text).unwrap_or_default().render(pen.style(style), place, buffer);
        // The two diagonal arrows share one place. The far one is the rarer, so it is shown.
        let shows_far = look.pointers.contains(Arrow::Far) && !look.lit.contains(Arrow::Diagonal)
            || look.lit.contains(Arrow::Far);
        let hidden = if shows_far { Arrow::Diagonal } else { Arrow::Far };
        for pointer in look.shown_pointers().filter(|pointer| pointer.arrow != hidden) {
            // At this size the other arrows would drown the digits.
            let is_lit = look.lit.contains(pointer.arrow);
            let style = if is_lit { look.arrow_style(pointer) } else { ColourRole::Faint.into() };
            let sign = grid.narrator.arrow(pointer);
            self.render_sign(pen.style(style), place, pointer.arrow, sign, buffer);
        }
        if let Some(detour) = &look.detour {
            self.render_sign(pen.style(Detour::STYLE), place, detour.toward, Detour::SIGN, buffer);
        }
    }

    pub fn render(&self, pen: Pen, grid: &Grid, window: &Window, buffer: &mut Buffer) {
        self.render_headings(pen, grid, window, buffer);
        for i in 0..=self.corner.i {
            let cells = (0..=self.corner.j).map(|j| CellId::new(i, j));
            let looks = Vec::from_iter(cells.clone().map(|cell| (grid.look)(cell).strong()));
            for (cell, look) in cells.zip(&looks) {
                self.render_cell(pen, grid, self.cell_box(window, cell), look, buffer);
            }
            if let Some(label) = Detour::row_label(&looks) {
                let row = self.cell_box(window, CellId::new(i, 0));
                let x = window.area.right() - self.loss_width;
                let loss = self.face.narrow().word(&label).unwrap_or_default();
                let place = Rect { x, width: self.loss_width, ..row };
                loss.render(pen.style(Detour::STYLE), place, buffer);
            }
        }
    }
}
