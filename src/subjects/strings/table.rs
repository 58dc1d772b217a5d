//! A string table filled from an example, with one path chosen through it.

use std::sync::Arc;

use super::top_down::{self, top_down};
use crate::engine::recurrences::EDIT;
use crate::engine::{
    self, Cell, Choice, Cost, Direction, Ends, FillOrder, ListedOrder, Move, Op, Path, Problem,
    Progress, Recurrence, Table, Timeline, Traceback, Unit, price,
};
use crate::lesson::{BadValue, Cause, Error, Example, Form, Key, Options, Order};
use crate::stepping::{Labelling, Layer, Notation, Shape};

/// Cheap to clone: the large parts are shared.
#[derive(Clone, Debug)]
pub struct StringTable {
    pub example: Arc<Example>,
    pub traceback: Arc<Traceback>,
    pub timeline: Timeline,
    /// In place of the timeline, if the fill is a recursion.
    pub top_down: Option<Arc<ListedOrder>>,
    pub notation: Notation,
    pub shape: Shape,
    /// The greatest distance that a search reports.
    pub limit: Option<Cost>,
    /// `None` when a search finds nothing.
    pub path: Option<Arc<Path>>,
    /// The cost of the path, while it is one that the user gave.
    pub given_cost: Option<Cost>,
    /// How many solutions after the preferred one the path is; negative for before.
    pub offset: isize,
    /// It is the path that the lesson opened with, which its notes speak of.
    pub path_as_written: bool,
    preferred: Option<Arc<Path>>,
    /// The steps at which the running maximum rises.
    records: Arc<[usize]>,
}

pub struct WordErrors {
    pub errors: usize,
    pub words: usize,
}

impl WordErrors {
    pub fn fraction(&self) -> f64 {
        self.errors as f64 / self.words as f64
    }
}

impl Example {
    /// The strings and rules, checked, without filling anything.
    pub fn problem(&self) -> Result<Problem, Error> {
        let options = self.options.applicable();
        let recurrence = *self.required(Key::Algorithm, &options.recurrence())?;
        let (x, y) = (self.required(Key::X, &options.x)?, self.required(Key::Y, &options.y)?);
        let problem = Problem::new(x, y, &options.settings(recurrence))
            .map_err(|error| self.blame(culprit(&error, recurrence), error))?;
        if options.form == Some(Form::Cases) && !problem.fits_cases_form() {
            return Err(self.blame(Some(Key::Form), Cause::CasesForm));
        }
        if let Some(Order::Branching(_)) = options.order {
            return Err(self.refuse(Key::Order, BadValue::Choice(FillOrder::names())));
        }
        Ok(problem)
    }
}

/// The option whose line an error should point at.
fn culprit(error: &engine::Error, recurrence: Recurrence) -> Option<Key> {
    use engine::Error::*;
    match error {
        NegativeCost(op) => Some(Key::weighing(*op, recurrence.family)),
        NegativeMatrixCost | MissingFromMatrix { .. } | RepeatedInMatrix { .. } => {
            Some(Key::Matrix)
        }
        TranspositionTooCheap => Some(Key::Transpose),
        UnequalLengths { .. } => Some(Key::Y),
        _ => None,
    }
}

impl StringTable {
    pub fn new(example: Example, progress: &Progress) -> Result<Self, Error> {
        let problem = example.problem()?;
        Self::of_problem(example, problem, progress)
    }

    pub(super) fn of_problem(
        example: Example,
        problem: Problem,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let options = &example.options;
        let limit = example.limit()?.filter(|_| problem.recurrence.ends == Ends::LastRow);
        let order = match options.order {
            Some(Order::Fill(order)) => order,
            _ => FillOrder::Rows,
        };
        let timeline = Timeline::new(&problem, order);
        let is_top_down = order == FillOrder::Recursion;
        if is_top_down && problem.area() > top_down::MAX_CELLS {
            return Err(example.blame(Some(Key::Order), Cause::TooLargeForRecursion));
        }
        let table = Table::fill(problem, progress).map_err(|error| example.blame(None, error))?;
        let preference = options.prefer.clone().unwrap_or_default();
        let traceback = Traceback::new(Arc::new(table), preference, options.from, limit)
            .map_err(|error| example.blame(Some(Key::From), error))?;
        let table = traceback.table();

        let preferred = traceback.preferred().map(Arc::new);

        let notation = Notation::of(options);
        let mut shape = Shape::new(
            vec![Layer::of_strings(&notation.letter, table.corner())],
            Labelling::Strings,
        );
        shape.is_diagonal = table.problem().recurrence.diagonal_only();
        let top_down =
            is_top_down.then(|| top_down(table.problem(), options.from, progress)).transpose();
        let top_down = top_down.map_err(|stop| example.blame(None, engine::Error::from(stop)))?;
        let mut walk = Self {
            records: Arc::default(),
            top_down: top_down.map(Arc::new),
            traceback: Arc::new(traceback),
            given_cost: None,
            path: preferred.clone(),
            preferred,
            example: Arc::new(example),
            notation,
            shape,
            limit,
            timeline,
            offset: 0,
            path_as_written: true,
        };
        walk.records = walk.find_records();
        let Some(ops) = &walk.options().alignment else { return Ok(walk) };
        walk.with_alignment(&ops.0).map_err(|error| walk.example.blame(Some(Key::Alignment), error))
    }

