//! A whole table in large letters, with its indices and arrows.

use super::arrows::{arrow, leftward, mirrored};
use super::face::Face;
use crate::engine::Side;
use crate::explain::{ColourRole, TextStyle};
use crate::figure::chars::comparison_style;
use crate::figure::{CellLook, CellRole, Detour};
use crate::stepping::{Arrow, CellId, Narrator};
use crate::tui::view::canvas::{Area, Canvas, Position};
use crate::tui::view::scene::Scene;
use crate::tui::view::window::Window;

/// The columns on each side of the text in a box, and of an arrow in its gap.
const PADDING: usize = 1;
/// Keeps an index nearer to its own symbol than to the one before.
const HEADING_GAP: usize = 2;

#[derive(Clone, Copy)]
pub struct LargeGrid {
    pub face: Face,
    corner: CellId,
    is_bottom_up: bool,
    is_over_suffixes: bool,
    /// Of a row's index, and of a column's.
    index_widths: [usize; 2],
    /// Keeps an index apart from a symbol that is a digit.
    index_mark: &'static str,
    /// Of a row's symbol, with its padding.
    pub label_width: usize,
    /// Of a cell's box.
    cell_width: usize,
    /// Between two boxes.
    gap: Position,
    /// After the last column, for what a given solution loses.
    loss_width: usize,
}

impl LargeGrid {
    /// `None` if the font lacks one of the symbols.
    pub fn new(narrator: Narrator, face: Face) -> Option<Self> {
        let walk = narrator.walk;
        let corner = walk.corner();
        let widest = |side| {
            let labels =
                (0..=corner.along(side)).map(|index| face.word(&narrator.label(0, side, index)));
            labels
                .map(|label| Some(label?.columns() + 2 * PADDING))
                .try_fold(0, |most, it| Some(it?.max(most)))
        };
        let digits =
            |face: Face, count: usize| (count * face.font.width() * face.stretch).div_ceil(2);
        let cell_width = digits(face, walk.model.value_width()) - 1 + 2 * PADDING;
        let is_number = |symbol: &str| symbol.starts_with(|c: char| c.is_ascii_digit());
        let shape = walk.shape();
        let numbered =
            || [Side::X, Side::Y].into_iter().filter(|&side| shape.is_numbered(side, true));
        let has_digits = numbered().any(|side| {
            (0..=corner.along(side)).any(|place| is_number(&narrator.label(0, side, place)))
        });
        let index_mark = if has_digits { ":" } else { "" };
        let index_digits = numbered().map(|side| shape.index_width(side)).max().unwrap_or(0);
        let index_widths = [Side::X, Side::Y].map(|side| {
            if shape.is_numbered(side, true) {
                digits(face.narrow(), index_digits) + index_mark.len()
            } else {
                0
            }
        });
        let has_arrows = shape.is_of_strings() || !walk.model.possible_pointers().is_empty();
        let arrow_width = if has_arrows {
            (face.arrow_size() * face.stretch).div_ceil(2) + PADDING
        } else {
            HEADING_GAP * face.stretch
        };
        // Numbers as headings would run into the next index.
        let heading_gap =
            if has_digits && !shape.is_of_strings() { digits(face, 1) } else { HEADING_GAP };
        let heading_width = widest(Side::Y)? + index_widths[Side::Y as usize];
        Some(Self {
            face,
            corner,
            is_bottom_up: walk.notation().is_bottom_up(),
            is_over_suffixes: walk.notation().is_over_suffixes,
            index_widths,
            index_mark,
            label_width: widest(Side::X)?,
            cell_width,
            gap: Position {
                x: arrow_width.max((heading_width + heading_gap).saturating_sub(cell_width)),
                y: face.arrow_size() / 2,
            },
            loss_width: if walk.model.choice().is_optimal { 0 } else { digits(face.narrow(), 3) },
        })
    }

    fn pitch(&self) -> Position {
        Position { x: self.cell_width + self.gap.x, y: self.face.lines() + self.gap.y }
    }

    fn margin(&self) -> usize {
        self.index_widths[Side::X as usize] + self.label_width
    }

    pub fn width(&self) -> usize {
        self.margin() + self.pitch().x * (self.corner.j + 1) + self.loss_width
    }

    pub fn height(&self) -> usize {
        self.face.lines() + self.pitch().y * (self.corner.i + 1) - self.gap.y
    }

    /// With wider gaps, as far as so many spare columns allow.
    pub fn spread(mut self, spare: usize) -> Self {
        self.gap.x += (spare / (self.corner.j + 1)).min(self.face.font.width() / 2);
        self
    }

    pub fn window(&self, area: Area, layer: usize) -> Window {
        let headings_above = if self.is_bottom_up { 0 } else { self.face.lines() };
        Window {
            layer,
            area,
            rows: 0..self.corner.i + 1,
            columns: 0..self.corner.j + 1,
            first: Position { x: area.x + self.margin(), y: area.y + headings_above },
            pitch: self.pitch(),
            bottom_up: self.is_bottom_up,
        }
    }

    fn cell_box(&self, area: Area, cell: CellId) -> Area {
        let Window { first, pitch, .. } = self.window(area, cell.layer);
        let row = if self.is_bottom_up { self.corner.i - cell.i } else { cell.i };
        Area {
            x: first.x + cell.j * pitch.x + self.gap.x / 2,
            y: first.y + row * pitch.y,
            width: self.cell_width,
            height: self.face.lines(),
        }
    }

