//! The solutions of a string table, and the ways that they take through its cells.

use std::sync::Arc;

use dashu_int::IBig;

use super::operations::pointer;
use super::{StringTable, facts};
use crate::engine::{Cell, Direction, Interrupted, Progress, SolutionKind, Value};
use crate::explain::{Line, Locale};
use crate::lesson::{Cause, Ops};
use crate::step::facts::Fact;
use crate::step::{Arrow, CellId, Pointer};
use crate::subjects::table::{Paths, SolutionChoice, Solutions, TableModel};

impl Solutions for StringTable {
    fn choice(&self) -> SolutionChoice {
        SolutionChoice {
            is_given: self.given_cost.is_some(),
            is_wasteful: self.given_cost.is_some_and(|cost| cost != self.best()),
            offset: self.offset,
            is_changed: !self.path_as_written,
        }
    }

    fn count_solutions(&self, progress: &Progress) -> Result<IBig, Interrupted> {
        self.traceback.count_solutions(progress)
    }

    fn count_alignments(&self, progress: &Progress) -> Result<Option<IBig>, Interrupted> {
        let are_solutions = self.traceback.kind() == SolutionKind::Alignment;
        (!are_solutions).then(|| self.traceback.count_alignments(progress)).transpose()
    }

    fn next_solution(&self, direction: Direction) -> Option<Arc<dyn TableModel>> {
        Some(self.with_next_path(direction).into_model())
    }

    fn with_given(&self, ops: &Ops) -> Result<Arc<dyn TableModel>, Cause> {
        Ok(self.with_alignment(&ops.0)?.into_model())
    }

    fn traced_from(&self, cell: CellId) -> Option<Arc<dyn TableModel>> {
        self.traceback.end_number(self.inner(cell))?;
        Some(self.with_end(self.inner(cell)).into_model())
    }

    fn hits(&self, most: usize) -> Vec<CellId> {
        let count = self.traceback.ends().len();
        let ends = (0..count).step_by(count / most + 1).filter_map(|it| self.traceback.end(it));
        ends.map(|end| self.outer(end)).filter(|&cell| self.is_hit(cell)).collect()
    }

    fn tally(&self, count: &IBig, locale: Locale) -> Option<String> {
        self.narrator(locale).tally(count)
    }

    fn listed(&self, most: usize, locale: Locale) -> Vec<Line> {
        self.narrator(locale).listed_solutions(most)
    }

    fn facts(&self, progress: &Progress) -> Result<Vec<Fact<'_>>, Interrupted> {
        facts::of_solutions(self, progress)
    }
}

impl Paths for StringTable {
    fn rerouted(&self, number: usize, source: CellId) -> Option<Arc<dyn TableModel>> {
        let ways = self.table().ways_in(self.inner(self.traced_cell(number)));
        let turn = ways.into_iter().find(|step| step.from == self.inner(source))?;
        Some(Arc::new(self.with_turn(number, turn)))
    }

    fn walked(&self, kept: usize, turn: Option<Arrow>) -> Option<Arc<dyn TableModel>> {
        Some(Arc::new(self.with_any_turn(kept, turn)?))
    }

    fn traced_loss(&self, number: usize) -> Option<Value> {
        self.given_cost.and_then(|_| self.loss(self.path.as_ref()?, number)).map(Value::from)
    }

    fn solution_into(&self, cell: CellId, most: usize) -> Vec<(CellId, Pointer)> {
        let moves = self.traceback.moves_from(self.inner(cell)).take(most);
        moves.map(|step| (self.outer(step.to), pointer(step.op))).collect()
    }

    fn is_hit(&self, cell: CellId) -> bool {
        let traceback = &self.traceback;
        let has_hits = traceback.kind() == SolutionKind::Occurrence || traceback.ends().len() > 1;
        let cell = self.inner(cell);
        has_hits && cell != Cell::ORIGIN && traceback.end_number(cell).is_some()
    }

    fn running_best(&self, cells: usize) -> Option<CellId> {
        self.running_best.among(cells, self.table(), &self.steps).map(|cell| self.outer(cell))
    }
}
