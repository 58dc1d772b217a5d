//! One layer of a table in vectors: its headings, cells and arrows.

use super::drawing::{CHARACTER, EDGE};
use super::{Drawing, Point, Rgb, Shape, is_bold, stroke};
use crate::engine::Side;
use crate::explain::{ColourRole, Emphasis, Line};
use crate::figure::chars::LabelWidths;
use crate::figure::{CellLook, CellRole, Detour, Figure};
use crate::lesson::Arrows;
use crate::stepping::{Arrow, CellId, Pointer};

/// From one row to the next.
const ROW: i32 = 34;
const HALF_CELL_HEIGHT: i32 = 10;
/// Beside a value, inside its box.
const CELL_PADDING: i32 = 6;
/// Between two boxes, for an arrow.
const ARROW_GAP: i32 = 14;
const HALF_ARROW: i32 = 5;
/// How far each of a far source's two arrows lies from the middle.
const DOUBLE_ARROW_SHIFT: i32 = 3;
/// From the middle of a cell down to its text's baseline.
const BASELINE: i32 = 4;
/// From the middle of the nearest row to the baseline of the column headings.
const HEADING_ABOVE: i32 = 22;
const HEADING_BELOW: i32 = 30;
/// From a column's heading to its index.
const INDEX_ROW: i32 = 14;
const HALF_CROSS: i32 = 3;
const LOSS_ROOM: i32 = 4 * CHARACTER;
/// The most characters of a heading.
const LABEL_ROOM: usize = 24;

/// Where the cells stand.
pub struct Lattice<'f> {
    figure: &'f Figure<'f>,
    /// The middle of the top left cell.
    first: Point,
    pitch: i32,
    half_width: i32,
    /// The width of the row headings.
    margin: i32,
    /// The width of the rows' indices, or zero if there are none.
    index_width: i32,
}

impl<'f> Lattice<'f> {
    pub fn new(figure: &'f Figure, top: i32, is_numbered: bool) -> Self {
        let walk = figure.moment.walk;
        let labels = LabelWidths::of(figure.narrator, LABEL_ROOM);
        let half_width = walk.model.value_width() as i32 * CHARACTER / 2 + CELL_PADDING;
        let pitch = (2 * half_width + ARROW_GAP).max(labels.y as i32 * CHARACTER + CELL_PADDING);
        let margin = (labels.x as i32 + 1) * CHARACTER;
        let index_digits = walk.corner().i.to_string().len() as i32;
        let index_width = if is_numbered { index_digits * CHARACTER + CELL_PADDING } else { 0 };
        let heading_height = ROW + CELL_PADDING + if is_numbered { INDEX_ROW } else { 0 };
        let above = if walk.notation().is_bottom_up() { ROW / 2 } else { heading_height };
        Self {
            figure,
            first: Point { x: index_width + margin + pitch / 2, y: top + above },
            pitch,
            half_width,
            margin,
            index_width,
        }
    }

    pub fn centre(&self, cell: CellId) -> Point {
        let walk = self.figure.moment.walk;
        let row = walk.notation().drawn_row(cell.i, walk.corner().i) as i32;
        Point { x: self.first.x + self.pitch * cell.j as i32, y: self.first.y + ROW * row }
    }

    /// With room for what a given solution loses, whether it has lost it yet or not.
    pub fn right_edge(&self) -> i32 {
        let walk = self.figure.moment.walk;
        let losses = if walk.model.choice().is_optimal { 0 } else { LOSS_ROOM };
        self.centre(walk.corner()).x + self.half_width + losses
    }

    /// From one cell's centre to the next, across and down.
    pub fn pitch(&self) -> Point {
        Point { x: self.pitch, y: ROW }
    }

    fn label(&self, side: Side, index: usize) -> Line {
        let narrator = self.figure.narrator;
        Line::of(narrator.label(side, index), ColourRole::Plain.bold())
            .clipped(LABEL_ROOM, narrator.words)
    }

    pub fn draw_headings(&self, drawing: &mut Drawing) {
        let walk = self.figure.moment.walk;
        let to_heading =
            if walk.notation().is_bottom_up() { HEADING_BELOW } else { -HEADING_ABOVE };
        for j in 0..=walk.corner().j {
            let centre = self.centre(CellId::new(0, j));
            let y = centre.y + to_heading;
            drawing.text(Point { y, ..centre }, self.label(Side::Y, j), true);
            self.draw_index(drawing, Point { y: y + INDEX_ROW * to_heading.signum(), ..centre }, j);
        }
        for i in self.figure.rows() {
            let y = self.centre(CellId::new(i, 0)).y + BASELINE;
            let x = self.index_width + self.margin / 2;
            drawing.text(Point { x, y }, self.label(Side::X, i), true);
            self.draw_index(drawing, Point { x: self.index_width / 2, y }, i);
        }
    }

