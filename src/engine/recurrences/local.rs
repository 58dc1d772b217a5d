//! Local alignment (Smith-Waterman) with linear gaps. A path may start at any cell, at zero,
//! and end at any cell. O(mn) time and space.

use super::GLOBAL;
use crate::engine::{Border, Ends, Question, Reach, Recurrence, Term};

pub const LOCAL: Recurrence = Recurrence {
    name: "local",
    question: Question::LocalScore,
    row_zero: Border::Free,
    column_zero: Border::Free,
    terms: &[
        Term::always(Reach::Diagonal),
        Term::always(Reach::Up),
        Term::always(Reach::Left),
        Term::always(Reach::Restart),
    ],
    ends: Ends::Anywhere,
    ..GLOBAL
};
