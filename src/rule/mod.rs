//! Recurrences that users write: the language, its fill, its traceback, and `--against`.
//!
//! Like the engine, it knows no terminal, file, clock or human language.

mod against;
mod datum;
mod error;
mod evaluation;
mod extent;
mod fill;
mod filled;
mod instance;
pub mod limits;
mod picks;
mod samples;
mod solution;
mod sweep;
pub mod syntax;
#[cfg(test)]
mod tests;
pub mod texts;
mod trace;
mod variations;

pub use against::{Answered, Comparison, Reference, ReferenceRule, compare};
pub use datum::Datum;
pub use error::{Error, Fault, Habit, Limit, Result, Span, Wanted};
pub use evaluation::{Evaluator, Overlay, Way, Working};
pub use extent::{Address, Axis, Extent, Indices};
pub use filled::{Filled, Run, Target};
pub use instance::{Inputs, Instance};
pub use solution::solution;
pub use sweep::Sweep;
pub use syntax::Rule;
pub use trace::Trace;
pub use variations::variations;
