//! Trees, lists and scenes drawn in characters.

mod arcs;
mod scene;
mod structure;
mod tree;

pub use structure::{item_line, sign_legend, sketch, word_end_sign};
pub use tree::{Node, Sketch};
