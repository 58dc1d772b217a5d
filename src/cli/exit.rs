//! How the program ends, and what it says on standard error.

use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done = 0,
    FoundMistakes = 1,
    BadInput = 2,
}

/// A message for standard error. The exit status is 2.
pub struct Refusal(pub String);

/// Standard error may be closed too, and then there is nobody left to tell.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn warn(message: &str) {
    tell(&format!("dpstep: {message}"));
}
