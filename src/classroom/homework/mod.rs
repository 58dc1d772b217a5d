//! Draws the exercises of a worksheet or a homework.
//!
//! A [`Pattern`] is what exercises are drawn from. [`Sheets`] holds those of a whole class, which
//! are drawn by each student's place in the list (`by_place.rs`) or by who they are
//! (`by_student.rs`). Each seed must give the same sheets in every release.

mod by_place;
mod by_student;
mod pattern;
mod sheets;

pub use pattern::{DrawingFlags, Pattern, STRING_LENGTHS};
pub use sheets::{Contents, Sheets};
