//! The student answers, and each mistake is explained.

mod answers;
mod class;
mod diagnosis;
mod form;
mod marking;
mod quiz;
mod reading;
mod remarks;
mod statements;
mod submission;
#[cfg(test)]
mod tests;
mod worksheet;

pub use answers::Answers;
pub use class::{Class, CommonMistake, Grade, GradeBook, HandedIn, Student, common_mistakes};
pub use diagnosis::{Slip, causes, diagnose};
pub use form::answer_captions;
pub use marking::{FollowedRule, MAX_CHECKED_CELLS, Subproblems, Verdict};
pub use quiz::{Ask, Quiz};
pub use reading::Unreadable;
pub use statements::Claim;
pub use submission::{Assignment, Entry, Status, Work};
pub use worksheet::{Exercise, Gaps, Material, Worksheet, another_problem};
