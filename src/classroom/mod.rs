//! The student answers, and each mistake is explained: the quiz, and the marking of files.

mod class;
pub mod files;
mod form;
pub mod homework;
mod marking;
pub mod program;
mod reading;
mod remarks;
pub mod report;
mod statements;
mod submission;
mod surroundings;
#[cfg(test)]
mod tests;
mod truth;
mod work;
mod wrong_cell;

pub use class::{
    AttemptFeedback, Class, CommonMistake, Feedback, Grade, GradeBook, HandedIn, Student,
    common_mistakes, totals,
};
use form::exercise_title;
pub use marking::{FollowedRule, MAX_CHECKED_CELLS, Subproblems, Verdict};
pub use reading::Unreadable;
pub use submission::{Assignment, for_marking};
pub use work::{MarkedWork, Work, WorkStatus};
use wrong_cell::WrongCell;
