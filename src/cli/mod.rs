//! Arguments → a lesson → the screen or an export.

mod arguments;
mod check;
mod command;
mod course;
mod exit;
mod manual;
mod output;
mod program;
mod show;
mod worksheet;

use exit::{Refusal, Status, tell, warn};
pub use program::run;
