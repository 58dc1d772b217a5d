//! What can be wrong with a lesson or a command line, and where.

use std::path::{Path, PathBuf};

use super::{Algorithm, BadValue, Key};
use crate::engine::recurrences::OSA;
use crate::engine::{self, Cost, Problem, Progress, Settings, Table};
use crate::{dictionary, input};

#[derive(Debug)]
pub struct Error {
    pub place: Option<Box<Place>>,
    pub cause: Cause,
}

#[derive(Clone, Debug)]
pub struct Place {
    pub file: PathBuf,
    pub line: Option<usize>,
    /// The start of that line.
    pub excerpt: Option<String>,
}

#[derive(Debug)]
pub enum Cause {
    Input(input::Error),
    Engine(engine::Error),
    Dictionary(dictionary::Error),
    Syntax(String),
    CurlyQuotes,
    NewerFormat(String),
    UnknownLesson {
        name: String,
        nearest: &'static str,
    },
    UnknownKey {
        key: String,
        nearest: &'static str,
    },
    KeyInNote(&'static str),
    RepeatedKey(String),
    BadValue {
        key: &'static str,
        value: String,
        why: BadValue,
    },
    ExpectedTables(&'static str),
    Missing(&'static str),
    NoAnchor,
    /// A note stands at a cell or phase, in an example that has no table.
    NoTable,
    NoCandidates,
    Conflict(Key, Key),
    StdinTwice,
    Inapplicable {
        key: Key,
        algorithm: Algorithm,
    },
    CasesForm,
    NoSuchStep {
        step: usize,
        last: usize,
    },
    Unexpected {
        expected: Cost,
        actual: Cost,
    },
}

impl Error {
    pub(super) fn new(place: Option<Place>, cause: Cause) -> Self {
        Self { place: place.map(Box::new), cause }
    }

    pub fn in_file(file: &Path, error: input::Error) -> Self {
        Place { file: file.into(), line: error.line, excerpt: None }.error(Cause::Input(error))
    }
}

impl Place {
    pub(super) fn error(&self, cause: impl Into<Cause>) -> Error {
        Error::new(Some(self.clone()), cause.into())
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self::new(None, cause)
    }
}

impl From<engine::Error> for Cause {
    fn from(error: engine::Error) -> Self {
        Self::Engine(error)
    }
}

fn distance(typed: &str, name: &str) -> Option<Cost> {
    let problem = Problem::new(typed, name, &Settings::standard(OSA)).ok()?;
    Some(Table::fill(problem, &Progress::default()).ok()?.result())
}

/// The nearest name, if what was typed could be a slip for it.
pub fn near(typed: &str, known: impl IntoIterator<Item = &'static str>) -> Option<&'static str> {
    let (name, typed) = (nearest(typed, known), typed.to_lowercase());
    let begins = typed.len() > 2 && name.starts_with(&typed);
    (begins || distance(&typed, name)? * 3 <= Cost::ONE * name.len()).then_some(name)
}

/// The known name that takes the fewest edits to reach, or one that begins with what was typed.
pub fn nearest(typed: &str, known: impl IntoIterator<Item = &'static str>) -> &'static str {
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let rank = |name: &&str| (typed.len() < 3 || !name.starts_with(&typed), distance(&typed, name));
    known.into_iter().min_by_key(rank).unwrap_or_default()
}
