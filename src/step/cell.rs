//! The place of a cell in a table, counted from 0 whatever its indices are.

use std::fmt;

use crate::engine::{Cell, Side};

/// Ordered by layer, and then row by row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellId {
    pub layer: usize,
    pub i: usize,
    pub j: usize,
}

impl CellId {
    pub const ORIGIN: Self = Self::new(0, 0);

    /// In the first layer.
    pub const fn new(i: usize, j: usize) -> Self {
        Self { layer: 0, i, j }
    }

    pub const fn indices(self) -> Cell {
        Cell::new(self.i, self.j)
    }

    /// Its row for X, and its column for Y.
    pub const fn along(self, side: Side) -> usize {
        match side {
            Side::X => self.i,
            Side::Y => self.j,
        }
    }

    pub const fn transposed(self) -> Self {
        Self { i: self.j, j: self.i, ..self }
    }

    /// Where it comes to lie if the table whose last cell is `corner` is turned half round.
    pub const fn rotated_in(self, corner: Self) -> Self {
        Self { i: corner.i - self.i, j: corner.j - self.j, ..self }
    }

    /// Whether this cell is in the table whose last cell is `corner`.
    pub const fn within(self, corner: Self) -> bool {
        self.layer <= corner.layer && self.i <= corner.i && self.j <= corner.j
    }

    /// Its place among all the places of the table whose last cell is `corner`.
    pub const fn index_in(self, corner: Self) -> usize {
        (self.layer * (corner.i + 1) + self.i) * (corner.j + 1) + self.j
    }

    /// How many places a table has whose last cell is this one.
    pub const fn area(self) -> usize {
        self.index_in(self) + 1
    }

    /// Every place of a table whose last cell is this one, in order.
    pub fn all_within(self) -> impl Iterator<Item = Self> {
        let row = move |layer, i| (0..=self.j).map(move |j| Self { layer, i, j });
        (0..=self.layer).flat_map(move |layer| (0..=self.i).flat_map(move |i| row(layer, i)))
    }
}

impl From<Cell> for CellId {
    fn from(cell: Cell) -> Self {
        Self::new(cell.i, cell.j)
    }
}

impl fmt::Display for CellId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.indices().fmt(f)
    }
}
