//! One strip of an alignment in vectors, on paper or on a slide.

use super::drawing::CHARACTER;
use super::{Drawing, Point};
use crate::step::StripColumn;

#[derive(Clone, Copy)]
pub struct StripSpacing {
    /// Round a column.
    pub gap: i32,
    /// From one row to the next.
    pub row: i32,
}

impl StripSpacing {
    pub fn column_width(self, column: &StripColumn) -> i32 {
        column.width() as i32 * CHARACTER + self.gap
    }
}

impl Drawing {
    /// `at` is the left end of the first row's baseline.
    pub(super) fn strip(&mut self, strip: &[StripColumn], mut at: Point, spacing: StripSpacing) {
        for column in strip {
            let width = spacing.column_width(column);
            for (row, line) in (0..).zip(column.lines()).filter(|_| column.shown) {
                self.text(at + Point { x: width / 2, y: spacing.row * row }, line, true);
            }
            at.x += width;
        }
    }
}
