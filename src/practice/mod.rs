//! The student answers, and each mistake is explained.

mod check;
mod diagnosis;
mod orientation;
mod quiz;
mod reading;
#[cfg(test)]
mod tests;
mod worksheet;

pub use check::{MAX_CHECKED_CELLS, Marking, Verdict};
pub use diagnosis::{Slip, causes, diagnose};
pub use quiz::{Ask, Quiz};
pub use reading::read_table;
pub use worksheet::{Material, Worksheet, another_problem};
