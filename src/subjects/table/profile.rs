//! What holds for a whole table. It is worked out once, so that layouts can hold still.

use crate::engine::{Cost, FillOrder, Value, choice};
use crate::step::Pointers;

#[derive(Clone, Copy, Debug, Default)]
pub struct Profile {
    /// How many base cases are filled before any other cell.
    pub base_count: usize,
    /// The most characters that any value takes.
    pub value_width: usize,
    /// The same for any candidate's total, where cells show those.
    pub sum_width: usize,
    /// The most candidates that one cell has.
    pub most_candidates: usize,
    /// The most options that one cell tries, if some of them may not apply.
    pub most_cases: Option<usize>,
    /// Each plain arrow that some cell may have, in its usual colour.
    pub arrows: Pointers,
    /// If cells have arrows that are not plain, the columns that each cell needs for its arrows.
    pub other_arrow_columns: Option<usize>,
    /// What the cells hold besides small whole numbers.
    pub values: ValueKinds,
    /// Every candidate is one cell plus a weight, so its line is short and of a steady width.
    pub has_plain_sums: bool,
    /// `None` if a cell may look back any distance.
    pub kept_lines: Option<KeptLines>,
    /// How many cells a fill from the answer down has left out. `None` in any other order.
    pub never_needed: Option<usize>,
    /// If the table shows that a rule is wrong, the step at which that is best seen.
    pub refuting_step: Option<usize>,
    /// Someone may walk a path of their own back through it.
    pub can_be_walked: bool,
    /// The quiz asks for a move of the traceback by its arrow, and not by its source.
    pub asks_for_arrows: bool,
    pub answer_to_find: Option<Answer>,
    /// Row 0 and column 0 should rise, so that to leave them at zero is a usual mistake.
    pub has_rising_borders: bool,
}

/// Where a table's answer is read, if a student has to find it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// In each cell of the last row that holds at most this.
    Hits { limit: Cost },
    /// In any best cell. The path ends wherever it likes, too.
    BestCell,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ValueKinds {
    pub has_truths: bool,
    pub has_infinity: bool,
    pub has_minus_infinity: bool,
    /// Fractions or long numbers, which each medium may round in its own way.
    pub has_rationals: bool,
}

impl ValueKinds {
    pub fn add(&mut self, value: &Value) {
        match value {
            Value::Whole(_) => {}
            Value::Rational(_) => self.has_rationals = true,
            Value::Truth(_) => self.has_truths = true,
            Value::Infinity => self.has_infinity = true,
            Value::MinusInfinity => self.has_minus_infinity = true,
        }
    }

    pub fn has_words(self) -> bool {
        self.has_truths || self.has_infinity || self.has_minus_infinity
    }
}

/// The rows, columns or diagonals that a fill must keep, if it forgets all that it can.
#[derive(Clone, Copy, Debug)]
pub struct KeptLines {
    /// The current one included.
    pub count: usize,
    /// The cells of the longest.
    pub length: usize,
    pub kind: LineKind,
}

choice! {
    /// The unit in which a fill advances.
    pub enum LineKind {
        Rows = "rows",
        Columns = "columns",
        Diagonals = "diagonals",
        Cells = "cells",
    }
}

impl LineKind {
    /// `None` for a recursion.
    pub fn of(order: FillOrder) -> Option<Self> {
        match order {
            FillOrder::Rows => Some(Self::Rows),
            FillOrder::Columns => Some(Self::Columns),
            FillOrder::Diagonals => Some(Self::Diagonals),
            FillOrder::Recursion => None,
        }
    }
}
