//! Reads tables that are headed by indices, as those of rules are.

mod grid;
mod lists;
mod search;

pub use lists::with_plain_lists;
pub use search::find_indexed_tables;
