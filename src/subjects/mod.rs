//! What can be stepped through: a folder for each kind, and `subject.rs`, which lists them.

mod changes;
mod dictionary;
mod problem;
mod quiz;
pub mod rules;
mod spelling;
pub mod strings;
mod subject;
#[cfg(test)]
pub mod tests;
#[cfg(test)]
pub mod toy;

pub use problem::SetProblem;
pub use quiz::{Ask, Quiz};
pub use strings::StringTable;
pub use subject::{NumberedTable, Subject, check_all_but, fill_table};
