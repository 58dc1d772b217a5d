//! Matches the blocks of a student's file to exercises.
//!
//! Each way of laying a task's table over the file's rows is a *placement*. What stands round it
//! is taken for labels. Headings choose among the placements; where they cannot, the numbers do.
//! The best one is an answer only if there is evidence for that.

mod attempt;
mod axis;
mod body;
mod cells;
mod choice;
mod columns;
mod entries;
mod evidence;
mod fitting;
mod free_rows;
mod guessing;
mod headings;
mod labels;
mod layers;
mod layout;
mod lookalikes;
mod margin_rows;
mod margins;
mod placement;
mod rows;
mod search;
mod task;
mod title;
mod unreadable;

pub use guessing::GuessedHeadings;
pub use search::{FoundTable, find_tables};
pub use task::Task;
pub use title::Title;
pub use unreadable::{Unreadable, found_sentence};
