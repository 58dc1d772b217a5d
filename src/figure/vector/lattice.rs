//! A table in vectors: its headings, cells and arrows.

use super::drawing::{CHARACTER, EDGE, LINE};
use super::{Drawing, Point, Rgb, Shape, is_bold, stroke};
use crate::engine::Side;
use crate::explain::{ColourRole, Emphasis, Line};
use crate::figure::Figure;
use crate::figure::chars::LabelWidths;
use crate::lesson::Arrows;
use crate::stepping::{Arrow, Bearing, CellId, CellLook, CellRole, Detour, Link, Pointer};

/// From one row to the next.
const ROW: i32 = 34;
const HALF_CELL_HEIGHT: i32 = 10;
/// Beside a value, inside its box.
const CELL_PADDING: i32 = 6;
/// Between two boxes, for an arrow.
const ARROW_GAP: i32 = 14;
/// The same where no arrows are drawn.
const BARE_GAP: i32 = 3;
const HALF_ARROW: i32 = 5;
/// In a cell of four numbers, from its middle to that of either line.
const QUARTER_SHIFT: i32 = 8;
/// How far each of a far source's two arrows lies from the middle.
const DOUBLE_ARROW_SHIFT: i32 = 3;
const SECOND_HEAD_SHIFT: i32 = 4;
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

/// Between layers that stand abreast, and the most width that such a row of them takes.
const LAYER_GAP: i32 = 44;
const WIDEST_ROW: i32 = 820;
/// Three layers waste a quarter of the room if they do not stand in one row.
const WIDEST_INTERLEAVED_ROW: i32 = 1200;
/// Under a table of one row, for the long arrows.
const LINK_ROOM: i32 = 26;
/// How far a long arrow bows for each column that it passes, and at most between two rows.
const BOW_PER_COLUMN: i32 = 9;
const BOW_BETWEEN_ROWS: i32 = 16;

/// Where the cells of all layers stand.
pub struct Lattice<'f> {
    figure: &'f Figure<'f>,
    /// The middle of each layer's top left cell.
    firsts: Vec<Point>,
    pitch: i32,
    half_width: i32,
    half_height: i32,
    /// From one row to the next.
    row: i32,
    /// The width of the row headings.
    margin: i32,
    /// The width of the rows' indices, or zero if there are none.
    index_width: i32,
    has_column_indices: bool,
    /// From the top of a layer to the middle of its first row.
    above: i32,
}

impl<'f> Lattice<'f> {
    pub fn new(figure: &'f Figure, top: i32, is_numbered: bool) -> Self {
        let walk = figure.narrator.walk;
        let shape = walk.shape();
        let labels = LabelWidths::of(figure.narrator, LABEL_ROOM);
        let show_sums = walk.notation().show_sums;
        let characters =
            if show_sums { 2 * walk.profile.sum_width + 1 } else { figure.grid.value_width };
        let half_width = characters as i32 * CHARACTER / 2 + CELL_PADDING;
        let gap = if shape.is_interleaved { BARE_GAP } else { ARROW_GAP };
        let extra = if show_sums { QUARTER_SHIFT } else { 0 };
        let [has_row_indices, has_column_indices] =
            [Side::X, Side::Y].map(|side| shape.is_numbered(side, is_numbered));
        let index_digits = shape.index_width(Side::X) as i32;
        let heading_height =
            ROW + extra + CELL_PADDING + if has_column_indices { INDEX_ROW } else { 0 };
        let name_height = if figure.layer_name(0).is_some() { LINE } else { 0 };
        let mut lattice = Self {
            figure,
            firsts: Vec::new(),
            pitch: (2 * half_width + gap).max(labels.y as i32 * CHARACTER + CELL_PADDING),
            half_width,
            half_height: HALF_CELL_HEIGHT + extra,
            row: ROW + 2 * extra,
            margin: (labels.x as i32 + 1).max(shape.axis_names_width() as i32) * CHARACTER,
            index_width: if has_row_indices { index_digits * CHARACTER + CELL_PADDING } else { 0 },
            has_column_indices,
            above: name_height
                + if walk.notation().is_bottom_up() { ROW / 2 + extra } else { heading_height },
        };
        lattice.place_layers(top, name_height + heading_height);
        lattice
    }

