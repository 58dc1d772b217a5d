//! Reads tables that are headed by indices, as those of rules are.

mod grid;
mod inputs;
mod search;

pub use inputs::with_flat_inputs;
pub use search::find_indexed_tables;
