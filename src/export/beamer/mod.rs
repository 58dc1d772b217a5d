//! A Beamer deck: a lesson's slides, and each table filling in overlays.
//!
//! [`deck()`] puts the frames in order. A `Frame` is a title with the room under it. `opening.rs`
//! fills one with text, and `overlays.rs` with the steps of a table.

mod deck;
mod frame;
mod opening;
mod overlays;
mod prose;

pub use deck::deck;