    /// From a layer's left edge to the middle of its first column.
    fn left(&self) -> i32 {
        self.index_width + self.margin + self.pitch / 2
    }

    /// The layers of one table stand abreast as far as they fit. Another table starts a new row.
    fn place_layers(&mut self, top: i32, heading_height: i32) {
        let shape = self.figure.shape();
        let mut next = Point { x: 0, y: top };
        let mut bottom = top;
        for (layer, own) in shape.layers().iter().enumerate() {
            let corner = shape.corner_of(layer);
            let width = self.left() + self.pitch * corner.j as i32 + self.half_width;
            let is_other_table =
                |before: usize| own.table != shape.layers()[before].table && !shape.is_interleaved;
            let widest = if shape.is_interleaved { WIDEST_INTERLEAVED_ROW } else { WIDEST_ROW };
            if layer > 0 && (is_other_table(layer - 1) || next.x + width > widest) {
                next = Point { x: 0, y: bottom + LINE / 2 };
            }
            self.firsts.push(Point { x: next.x + self.left(), y: next.y + self.above });
            let rows_height = self.row * corner.i as i32 + self.row / 2;
            bottom = next.y + heading_height + rows_height + self.link_room(layer);
            next.x += width + LAYER_GAP;
        }
    }

    fn link_room(&self, layer: usize) -> i32 {
        if self.figure.shape().layers()[layer].rows.is_none() { LINK_ROOM } else { 0 }
    }

    pub fn centre(&self, cell: CellId) -> Point {
        let walk = self.figure.narrator.walk;
        let last = walk.shape().corner_of(cell.layer).i;
        let row = walk.notation().drawn_row(cell.i.min(last), last) as i32;
        let first = self.firsts[cell.layer];
        Point { x: first.x + self.pitch * cell.j as i32, y: first.y + self.row * row }
    }

    /// With room for what a given solution loses, whether it has lost it yet or not.
    pub fn right_edge(&self) -> i32 {
        let walk = self.figure.narrator.walk;
        let losses = if walk.choice().is_wasteful { LOSS_ROOM } else { 0 };
        let ends = self.figure.layers().map(|layer| self.centre(walk.shape().corner_of(layer)).x);
        ends.max().unwrap_or(0) + self.half_width + losses
    }

    /// From one cell's centre to the next, across and down.
    pub fn pitch(&self) -> Point {
        Point { x: self.pitch, y: self.row }
    }

    fn label(&self, layer: usize, side: Side, place: usize) -> Line {
        let narrator = self.figure.narrator;
        Line::bold(narrator.label(layer, side, place)).clipped(LABEL_ROOM, narrator.locale)
    }

    fn draw_layer_headings(&self, drawing: &mut Drawing, layer: usize) {
        let walk = self.figure.narrator.walk;
        let shape = walk.shape();
        let left = self.firsts[layer].x - self.left();
        let muted = |text: String| Line::muted(text);
        if let Some(name) = self.figure.layer_name(layer) {
            let y = self.firsts[layer].y - self.above + LINE;
            drawing.text(Point { x: left, y }, Line::plain(name), false);
        }
        let to_heading =
            if walk.notation().is_bottom_up() { HEADING_BELOW } else { -HEADING_ABOVE };
        let extra = (self.half_height - HALF_CELL_HEIGHT) * to_heading.signum();
        let heading_y = self.centre(CellId { layer, i: 0, j: 0 }).y + to_heading + extra;
        let index_y =
            heading_y + if self.has_column_indices { INDEX_ROW * to_heading.signum() } else { 0 };
        let margin_x = left + self.index_width + self.margin / 2;
        drawing.text(Point { x: margin_x, y: index_y }, muted(shape.axis_names(layer)), true);
        for j in 0..=shape.corner_of(layer).j {
            let x = self.centre(CellId { layer, i: 0, j }).x;
            drawing.text(Point { x, y: heading_y }, self.label(layer, Side::Y, j), true);
            if self.has_column_indices {
                drawing.text(Point { x, y: index_y }, muted(shape.number(layer, Side::Y, j)), true);
            }
        }
        for i in self.figure.rows(layer) {
            let y = self.centre(CellId { layer, i, j: 0 }).y + BASELINE;
            drawing.text(Point { x: margin_x, y }, self.label(layer, Side::X, i), true);
            if self.index_width > 0 {
                let x = left + self.index_width / 2;
                drawing.text(Point { x, y }, muted(shape.number(layer, Side::X, i)), true);
            }
            drawing.reach(0, y + self.link_room(layer) + BASELINE);
        }
    }

