//! One web page that needs no other file: a lesson to step through, or sheets to print.
//!
//! The page computes nothing. Each of its screens is written here as a list of pieces of markup,
//! and `page.js` only puts those pieces in place.

mod board;
pub mod controls;
pub mod course;
mod kind;
mod lesson;
pub mod markup;
mod panel;
mod pieces;
mod prose;
mod screens;
mod sheets;

pub use kind::PageKind;
pub use lesson::{lesson_title, write_lesson};
pub use sheets::{picture, write_sheets};
