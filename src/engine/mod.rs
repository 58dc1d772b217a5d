//! The algorithms. Nothing here knows a terminal, a file or a human language.
//!
//! A [`Problem`] is two strings with a [`Recurrence`] and its weights. Filling it gives a
//! [`Table`], which never changes. A [`Timeline`] says at which step each [`Cell`] appears, and the
//! traceback gives a [`Path`]. A cell of a string table holds a [`Cost`], and a cell of any table a
//! [`Value`].

mod band;
mod band_bound;
mod cell;
mod choice;
mod cost;
mod count;
pub mod diagram;
mod error;
mod fill;
mod free_ends;
mod gap_layer;
mod gotoh;
pub mod hirschberg;
pub mod limits;
mod listed_order;
mod op;
mod path;
mod price;
mod problem;
mod progress;
mod random;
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
mod value;
mod weights;

pub use band::Band;
pub use cell::Cell;
pub(crate) use choice::choice;
pub use choice::{Choice, wrapping_index};
pub use cost::{Cost, CostError, gcd};
pub use error::{Error, Impossible, Side};
pub use free_ends::{FreeEnds, StringEnd};
pub use gap_layer::GapLayer;
pub use gotoh::{LayerCandidate, LayerCell};
pub use listed_order::ListedOrder;
pub use op::{Op, OpSet};
pub use path::{Column, Move, Path};
pub use price::{price, price_with_free_ends};
pub use problem::{Problem, Settings};
pub use progress::{Interrupted, Progress};
pub use random::Random;
pub use recurrence::{Border, Candidate, Ends, Goal, Question, Reach, Recurrence, Term, When};
pub use recursion::{CallCounts, three_way_calls};
pub use symbols::{Alphabet, SymbolId, Symbols, Unit};
pub use table::{ScoredCandidate, Table};
pub use timeline::{FillOrder, Phase, Timeline};
pub use traceback::{Direction, Preference, SolutionKind, TieBreak, Traceback};
pub use value::{ArithmeticError, Value};
pub use weights::{Family, PairMatrix, Weights};
