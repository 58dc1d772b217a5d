//! How one cell got its value: its clause, and its candidates with the cells that they read.

use crate::engine::Value;
use crate::rule::Datum;
use crate::rule::syntax::declarations::Clause;
use crate::rule::syntax::tree::{Aggregate, Expr, Offer, Template};

/// How many candidates are kept. Past them, only the best so far is.
const MAX_WAYS: usize = 2000;
/// The most cells that are listed for one candidate.
const MAX_SOURCES: usize = 100_000;

/// How many options are kept whose condition fails.
pub const MAX_EXCLUSIONS: usize = 100;

/// A candidate.
#[derive(Clone)]
pub struct Way<'r> {
    /// `None` if the clause has no choice.
    pub offer: Option<&'r Offer>,
    /// With a `for`, its index among the candidates. Without one, the index of its option.
    pub number: usize,
    pub locals: Vec<Datum>,
    pub value: Value,
    /// The places of the cells that its value is made of. The traceback follows them.
    pub sources: Vec<usize>,
    /// The cells that it reads only in conditions and indices, or in options that lost.
    pub consulted: Vec<usize>,
    pub wins: bool,
}

/// An option that does not apply.
pub struct Exclusion<'r> {
    pub offer: &'r Offer,
    /// The condition that fails.
    pub condition: &'r Expr,
    pub locals: Vec<Datum>,
}

/// The outermost choice that reads a table.
#[derive(Clone)]
pub struct MainChoice<'r> {
    pub expression: &'r Expr,
    pub goal: Aggregate,
    pub value: Value,
}

pub struct Working<'r> {
    pub clause: &'r Clause,
    pub value: Value,
    pub locals: Vec<Datum>,
    pub choice: Option<MainChoice<'r>>,
    pub ways: Vec<Way<'r>>,
    pub exclusions: Vec<Exclusion<'r>>,
    /// How many candidates there are, including those that `ways` dropped.
    pub way_count: usize,
}

/// Records candidates and reads while a cell is evaluated again for display.
#[derive(Default)]
pub struct WorkingRecorder<'r> {
    pub choice: Option<MainChoice<'r>>,
    /// Replaces the main choice's value.
    pub forced: Option<Value>,
    /// With `forced`, the main choice's options are not evaluated.
    pub skips_choice: bool,
    pub exclusions: Vec<Exclusion<'r>>,
    pub ways: Vec<Way<'r>>,
    pub way_count: usize,
    pub sources: Vec<usize>,
    pub consulted: Vec<usize>,
    /// Inside a condition or an index.
    pub is_consulting: bool,
}

/// An infinity or `false` means that there is no solution.
pub fn is_feasible(value: &Value) -> bool {
    value.is_finite() && !(matches!(value, Value::Truth(_)) && *value == Value::FALSE)
}

impl Aggregate {
    /// The result of a choice with no options.
    pub fn identity(self) -> Value {
        match self {
            Self::Min => Value::Infinity,
            Self::Max => Value::MinusInfinity,
            Self::Sum => Value::ZERO,
            Self::Product => Value::ONE,
            Self::Any => Value::FALSE,
            Self::All => Value::TRUE,
        }
    }

    pub fn has_winners(self) -> bool {
        !matches!(self, Self::Sum | Self::Product | Self::All)
    }
}

impl<'r> WorkingRecorder<'r> {
    pub fn note_read(&mut self, place: usize) {
        let list = if self.is_consulting { &mut self.consulted } else { &mut self.sources };
        if list.len() < MAX_SOURCES {
            list.push(place);
        }
    }

    /// Moves sources that did not contribute to the value into `consulted`.
    pub fn demote(&mut self, sources: std::ops::Range<usize>) {
        let room = MAX_SOURCES.saturating_sub(self.consulted.len());
        self.consulted.extend(self.sources.drain(sources).take(room));
    }

    pub fn keep(&mut self, way: Way<'r>, is_best: bool) {
        self.way_count += 1;
        if is_best {
            self.ways.truncate(MAX_WAYS);
        }
        if is_best || self.ways.len() < MAX_WAYS {
            self.ways.push(way);
        }
    }

    pub fn into_working(self, clause: &'r Clause, value: Value, locals: Vec<Datum>) -> Working<'r> {
        let Self { choice, exclusions, mut ways, way_count, mut sources, consulted, .. } = self;
        let Some(main) = &choice else {
            let wins = is_feasible(&value);
            let way = Way {
                offer: None,
                number: 0,
                locals: locals.clone(),
                value: value.clone(),
                sources,
                consulted,
                wins,
            };
            return Working {
                clause,
                value,
                locals,
                choice,
                exclusions,
                ways: vec![way],
                way_count: 1,
            };
        };
        let has_winners = main.goal.has_winners() && main.value != main.goal.identity();
        sources.truncate(MAX_WAYS);
        for way in &mut ways {
            way.wins = has_winners && way.value == main.value;
            // What is read outside the choice belongs to every candidate.
            way.sources.extend(&sources);
        }
        Working { clause, value, locals, choice, exclusions, ways, way_count }
    }
}

impl<'r> Working<'r> {
    pub fn winners(&self) -> impl Iterator<Item = &Way<'r>> {
        self.ways.iter().filter(|way| way.wins)
    }

    pub fn has_all_ways(&self) -> bool {
        self.ways.len() == self.way_count
    }

    /// The candidate's label, or else its clause's.
    pub fn label(&self, way: &Way<'r>) -> Option<&'r Template> {
        let own = way.offer.and_then(|offer| offer.captions.label.as_ref());
        own.or(self.clause.captions.label.as_ref())
    }

    pub fn gives(&self, way: Option<&Way<'r>>) -> Option<&'r Template> {
        let own = way.and_then(|way| way.offer?.captions.gives.as_ref());
        own.or(self.clause.captions.gives.as_ref())
    }
}
