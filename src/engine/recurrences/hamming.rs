//! Hamming distance: edit distance without gaps, so only the diagonal is filled.
//! O(n) time. The table is kept square, to be shown beside the others.

use super::EDIT;
use crate::engine::{Border, Error, Problem, Reach, Recurrence, Term};

pub const HAMMING: Recurrence = Recurrence {
    name: "hamming",
    row_zero: Border::Unused,
    column_zero: Border::Unused,
    terms: &[Term::always(Reach::Diagonal)],
    admit: equal_lengths,
    ..EDIT
};

fn equal_lengths(problem: &Problem) -> Result<(), Error> {
    let corner = problem.corner();
    if corner.i == corner.j { Ok(()) } else { Err(Error::UnequalLengths { corner }) }
}