    pub fn options(&self) -> &Options {
        &self.example.options
    }

    pub fn table(&self) -> &Table {
        self.traceback.table()
    }

    pub fn problem(&self) -> &Problem {
        self.table().problem()
    }

    pub fn recurrence(&self) -> Recurrence {
        self.problem().recurrence
    }

    /// Goes to the next or previous solution; from a given alignment, to the preferred one.
    pub fn with_next_path(&self, direction: Direction) -> Self {
        let preferred = &self.preferred;
        let path = match &self.path {
            Some(path) if self.given_cost.is_none() => {
                Some(Arc::new(self.traceback.neighbour(path, direction)))
            }
            _ => preferred.clone(),
        };
        let offset = if path == *preferred { 0 } else { self.offset + direction.sign() };
        let path_as_written = offset == 0 && self.options().alignment.is_none();
        Self { path, offset, given_cost: None, path_as_written, ..self.clone() }
    }

    /// With a path that someone gives, to the cell where the preferred one ends.
    pub fn with_alignment(&self, ops: &[Op]) -> Result<Self, engine::Error> {
        let end = self.preferred.as_ref().map_or(self.table().corner(), |path| path.end);
        let given = price(self.problem(), ops, end)?;
        Ok(Self { path: Some(Arc::new(given.path)), given_cost: Some(given.cost), ..self.clone() })
    }

    /// With the preferred path into another of the best cells.
    pub fn with_end(&self, end: Cell) -> Self {
        let path = Some(Arc::new(self.traceback.path_from(end)));
        let path_as_written = self.path_as_written && path == self.path;
        Self { path, given_cost: None, path_as_written, ..self.clone() }
    }

    /// How much worse a move is than the best way into its cell. `None` if it is a pointer.
    pub fn loss(&self, step: Move) -> Option<Cost> {
        let table = self.table();
        let total = table.value(step.from) + self.problem().cost_of(step);
        (!table.ways_in(step.to).contains(&step)).then(|| total - table.value(step.to))
    }

    /// Keeps the first moves of the traceback, takes `turn`, and goes on as preferred.
    pub fn with_turn(&self, kept: usize, turn: Move) -> Self {
        let Some(path) = self.path.as_ref().filter(|path| path.moves.get(kept) != Some(&turn))
        else {
            return self.clone();
        };
        let moves = path.moves[..kept].iter().copied().chain([turn]);
        let moves = moves.chain(self.traceback.moves_from(turn.from)).collect();
        let path = Some(Arc::new(Path { end: path.end, moves }));
        Self { path, given_cost: None, path_as_written: false, ..self.clone() }
    }

    /// For edit distance over words, with X as the reference. An empty X has no rate.
    pub fn word_errors(&self) -> Option<WordErrors> {
        let (path, x) = (self.path.as_ref()?, self.problem().x());
        let errors = || path.ops().filter(|&op| op != Op::Match).count();
        (self.recurrence() == EDIT && x.unit() == Unit::Word && path.end.i > 0)
            .then(|| WordErrors { errors: errors(), words: path.end.i })
    }

    /// The best cell among the first so many, where the answer may be anywhere.
    pub fn best_among(&self, cells: usize) -> Option<Cell> {
        let count = self.records.partition_point(|&step| step <= cells);
        Some(self.filled_at(self.records[count.checked_sub(1)?]))
    }

    pub(super) fn filled_count(&self) -> usize {
        self.top_down.as_ref().map_or(self.timeline.cells(), |order| order.cell_count())
    }

    pub(super) fn filled_at(&self, step: usize) -> Cell {
        let Some(order) = &self.top_down else { return self.timeline.cell_at(step) };
        let columns = self.table().corner().j + 1;
        Cell::new(order.place_at(step) / columns, order.place_at(step) % columns)
    }

    fn find_records(&self) -> Arc<[usize]> {
        let mut records = Vec::new();
        let mut best = None;
        if self.recurrence().ends == Ends::Anywhere {
            for step in 1..=self.filled_count() {
                let value = Some(self.table().value(self.filled_at(step)));
                if value > best {
                    best = value;
                    records.push(step);
                }
            }
        }
        records.into()
    }
}
