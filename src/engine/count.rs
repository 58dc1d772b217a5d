//! Counts paths exactly, with big integers. Counts are propagated back from the end cells, so only
//! cells that a traceback can reach are visited, and only about one row of counts is in memory.

use std::collections::BTreeMap;

use arrayvec::ArrayVec;
use dashu_int::IBig;

use super::{Cell, Cost, GapLayer, Interrupted, LayerCell, Move, Progress, Traceback};

/// A cell whose `Ord` puts it after every cell that it depends on.
pub(super) trait FlowNode: Copy + Ord {
    fn row(self) -> usize;
}

impl FlowNode for Cell {
    fn row(self) -> usize {
        self.i
    }
}

impl FlowNode for LayerCell {
    fn row(self) -> usize {
        self.cell.i
    }
}

/// The cells that a cell's count is added to, or subtracted from.
pub(super) struct Successors<P> {
    pub added_to: ArrayVec<P, 4>,
    pub taken_from: Option<P>,
}

impl<P> FromIterator<P> for Successors<P> {
    fn from_iter<I: IntoIterator<Item = P>>(cells: I) -> Self {
        Self { added_to: cells.into_iter().collect(), taken_from: None }
    }
}

/// Gives each end (in descending order) an amount of 1, and calls `visit` once for every
/// cell that some amount reaches.
pub(super) fn flow<P: FlowNode>(
    ends: impl Iterator<Item = P>,
    progress: &Progress,
    mut visit: impl FnMut(P, &IBig) -> Successors<P>,
) -> Result<(), Interrupted> {
    let mut ends = ends.peekable();
    let rows = ends.peek().map_or(0, |end| end.row());
    let mut waiting: BTreeMap<P, IBig> = BTreeMap::new();
    loop {
        let latest = waiting.last_key_value().map(|(&cell, _)| cell);
        if let Some(end) = ends.next_if(|&end| Some(end) >= latest) {
            *waiting.entry(end).or_default() += 1;
        }
        let Some((cell, amount)) = waiting.pop_last() else { return Ok(()) };
        progress.report(rows - cell.row(), rows)?;
        if amount.is_zero() {
            continue;
        }
        let Successors { mut added_to, taken_from } = visit(cell, &amount);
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

/// Counts the paths from the ends to the cells that have no successors.
fn count_paths<P: FlowNode>(
    ends: impl Iterator<Item = P>,
    progress: &Progress,
    successors: impl Fn(P) -> Successors<P>,
) -> Result<IBig, Interrupted> {
    let mut total = IBig::ZERO;
    flow(ends, progress, |cell, amount| {
        let successors = successors(cell);
        if successors.added_to.is_empty() {
            total += amount;
        }
        successors
    })?;
    Ok(total)
}

impl Traceback {
    pub fn count_alignments(&self, progress: &Progress) -> Result<IBig, Interrupted> {
        let table = self.table();
        if table.problem().gap_open.is_some() {
            return self.count_affine(progress);
        }
        count_paths(self.ends().rev(), progress, |cell| {
            table.ways_in(cell).iter().map(|step| step.from).collect()
        })
    }

    /// With affine gaps, paths run through the layers. Each starts in the `Pair` layer.
    fn count_affine(&self, progress: &Progress) -> Result<IBig, Interrupted> {
        let table = self.table();
        let reached = |cell: Cell, ways: ArrayVec<Move, 4>| {
            let start = ways.is_empty().then_some(GapLayer::Pair);
            let layers = ways.into_iter().map(|step| GapLayer::of(step.op)).chain(start);
            layers.map(move |layer| LayerCell { cell, layer })
        };
        let ends = self.ends().flat_map(|end| reached(end, table.ways_in(end)));
        count_paths(ends.rev(), progress, |own: LayerCell| {
            let step = table.problem().move_into(own).filter(|_| !table.starts_at(own));
            step.into_iter().flat_map(|step| reached(step.from, table.ways_before(step))).collect()
        })
    }

    /// Counts distinct subsequences by inclusion and exclusion: the strings that are counted both
    /// above and to the left are those of the diagonal cell, so that cell is subtracted.
    pub(super) fn count_subsequences(&self, progress: &Progress) -> Result<IBig, Interrupted> {
        let table = self.table();
        count_paths(self.ends().rev(), progress, |cell| {
            let length = table.value(cell);
            if length == Cost::ZERO {
                return Successors::from_iter([]);
            }
            let diagonal = cell.back(1, 1);
            Successors {
                added_to: table.ways_in(cell).iter().map(|step| step.from).collect(),
                taken_from: (table.value(diagonal) == length).then_some(diagonal),
            }
        })
    }
}
