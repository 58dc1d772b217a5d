//! How far apart a table's cells and headings stand.

use super::drawing::{CHARACTER, LINE};

#[derive(Clone, Copy)]
pub struct Spacing {
    /// The width that is allowed for one character of a value or a heading.
    pub character: i32,
    /// Beside a value, inside its box.
    pub padding: i32,
    pub half_height: i32,
    /// Between two boxes, for an arrow.
    pub gap: i32,
    pub half_arrow: i32,
    /// A gap has no room for a long arrow beside the short ones.
    pub is_crowded: bool,
    /// From the middle of the nearest row to the baseline of the column headings.
    pub heading_above: i32,
    pub heading_below: i32,
    /// Over that baseline, and over that of a layer's name.
    pub heading_height: i32,
    /// What a layer's name adds.
    pub name_height: i32,
    /// From a column's heading to its index.
    pub index_row: i32,
    /// Between layers that stand abreast, and the most width that such a row of them takes.
    pub layer_gap: i32,
    pub widest_row: i32,
    /// Three layers waste a quarter of the room if they do not stand in one row.
    pub widest_interleaved_row: i32,
}

impl Spacing {
    pub const PAPER: Self = Self {
        character: CHARACTER,
        padding: 6,
        half_height: 10,
        gap: 14,
        half_arrow: 5,
        is_crowded: false,
        heading_above: 22,
        heading_below: 30,
        heading_height: 18,
        name_height: LINE,
        index_row: 14,
        layer_gap: 44,
        widest_row: 820,
        widest_interleaved_row: 1200,
    };

    /// For a slide of this width, whose font is known and narrow. All else goes with the gap.
    pub const fn of_slide(gap: i32, width: i32) -> Self {
        let half_height = 5 + gap / 3;
        Self {
            character: 7,
            padding: gap / 2 - 1,
            half_height,
            gap,
            half_arrow: 3 + gap / 5,
            is_crowded: true,
            heading_above: half_height + gap / 2 + 1,
            heading_below: half_height + gap / 2 + 10,
            heading_height: 10,
            name_height: 14,
            index_row: 12,
            layer_gap: 2 * gap + 4,
            widest_row: width,
            widest_interleaved_row: width,
        }
    }
}
