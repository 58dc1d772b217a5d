//! Runs a changed rule as a student's program would: in the right rule's order, on an array of zeros.

use std::cell::{Cell, RefCell};

use itertools::Itertools;

use super::mutants::{BaseOrder, Filling, Mutant};
use crate::engine::Value;
use crate::rule::syntax::declarations::Clause;
use crate::rule::{Address, Evaluator, Filled, ValueOverride};

/// A changed rule may take `WORK_FACTOR` times the work of the right one, and a fixed amount more.
const WORK_FACTOR: u64 = 4;
const SPARE_WORK: u64 = 10_000;

pub struct Simulation<'f> {
    filled: &'f Filled,
    /// By place, or by column if the rows are shared.
    values: Vec<Value>,
    filling: Filling,
    /// `None` if it fails, as a program crashes.
    pub answer: Option<Value>,
}

/// Where a program keeps a cell.
fn slot(filled: &Filled, filling: Filling, place: usize) -> usize {
    match filling {
        Filling::SharesRows(_) => place % filled.instance.extents[0].axes[2].count,
        _ => place,
    }
}

impl Simulation<'_> {
    /// As it stands at the end.
    pub fn value(&self, Address { table, indices }: Address) -> Option<&Value> {
        let place = self.filled.instance.extents.get(table)?.place(indices)?;
        self.values.get(slot(self.filled, self.filling, place))
    }
}

impl Mutant {
    fn evaluator<'a>(&self, filled: &'a Filled, values: ValueOverride<'a>) -> Evaluator<'a> {
        let mut evaluator = filled.evaluator(WORK_FACTOR * filled.work + SPARE_WORK);
        evaluator.overlay = Some(values);
        evaluator.stray_read = self.stray_read;
        evaluator
    }

    fn skips(&self, filled: &Filled, address: Address, clause: &Clause) -> bool {
        let Filling::StopsShort { table, index, base_case } = self.filling else { return false };
        let extent = &filled.instance.extents[table];
        let which = extent.used().start + index;
        let is_own_clause = match base_case {
            Some(place) => std::ptr::eq(clause, &self.clauses[table][place]),
            None => clause.value.reads_table,
        };
        address.table == table
            && is_own_clause
            && address.indices[which] == extent.axes[which].last()
    }

    fn cell<'a>(
        &'a self,
        evaluator: &mut Evaluator<'a>,
        filled: &Filled,
        place: usize,
    ) -> Option<Value> {
        let address = filled.address(place);
        let clause = evaluator.clause_among(&self.clauses[address.table], address, place).ok()?;
        if self.skips(filled, address, clause) {
            Some(Value::ZERO)
        } else {
            evaluator.number(&clause.value).ok()
        }
    }

    /// What it gives for one cell, over these values of the others. `None` if it reads a later cell.
    pub fn cell_value(
        &self,
        filled: &Filled,
        place: usize,
        values: ValueOverride,
    ) -> Option<Value> {
        let has_read_ahead = Cell::new(false);
        let earlier = |source| {
            has_read_ahead.set(
                has_read_ahead.get() || filled.order.step_of(source) >= filled.order.step_of(place),
            );
            values(source)
        };
        let value = self.cell(&mut self.evaluator(filled, &earlier), filled, place);
        value.filter(|_| !has_read_ahead.get() && self.filling == Filling::Whole)
    }

    /// The places, as the program fills them.
    fn order<'a>(&'a self, filled: &Filled, evaluator: &mut Evaluator<'a>) -> Vec<usize> {
        let places = Vec::from_iter(filled.order.places());
        let Filling::SharesRows(base_order) = self.filling else { return places };
        if base_order == BaseOrder::WithinLoops {
            return places.into_iter().sorted().collect();
        }
        let (mut base, inner): (Vec<_>, Vec<_>) = places.into_iter().partition(|&place| {
            let clause = evaluator.clause_among(&self.clauses[0], filled.address(place), place);
            clause.is_ok_and(|it| !it.value.reads_table)
        });
        if base_order == BaseOrder::RowZeroLast {
            // Column 0 is set from the top, and then row 0.
            let columns = filled.instance.extents[0].axes[2].count;
            base.sort_by_key(|&place| place < columns);
        }
        [base, inner].concat()
    }

    /// `filled` is the right rule's table, with every cell.
    pub fn simulate<'f>(&self, filled: &'f Filled) -> Simulation<'f> {
        let filling = self.filling;
        let values = RefCell::new(vec![Value::ZERO; filled.area()]);
        let read = |place| values.borrow()[slot(filled, filling, place)].clone();
        let mut evaluator = self.evaluator(filled, &read);
        let places = self.order(filled, &mut evaluator);
        let finished = places.iter().try_for_each(|&place| {
            let value = self.cell(&mut evaluator, filled, place)?;
            values.borrow_mut()[slot(filled, filling, place)] = value;
            Some(())
        });
        let answer = finished.and_then(|()| match filling {
            Filling::AnswersLastCell => places.iter().max().map(|&last| read(last)),
            _ => evaluator.number(&self.answer).ok(),
        });
        drop(evaluator);
        Simulation { filled, values: values.into_inner(), filling, answer }
    }
}
