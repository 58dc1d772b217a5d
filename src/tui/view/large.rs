//! Large digits and capitals, five pixels high, drawn in half blocks.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::canvas::{Area, Canvas, Position};
use crate::explain::{Emphasis, Line, TextStyle};

const HEIGHT: usize = 5;
/// The lines that a glyph takes, with the pixel above it.
const LEAST_LINES: usize = 3;

/// From top to bottom, whether each pixel is lit.
type PixelColumn = [bool; HEIGHT];

const GAP: PixelColumn = [false; HEIGHT];

/// Each paragraph of the file is a line of characters, over their pictures.
static FONT: LazyLock<HashMap<char, Vec<PixelColumn>>> = LazyLock::new(|| {
    let mut font = HashMap::from([(' ', vec![GAP])]);
    let lines = Vec::from_iter(include_str!("large_font.txt").lines());
    for paragraph in lines.split(|line| line.is_empty()) {
        let rows =
            Vec::from_iter(paragraph[1..].iter().map(|row| Vec::from_iter(row.split_whitespace())));
        for (place, name) in paragraph[0].chars().filter(|&c| c != ' ').enumerate() {
            let column = |x| std::array::from_fn(|y| rows[y][place].as_bytes()[x] == b'#');
            font.insert(name, (0..rows[0][place].len()).map(column).collect());
        }
    }
    font
});

/// Text as columns of pixels.
pub struct Bitmap(Vec<PixelColumn>);

impl Bitmap {
    /// `None` if some character has no large form.
    pub fn of(text: &str) -> Option<Self> {
        let glyphs: Option<Vec<_>> = text.chars().map(|c| FONT.get(&c).cloned()).collect();
        Some(Self(glyphs?.join(&GAP)))
    }

    pub fn width(&self) -> usize {
        self.0.len()
    }

    /// Centred in the area, with one pixel above. A filled style paints a box, and cuts the text out.
    pub fn stamp(&self, canvas: &mut Canvas, mut area: Area, scale: usize, style: TextStyle) {
        let left = area.width.saturating_sub(self.width() * scale) / 2;
        let filled = style.emphasis == Emphasis::Filled;
        let lit = |Position { x, y }| {
            let column = x.checked_sub(left).and_then(|x| self.0.get(x / scale));
            let in_text = (1..=HEIGHT).contains(&(y / scale))
                && column.is_some_and(|pixels| pixels[y / scale - 1]);
            if filled { !in_text && y / scale <= HEIGHT + 1 } else { in_text }
        };
        for line in 0..area.height {
            let block = |x| match [0, 1].map(|half| lit(Position { x, y: 2 * line + half })) {
                [true, true] => '█',
                [true, false] => '▀',
                [false, true] => '▄',
                [false, false] => ' ',
            };
            canvas.put(
                area.cut_top(1),
                &Line::of(String::from_iter((0..area.width).map(block)), style.colour),
            );
        }
    }
}

/// A line in large letters, centred. Says whether it had the glyphs and the room.
pub fn line(canvas: &mut Canvas, area: Area, line: &Line) -> bool {
    let pieces = line
        .0
        .iter()
        .map(|piece| Some((Bitmap::of(&piece.text.to_uppercase())?, piece.style.colour)));
    let Some(pieces) = pieces.collect::<Option<Vec<_>>>() else { return false };
    let total: usize = pieces.iter().map(|(bitmap, _)| bitmap.width() + 1).sum();
    let mut rest = area.centred(total, area.height);
    let fits = total <= area.width && area.height >= LEAST_LINES;
    for (bitmap, colour) in pieces.iter().filter(|_| fits) {
        bitmap.stamp(canvas, rest.cut_left(bitmap.width() + 1), 1, (*colour).into());
    }
    fits
}
