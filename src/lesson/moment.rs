//! What is on the table at one step. The screen and every export ask here.

use super::Walkthrough;
use crate::engine::{Cell, Choice, Direction, Move, Phase, SolutionKind};

#[derive(Clone, Copy, Debug)]
pub struct Moment<'w> {
    pub walk: &'w Walkthrough,
    pub step: usize,
}

impl<'w> Moment<'w> {
    pub fn phase(&self) -> Phase {
        let begun = |phase: &Phase| self.walk.first_step_of(*phase) <= self.step;
        Phase::all().iter().copied().rfind(begun).unwrap_or_default()
    }

    pub fn cells_filled(&self) -> usize {
        self.step.min(self.walk.timeline.cells())
    }

    pub fn is_filled(&self, cell: Cell) -> bool {
        self.walk.recurrence().fills(cell) && self.walk.timeline.step_of(cell) <= self.step
    }

    /// The moves traced so far, or `None` before the traceback.
    pub fn traced(&self) -> Option<&'w [Move]> {
        let count = self.step.checked_sub(self.walk.first_step_of(Phase::Traceback))?;
        let moves = &self.walk.path.as_ref()?.moves;
        Some(&moves[..count.min(moves.len())])
    }

    /// The cell just filled, or the one that the traceback stands on.
    pub fn current(&self) -> Option<Cell> {
        match self.phase() {
            Phase::Base | Phase::Fill => Some(self.walk.timeline.cell_at(self.step)),
            Phase::Traceback => Some(self.walk.path.as_ref()?.after(self.traced()?.len())),
            Phase::Start | Phase::Result => None,
        }
    }

    pub fn on_path(&self, cell: Cell) -> bool {
        let reached = || Some(self.walk.path.as_ref()?.moves_to(cell)? <= self.traced()?.len());
        self.walk.notation.show_path && reached() == Some(true)
    }

    /// The traced move that leads into a cell.
    pub fn path_move(&self, cell: Cell) -> Option<Move> {
        let moves = self.traced().filter(|_| self.walk.notation.show_path)?;
        moves.get(self.walk.path.as_ref()?.moves_to(cell)?).copied()
    }

    /// Whether the cell is one of several answers: a hit of a search, or a best cell.
    pub fn is_hit(&self, cell: Cell) -> bool {
        let traceback = &self.walk.traceback;
        self.step >= self.walk.timeline.cells()
            && (traceback.kind() == SolutionKind::Occurrence || traceback.ends().len() > 1)
            && cell != Cell::ORIGIN
            && traceback.end_number(cell).is_some()
    }

    /// The first step of the next or previous phase.
    pub fn phase_step(&self, direction: Direction) -> usize {
        let here = self.walk.first_step_of(self.phase());
        let mut starts = Phase::all().iter().map(|&phase| self.walk.first_step_of(phase));
        match direction {
            Direction::Next => starts.find(|&start| start > self.step).unwrap_or(self.step),
            Direction::Previous => starts.rfind(|&start| start < here).unwrap_or(0),
        }
    }

    /// The step a row later or earlier: in the fill, a line of its order.
    pub fn row_step(&self, direction: Direction) -> usize {
        let (cells, forward) = (self.walk.timeline.cells(), direction == Direction::Next);
        if self.step < cells || (self.step == cells && !forward) {
            return self.walk.timeline.line_step(self.step, forward);
        }
        let row = |step: usize| self.walk.at(step).current().map(|cell| cell.i);
        let leaves = |step: &usize| row(*step) != row(self.step);
        match direction {
            _ if self.step == cells => cells + 1,
            Direction::Next => {
                (self.step..self.walk.last_step()).find(leaves).unwrap_or(self.walk.last_step())
            }
            Direction::Previous => (cells + 1..self.step).rfind(leaves).unwrap_or(cells),
        }
    }
}
