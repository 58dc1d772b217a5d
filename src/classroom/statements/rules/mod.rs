//! What a student states beside a rule's table.
//!
//! A [`RuleTask`] is the table with its key. [`stated_result`] reads a line as its result.
//! [`stated_solution`] cuts a line into `Token`s, and tries each `Reading` of them, such as "3, 4"
//! as items or as their weights.

mod brackets;
mod names;
mod numbers;
mod reader;
mod result;
mod solution;
mod task;
mod tokens;

pub use result::stated_result;
pub use solution::stated_solution;
pub use task::RuleTask;
