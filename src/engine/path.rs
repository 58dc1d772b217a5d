//! A way through the table, and the alignment that it spells.

use std::iter;

use super::{Cell, Op};

/// One operation, from the cell whose value it uses to the cell that it fills.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub op: Op,
    pub from: Cell,
    pub to: Cell,
}

/// One column of an alignment: a position in X over a position in Y. `None` is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    pub op: Op,
    pub x: Option<usize>,
    pub y: Option<usize>,
}

impl Move {
    pub const fn into_cell(op: Op, to: Cell) -> Self {
        Self { op, from: to.back(op.rows(), op.columns()), to }
    }

    /// How many symbols of X are deleted between the two that a transposition swaps.
    pub const fn deleted_between(self) -> usize {
        self.to.i - self.from.i - self.op.rows()
    }

    /// How many symbols of Y are inserted between the two that a transposition swaps.
    pub const fn inserted_between(self) -> usize {
        self.to.j - self.from.j - self.op.columns()
    }

    /// The move's edits. A transposition is followed by the edits between its two symbols.
    pub fn ops(self) -> impl Iterator<Item = Op> {
        iter::once(self.op)
            .chain(iter::repeat_n(Op::Delete, self.deleted_between()))
            .chain(iter::repeat_n(Op::Insert, self.inserted_between()))
    }

    /// The move's columns in the alignment, from left to right.
    pub fn columns(self) -> impl DoubleEndedIterator<Item = Column> {
        let Self { op, from, to } = self;
        let opening = Column { op, x: Some(from.i + 1), y: Some(from.j + 1) };
        let deleted = (from.i + 2..to.i).map(|i| Column { op: Op::Delete, x: Some(i), y: None });
        let inserted = (from.j + 2..to.j).map(|j| Column { op: Op::Insert, x: None, y: Some(j) });
        let last =
            Column { op, x: (to.i > from.i).then_some(to.i), y: (to.j > from.j).then_some(to.j) };
        let opening = (op == Op::Transpose).then_some(opening);
        opening.into_iter().chain(deleted).chain(inserted).chain([last])
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    pub end: Cell,
    /// In the order of the traceback: the move into `end` comes first.
    pub moves: Vec<Move>,
}

impl Path {
    pub fn start(&self) -> Cell {
        self.after(self.moves.len())
    }

    /// Where the traceback stands after its first `moves` moves.
    pub fn after(&self, moves: usize) -> Cell {
        moves.checked_sub(1).map_or(self.end, |last| self.moves[last].from)
    }

    /// How many moves of the traceback lead to the cell, if it is on the path.
    pub fn moves_to(&self, cell: Cell) -> Option<usize> {
        if cell == self.end {
            return Some(0);
        }
        self.moves.binary_search_by(|step| cell.cmp(&step.from)).ok().map(|index| index + 1)
    }

    pub fn forward(&self) -> impl DoubleEndedIterator<Item = Move> {
        self.moves.iter().rev().copied()
    }

    pub fn ops(&self) -> impl Iterator<Item = Op> {
        self.forward().flat_map(Move::ops)
    }

    pub fn letters(&self) -> String {
        self.ops().map(Op::letter).collect()
    }

    /// The cells where two equal symbols are paired, from left to right.
    pub fn matches(&self) -> impl DoubleEndedIterator<Item = Cell> {
        self.forward().filter(|step| step.op == Op::Match).map(|step| step.to)
    }
}
