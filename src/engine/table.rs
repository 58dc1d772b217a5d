//! The filled table. It never changes: every step, view and export only looks at it.

use arrayvec::ArrayVec;

use super::fill::{self, Filled};
use super::{Candidate, Cell, Cost, Ends, Error, Move, OpSet, Problem, Progress};

#[derive(Debug)]
pub struct Table {
    problem: Problem,
    filled: Filled,
    result: Cost,
}

/// A candidate with the table's numbers put in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weighed {
    pub candidate: Candidate,
    pub total: Cost,
    pub wins: bool,
}

impl Table {
    pub fn fill(problem: Problem, progress: &Progress) -> Result<Self, Error> {
        let filled = fill::fill(&problem, progress)?;
        let first_end = match problem.recurrence.ends {
            Ends::Corner => problem.area() - 1,
            Ends::LastRow => problem.area() - problem.y().len() - 1,
            Ends::Anywhere => 0,
        };
        Ok(Self { result: filled.best(first_end..problem.area()), problem, filled })
    }

    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    pub fn corner(&self) -> Cell {
        self.problem.corner()
    }

    /// The distance, length or score. For a search, the least distance.
    pub fn result(&self) -> Cost {
        self.result
    }

    fn index(&self, cell: Cell) -> usize {
        cell.index_in(self.corner())
    }

    /// Zero in a cell that is never filled.
    pub fn value(&self, cell: Cell) -> Cost {
        self.filled.value(self.index(cell))
    }

    /// `None` outside the table, and in a cell that is never filled.
    pub fn get(&self, cell: Cell) -> Option<Cost> {
        self.problem.check_cell(cell).ok().map(|cell| self.value(cell))
    }

    /// Empty where a path starts.
    pub fn pointers(&self, cell: Cell) -> OpSet {
        OpSet(self.filled.pointers[self.index(cell)])
    }

    /// The moves that the cell's pointers stand for.
    pub fn ways_in(&self, cell: Cell) -> ArrayVec<Move, 4> {
        let pointers = self.pointers(cell);
        let steps = self.problem.candidates(cell).into_iter().filter_map(|way| way.step);
        steps.filter(|step| pointers.contains(step.op)).collect()
    }

    pub fn weigh(&self, cell: Cell) -> ArrayVec<Weighed, 4> {
        let pointers = self.pointers(cell);
        let weigh = |candidate: Candidate| Weighed {
            candidate,
            total: candidate.total(|source| self.value(source)),
            wins: candidate.step.map_or(pointers.is_empty(), |step| pointers.contains(step.op)),
        };
        self.problem.candidates(cell).into_iter().map(weigh).collect()
    }

    /// The most characters that any value takes to write.
    pub fn value_width(&self) -> usize {
        self.filled.value_width()
    }
}

impl Candidate {
    /// What this candidate offers, given the value of its source cell.
    #[inline]
    pub fn total(self, value: impl FnOnce(Cell) -> Cost) -> Cost {
        self.step.map_or(Cost::ZERO, |step| value(step.from)) + self.cost
    }
}
