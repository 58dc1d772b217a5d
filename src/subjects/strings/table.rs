//! A string table filled from an example, with one path chosen through it.

use std::sync::{Arc, OnceLock};

use super::fill_steps::FillSteps;
use super::running_best::RunningBest;
use super::top_down;
use super::top_down::top_down;
use crate::engine;
use crate::engine::recurrences::EDIT;
use crate::engine::{
    Band, Cell, Choice, Cost, Direction, Ends, FillOrder, GapLayer, LayerCell, Move, Op, Path,
    Problem, Progress, Recurrence, Symbols, Table, Timeline, Traceback, Unit, price,
    price_with_free_ends,
};
use crate::lesson::{BadValue, Cause, Error, Example, FormulaForm, Key, Options, OrderOption};
use crate::step::{CellId, Headings, Layer, Notation, Shape};

/// Cheap to clone: the large parts are shared.
///
/// A table over suffixes is the usual one of the strings backward. A `Cell` is always one of
/// that table, and a `CellId` is numbered as the user sees it.
#[derive(Clone, Debug)]
pub struct StringTable {
    pub example: Arc<Example>,
    pub traceback: Arc<Traceback>,
    pub timeline: Arc<Timeline>,
    pub steps: FillSteps,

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
    pub(super) running_best: RunningBest,
    /// For a table over suffixes, the same table over prefixes.
    usual: Arc<OnceLock<Option<StringTable>>>,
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
        self.check_clashes()?;
        let options = self.options.applicable();
        let recurrence = *self.required(Key::Algorithm, &options.recurrence())?;
        let (x, y) = (self.required(Key::X, &options.x)?, self.required(Key::Y, &options.y)?);
        let problem = Problem::new(x, y, &options.settings(recurrence))
            .map_err(|error| self.blame(culprit(&error, recurrence), error))?;
        if options.form == Some(FormulaForm::Cases) && !problem.fits_cases_form() {
            return Err(self.blame(Some(Key::Form), Cause::CasesForm));
        }
        if let Some(OrderOption::Branching(_)) = options.order {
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
        BandTooNarrow { .. } => Some(Key::Band),
        RewardedAffineGap => Some(Key::GapOpen),
        FreeEndsWithFreeGaps => Some(Key::FreeEnds),
        _ => None,
    }
}

