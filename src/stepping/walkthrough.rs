//! A table as a sequence of steps: the base cases, the fill, the traceback and the result.

use std::sync::Arc;

use super::{CellId, Notation, TableModel, Value};
use crate::engine::{Direction, Phase, Side};

/// Cheap to clone.
#[derive(Clone)]
pub struct Walkthrough {
    pub model: Arc<dyn TableModel>,
}

impl Walkthrough {
    pub fn new(model: impl TableModel) -> Self {
        Self { model: Arc::new(model) }
    }

    pub fn notation(&self) -> &Notation {
        self.model.notation()
    }

    pub fn corner(&self) -> CellId {
        self.model.shape().corner()
    }

    /// Whether the table has such a cell.
    pub fn has(&self, cell: CellId) -> bool {
        cell.within(self.corner()) && self.model.exists(cell)
    }

    pub fn get(&self, cell: CellId) -> Option<Value> {
        self.has(cell).then(|| self.model.value(cell))
    }

    /// Layer by layer, and row by row.
    pub fn cells(&self) -> impl Iterator<Item = CellId> {
        self.corner().all_within().filter(|&cell| self.model.exists(cell))
    }

    /// What heads the rows, or the columns.
    pub fn symbols(&self, side: Side) -> impl Iterator<Item = &str> {
        (0..=self.model.shape().last(side)).filter_map(move |index| self.model.symbol(side, index))
    }

    /// Where the traceback starts, if there is a solution.
    pub fn answer_cell(&self) -> Option<CellId> {
        (self.model.traced_count() > 0).then(|| self.model.traced_cell(0))
    }

    pub fn first_step_of(&self, phase: Phase) -> usize {
        let model = &self.model;
        match phase {
            Phase::Start => 0,
            Phase::Base => 1,
            Phase::Fill => model.base_count() + 1,
            Phase::Traceback => model.cell_count() + 1,
            Phase::Result => model.cell_count() + model.traced_count() + 1,
        }
    }

    pub fn last_step(&self) -> usize {
        self.first_step_of(Phase::Result)
    }

    /// Goes to the next or previous solution; from a given one, to the preferred.
    pub fn turn(&mut self, direction: Direction) {
        self.model = self.model.turned(direction);
    }
}
