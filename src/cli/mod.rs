//! Arguments → a lesson → the screen or an export.

mod arguments;
mod check;
mod command;
mod completions;
mod course;
mod exit;
mod folder;
mod interruption;
mod language;
mod manual;
mod output;
mod processes;
mod program;
mod rules;
mod show;
mod site;
mod test;
mod wildcards;
mod worksheet;

use exit::{Status, tell, warn};
pub use program::run;
