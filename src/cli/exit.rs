//! How the program ends, and what it says on standard error.

use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done = 0,
    FoundMistakes = 1,
    BadInput = 2,
}

impl Status {
    /// The status of `--against`: a counterexample counts as a mistake.
    pub fn of_search(has_counterexample: bool) -> Self {
        if has_counterexample { Self::FoundMistakes } else { Self::Done }
    }
}

/// Standard error may be closed too, and then there is nobody left to tell.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn warn(message: &str) {
    tell(&format!("dpstep: {message}"));
}
