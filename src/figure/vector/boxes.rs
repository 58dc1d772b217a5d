//! Boxes with a word in each, and trees of them. Rules' pictures and dictionaries share them.

use super::drawing::{CHARACTER, EDGE};
use super::ring::HALF_VERTEX_HEIGHT;
use super::{Drawing, Point, Rgb, Shape, is_bold, stroke};
use crate::explain::{ColourRole, Line, TextStyle, width};

pub const BOX_HEIGHT: i32 = 2 * HALF_VERTEX_HEIGHT;
pub const BOX_GAP: i32 = 5;
/// From the middle of a line of text down to its baseline.
pub const BASELINE: i32 = 4;
pub const TREE_LEVEL: i32 = 28;
/// A key may turn bold, and its box must not grow then.
const BOLD_CHARACTER: i32 = 9;

pub struct TextBox {
    pub text: String,
    pub style: TextStyle,
    pub is_tinted: bool,
}

/// A node with no boxes is a point where edges meet. A leaf with none only keeps its place.
pub struct BoxTree {
    pub boxes: Vec<TextBox>,
    /// That of the edge to its parent.
    pub edge: TextStyle,
    pub children: Vec<BoxTree>,
}

pub fn text_width(text: &str) -> i32 {
    width(text) as i32 * CHARACTER
}

impl TextBox {
    pub fn width(&self) -> i32 {
        (width(&self.text) as i32 * BOLD_CHARACTER + CHARACTER).max(BOX_HEIGHT)
    }
}

impl BoxTree {
    fn own_width(&self) -> i32 {
        self.boxes.iter().map(TextBox::width).sum()
    }

    fn span_below(&self) -> i32 {
        self.children.iter().map(Self::span).sum()
    }

    fn span(&self) -> i32 {
        let gap = if self.boxes.len() > 1 { 2 * BOX_GAP } else { BOX_GAP };
        (self.own_width().max(BOX_HEIGHT) + gap).max(self.span_below())
    }

    fn half_height(&self) -> i32 {
        if self.boxes.is_empty() { 0 } else { BOX_HEIGHT / 2 }
    }
}

impl Drawing {
    /// A box that does not stand out has a muted frame round plain text.
    pub(super) fn text_box(&mut self, middle: Point, box_width: i32, own: &TextBox) {
        let corner = middle + Point { x: -box_width / 2, y: -BOX_HEIGHT / 2 };
        let size = Point { x: box_width, y: BOX_HEIGHT };
        let is_plain = own.style.colour == ColourRole::Plain;
        let colour = Rgb::of(if is_plain { ColourRole::Muted } else { own.style.colour });
        self.shapes.push(Shape::Frame { corner, size, colour, tinted: own.is_tinted });
        self.reach(corner.x + size.x + EDGE, corner.y + size.y + EDGE);
        self.text(middle + Point { x: 0, y: BASELINE }, Line::of(&own.text, own.style), true);
    }

    pub(super) fn edge(&mut self, from: Point, to: Point, style: TextStyle) {
        let (colour, width) = (Rgb::of(style.colour), stroke(is_bold(style.emphasis)));
        self.shapes.push(Shape::Stroke { from, to, colour, width });
    }

    /// `at` is the left edge of the tree, at the height of its root. Gives the middle of the root.
    pub(super) fn tree(&mut self, tree: &BoxTree, at: Point, level: i32) -> Point {
        let (span, own_width) = (tree.span(), tree.own_width());
        let mut next = at + Point { x: (span - tree.span_below()) / 2, y: level };
        let mut children = Vec::new();
        for child in &tree.children {
            children.push(self.tree(child, next, level));
            next.x += child.span();
        }
        let ends = children.first().zip(children.last());
        let over_children = ends.map_or(at.x + span / 2, |(first, last)| first.x.midpoint(last.x));
        let margin = (own_width + BOX_GAP) / 2;
        let middle = Point { x: over_children.clamp(at.x + margin, at.x + span - margin), y: at.y };
        // Among several keys, each child hangs from the boundary between the two round it.
        let has_boundaries = tree.boxes.len() > 1 && tree.children.len() == tree.boxes.len() + 1;
        let left = middle.x - own_width / 2;
        let boundary =
            |place: usize| left + tree.boxes[..place].iter().map(TextBox::width).sum::<i32>();
        for (place, (child, end)) in tree.children.iter().zip(children).enumerate() {
            if !child.boxes.is_empty() || !child.children.is_empty() {
                let x = if has_boundaries { boundary(place) } else { middle.x };
                let from = Point { x, y: middle.y + tree.half_height() };
                self.edge(from, end + Point { x: 0, y: -child.half_height() }, child.edge);
            }
        }
        for (place, own) in tree.boxes.iter().enumerate() {
            self.text_box(
                Point { x: boundary(place) + own.width() / 2, ..middle },
                own.width(),
                own,
            );
        }
        middle
    }
}
