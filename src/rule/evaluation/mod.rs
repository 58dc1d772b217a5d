//! Evaluates a rule's expressions. Every file here adds methods to the one `Evaluator`.

mod arithmetic;
mod cells;
mod choices;
mod expressions;
mod loops;
mod sequences;
mod state;
mod working;

pub use state::{Budget, Eval, Evaluator, Halt, Store, StrayRead, ValueOverride};
pub use working::{Exclusion, Way, Working, is_feasible};
