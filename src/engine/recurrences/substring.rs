//! Longest common substring. A cell holds the length of the common run that ends there,
//! and unequal symbols break the run. O(mn) time and space.

use super::LCS;
use crate::engine::{Ends, Question, Reach, Recurrence, Term};

pub const SUBSTRING: Recurrence = Recurrence {
    name: "substring",
    question: Question::Substring,
    terms: &[Term::if_equal(Reach::Diagonal), Term::if_unequal(Reach::Restart)],
    ends: Ends::Anywhere,
    ..LCS
};