    pub fn draw(&self, drawing: &mut Drawing, layer: usize) {
        self.draw_headings(drawing);
        let last = self.figure.moment.walk.corner().j;
        for i in self.figure.rows() {
            let cell = |j| CellId { layer, i, j };
            let looks = Vec::from_iter((0..=last).map(|j| self.figure.look(cell(j))));
            for (j, look) in looks.iter().enumerate() {
                self.draw_cell(drawing, self.centre(cell(j)), look);
            }
            self.draw_losses(drawing, self.centre(cell(last)), &looks);
        }
    }

    fn draw_index(&self, drawing: &mut Drawing, at: Point, index: usize) {
        if self.index_width > 0 {
            drawing.text(at, Line::of(index.to_string(), ColourRole::Muted), true);
        }
    }

    /// What a given solution loses in a row, after the row's last cell.
    pub fn draw_losses(&self, drawing: &mut Drawing, last_centre: Point, row: &[CellLook]) {
        let Some(label) = Detour::row_label(row) else { return };
        let at = Point {
            x: last_centre.x + self.half_width + CELL_PADDING,
            y: last_centre.y + BASELINE,
        };
        drawing.text(at, Line::of(label, Detour::STYLE), false);
    }

    /// The middle of the gap between a cell and its neighbour, and one step that way.
    fn gap_toward(&self, centre: Point, arrow: Arrow) -> [Point; 2] {
        let toward_row_zero =
            if self.figure.moment.walk.notation().is_bottom_up() { 1 } else { -1 };
        let toward = Point {
            x: -i32::from(arrow.leaves_column()),
            y: i32::from(arrow.leaves_row()) * toward_row_zero,
        };
        [
            Point { x: centre.x + toward.x * self.pitch / 2, y: centre.y + toward.y * ROW / 2 },
            toward,
        ]
    }

    fn draw_cross(&self, drawing: &mut Drawing, centre: Point, detour: Detour) {
        let [Point { x, y }, _] = self.gap_toward(centre, detour.toward);
        for slant in [HALF_CROSS, -HALF_CROSS] {
            drawing.shapes.push(Shape::Stroke {
                from: Point { x: x - HALF_CROSS, y: y - slant },
                to: Point { x: x + HALF_CROSS, y: y + slant },
                colour: Rgb::of(Detour::STYLE.colour),
                width: stroke(true),
            });
        }
    }

    fn frame(&self, centre: Point, look: &CellLook) -> Shape {
        Shape::Frame {
            corner: Point { x: centre.x - self.half_width, y: centre.y - HALF_CELL_HEIGHT },
            size: Point { x: 2 * self.half_width, y: 2 * HALF_CELL_HEIGHT },
            colour: Rgb::of(if look.role == CellRole::Blank {
                ColourRole::Faint
            } else {
                look.style.colour
            }),
            tinted: look.style.emphasis == Emphasis::Filled,
        }
    }

    pub fn draw_cell(&self, drawing: &mut Drawing, centre: Point, look: &CellLook) {
        drawing.reach(centre.x + self.half_width + EDGE, centre.y + HALF_CELL_HEIGHT + EDGE);
        if look.role != CellRole::Plain {
            drawing.shapes.push(self.frame(centre, look));
        }
        let colour = if look.style.colour == ColourRole::Faint {
            ColourRole::Faint
        } else {
            ColourRole::Plain
        };
        let style = colour.bold_if(is_bold(look.style.emphasis));
        drawing.text(Point { y: centre.y + BASELINE, ..centre }, Line::of(&look.text, style), true);
        for pointer in look.pointers.iter() {
            self.draw_arrow(drawing, centre, pointer, look);
        }
        if let Some(detour) = look.detour {
            self.draw_cross(drawing, centre, detour);
        }
    }

    /// In the gap between a cell and its source.
    fn draw_arrow(&self, drawing: &mut Drawing, centre: Point, pointer: Pointer, look: &CellLook) {
        let notation = self.figure.moment.walk.notation();
        let arrow = pointer.arrow;
        let [middle, toward] = self.gap_toward(centre, arrow);
        // Fixed arrows are labels, and keep their direction wherever row 0 is.
        let down = match (notation.arrows, arrow) {
            (Arrows::Fixed, Arrow::Up) => 1,
            (Arrows::Fixed, _) => -toward.y.abs(),
            _ => toward.y,
        };
        let half = Point { x: HALF_ARROW * toward.x, y: HALF_ARROW * down };
        let shifts =
            if arrow == Arrow::Far { &[-DOUBLE_ARROW_SHIFT, DOUBLE_ARROW_SHIFT][..] } else { &[0] };
        for shift in shifts {
            drawing.shapes.push(Shape::Arrow {
                from: Point { x: middle.x + shift - half.x, y: middle.y - half.y },
                to: Point { x: middle.x + shift + half.x, y: middle.y + half.y },
                colour: Rgb::of(look.arrow_style(pointer).colour),
                heavy: look.lit.contains(arrow),
            });
        }
    }
}
