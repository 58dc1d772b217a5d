//! The tables of rules: recurrences that users write.

mod clauses;
mod exercises;
mod facts;
mod formula;
mod grading;
mod layers;
mod model;
mod narrator;
mod outcome;
mod pointers;
mod reference;
mod statements;
mod sums;
mod table;
#[cfg(test)]
mod tests;

pub use exercises::rule_exercises;
pub use table::RuleTable;
