//! The evaluator's state, and its budget of work.

use std::borrow::Cow;

use super::working::WorkingRecorder;
use crate::engine::{Interrupted, Progress, Value};
use crate::rule::Names;
use crate::rule::{Datum, Error, Extent, Limit, Rule, RuleFault};

/// The work charged for an operation on a letter or an item.
pub const ITEM_WORK: usize = 3;
/// The work between two checks for an interruption.
const WORK_BETWEEN_CHECKPOINTS: u64 = 1 << 16;

/// The values of all tables, by place.
#[derive(Clone, Debug, Default)]
pub struct Store {
    pub values: Vec<Value>,
    /// The row, column or diagonal of the fill in which each got its value, counted from 1.
    pub lines: Vec<u32>,
}

/// Why an expression has no value.
#[derive(Debug)]
pub enum Halt {
    /// It reads a cell that is not filled yet.
    Waiting,
    Failed(Box<Error>),
}

pub type Eval<T> = Result<T, Halt>;

/// Replaces the table's values, by place: with a student's, for example.
pub type ValueOverride<'a> = &'a dyn Fn(usize) -> Value;

#[derive(Clone, Copy)]
pub struct Budget<'a> {
    pub spent: u64,
    most: u64,
    next_checkpoint: u64,
    pub progress: Option<&'a Progress>,
}

/// Statistics of the cells that were read to evaluate one cell.
#[derive(Clone, Copy, Default)]
pub struct ReadStats {
    pub reads: usize,
    pub oldest_line: u32,
    /// The place of the cell itself, and of the one above it.
    pub own: usize,
    pub above: usize,
    /// It read a cell other than its left, upper and upper-left neighbours.
    pub has_read_far: bool,
    pub candidates: usize,
    /// The options that were tried, including those whose condition failed.
    pub cases: usize,
}

/// What a read outside a table or a list does. In a rule it fails; programs go on in their own ways.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum StrayRead {
    #[default]
    Fails,
    /// As in Python, an index before the first counts from the end.
    Wraps,
    /// As in C, often.
    IsZero,
}

/// The choices that `pick` makes.
#[derive(Default)]
pub struct Picks {
    pub made: Vec<usize>,
    pub used: usize,
    /// If those were too few, how many options the next has.
    pub open: Option<usize>,
}

pub struct Evaluator<'a> {
    pub rule: &'a Rule,
    pub globals: &'a [Datum],
    pub extents: &'a [Extent],
    /// Owned while it is being filled.
    pub store: Cow<'a, Store>,
    pub overlay: Option<ValueOverride<'a>>,
    /// What texts call things.
    pub names: &'a Names,
    pub locals: Vec<Datum>,
    pub budget: Budget<'a>,
    /// The places that were read before they were filled.
    pub missing: Vec<u32>,
    /// If it is `Some`, every place that is read is added to it.
    pub log: Option<Vec<u32>>,
    pub read_stats: ReadStats,
    pub stray_read: StrayRead,
    pub picks: Picks,
    pub(super) recorder: Option<Box<WorkingRecorder<'a>>>,
}

impl Store {
    pub const EMPTY: u32 = 0;
    /// Inside a table's bounding box but not a cell, as beside a triangle.
    pub const OUTSIDE: u32 = u32::MAX;
}

impl From<Box<Error>> for Halt {
    fn from(error: Box<Error>) -> Self {
        Self::Failed(error)
    }
}

impl From<Interrupted> for Halt {
    fn from(interrupted: Interrupted) -> Self {
        Self::Failed(interrupted.into())
    }
}

impl From<Halt> for Box<Error> {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Failed(error) => error,
            Halt::Waiting => RuleFault::NoClause.into(),
        }
    }
}

impl<'a> Budget<'a> {
    pub fn new(most: u64, progress: Option<&'a Progress>) -> Self {
        Self { spent: 0, most, next_checkpoint: most.min(WORK_BETWEEN_CHECKPOINTS), progress }
    }

    #[inline]
    pub fn spend(&mut self, work: usize) -> Eval<()> {
        self.spent = self.spent.saturating_add(work as u64);
        if self.spent > self.next_checkpoint { self.checkpoint() } else { Ok(()) }
    }

    /// Fails if this much more work would exceed the budget, so that a huge loop never starts.
    pub fn check_affordable(&self, work: usize) -> Eval<()> {
        match self.spent.saturating_add(work as u64) > self.most {
            true => Err(Halt::Failed(RuleFault::Limit(Limit::Work).into())),
            false => Ok(()),
        }
    }

    #[cold]
    fn checkpoint(&mut self) -> Eval<()> {
        self.check_affordable(0)?;
        self.next_checkpoint = self.most.min(self.spent + WORK_BETWEEN_CHECKPOINTS);
        Ok(self.progress.map_or(Ok(()), Progress::check)?)
    }
}

impl<'a> Evaluator<'a> {
    /// The caller sets `extents` and `store` if tables are to be read.
    pub fn new(rule: &'a Rule, globals: &'a [Datum], budget: Budget<'a>) -> Self {
        Self {
            rule,
            globals,
            extents: &[],
            store: Cow::default(),
            overlay: None,
            names: Names::NONE,
            locals: vec![Datum::whole(0); rule.most_locals],
            budget,
            missing: Vec::new(),
            log: None,
            read_stats: ReadStats::default(),
            stray_read: StrayRead::default(),
            picks: Picks::default(),
            recorder: None,
        }
    }
}
