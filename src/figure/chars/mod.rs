//! Grids and trees drawn in characters, for the text export and the screen alike.

mod grid;
mod structure;
mod tree;

pub use grid::{Grid, LabelWidths, Spacing, comparison_style};
pub use structure::sketch;
pub use tree::{Node, Sketch};