/// Whether each symbol is one ASCII character, which spares measuring them all.
fn is_narrow(symbols: &Symbols) -> bool {
    let is_plain = |byte: u8| byte == b' ' || byte.is_ascii_graphic();
    symbols.text().len() == symbols.len() && symbols.text().bytes().all(is_plain)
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
            Some(OrderOption::Fill(order)) => order,
            _ => FillOrder::Rows,
        };
        let timeline = Arc::new(Timeline::new(&problem, order));
        let is_top_down = order == FillOrder::Recursion;
        if is_top_down && problem.area() > top_down::MAX_CELLS {
            return Err(example.blame(Some(Key::Order), Cause::TooLargeForRecursion));
        }
        let from = options.from.map(|cell| {
            if cell.within(problem.corner()) { problem.as_written(cell) } else { cell }
        });
        let table = Table::fill(problem, progress).map_err(|error| example.blame(None, error))?;
        let preference = options.prefer.clone().unwrap_or_default();
        let traceback = Traceback::new(Arc::new(table), preference, from, limit)
            .map_err(|error| example.blame(Some(Key::From), error))?;
        let table = traceback.table();

        let preferred = traceback.preferred().map(Arc::new);

        let notation = Notation::of(options);
        let layer = Layer::new(&notation.letter, table.corner(), Headings::Symbols);
        let mut shape = Shape::new(vec![layer], notation);
        let strings = [table.problem().x(), table.problem().y()];
        shape.measured_headings = strings.map(|it| if is_narrow(it) { 0 } else { usize::MAX });
        shape.is_diagonal = table.problem().recurrence.diagonal_only()
            || table.problem().band() == Some(Band::DIAGONAL);
        let corner = table.corner();
        let mut steps = FillSteps::ByLines(timeline.clone());
        if is_top_down {
            let order = top_down(table.problem(), from, progress)
                .map_err(|stop| example.blame(None, engine::Error::from(stop)))?;
            let never_needed = steps.cells() - order.cell_count();
            steps = FillSteps::TopDown { order: Arc::new(order), corner, never_needed };
        }
        let walk = Self {
            running_best: RunningBest::new(table, &steps),
            steps,
            usual: Arc::default(),
            traceback: Arc::new(traceback),
            given_cost: None,
            path: preferred.clone(),
            preferred,
            example: Arc::new(example),
            shape,
            limit,
            timeline,
            offset: 0,
            path_as_written: true,
        };

        let Some(ops) = &walk.options().alignment else { return Ok(walk) };
        walk.with_alignment(&ops.0).map_err(|error| walk.example.blame(Some(Key::Alignment), error))
    }

    pub fn options(&self) -> &Options {
        &self.example.options
    }

    pub fn notation(&self) -> &Notation {
        &self.shape.notation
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

    pub fn is_over_suffixes(&self) -> bool {
        self.problem().is_over_suffixes
    }

    pub fn inner(&self, cell: CellId) -> Cell {
        self.problem().as_written(cell.indices())
    }

    pub fn outer(&self, cell: Cell) -> CellId {
        self.problem().as_written(cell).into()
    }

    /// The same strings and rules over prefixes. Both tables have the same optimal alignments.
    pub(super) fn over_prefixes(&self) -> &Self {
        let fill = || {
            let options =
                Options { suffixes: None, from: None, alignment: None, ..self.options().clone() };
            Self::new(Example::of(options), &Progress::default()).ok()
        };
        let usual = self.is_over_suffixes().then(|| self.usual.get_or_init(fill).as_ref());
        usual.flatten().unwrap_or(self)
    }

    /// What an optimal path comes to.
    pub fn best(&self) -> Cost {
        self.preferred.as_ref().map_or(self.table().result(), |path| self.table().value(path.end))
    }

    /// A path's letters, from left to right.
    pub fn letters(&self, path: &Path) -> String {
        let letters = path.letters();
        if self.is_over_suffixes() { letters.chars().rev().collect() } else { letters }
    }

    /// Over suffixes, reports a bad alignment as if it had been read from the left.
    fn as_written(&self, error: engine::Error, read: &[Op]) -> engine::Error {
        let written = Vec::from_iter(read.iter().rev().copied());
        let forward =
            self.is_over_suffixes().then(|| self.over_prefixes().with_alignment(&written).err());
        forward.flatten().unwrap_or(error)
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
        let mut ops = ops.to_vec();
        if self.is_over_suffixes() {
            ops.reverse();
        }
        let has_free_ends = !self.problem().free_ends.is_empty() && self.options().from.is_none();
        let priced = if has_free_ends { price_with_free_ends } else { price };
        let given =
            priced(self.problem(), &ops, end).map_err(|error| self.as_written(error, &ops))?;
        Ok(Self { path: Some(Arc::new(given.path)), given_cost: Some(given.cost), ..self.clone() })
    }

    /// With the preferred path into another of the best cells.
    pub fn with_end(&self, end: Cell) -> Self {
        let path = Some(Arc::new(self.traceback.path_from(end)));
        let path_as_written = self.path_as_written && path == self.path;
        Self { path, given_cost: None, path_as_written, ..self.clone() }
    }

    /// How much worse a move of the path is than the best in its place. `None` if it is a pointer.
    pub fn loss(&self, path: &Path, number: usize) -> Option<Cost> {
        let (table, step) = (self.table(), *path.moves.get(number)?);
        if self.traceback.ways_after(path, number).contains(&step) {
            return None;
        }
        if !self.is_affine() {
            let total = table.value(step.from) + self.problem().cost_of(step);
            return Some(total - table.value(step.to));
        }
        let next = number.checked_sub(1).map(|later| path.moves[later]);
        let total = |layer| table.total_through(LayerCell { cell: step.to, layer }, next);
        Some(total(GapLayer::of(step.op))? - GapLayer::ALL.into_iter().filter_map(total).max()?)
    }

    /// Keeps the first moves of the traceback, takes `turn`, and goes on as preferred.
    pub fn with_turn(&self, kept: usize, turn: Move) -> Self {
        let Some(path) = self.path.as_ref().filter(|path| path.moves.get(kept) != Some(&turn))
        else {
            return self.clone();
        };
        let mut moves = path.moves[..kept].to_vec();
        moves.extend(self.traceback.moves_through(Some(turn)));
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

    pub fn is_affine(&self) -> bool {
        self.problem().gap_open.is_some()
    }

    pub(super) fn layer_cell(&self, cell: CellId) -> LayerCell {
        LayerCell { cell: self.inner(cell), layer: GapLayer::ALL[cell.layer] }
    }

    /// With affine gaps, the last move of a cell's best alignments. `None` if they are empty, or
    /// there are none.
    pub(super) fn last_move(&self, cell: CellId) -> Option<Move> {
        let own = self.layer_cell(cell);
        self.table().layer_value(own)?;
        self.problem().move_into(own).filter(|_| !self.table().starts_at(own))
    }
}
