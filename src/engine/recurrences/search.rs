//! Approximate search (Sellers): edit distance from the pattern X to any piece of the text Y.
//! Skipping text is free, so row 0 is zero and the answer is anywhere in the last row.
//! O(mn) time and space.

use super::EDIT;
use crate::engine::{Border, Ends, Question, Recurrence};

pub const SEARCH: Recurrence = Recurrence {
    name: "search",
    question: Question::Occurrence,
    row_zero: Border::Free,
    ends: Ends::LastRow,
    ..EDIT
};
