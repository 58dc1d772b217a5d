//! What a student states beside a rule's table.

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
