//! A whole table in large digits.

use super::canvas::{Area, Canvas};
use super::large::Bitmap;
use super::scene::Scene;
use super::window::Window;
use crate::engine::Side;
use crate::explain::{ColourRole, Emphasis, Line, TextStyle};
use crate::figure::chars::comparison_style;
use crate::figure::{CellLook, CellRole};
use crate::stepping::{Arrow, CellId, Pointer};

// At scale 1: the lines of a glyph and the gap under it, and the columns of a digit and its gap.
pub const LARGE_ROW: usize = 4;
pub const LARGE_DIGIT: usize = 4;
/// What a cell's box has round its digits, and what it leaves free for the arrows.
const BOX_MARGIN: usize = 3;
const ARROW_ROOM: usize = 5;

/// In large letters if it has them, and otherwise as it is.
pub fn draw_symbol(canvas: &mut Canvas, area: Area, text: &str, scale: usize, style: TextStyle) {
    match Bitmap::of(text).filter(|bitmap| bitmap.width() * scale <= area.width) {
        Some(bitmap) => bitmap.stamp(canvas, area, scale, style),
        None => canvas.centred(area.centred(area.width, 1), vec![Line::of(text, style)]),
    }
}

pub struct LargeGrid<'a> {
    pub scene: &'a Scene<'a>,
    pub window: Window,
    pub scale: usize,
}

impl LargeGrid<'_> {
    fn box_width(&self) -> usize {
        let digits = LARGE_DIGIT * self.scene.figure.moment.walk.model.value_width();
        let widest = self.window.pitch.x.saturating_sub(ARROW_ROOM * self.scale);
        ((digits + BOX_MARGIN) * self.scale).max(widest)
    }

    /// A cell's whole column, as high as its glyphs.
    fn place(&self, cell: CellId) -> Area {
        let walk = self.scene.figure.moment.walk;
        let Window { first, pitch, .. } = self.window;
        let row = walk.notation().drawn_row(cell.i, walk.corner().i);
        Area {
            x: first.x + cell.j * pitch.x,
            y: first.y + row * pitch.y,
            width: pitch.x,
            height: LARGE_ROW * self.scale,
        }
    }

    fn draw_heading(&self, canvas: &mut Canvas, side: Side, index: usize) {
        let narrator = self.scene.figure.narrator;
        let pitch = self.window.pitch;
        let mut place =
            self.place(if side == Side::X { CellId::new(index, 0) } else { CellId::new(0, index) });
        match side {
            Side::X => place.x -= pitch.x,
            Side::Y if self.window.bottom_up => place.y += pitch.y,
            Side::Y => place.y -= pitch.y,
        }
        let is_in_line = |cell: &CellId| index == if side == Side::X { cell.i } else { cell.j };
        let lit = self
            .scene
            .compared()
            .filter(is_in_line)
            .and_then(|cell| comparison_style(narrator, cell));
        let label = narrator.label(side, index);
        let area = place.centred(self.box_width().max(label.len().min(pitch.x)), pitch.y);
        draw_symbol(canvas, area, &label, self.scale, lit.unwrap_or(ColourRole::Plain.bold()));
    }

    fn draw_value(&self, canvas: &mut Canvas, cell: CellId, look: &CellLook) {
        let text = if look.role == CellRole::Blank { "·" } else { &look.text };
        let style =
            if look.role == CellRole::Hit { ColourRole::Muted.filled() } else { look.style };
        let area = self.place(cell).centred(self.box_width(), self.window.pitch.y);
        draw_symbol(canvas, area, text, self.scale, style);
    }

    fn draw_arrow(&self, canvas: &mut Canvas, cell: CellId, look: &CellLook, pointer: Pointer) {
        let Window { pitch, bottom_up, .. } = self.window;
        let place = self.place(cell);
        let gap = (pitch.y - place.height).div_ceil(2);
        let row_edge = if bottom_up { place.y + pitch.y } else { place.y };
        let between_rows = row_edge - 1 - gap / 2;
        // The glyph's own middle, since the gap under it is part of the place.
        let mid_height = place.y + place.height * 7 / 16;
        let mid_width = place.x + (pitch.x - self.box_width()) / 2 + self.box_width() / 2;
        let [x, y] = match pointer.arrow {
            Arrow::Left => [place.x - 1, mid_height],
            Arrow::Up => [mid_width, between_rows],
            Arrow::Far => [place.x + 1, between_rows],
            Arrow::Diagonal => [place.x - 1, between_rows],
        };
        let colour =
            if look.lit.contains(pointer.arrow) { pointer.colour() } else { ColourRole::Plain };
        let mut style = colour.bold();
        // With no line of its own, it takes the colour of the box whose edge it stands on.
        if pointer.arrow == Arrow::Up && gap == 0 {
            let i = if bottom_up { cell.i } else { cell.i.saturating_sub(1) };
            let boxed = self.scene.strong_look(CellId { i, ..cell }).style;
            style = if boxed.emphasis == Emphasis::Filled { boxed } else { style };
        }
        let sign = Line::of(self.scene.figure.narrator.arrow(pointer), style);
        canvas.put(Area { x, y, width: 1, height: 1 }, &sign);
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        for j in self.window.columns.clone() {
            self.draw_heading(canvas, Side::Y, j);
        }
        for i in self.window.rows.clone() {
            self.draw_heading(canvas, Side::X, i);
        }
        let cells =
            self.scene.figure.moment.walk.cells().filter(|it| it.layer == self.window.layer);
        let looks = Vec::from_iter(cells.map(|cell| (cell, self.scene.strong_look(cell))));
        for (cell, look) in &looks {
            self.draw_value(canvas, *cell, look);
        }
        // The arrows come last, because some stand on the edge of a box.
        for (cell, look) in &looks {
            for pointer in look.pointers.iter() {
                self.draw_arrow(canvas, *cell, look, pointer);
            }
        }
    }
}
