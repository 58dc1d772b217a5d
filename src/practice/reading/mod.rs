//! Finds the tables in a student's file.
//!
//! Each way of laying a task's table over the file's rows is a *placement*. It must account for
//! every number near it, as a value, an index or a symbol of a heading. Headings of letters choose
//! among the placements; where they cannot, the numbers do.

mod body;
mod choice;
mod columns;
mod fitting;
mod headings;
mod indexed;
mod layout;
mod margins;
mod placement;
mod rows;
mod search;
mod task;
mod unreadable;

pub use indexed::{find_indexed_tables, with_plain_lists};
pub use search::{FoundTable, find_tables};
pub use task::Task;
pub use unreadable::Unreadable;
