//! How many calls the plain recursive solution makes. It returns at once on the borders.

use dashu_int::IBig;

use super::{Cell, Interrupted, Problem, Progress};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallCounts {
    pub plain: IBig,
    pub memoised: usize,
    /// Different cells that are called.
    pub cells: usize,
}

/// `None` unless every call makes three calls or none. A Delannoy number then counts the leaves.
pub fn three_way_calls(
    problem: &Problem,
    root: Cell,
    progress: &Progress,
) -> Result<Option<CallCounts>, Interrupted> {
    if !problem.recurrence.three_neighbours() || problem.band().is_some() || root.on_border() {
        return Ok(None);
    }
    Ok(Some(CallCounts {
        plain: (delannoy(root, progress)? * 3 - 1) / 2,
        memoised: 1 + 3 * root.i * root.j,
        cells: (root.i + 1) * (root.j + 1),
    }))
}

/// The sum over k of C(i,k) C(j,k) 2^k.
fn delannoy(Cell { i, j }: Cell, progress: &Progress) -> Result<IBig, Interrupted> {
    let (mut term, mut sum) = (IBig::from(1), IBig::from(1));
    for k in 0..i.min(j) {
        progress.report(k, i.min(j))?;
        term = term * (2 * (i - k) * (j - k)) / ((k + 1) * (k + 1));
        sum += &term;
    }
    Ok(sum)
}