    pub fn draw_headings(&self, drawing: &mut Drawing) {
        self.figure.layers().for_each(|layer| self.draw_layer_headings(drawing, layer));
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        self.draw_headings(drawing);
        for layer in self.figure.layers() {
            for i in self.figure.rows(layer) {
                let cells = Vec::from_iter(self.figure.shape().row(layer, i));
                let looks = Vec::from_iter(cells.iter().map(|&cell| self.figure.look(cell)));
                for (&cell, look) in cells.iter().zip(&looks) {
                    self.draw_cell(drawing, self.centre(cell), look);
                }
                self.draw_losses(drawing, self.centre(cells[cells.len() - 1]), &looks);
            }
        }
    }

    /// From the edge of one box to the edge of another, bowed so as to pass between the values.
    fn link(&self, centre: Point, link: Link) -> Shape {
        let (own, other) = (self.centre(link.from), self.centre(link.to));
        let to = Point { x: centre.x + other.x - own.x, y: centre.y + other.y - own.y };
        let (across, down) = (to.x - centre.x, to.y - centre.y);
        let edge = |box_centre: Point, x: i32, y: i32| Point {
            x: box_centre.x + x * (self.half_width + EDGE),
            y: box_centre.y + y * (self.half_height + EDGE),
        };
        let (from, to, bow) = if down == 0 && across.abs() == self.pitch {
            (edge(centre, across.signum(), 0), edge(to, -across.signum(), 0), Point::ORIGIN)
        } else if down == 0 {
            let most = BOW_BETWEEN_ROWS.max(2 * (self.link_room(link.from.layer) - CELL_PADDING));
            let y = most.min(BOW_PER_COLUMN * across.abs() / self.pitch);
            (edge(centre, 0, 1), edge(to, 0, 1), Point { x: 0, y })
        } else if across == 0 && down.abs() > self.row {
            (edge(centre, -1, 0), edge(to, -1, 0), Point { x: -BOW_BETWEEN_ROWS, y: 0 })
        } else {
            (edge(centre, 0, down.signum()), edge(to, 0, -down.signum()), Point::ORIGIN)
        };
        let via = Some(Point { x: from.x.midpoint(to.x), y: from.y.midpoint(to.y) } + bow);
        Shape::Arrow { from, via, to, colour: Rgb::of(link.colour), heavy: link.is_heavy }
    }

    /// What a given solution loses in a row, after the row's last cell.
    pub fn draw_losses(&self, drawing: &mut Drawing, last_centre: Point, row: &[CellLook]) {
        let Some(label) = Detour::row_label(row) else { return };
        let at = last_centre + Point { x: self.half_width + CELL_PADDING, y: BASELINE };
        drawing.text(at, Line::of(label, Detour::STYLE), false);
    }

    /// The middle of the gap between a cell and its neighbour, and one step that way.
    fn gap_toward(&self, centre: Point, arrow: Arrow) -> [Point; 2] {
        let notation = self.figure.narrator.walk.notation();
        let [across, down] = [notation.is_over_suffixes, notation.has_sources_below()]
            .map(|is_mirrored| if is_mirrored { -1 } else { 1 });
        let toward = arrow.bearing().map_or(Point::ORIGIN, |Bearing { compass, .. }| Point {
            x: compass.right() * across,
            y: compass.down() * down,
        });
        [centre + Point { x: toward.x * self.pitch / 2, y: toward.y * self.row / 2 }, toward]
    }

