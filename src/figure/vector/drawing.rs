//! A list of shapes that knows its own size.

use super::{Point, Rgb, Shape};
use crate::explain::{ColourRole, Line, width};

pub const TEXT_SIZE: i32 = 12;
/// A little more than the usual width of a character, since fonts differ.
pub(super) const CHARACTER: i32 = 8;
/// Running text is narrower than digits and capitals.
const LETTER: i32 = 7;
/// From one line of text to the next.
pub(super) const LINE: i32 = 18;
/// How far letters hang below their baseline.
const DESCENT: i32 = 5;
/// What is kept free round a shape, so that its stroke is not cut off.
pub(super) const EDGE: i32 = 2;

const RULE_WIDTH: f64 = 0.5;

pub struct Drawing {
    pub size: Point,
    pub shapes: Vec<Shape>,
    /// What a screen reader says.
    pub description: String,
}

impl Drawing {
    pub fn empty(description: String) -> Self {
        Self { size: Point::ORIGIN, shapes: Vec::new(), description }
    }

    /// Grows to take in a point.
    pub(super) fn reach(&mut self, x: i32, y: i32) {
        self.size = self.size.max(Point { x, y });
    }

    pub(super) fn text(&mut self, at: Point, line: Line, centred: bool) {
        let count = line.width() as i32;
        let extent = match centred {
            true => count * CHARACTER / 2 + EDGE,
            false => count * LETTER + CHARACTER,
        };
        self.reach(at.x + extent, at.y + DESCENT);
        if !line.0.is_empty() {
            self.shapes.push(Shape::Text { at, line, centred });
        }
    }

    /// Wrapped to `columns` characters. Gives the y at which they end.
    pub(super) fn paragraphs(&mut self, lines: Vec<Line>, mut at: Point, columns: usize) -> i32 {
        for line in lines.into_iter().flat_map(|line| line.wrapped(columns)) {
            at.y += LINE;
            self.text(at, line, false);
        }
        at.y
    }

    /// A line to write on, just under a baseline.
    pub(super) fn rule(&mut self, baseline: Point, length: i32) {
        let from = Point { y: baseline.y + EDGE, ..baseline };
        let to = Point { x: from.x + length, ..from };
        self.reach(to.x, to.y + EDGE);
        let colour = Rgb::of(ColourRole::Muted);
        self.shapes.push(Shape::Stroke { from, to, colour, width: RULE_WIDTH });
    }

    /// Spaces would not line numbers up in a proportional font, so each piece is placed.
    pub(super) fn columns(&mut self, line: &Line, mut at: Point) {
        for (place, piece) in line.0.iter().enumerate() {
            let room = width(&piece.text) as i32 * CHARACTER;
            let is_centred = place > 0;
            let x = if is_centred { at.x + room / 2 } else { at.x };
            self.text(Point { x, ..at }, Line::of(piece.text.trim(), piece.style), is_centred);
            at.x += room;
        }
    }

    /// The scale in per cent at which it just fills a room.
    pub fn scale_to_fill(size: Point, room: Point) -> i32 {
        (100 * room.x / size.x.max(1)).min(100 * room.y / size.y.max(1)).max(1)
    }

    /// The same for paper, where nothing is enlarged.
    pub fn scale_to_fit(size: Point, room: Point) -> i32 {
        Self::scale_to_fill(size, room).min(100)
    }
}
