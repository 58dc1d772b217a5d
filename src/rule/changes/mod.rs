//! Names a mistake: it makes small changes to the right rule, and sees which gives the wrong
//! values.
//!
//! A [`Mutant`] is the rule with one [`Change`]. [`diagnose`] runs each, and its [`Diagnosis`]
//! keeps those that fit every [`Observation`] of a student's work.

mod change;
mod edits;
mod fitting;
mod mutants;
mod simulation;

pub use change::{Change, ChangeKind};
pub use fitting::{Diagnosis, MOST_OFFERED, Observation, diagnose};
pub use mutants::Mutant;
pub use simulation::Simulation;