    fn draw_heading(
        &self,
        canvas: &mut Canvas,
        scene: &Scene,
        area: Area,
        side: Side,
        index: usize,
    ) {
        let narrator = scene.figure.narrator;
        let Some(symbol) = self.face.word(&narrator.label(0, side, index)) else { return };
        let index_width = self.index_widths[side as usize];
        let mut place = match side {
            Side::X => Area {
                x: area.x,
                width: self.margin(),
                ..self.cell_box(area, CellId::new(index, 0))
            },
            Side::Y => {
                let under = self.cell_box(area, CellId::new(0, index));
                let symbol_width = symbol.columns() + 2 * PADDING;
                // The symbol stands over its column, unless that would push its index out.
                let overhang = (symbol_width / 2 + index_width).min(self.pitch().x * 2 / 3);
                Area {
                    x: (under.x + under.width / 2).saturating_sub(overhang),
                    y: if self.is_bottom_up { under.y + under.height } else { area.y },
                    width: index_width + symbol_width,
                    ..under
                }
            }
        };
        let number = self
            .face
            .narrow()
            .word(&format!("{}{}", narrator.walk.shape().number(0, side, index), self.index_mark))
            .unwrap_or_default();
        number.stamp(canvas, place.cut_left(index_width), ColourRole::Faint.into());
        let compared = scene.compared().filter(|cell| cell.along(side) == index);
        let lit = compared.and_then(|cell| comparison_style(narrator, cell));
        symbol.stamp(canvas, place, lit.unwrap_or(ColourRole::Plain.bold()));
    }

    fn draw_value(&self, canvas: &mut Canvas, place: Area, look: &CellLook) {
        let text = if look.role == CellRole::Blank { "·" } else { &look.text };
        let style =
            if look.role == CellRole::Hit { ColourRole::Muted.filled() } else { look.style };
        self.face.word(text).unwrap_or_default().stamp(canvas, place, style);
    }

    /// In the gap between a cell's box and its source.
    fn draw_sign(
        &self,
        canvas: &mut Canvas,
        cell_box: Area,
        toward: Arrow,
        sign: &str,
        style: TextStyle,
    ) {
        let x = if self.is_over_suffixes {
            cell_box.x + cell_box.width
        } else {
            cell_box.x.saturating_sub(self.gap.x)
        };
        let beside = Area { x, width: self.gap.x, ..cell_box };
        let y = if self.is_bottom_up != self.is_over_suffixes {
            cell_box.y + cell_box.height
        } else {
            cell_box.y.saturating_sub(self.gap.y)
        };
        let between_rows = |across: Area| Area { y, height: self.gap.y, ..across };
        let size = self.face.arrow_size();
        let (place, size, drop) = match toward {
            Arrow::Left => (beside, size, self.face.font.foot() - size - self.face.font.foot() / 6),
            Arrow::Up => (between_rows(cell_box), 2 * self.gap.y, 0),
            Arrow::Diagonal | Arrow::Far | Arrow::Jump => (between_rows(beside), 2 * self.gap.y, 0),
        };
        let level = || leftward(size, (2 * place.width / self.face.stretch).min(3 * size / 2));
        let pixels = match sign {
            "←" => level(),
            "→" => mirrored(level()),
            _ => sign.chars().find_map(|sign| arrow(sign, size)).unwrap_or_default(),
        };
        pixels.lowered(drop).stretched(self.face.stretch).stamp(canvas, place, style);
    }

    fn draw_signs(&self, canvas: &mut Canvas, narrator: Narrator, cell_box: Area, look: &CellLook) {
        // The two diagonal arrows share one place. The far one is the rarer, so it is shown.
        let shows_far = look.pointers.contains(Arrow::Far) && !look.lit.contains(Arrow::Diagonal)
            || look.lit.contains(Arrow::Far);
        let hidden = if shows_far { Arrow::Diagonal } else { Arrow::Far };
        for pointer in look.pointers.iter().filter(|pointer| pointer.arrow != hidden) {
            // At this size the other arrows would drown the digits.
            let is_lit = look.lit.contains(pointer.arrow);
            let style = if is_lit { look.arrow_style(pointer) } else { ColourRole::Faint.into() };
            self.draw_sign(canvas, cell_box, pointer.arrow, narrator.arrow(pointer), style);
        }
        if let Some(detour) = look.detour {
            self.draw_sign(canvas, cell_box, detour.toward, Detour::SIGN, Detour::STYLE);
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, scene: &Scene, area: Area) {
        for side in [Side::X, Side::Y] {
            for index in 0..=self.corner.along(side) {
                self.draw_heading(canvas, scene, area, side, index);
            }
        }
        let layer = scene.centre().layer;
        for i in 0..=self.corner.i {
            let cells = (0..=self.corner.j).map(|j| CellId { layer, i, j });
            let looks = Vec::from_iter(cells.clone().map(|cell| scene.strong_look(cell)));
            for (cell, look) in cells.zip(&looks) {
                self.draw_value(canvas, self.cell_box(area, cell), look);
                self.draw_signs(canvas, scene.figure.narrator, self.cell_box(area, cell), look);
            }
            if let Some(label) = Detour::row_label(&looks) {
                let x = area.x + self.width() - self.loss_width;
                let place =
                    Area { x, width: self.loss_width, ..self.cell_box(area, CellId::new(i, 0)) };
                self.face.narrow().word(&label).unwrap_or_default().stamp(
                    canvas,
                    place,
                    Detour::STYLE,
                );
            }
        }
    }
}
