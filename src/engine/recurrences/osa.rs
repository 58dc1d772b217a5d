//! Optimal string alignment: edit distance in which two neighbours may trade places,
//! and are not edited again. O(mn) time and space.

use super::EDIT;
use crate::engine::{Reach, Recurrence, Term};

pub const OSA: Recurrence = Recurrence {
    name: "osa",
    terms: &[
        Term::always(Reach::Diagonal),
        Term::always(Reach::Up),
        Term::always(Reach::Left),
        Term::always(Reach::Swap),
    ],
    ..EDIT
};
