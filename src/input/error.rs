//! Why a file cannot be read. The catalogue puts these into words.

use std::io;

use crate::engine::CostError;

#[derive(Debug)]
pub struct Error {
    pub line: Option<usize>,
    pub cause: Cause,
}

#[derive(Debug)]
pub enum Cause {
    Io(io::Error),
    TooLarge,
    NotText,
    /// A zipped office document, or an old binary one.
    OfficeFile,
    MixedEncodings,
    /// A FASTA file has more records than there are strings to set.
    SpareRecord,
    NotSequence(char),
    NoWords,
    WordsOnOneLine,
    TooManyWords,
    NotFrequency(String),
    /// Such as "1.200", where the point could be a decimal mark or a thousands separator.
    AmbiguousFrequency(String),
    NoMatrix,
    MatrixWithoutSymbols,
    MatrixRowLength {
        found: usize,
        expected: usize,
    },
    BadNumber {
        text: String,
        why: CostError,
    },
}

impl Cause {
    pub(super) fn on_line(self, line: usize) -> Error {
        Error { line: Some(line), cause: self }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { line: None, cause }
    }
}

/// The line, counted from 1, that holds a byte.
pub(super) fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text.iter().take(offset).filter(|&&byte| byte == b'\n').count()
}
