//! A table that a file may hold, made ready to be looked for.

use std::cell::OnceCell;
use std::sync::Arc;

use crate::engine::{Cost, Progress, Symbols, Table};
use crate::explain::Words;
use crate::input::Field;
use crate::practice::Answers;
use crate::practice::marking::{Subproblems, count_faults};

/// A symbol as a heading would have it.
pub struct Label {
    typed: String,
    /// As this program prints it, such as `␣` for a space.
    shown: String,
    /// Its value, if it is a numeral.
    pub number: Option<Cost>,
}

impl Label {
    fn new(symbol: &str) -> Self {
        Self {
            typed: Field::fold(symbol.trim()),
            shown: Field::fold(&Words::default().symbol(symbol)),
            number: Cost::parse(symbol).ok(),
        }
    }

    pub fn is_in(&self, field: &Field) -> bool {
        field.folded == self.typed
            || field.folded == self.shown
            || (self.number.is_some() && self.number == field.number)
    }

    /// White space, which a heading may leave out.
    pub fn is_invisible(&self) -> bool {
        self.typed.is_empty()
    }
}

pub struct Task {
    pub table: Arc<Table>,
    pub(super) x: Vec<Label>,
    pub(super) y: Vec<Label>,
    /// The table of both strings backward, which is this one's over suffixes.
    reversed: OnceCell<Option<Table>>,
}

impl Task {
    pub fn new(table: Arc<Table>) -> Self {
        let labels = |symbols: &Symbols| symbols.iter().map(Label::new).collect();
        let (x, y) = (labels(table.problem().x()), labels(table.problem().y()));
        Self { table, x, y, reversed: OnceCell::new() }
    }

    pub(super) fn count_faults(&self, answers: &Answers, over: Subproblems) -> usize {
        if over == Subproblems::Prefixes {
            return count_faults(&self.table, answers);
        }
        let fill = || Table::fill(self.table.problem().reversed(), &Progress::default()).ok();
        let reversed = self.reversed.get_or_init(fill).as_ref();
        reversed.map_or(usize::MAX, |table| count_faults(table, &answers.turned()))
    }
}