    fn draw_cross(&self, drawing: &mut Drawing, centre: Point, detour: &Detour) {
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
        let is_faint = matches!(look.role, CellRole::Blank | CellRole::Plain);
        Shape::Frame {
            corner: Point { x: centre.x - self.half_width, y: centre.y - self.half_height },
            size: Point { x: 2 * self.half_width, y: 2 * self.half_height },
            colour: Rgb::of(if is_faint { ColourRole::Faint } else { look.style.colour }),
            tinted: look.style.emphasis == Emphasis::Filled,
        }
    }

    pub fn draw_cell(&self, drawing: &mut Drawing, centre: Point, look: &CellLook) {
        drawing.reach(centre.x + self.half_width + EDGE, centre.y + self.half_height + EDGE);
        let is_quartered = self.figure.narrator.walk.notation().show_sums && !look.text.is_empty();
        if look.role != CellRole::Plain || is_quartered {
            drawing.shapes.push(self.frame(centre, look));
        }
        let is_faint = look.style.colour == ColourRole::Faint;
        let colour = if is_faint { ColourRole::Faint } else { ColourRole::Plain };
        let style = colour.bold_if(is_bold(look.style.emphasis));
        let quarter = |x: i32, y: i32| Point {
            x: centre.x + x * (self.half_width - CELL_PADDING / 2) / 2,
            y: centre.y + y * QUARTER_SHIFT + BASELINE,
        };
        match is_quartered {
            true => drawing.text(quarter(1, 1), Line::of(&look.text, colour.bold()), true),
            false => drawing.text(quarter(0, 0), Line::of(&look.text, style), true),
        }
        for (sum, at) in look.sums.iter().zip([quarter(-1, -1), quarter(1, -1), quarter(-1, 1)]) {
            sum.iter().for_each(|sum| drawing.text(at, Line::of(&sum.text, sum.style), true));
        }
        // A long arrow stands in place of the sign for its direction.
        let is_linked = |arrow: Arrow| {
            let shape = self.figure.shape();
            look.links.iter().any(|link| shape.arrow_between(link.from, link.to) == arrow)
        };
        for pointer in look.shown_pointers().filter(|pointer| !is_linked(pointer.arrow)) {
            self.draw_arrow(drawing, centre, pointer, look);
        }
        drawing.shapes.extend(look.links.iter().map(|&link| self.link(centre, link)));
        if let Some(detour) = &look.detour {
            self.draw_cross(drawing, centre, detour);
        }
    }

    /// In the gap between a cell and its source.
    fn draw_arrow(&self, drawing: &mut Drawing, centre: Point, pointer: Pointer, look: &CellLook) {
        let notation = self.figure.narrator.walk.notation();
        let arrow = pointer.arrow;
        let [middle, toward] = self.gap_toward(centre, arrow);
        // Fixed arrows are labels, and keep their direction wherever row 0 is.
        let down = match (notation.arrows, arrow) {
            (_, Arrow::Toward(_)) => toward.y,
            (Arrows::Fixed, Arrow::Up) => 1,
            (Arrows::Fixed, _) => -toward.y.abs(),
            _ => toward.y,
        };
        let half = Point { x: HALF_ARROW * toward.x, y: HALF_ARROW * down };
        let shifts = match arrow {
            Arrow::Far => &[-DOUBLE_ARROW_SHIFT, DOUBLE_ARROW_SHIFT][..],
            _ if arrow.is_to_neighbour() => &[0],
            // One behind the other, the two heads read as one arrow that goes further.
            _ => &[0, -SECOND_HEAD_SHIFT],
        };
        for &shift in shifts {
            let (from, to) = (middle + half * -1, middle + half);
            let (from, to) = match arrow {
                Arrow::Far => (from + Point { x: shift, y: 0 }, to + Point { x: shift, y: 0 }),
                _ => (from, to + toward * shift),
            };
            drawing.shapes.push(Shape::Arrow {
                via: None,
                from,
                to,
                colour: Rgb::of(look.arrow_style(pointer).colour),
                heavy: look.lit.contains(arrow),
            });
        }
    }
}
