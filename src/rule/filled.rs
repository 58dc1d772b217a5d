//! A rule's tables once they are filled, and what can be asked of a cell afterwards.

use std::borrow::Cow;
use std::sync::Arc;

use super::Names;
use super::RuleFault;
use super::evaluation::{Budget, Evaluator, Store, ValueOverride, Working};
use super::fill::{FillStats, Filler, SweptTables};
use super::limits::MAX_WORK;
use super::{Address, Datum, Inputs, Instance, Result, Rule};
use crate::engine::{FillOrder, ListedOrder, Progress, Value};

/// The work allowed for filling in one text.
const TEXT_WORK: u64 = 100_000;
const INSPECTION_WORK: u64 = 20_000_000;

/// How a fill is to be done.
#[derive(Clone, Copy)]
pub struct FillOptions<'a> {
    /// With `None`, an order is inferred.
    pub order: Option<FillOrder>,
    pub most_work: u64,
    pub progress: &'a Progress,
}

/// What has a value: a cell by its place, or the rule's answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ValueSource {
    Cell(usize),
    Answer,
}

#[derive(Debug)]
pub struct Filled {
    pub instance: Instance,
    /// The answer. After a failure, the cells are those that were filled by then.
    pub outcome: Result<Value>,
    pub order: ListedOrder,
    pub base_count: usize,
    /// How many cells there are, including those that were never needed.
    pub all_cells: usize,
    pub stages: Vec<SweptTables>,
    pub survey: FillStats,
    pub work: u64,
    pub names: Names,
    store: Store,
    is_base_case: Vec<bool>,
}

impl<'a> FillOptions<'a> {
    pub fn new(progress: &'a Progress) -> Self {
        Self { order: None, most_work: MAX_WORK, progress }
    }
}

impl Filled {
    pub fn new(rule: Arc<Rule>, inputs: Inputs, run: FillOptions) -> Self {
        let mut instance = Instance::new(rule, inputs);
        let mut budget = Budget::new(run.most_work, Some(run.progress));
        let (store, failure) = match instance.allocate(&mut budget) {
            Ok(store) => (store, None),
            Err(error) => (Store::default(), Some(error)),
        };
        let mut evaluator = Evaluator::new(&instance.rule, &instance.globals, budget);
        evaluator.extents = &instance.extents;
        evaluator.store = Cow::Owned(store);
        let mut filler = Filler::new(evaluator);
        let outcome = failure.map_or_else(|| filler.run(run.order), Err);
        let Filler { evaluator, mut order, is_base_case, survey, stages, cell_count } = filler;
        let work = evaluator.budget.spent;
        let store = evaluator.store.into_owned();
        let mut base_count = 0;
        if run.order != Some(FillOrder::Recursion) {
            let is_base = |place: &u32| is_base_case[*place as usize];
            let mut base_cases = Vec::from_iter(order.iter().copied().filter(is_base));
            base_cases.sort();
            base_count = base_cases.len();
            order.retain(|place| !is_base(place));
            order.splice(..0, base_cases);
        }
        let order = ListedOrder::new(order, store.lines.len());
        Self {
            instance,
            outcome,
            order,
            base_count,
            all_cells: cell_count,
            stages,
            survey,
            work,
            names: Names::default(),
            store,
            is_base_case,
        }
    }

    pub fn rule(&self) -> &Rule {
        &self.instance.rule
    }

    /// Whether the tables were filled, and a `require` that reads them then failed.
    pub fn is_refused_when_full(&self) -> bool {
        let is_unmet =
            self.outcome.as_ref().is_err_and(|it| matches!(it.fault, RuleFault::Unmet(_)));
        is_unmet && self.order.cell_count() > 0
    }

    /// For an expression that may go through all of the inputs.
    pub fn inspector(&self) -> Evaluator<'_> {
        let mut evaluator = self.evaluator(INSPECTION_WORK);
        evaluator.names = &self.names;
        evaluator
    }

    pub fn area(&self) -> usize {
        self.store.lines.len()
    }

    pub fn address(&self, place: usize) -> Address {
        Address::of(place, &self.instance.extents)
    }

    /// Whether it is a cell, and not a gap beside a triangle.
    pub fn exists(&self, place: usize) -> bool {
        self.store.lines[place] != Store::OUTSIDE
    }

    pub fn value(&self, place: usize) -> Option<Value> {
        self.order.step_of(place).map(|_| self.store.values[place].clone())
    }

    pub fn is_base_case(&self, place: usize) -> bool {
        self.is_base_case[place]
    }

    /// The row, column or diagonal of the fill that a cell belongs to.
    pub fn line_of(&self, place: usize) -> usize {
        self.store.lines[place] as usize
    }

    pub(super) fn evaluator(&self, most_work: u64) -> Evaluator<'_> {
        let budget = Budget::new(most_work, None);
        let mut evaluator = Evaluator::new(self.rule(), &self.instance.globals, budget);
        evaluator.extents = &self.instance.extents;
        evaluator.store = Cow::Borrowed(&self.store);

        evaluator
    }

    /// An evaluator for texts and parts of expressions, with these values of the local variables.
    pub fn viewer<'a>(
        &'a self,
        locals: &[Datum],
        overlay: Option<ValueOverride<'a>>,
    ) -> Evaluator<'a> {
        let mut evaluator = self.evaluator(TEXT_WORK);
        evaluator.overlay = overlay;
        evaluator.names = &self.names;
        evaluator.locals.iter_mut().zip(locals).for_each(|(own, local)| *own = local.clone());
        evaluator
    }

    /// What the names of a cell's indices stand for.
    pub fn index_values(&self, address: Address) -> Vec<Datum> {
        let mut viewer = self.viewer(&[], None);
        viewer.bind_indices(address);
        viewer.locals
    }

    pub fn working(&self, target: ValueSource) -> Option<Working<'_>> {
        self.reworked(target, None, None)
    }

    /// Like `working`, but `overlay` replaces the table's values and `forced` the main choice's.
    pub fn reworked<'a>(
        &'a self,
        target: ValueSource,
        overlay: Option<ValueOverride<'a>>,
        forced: Option<Value>,
    ) -> Option<Working<'a>> {
        let mut evaluator = self.evaluator(MAX_WORK);
        evaluator.overlay = overlay;
        let clause = match target {
            ValueSource::Answer => self.outcome.as_ref().ok().map(|_| &self.rule().answer)?,
            ValueSource::Cell(place) => {
                self.value(place)?;
                evaluator.clause_for(self.address(place), place).ok()?
            }
        };
        evaluator.working(clause, forced).ok()
    }

    /// The places that a cell reads, in order and as often as it does.
    pub fn reads(&self, place: usize) -> Vec<u32> {
        let mut evaluator = self.evaluator(MAX_WORK);
        evaluator.log = Some(Vec::new());
        if self.value(place).is_some() {
            let clause = evaluator.clause_for(self.address(place), place);
            // It was filled, so it cannot fail now.
            let _ = clause.and_then(|clause| evaluator.number(&clause.value));
        }
        evaluator.log.unwrap_or_default()
    }
}
