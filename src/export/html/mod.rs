//! One web page that needs no other file: a lesson to step through, sheets to print, or a
//! student's feedback.
//!
//! The page computes nothing. Each of its screens is written here as a list of pieces of markup,
//! and `page.js` only puts those pieces in place.

mod board;
pub mod controls;
pub mod course;
mod feedback;
mod kind;
mod lesson;
mod markup;
mod panel;
mod pieces;
mod prose;
mod screens;
mod sheets;

pub use feedback::write_feedback;
pub use kind::PageKind;
pub use lesson::{lesson_title, write_lesson};
pub use sheets::write_sheets;
