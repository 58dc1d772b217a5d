//! A class in which each student has a sheet: who handed in what, and what went wrong most.

mod common_mistakes;
mod grade_book;
mod roster;

pub use common_mistakes::{CommonMistake, common_mistakes};
pub use grade_book::{Class, Grade, GradeBook, HandedIn};
pub use roster::Student;
