//! The marks of students' tables: one table marked up, a line for each, or a class's grade book.

mod fields;
mod grade_book;
mod tables;

pub use grade_book::{class_summary, write_grade_book};
pub use tables::write_tables;

use crate::export::Format;

pub const FORMATS: [Format; 3] = [Format::Text, Format::Csv, Format::Json];
