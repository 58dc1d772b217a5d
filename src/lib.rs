//! Dynamic programming on strings, for teaching: the library behind the `dpstep` program.
//!
//! ```
//! use dpstep::{Cell, Table};
//!
//! let table = Table::new("edit", "INTENTION", "EXECUTION", &[("substitute", "2")])?;
//! assert_eq!(table.result().to_string(), "8");
//! assert_eq!(table.pointers(Cell::new(1, 1)), "SDI");
//! assert_eq!(table.alignments().count(), 134);
//! # Ok::<(), dpstep::Error>(())
//! ```

mod api;
mod classroom;
mod cli;
mod dictionary;
mod engine;
mod explain;
mod export;
mod figure;
mod input;
mod lesson;
mod rule;
mod step;
mod subjects;
mod tui;

pub use api::{Error, Lesson, Speller, Suggestion, Table};
pub use cli::run;
pub use engine::{Cell, Cost};
pub use export::Format;
