//! The room that a figure has: a page, or half a page.

use super::Point;
use crate::figure::Figure;

/// What a student's header takes of the page, and the space that each row of figures leaves.
const HEADER_HEIGHT: i32 = 40;
const ROW_GAP: i32 = 13;
/// With more rows than this on a page, the cells would be too small to write in.
const MOST_ROWS: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Page,
    HalfPage,
}

impl Setting {
    /// A4, less the margins and the title.
    pub const fn room(self) -> Point {
        match self {
            Self::Page => Point { x: 478, y: 660 },
            Self::HalfPage => Point { x: 228, y: 660 },
        }
    }

    /// The room for each of some figures. A student's own are shrunk to fit one page, if they can be.
    pub fn room_among(self, figures: &[Figure]) -> Point {
        let room = self.room();
        let rows = figures.len().div_ceil(self.abreast());
        if figures[0].handout.is_none() {
            return room;
        }
        let rows = rows.min(MOST_ROWS) as i32;
        Point { y: (room.y - HEADER_HEIGHT) / rows - ROW_GAP, ..room }
    }

    pub const fn abreast(self) -> usize {
        if matches!(self, Self::HalfPage) { 2 } else { 1 }
    }
}
