//! A figure as shapes on paper, for the formats that are drawn. Lengths are in points, and y grows
//! downward.
//!
//! A [`Drawing`] is a list of [`Shape`]s that knows its size. A [`Lattice`] says where a table's
//! cells stand in it. `slide/` arranges a table and its text for Beamer.

mod arrows;
mod boxes;
mod drawing;
mod lattice;
mod layout;
mod links;
mod paper;
mod ring;
mod scene;
mod shapes;
pub mod slide;
mod spacing;
mod strip;
mod structure;

pub use drawing::{Drawing, TEXT_SIZE};
pub use lattice::Lattice;
pub use paper::Setting;
pub use shapes::{Point, Rgb, Shape, arrow_head, is_bold, stroke};
