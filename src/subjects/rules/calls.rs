//! The calls that a plain recursive program would make for a rule.

use std::collections::{BTreeMap, HashSet, VecDeque};

use num_bigint::BigInt;

use super::RuleTable;
use super::narrator::hue;
use crate::engine::{CallCounts, Interrupted, Progress};
use crate::explain::Hue;
use crate::rule::Target;
use crate::stepping::Call;

/// The most calls of one cell that are drawn.
const MOST_CALLS: usize = 12;
/// How many cells below the drawn part are followed to learn which calls are repeats.
const HIDDEN_CELLS: usize = 500;

pub struct Explorer<'t> {
    table: &'t RuleTable,
    memoise: bool,
    solved: HashSet<usize>,
}

impl<'t> Explorer<'t> {
    pub fn new(table: &'t RuleTable, memoise: bool) -> Self {
        Self { table, memoise, solved: HashSet::new() }
    }

    pub fn call(&mut self, place: usize, own_hue: Option<Hue>, depth: usize) -> Call {
        let is_repeat = !self.solved.insert(place);
        let cell = self.table.cell(place);
        let mut call = Call { cell, hue: own_hue, is_repeat, calls: Vec::new(), continues: false };
        if self.memoise && is_repeat {
            return call;
        }
        let reads = self.table.filled().reads(place);
        let drawn = if depth == 0 { 0 } else { MOST_CALLS };
        let working = self.table.filled().working(Target::Cell(place));
        for source in reads.iter().take(drawn).map(|&source| source as usize) {
            let way =
                working.iter().flat_map(|it| &it.ways).find(|way| way.sources.contains(&source));
            call.calls.push(self.call(
                source,
                Some(hue(way.map_or(0, |way| way.number))),
                depth - 1,
            ));
        }
        call.continues = reads.len() > drawn;
        if call.continues {
            self.solve_unseen(place);
        }
        call
    }

    fn solve_unseen(&mut self, place: usize) {
        let mut pending = VecDeque::from([place]);
        while self.solved.len() < HIDDEN_CELLS
            && let Some(place) = pending.pop_front()
        {
            let sources =
                self.table.filled().reads(place).into_iter().map(|source| source as usize);
            pending.extend(sources.filter(|&source| self.solved.insert(source)));
        }
    }
}

/// A cell is called once for each call of each cell that reads it, so the counts flow backward.
pub fn count_calls(
    table: &RuleTable,
    root: usize,
    progress: &Progress,
) -> Result<CallCounts, Interrupted> {
    let order = &table.filled().order;
    let last = order.step_of(root).unwrap_or(0);
    let mut counts = CallCounts { plain: BigInt::ZERO, memoised: 1, cells: 0 };
    let mut waiting = BTreeMap::from_iter(order.step_of(root).map(|step| (step, BigInt::from(1))));
    while let Some((step, times)) = waiting.pop_last() {
        progress.report(last - step, last)?;
        counts.cells += 1;
        let reads = table.filled().reads(order.place_at(step));
        counts.memoised += reads.len();
        for source in reads.into_iter().filter_map(|place| order.step_of(place as usize)) {
            *waiting.entry(source).or_default() += &times;
        }
        counts.plain += times;
    }
    Ok(counts)
}
