//! Large digits and capitals, five pixels high, drawn in half blocks.

use super::canvas::{Area, Canvas, Position};
use crate::explain::{Emphasis, Ink, Line};

pub const HEIGHT: usize = 5;

/// A glyph is its character, its width, and then each row of pixels as a digit in base 32.
const FONT: &str = "0375557 1326227 2371747 3371717 4355711 5374717 6374757 7371111 8375757 9375717 \
    A4699f9 B4e9e9e C478887 D4e999e E4f8e8f F4f8e88 G478b97 H499f99 I372227 J411196 K49aca9 L48888f \
    M5hrlhh N5hpljh O469996 P4e9e88 Q4699a5 R4e9ea9 S47861e T5v4444 U499996 V5hhha4 W5hhlrh X5ha4ah \
    Y5ha444 Z4f168f ε334243 #5avava -300700 +302720 =307070 .100001 ,200012 (212221 )221112 ?361202 \
    ·100100 :101010 ↖5uok21 ↙512kou ←548v84 ↑54el44 ↓544le4 ⇖5uqlai ⇙5ialqu";

#[derive(Clone, Copy)]
struct Glyph {
    width: usize,
    rows: &'static [u8],
}

fn glyph(c: char) -> Option<Glyph> {
    if c == ' ' {
        return Some(Glyph { width: 1, rows: b"00000" });
    }
    let code = FONT.split(' ').find_map(|entry| entry.strip_prefix(c))?.as_bytes();
    Some(Glyph { width: usize::from(code[0] - b'0'), rows: &code[1..] })
}

/// Text as columns of pixels: bit 0 is the top.
pub struct Bitmap(Vec<u8>);

impl Bitmap {
    /// `None` if some character has no large form.
    pub fn of(text: &str) -> Option<Self> {
        let mut columns = Vec::new();
        for c in text.chars() {
            let Glyph { width, rows } = glyph(c)?;
            let lit = |x: usize, row: &u8| {
                char::from(*row).to_digit(32).unwrap_or(0) >> (width - 1 - x) & 1
            };
            columns.extend(
                (0..width)
                    .map(|x| rows.iter().rev().fold(0, |bits, row| bits << 1 | lit(x, row) as u8)),
            );
            columns.push(0);
        }
        columns.pop();
        Some(Self(columns))
    }

    pub fn width(&self) -> usize {
        self.0.len()
    }

    /// Centred in the area, with one pixel above. A filled ink paints a box, and cuts the text out.
    pub fn stamp(&self, canvas: &mut Canvas, mut area: Area, scale: usize, ink: Ink) {
        let left = area.width.saturating_sub(self.width() * scale) / 2;
        let filled = ink.emphasis == Emphasis::Filled;
        let lit = |Position { x, y }| {
            let column = x.checked_sub(left).and_then(|x| self.0.get(x / scale));
            let in_text = (1..=HEIGHT).contains(&(y / scale))
                && column.is_some_and(|bits| bits >> (y / scale - 1) & 1 == 1);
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
                &Line::of(String::from_iter((0..area.width).map(block)), ink.tone),
            );
        }
    }
}

/// A line in large letters, centred. Says whether it had the glyphs and the room.
pub fn line(canvas: &mut Canvas, area: Area, line: &Line) -> bool {
    let pieces =
        line.0.iter().map(|piece| Some((Bitmap::of(&piece.text.to_uppercase())?, piece.ink.tone)));
    let Some(pieces) = pieces.collect::<Option<Vec<_>>>() else { return false };
    let total: usize = pieces.iter().map(|(bitmap, _)| bitmap.width() + 1).sum();
    let mut rest = area.centred(total, area.height);
    let fits = total <= area.width && area.height >= 3;
    for (bitmap, tone) in pieces.iter().filter(|_| fits) {
        bitmap.stamp(canvas, rest.cut_left(bitmap.width() + 1), 1, (*tone).into());
    }
    fits
}
