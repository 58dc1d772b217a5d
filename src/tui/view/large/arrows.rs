//! Arrows of any size, which the fonts lack.

use super::pixels::Pixels;

/// From this size on, strokes are two pixels thick.
const THICK_SIZE: usize = 8;

fn stroke(size: usize) -> usize {
    1 + usize::from(size >= THICK_SIZE)
}

/// Whether a pixel belongs to a straight arrow, by its distances from the tip and from the shaft.
fn is_on_arrow(from_tip: usize, from_shaft: usize, size: usize) -> bool {
    let is_on_barb =
        from_tip <= size / 2 && (from_shaft..from_shaft + stroke(size)).contains(&from_tip);
    is_on_barb || from_shaft == 0
}

fn upward(size: usize) -> Pixels {
    let middle = size / 2;
    Pixels::drawn(2 * middle + 1, size, |x, y| is_on_arrow(y, x.abs_diff(middle), size))
}

/// With a shorter shaft, a level arrow would look like a plus sign.
pub fn level_length(size: usize) -> usize {
    size + 1
}

fn leftward(size: usize) -> Pixels {
    Pixels::drawn(level_length(size), size, |x, y| is_on_arrow(x, y.abs_diff(size / 2), size))
}

fn up_and_left(size: usize) -> Pixels {
    let barb = (3 * size).div_ceil(4);
    Pixels::drawn(size, size, |x, y| (x.min(y) < stroke(size) && x.max(y) < barb) || x == y)
}

/// Two heads, one behind the other, for a source that is no neighbour.
fn far_up_and_left(size: usize) -> Pixels {
    let is_head = |x: usize, y: usize| x.min(y) == 0 && x.max(y) < size - 1;
    Pixels::drawn(size, size, |x, y| is_head(x, y) || (x.min(y) >= 2 && is_head(x - 2, y - 2)))
}

/// Two heads again, by a pixel's distances from the tip and from the middle.
fn is_on_far_arrow(from_tip: usize, from_middle: usize, size: usize) -> bool {
    let second_tip = size.div_ceil(2);
    from_middle <= size / 2 && (from_tip == from_middle || from_tip == second_tip + from_middle)
}

fn far_upward(size: usize) -> Pixels {
    let middle = (size - 1) / 2;
    Pixels::drawn(2 * middle + 1, size, |x, y| is_on_far_arrow(y, x.abs_diff(middle), size))
}

fn far_leftward(size: usize) -> Pixels {
    Pixels::drawn(level_length(size), size, |x, y| is_on_far_arrow(x, y.abs_diff(size / 2), size))
}

fn mirrored(pixels: Pixels) -> Pixels {
    Pixels(pixels.0.into_iter().rev().collect())
}

fn upside_down(pixels: Pixels, height: usize) -> Pixels {
    let shift = u32::BITS - height as u32;
    Pixels(pixels.0.into_iter().map(|column| column.reverse_bits() >> shift).collect())
}

/// In square pixels, and at most `size` of them high.
pub fn arrow(sign: char, size: usize) -> Option<Pixels> {
    Some(match sign {
        '↑' => upward(size),
        '↓' => upside_down(upward(size), size),
        '←' => leftward(size),
        '→' => mirrored(leftward(size)),
        '↗' => mirrored(up_and_left(size)),
        '↘' => mirrored(upside_down(up_and_left(size), size)),
        '↖' => up_and_left(size),
        '↙' => upside_down(up_and_left(size), size),
        '⇖' => far_up_and_left(size),
        '⇙' => upside_down(far_up_and_left(size), size),
        '⇗' => mirrored(far_up_and_left(size)),
        '⇘' => mirrored(upside_down(far_up_and_left(size), size)),
        '⇑' => far_upward(size),
        '⇓' => upside_down(far_upward(size), size),
        '⇐' => far_leftward(size),
        '⇒' => mirrored(far_leftward(size)),
        '✗' => Pixels::drawn(size, size, |x, y| x == y || x + y + 1 == size),
        _ => return None,
    })
}
