//! Grids and trees drawn in characters, for the text export and the screen alike.

mod calls;
mod cases;
mod grid;
mod structure;
mod tree;

pub use calls::{call_counts, call_sketch};
pub use cases::{CaseShape, case_blocks, worded_cases};
pub use grid::{Grid, LAYER_GAP, LabelWidths, Spacing, comparison_style};
pub use structure::sketch;
pub use tree::{Node, Sketch};
