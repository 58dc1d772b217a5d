//! Tests a student's program: the search finds an input, and the marking reads what it prints.
//!
//! It starts no process. The command line supplies a `Runner`.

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
