//! The numbers that a student wrote in a table.

use crate::engine::Value;
use crate::input::Numeral;
use crate::rule::limits::MAX_INDICES;
use crate::rule::{Address, Inputs, Observation, Simulation};
use crate::step::{CellId, Shape};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    corner: CellId,
    /// One for each place, in the order of `CellId`.
    values: Vec<Option<Numeral>>,
}

/// A cell as a rule would name it.
pub fn address(shape: &Shape, cell: CellId) -> Address {
    let table = shape.layers()[..=cell.layer]
        .windows(2)
        .filter(|pair| pair[0].table != pair[1].table)
        .count();
    let indices =
        shape.indices(cell).into_iter().fold([0; MAX_INDICES], |all, it| [all[1], all[2], it]);
    Address { table, indices }
}

impl Answers {
    pub fn blank(corner: CellId) -> Self {
        Self { corner, values: vec![None; corner.area()] }
    }

    pub fn get(&self, cell: CellId) -> Option<Value> {
        Some(self.numeral(cell)?.value)
    }

    pub fn numeral(&self, cell: CellId) -> Option<Numeral> {
        cell.within(self.corner).then(|| self.values[cell.index_in(self.corner)].clone())?
    }

    pub fn set(&mut self, cell: CellId, value: impl Into<Numeral>) {
        self.values[cell.index_in(self.corner)] = Some(value.into());
    }

    /// The cells that hold a number, in order.
    pub fn given(&self) -> impl Iterator<Item = (CellId, Numeral)> {
        let cells = self.corner.all_within().zip(&self.values);
        cells.filter_map(|(cell, given)| Some((cell, given.clone()?)))
    }

    pub fn count(&self) -> usize {
        self.values.iter().flatten().count()
    }

    /// Whether they are enough to tell rules apart. A few cells fit many rules by chance.
    pub fn cover_most_of(&self, cell_count: usize) -> bool {
        2 * self.count() > cell_count
    }

    /// Turned half round. A table over suffixes becomes the usual table of the reversed strings.
    pub fn rotated(&self) -> Self {
        let values =
            self.corner.all_within().map(|cell| self.numeral(cell.rotated_in(self.corner)));
        Self { corner: self.corner, values: values.collect() }
    }

    /// Whether every number is the one that a table of this size has.
    pub fn agree_with(&self, table: impl Fn(CellId) -> Option<Value>) -> bool {
        self.given().all(|(cell, given)| table(cell).is_some_and(|own| given.stands_for(&own)))
    }

    /// As evidence of how the table of these inputs was filled.
    pub fn observation<'a>(&'a self, shape: &'a Shape, inputs: Inputs) -> Observation<'a> {
        let fits = move |run: &Simulation| {
            run.answer.is_some() && self.agree_with(|cell| run.value(address(shape, cell)).cloned())
        };
        Observation { inputs, fits: Box::new(fits) }
    }

    /// Whether row 0 and column 0 each go from zero in equal steps, as they do under any weights.
    pub fn have_even_borders(&self) -> bool {
        let is_even = |cell_at: fn(usize) -> CellId, last: usize| {
            let step = self.get(cell_at(last.min(1)));
            step.is_some()
                && (0..=last).all(|at| {
                    self.get(cell_at(at))
                        == step.clone().and_then(|it| it.times(&Value::Whole(at as i64)).ok())
                })
        };
        is_even(|j| CellId::new(0, j), self.corner.j)
            && is_even(|i| CellId::new(i, 0), self.corner.i)
    }
}
