//! The calls that a plain recursive program would make, for any table that says what a cell reads.

use std::collections::{BTreeMap, HashSet, VecDeque};

use dashu_int::IBig;

use super::Walkthrough;
use crate::engine::{CallCounts, Interrupted, Progress};
use crate::explain::{Hue, Locale};
use crate::step::CellId;

/// The most calls of one cell that are drawn.
const MOST_CALLS: usize = 12;
/// How many cells below the drawn part are followed to learn which calls are repeats.
const HIDDEN_CELLS: usize = 2000;

pub struct Call {
    pub cell: CellId,
    /// The colour of the candidate that made the call.
    pub hue: Option<Hue>,
    /// An earlier call has solved the same cell.
    pub is_repeat: bool,
    pub calls: Vec<Call>,
    /// It makes calls that are deeper than the tree was built.
    pub continues: bool,
}

struct Explorer<'t> {
    walk: &'t Walkthrough,
    memoise: bool,
    solved: HashSet<CellId>,
}

impl Explorer<'_> {
    fn call(&mut self, cell: CellId, hue: Option<Hue>, depth: usize) -> Call {
        let is_repeat = !self.solved.insert(cell);
        let mut call = Call { cell, hue, is_repeat, calls: Vec::new(), continues: false };
        if self.memoise && is_repeat {
            return call;
        }
        let reads = self.walk.model.reads(cell);
        if depth > 0 {
            let candidates = self.walk.model.candidates(cell, Locale::default());
            for &source in reads.iter().take(MOST_CALLS) {
                let reader = candidates.iter().find(|it| it.sources.contains(&source));
                let hue = reader.and_then(|it| it.pointer).map_or(Hue::Blue, |it| it.hue);
                call.calls.push(self.call(source, Some(hue), depth - 1));
            }
        }
        call.continues = reads.len() > call.calls.len();
        if call.continues {
            self.solve_unseen(cell);
        }
        call
    }

    fn solve_unseen(&mut self, cell: CellId) {
        let mut pending = VecDeque::from([cell]);
        while self.solved.len() < HIDDEN_CELLS
            && let Some(cell) = pending.pop_front()
        {
            let sources = self.walk.model.reads(cell).into_iter();
            pending.extend(sources.filter(|&source| self.solved.insert(source)));
        }
    }
}

impl Walkthrough {
    /// The top `depth` levels of the recursion. With `memoise`, a repeat makes no calls.
    pub fn call_tree(&self, root: CellId, depth: usize, memoise: bool) -> Call {
        Explorer { walk: self, memoise, solved: HashSet::new() }.call(root, None, depth)
    }

    /// A cell is called once for each call of each cell that reads it, so the counts flow backward.
    pub fn count_calls(
        &self,
        root: CellId,
        progress: &Progress,
    ) -> Result<CallCounts, Interrupted> {
        if let Some(counts) = self.model.call_counts(root, progress)? {
            return Ok(counts);
        }

        let step_of =
            |cell| Some(self.model.step_of(cell)).filter(|&step| step <= self.model.cell_count());
        let last = step_of(root).unwrap_or(0);
        let mut counts = CallCounts { plain: IBig::ZERO, memoised: 1, cells: 0 };
        let mut waiting = BTreeMap::from_iter(step_of(root).map(|step| (step, IBig::from(1))));
        while let Some((step, times)) = waiting.pop_last() {
            progress.report(last - step, last)?;
            counts.cells += 1;
            let reads = self.model.reads(self.model.cell_at(step));
            counts.memoised += reads.len();
            for source in reads.into_iter().filter_map(step_of) {
                *waiting.entry(source).or_default() += &times;
            }
            counts.plain += times;
        }
        Ok(counts)
    }
}
