//! From a rule's text to a checked tree, and back to text.

pub mod declarations;
mod expressions;
mod inputs;
mod names;
mod print;
mod rule;
mod statements;
mod strings;
mod tokens;
pub mod tree;

pub use inputs::read_like;
pub use print::{Printer, as_written};
pub use rule::Rule;
