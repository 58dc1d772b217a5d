//! The algorithms. Nothing here knows a terminal, a file or a human language.

mod cell;
mod choice;
mod cost;
mod count;
mod error;
mod fill;
mod lane;
pub mod limits;
mod op;
mod path;
mod price;
mod problem;
mod progress;
mod recurrence;
pub mod recurrences;
mod recursion;
mod solutions;
mod subsequences;
mod symbols;
mod table;
#[cfg(test)]
pub mod tests;
mod timeline;
mod traceback;
mod weights;

pub use cell::Cell;
pub(crate) use choice::choice;
pub use choice::{Choice, round_from};
pub use cost::{Cost, CostError};
pub use error::{Error, Impossible, Side};
pub use op::{Op, OpSet};
pub use path::{Column, Move, Path};
pub use price::price;
pub use problem::{Problem, Settings};
pub use progress::{Interrupted, Progress};
pub use recurrence::{Border, Candidate, Ends, Goal, Question, Reach, Recurrence, Term, When};
pub use recursion::{Call, CallCounts, CallKind, call_tree, count_calls};
pub use symbols::{Alphabet, SymbolId, Symbols, Unit};
pub use table::{Table, Weighed};
pub use timeline::{FillOrder, Phase, Timeline};
pub use traceback::{Direction, Lean, Preference, SolutionKind, Traceback};
pub use weights::{Family, PairMatrix, Weights};
