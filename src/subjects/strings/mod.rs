//! The tables of two strings: edit distance, common subsequences, search and alignment. The five
//! operations M, S, D, I and T belong here; no view or export knows them.
//!
//! A `StringTable` is the engine's table with one path chosen through it. `model.rs` makes it a
//! `TableModel`, and `wording.rs` has its sentences. Start with those three files.

mod affine;
mod alignment;
mod as_rule;
mod cases;
mod causes;
mod code;
mod diagnosis;
mod exercises;
mod facts;
mod fill_steps;
mod formula;
mod grading;
mod hirschberg;
mod model;
mod narrator;
mod operations;
mod oracle;
mod other_rules;
mod outcome;
mod running_best;
mod script;
mod solutions;
mod table;
mod task;
#[cfg(test)]
pub mod tests;
mod texts;
mod top_down;
mod variants;
mod walking;
mod wording;

pub use exercises::{Gaps, Material, Shortage, Worksheet};
pub use hirschberg::Hirschberg;
pub(super) use oracle::StringOracle;
pub use table::StringTable;
