//! Exact counts, however large. Amounts flow back from the end cells, so only cells that a
//! traceback can reach are visited, and only about one row of big numbers is alive.

use std::collections::BTreeMap;

use arrayvec::ArrayVec;
use num_bigint::{BigInt, Sign};

use super::{Cell, Cost, Interrupted, Progress, Traceback};

/// Where a cell passes its amount on to.
#[derive(Default)]
pub(super) struct Outflow {
    pub added_to: ArrayVec<Cell, 4>,
    pub taken_from: Option<Cell>,
}

impl FromIterator<Cell> for Outflow {
    fn from_iter<I: IntoIterator<Item = Cell>>(cells: I) -> Self {
        Self { added_to: cells.into_iter().collect(), taken_from: None }
    }
}

/// Gives each end (in descending order) an amount of 1, and calls `visit` once for every
/// cell that some amount reaches.
pub(super) fn flow(
    ends: impl Iterator<Item = Cell>,
    progress: &Progress,
    mut visit: impl FnMut(Cell, &BigInt) -> Outflow,
) -> Result<(), Interrupted> {
    let mut ends = ends.peekable();
    let rows = ends.peek().map_or(0, |cell| cell.i);
    let mut waiting: BTreeMap<Cell, BigInt> = BTreeMap::new();
    loop {
        let latest = waiting.last_key_value().map(|(&cell, _)| cell);
        if let Some(end) = ends.next_if(|&end| Some(end) >= latest) {
            *waiting.entry(end).or_default() += 1;
        }
        let Some((cell, amount)) = waiting.pop_last() else { return Ok(()) };
        progress.report(rows - cell.i, rows)?;
        if amount.sign() == Sign::NoSign {
            continue;
        }
        let Outflow { mut added_to, taken_from } = visit(cell, &amount);
        if let Some(source) = taken_from {
            *waiting.entry(source).or_default() -= &amount;
        }
        // The amount itself moves to the first source, which saves a copy of a big number.
        let first = added_to.pop_at(0);
        for source in added_to {
            *waiting.entry(source).or_default() += &amount;
        }
        if let Some(source) = first {
            let slot = waiting.entry(source).or_default();
            *slot = amount + std::mem::take(slot);
        }
    }
}

/// The sum of what reaches the cells that pass nothing on.
fn drained(
    traceback: &Traceback,
    progress: &Progress,
    outflow: impl Fn(Cell) -> Outflow,
) -> Result<BigInt, Interrupted> {
    let mut total = BigInt::ZERO;
    flow(traceback.ends().rev(), progress, |cell, amount| {
        let outflow = outflow(cell);
        if outflow.added_to.is_empty() {
            total += amount;
        }
        outflow
    })?;
    Ok(total)
}

pub(super) fn alignments(
    traceback: &Traceback,
    progress: &Progress,
) -> Result<BigInt, Interrupted> {
    let table = traceback.table();
    drained(traceback, progress, |cell| table.ways_in(cell).iter().map(|step| step.from).collect())
}

/// Inclusion and exclusion: strings found both above and to the left are the diagonal's.
pub(super) fn subsequences(
    traceback: &Traceback,
    progress: &Progress,
) -> Result<BigInt, Interrupted> {
    let table = traceback.table();
    drained(traceback, progress, |cell| {
        let length = table.value(cell);
        if length == Cost::ZERO {
            return Outflow::default();
        }
        let diagonal = cell.back(1, 1);
        Outflow {
            added_to: table.ways_in(cell).iter().map(|step| step.from).collect(),
            taken_from: (table.value(diagonal) == length).then_some(diagonal),
        }
    })
}
