//! The numbers that a student wrote in a table.

use crate::engine::{Cell, Cost, Table};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    corner: Cell,
    /// Row by row.
    values: Vec<Option<Cost>>,
}

impl Answers {
    pub fn blank(corner: Cell) -> Self {
        Self { corner, values: vec![None; (corner.i + 1) * (corner.j + 1)] }
    }

    pub fn get(&self, cell: Cell) -> Option<Cost> {
        cell.within(self.corner).then(|| self.values[cell.index_in(self.corner)])?
    }

    pub fn set(&mut self, cell: Cell, value: Cost) {
        self.values[cell.index_in(self.corner)] = Some(value);
    }

    pub fn count(&self) -> usize {
        self.values.iter().flatten().count()
    }

    fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let corner = self.corner;
        (0..=corner.i).flat_map(move |i| (0..=corner.j).map(move |j| Cell::new(i, j)))
    }

    /// Turned half round. A table over suffixes becomes the usual table of the reversed strings.
    pub fn turned(&self) -> Self {
        Self { corner: self.corner, values: self.values.iter().rev().copied().collect() }
    }

    /// Whether every number is the table's own.
    pub fn agree_with(&self, table: &Table) -> bool {
        let agrees = |cell| self.get(cell).is_none_or(|given| table.get(cell) == Some(given));
        self.corner == table.corner() && self.cells().all(agrees)
    }

    /// Whether row 0 and column 0 each go from zero in equal steps, as they do under any weights.
    pub fn have_even_borders(&self) -> bool {
        let is_even = |cell_at: fn(usize) -> Cell, last: usize| {
            let step = self.get(cell_at(last.min(1)));
            step.is_some() && (0..=last).all(|at| self.get(cell_at(at)) == step.map(|it| it * at))
        };
        is_even(|j| Cell::new(0, j), self.corner.j) && is_even(|i| Cell::new(i, 0), self.corner.i)
    }
}
