//! Trees, lists and scenes drawn in characters.

mod arcs;
mod scene;
mod structure;
mod tree;

pub use structure::{sign_legend, sketch};
pub use tree::{Node, Sketch};
