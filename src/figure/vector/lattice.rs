//! One layer of a table in vectors: its headings, cells and arrows.

use super::drawing::{CHARACTER, EDGE};
use super::{Drawing, Point, Rgb, Shape, is_bold};
use crate::engine::Side;
use crate::explain::{ColourRole, Emphasis, Line};
use crate::figure::chars::LabelWidths;
use crate::figure::{CellLook, CellRole, Figure};
use crate::lesson::Arrows;
use crate::stepping::{Arrow, CellId, Pointer};

/// From one row to the next.
pub(super) const ROW: i32 = 34;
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
/// The most characters of a heading.
const LABEL_ROOM: usize = 24;
const BLANK_COLOUR: Rgb = Rgb(0xc0c0c0);

/// Where the cells stand.
pub(super) struct Lattice<'f> {
    figure: &'f Figure<'f>,
    /// The middle of the top left cell.
    first: Point,
    pitch: i32,
    half_width: i32,
    /// The width of the row headings.
    margin: i32,
}

impl<'f> Lattice<'f> {
    pub fn new(figure: &'f Figure, top: i32) -> Self {
        let walk = figure.moment.walk;
        let labels = LabelWidths::of(figure.narrator, LABEL_ROOM);
        let half_width = walk.model.value_width() as i32 * CHARACTER / 2 + CELL_PADDING;
        let pitch = (2 * half_width + ARROW_GAP).max(labels.y as i32 * CHARACTER + CELL_PADDING);
        let margin = (labels.x as i32 + 1) * CHARACTER;
        let above = if walk.notation().is_bottom_up() { ROW / 2 } else { ROW + CELL_PADDING };
        Self {
            figure,
            first: Point { x: margin + pitch / 2, y: top + above },
            pitch,
            half_width,
            margin,
        }
    }

    fn centre(&self, cell: CellId) -> Point {
        let walk = self.figure.moment.walk;
        let row = walk.notation().drawn_row(cell.i, walk.corner().i) as i32;
        Point { x: self.first.x + self.pitch * cell.j as i32, y: self.first.y + ROW * row }
    }

    fn label(&self, side: Side, index: usize) -> Line {
        let narrator = self.figure.narrator;
        Line::of(narrator.label(side, index), ColourRole::Plain.bold())
            .clipped(LABEL_ROOM, narrator.words)
    }

    pub fn draw(&self, drawing: &mut Drawing, layer: usize) {
        let walk = self.figure.moment.walk;
        let columns = 0..=walk.corner().j;
        let to_heading =
            if walk.notation().is_bottom_up() { HEADING_BELOW } else { -HEADING_ABOVE };
        for j in columns.clone() {
            let centre = self.centre(CellId::new(0, j));
            drawing.text(
                Point { y: centre.y + to_heading, ..centre },
                self.label(Side::Y, j),
                true,
            );
        }
        for i in self.figure.rows() {
            let y = self.centre(CellId::new(i, 0)).y + BASELINE;
            drawing.text(Point { x: self.margin / 2, y }, self.label(Side::X, i), true);
            for j in columns.clone() {
                self.draw_cell(drawing, CellId { layer, i, j });
            }
        }
    }

    fn frame(&self, centre: Point, look: &CellLook) -> Shape {
        Shape::Frame {
            corner: Point { x: centre.x - self.half_width, y: centre.y - HALF_CELL_HEIGHT },
            size: Point { x: 2 * self.half_width, y: 2 * HALF_CELL_HEIGHT },
            colour: if look.role == CellRole::Blank {
                BLANK_COLOUR
            } else {
                Rgb::of(look.style.colour)
            },
            tinted: look.style.emphasis == Emphasis::Filled,
        }
    }

    fn draw_cell(&self, drawing: &mut Drawing, cell: CellId) {
        let look = self.figure.look(cell);
        let centre = self.centre(cell);
        drawing.reach(centre.x + self.half_width + EDGE, centre.y + HALF_CELL_HEIGHT + EDGE);
        if look.role != CellRole::Plain {
            drawing.shapes.push(self.frame(centre, &look));
        }
        let style = ColourRole::Plain.bold_if(is_bold(look.style.emphasis));
        drawing.text(Point { y: centre.y + BASELINE, ..centre }, Line::of(&look.text, style), true);
        for pointer in look.pointers.iter() {
            self.draw_arrow(drawing, centre, pointer, &look);
        }
    }

    /// In the gap between a cell and its source.
    fn draw_arrow(&self, drawing: &mut Drawing, centre: Point, pointer: Pointer, look: &CellLook) {
        let notation = self.figure.moment.walk.notation();
        let arrow = pointer.arrow;
        let toward_row_zero = if notation.is_bottom_up() { 1 } else { -1 };
        let rows = i32::from(arrow.leaves_row());
        let toward = Point { x: -i32::from(arrow.leaves_column()), y: rows * toward_row_zero };
        let middle =
            Point { x: centre.x + toward.x * self.pitch / 2, y: centre.y + toward.y * ROW / 2 };
        // Fixed arrows are labels, and keep their direction wherever row 0 is.
        let down = match (notation.arrows, arrow) {
            (Arrows::Fixed, Arrow::Up) => 1,
            (Arrows::Fixed, _) => -rows,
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
