//! A Beamer deck: a lesson's slides, and each table filling in overlays.

mod deck;
mod frame;
mod opening;
mod overlays;
mod prose;

pub use deck::deck;
