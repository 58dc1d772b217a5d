//! Tests a student's program: the search finds an input, and the marking reads what it prints.
//!
//! A `CommandTemplate` says how the program gets its inputs. The `Examination` is the outcome, with
//! any `Counterexample`. This folder starts no process: the command line supplies a `Runner`.

mod examination;
mod printed;
mod remarks;
mod run;
mod template;
#[cfg(test)]
mod tests;

pub use examination::{Examination, Program, Untestable};
pub use remarks::Paragraph;
pub use run::{Ending, Invocation, Run, Runner};
pub use template::CommandTemplate;
