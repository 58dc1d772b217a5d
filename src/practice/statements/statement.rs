//! One thing that a student states, and whether it is right.

use crate::engine::{self, Cost};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The distance, length or score.
    Result(Cost),
    /// A longest common subsequence or substring.
    Common(String),
    /// With its cost or score, if it can be placed in the table.
    Alignment(Option<Cost>),
    /// Letters that do not turn X into Y.
    ImpossibleAlignment(engine::Error),
    /// Two rows that are not X and Y.
    MisspelledAlignment,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub line: usize,
    /// How many of the file's rows it takes.
    pub rows: usize,
    pub claim: Claim,
    pub is_right: bool,
}

impl Claim {
    /// Its name in JSON.
    pub const fn kind(&self) -> &'static str {
        match self {
            Self::Result(_) => "result",
            Self::Common(_) => "solution",
            _ => "alignment",
        }
    }
}
