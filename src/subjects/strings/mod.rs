//! The tables of two strings: edit distance, common subsequences, search and alignment.
//!
//! Outside the engine and the options that set their costs, only this folder knows the five
//! operations M, S, D, I and T.

mod alignment;
mod cases;
mod causes;
mod code;
mod diagnosis;
mod exercises;
mod facts;
mod formula;
mod marks;
mod model;
mod narrator;
mod operations;
mod other_rules;
mod outcome;
mod statements;
mod table;
mod top_down;

pub use exercises::{Gaps, Material, Worksheet};
pub use table::StringTable;
