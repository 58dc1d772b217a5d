//! From a rule's text to a checked tree, and back to text.
//!
//! The text is cut into tokens, and parsed into `Expr` trees. `names.rs` then looks each name up,
//! which gives a [`Rule`]. The [`Printer`] writes an expression out again.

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
