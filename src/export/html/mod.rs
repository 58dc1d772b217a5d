//! One web page that needs no other file: a lesson to step through, or sheets to print.
//!
//! The page computes nothing. Each of its screens is written here as a list of pieces of markup,
//! and `page.js` only puts those pieces in place.

mod board;
pub mod controls;
mod lesson;
mod markup;
mod panel;
mod pieces;
mod screens;
mod sheets;

pub use lesson::write_lesson;
pub use sheets::write_sheets;
