//! The calls of the plain recursive solution, which returns at once on the borders.

use std::collections::HashSet;

use num_bigint::BigInt;

use super::count::flow;
use super::{Cell, Interrupted, Move, Op, Problem, Progress};

/// How many cells below the drawn part are followed to learn which calls are repeats.
const HIDDEN_CELLS: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub cell: Cell,
    /// The operation whose candidate made this call.
    pub op: Option<Op>,
    pub kind: CallKind,
    pub calls: Vec<Call>,
    /// It makes calls that are deeper than the tree was built.
    pub continues: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallKind {
    First,
    /// An earlier call has solved the same cell.
    Repeat,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallCounts {
    pub plain: BigInt,
    pub memoised: usize,
    /// Different cells that are called.
    pub cells: usize,
}

fn calls_made(problem: &Problem, cell: Cell) -> impl Iterator<Item = Move> + use<> {
    let candidates = problem.candidates(cell).into_iter().filter(move |_| !cell.on_border());
    candidates.filter_map(|candidate| candidate.step)
}

/// The top `depth` levels of the tree. With `memoise`, a repeat makes no calls.
pub fn call_tree(problem: &Problem, root: Cell, depth: usize, memoise: bool) -> Call {
    Explorer { problem, memoise, solved: HashSet::new() }.call(root, None, depth)
}

struct Explorer<'p> {
    problem: &'p Problem,
    memoise: bool,
    solved: HashSet<Cell>,
}

impl Explorer<'_> {
    fn call(&mut self, cell: Cell, op: Option<Op>, depth: usize) -> Call {
        let kind = if self.solved.insert(cell) { CallKind::First } else { CallKind::Repeat };
        let mut call = Call { cell, op, kind, calls: Vec::new(), continues: false };
        if self.memoise && kind == CallKind::Repeat {
            return call;
        }
        for step in calls_made(self.problem, cell) {
            match depth.checked_sub(1) {
                Some(below) => call.calls.push(self.call(step.from, Some(step.op), below)),
                None => call.continues = true,
            }
        }
        if call.continues {
            self.solve_unseen(cell);
        }
        call
    }

    fn solve_unseen(&mut self, cell: Cell) {
        let mut pending = std::collections::VecDeque::from([cell]);
        while self.solved.len() < HIDDEN_CELLS
            && let Some(cell) = pending.pop_front()
        {
            let sources = calls_made(self.problem, cell).map(|step| step.from);
            pending.extend(sources.filter(|&source| self.solved.insert(source)));
        }
    }
}

pub fn count_calls(
    problem: &Problem,
    root: Cell,
    progress: &Progress,
) -> Result<CallCounts, Interrupted> {
    if problem.recurrence.three_neighbours() && problem.band().is_none() && !root.on_border() {
        // Every call makes three or none, and the leaves are counted by a Delannoy number.
        return Ok(CallCounts {
            plain: (delannoy(root, progress)? * 3 - 1) / 2,
            memoised: 1 + 3 * root.i * root.j,
            cells: (root.i + 1) * (root.j + 1),
        });
    }
    let mut counts = CallCounts { plain: BigInt::ZERO, memoised: 1, cells: 0 };
    flow([root].into_iter(), progress, |cell, times| {
        counts.plain += times;
        counts.cells += 1;
        calls_made(problem, cell).map(|step| step.from).inspect(|_| counts.memoised += 1).collect()
    })?;
    Ok(counts)
}

/// The sum over k of C(i,k) C(j,k) 2^k.
fn delannoy(Cell { i, j }: Cell, progress: &Progress) -> Result<BigInt, Interrupted> {
    let (mut term, mut sum) = (BigInt::from(1), BigInt::from(1));
    for k in 0..i.min(j) {
        progress.report(k, i.min(j))?;
        term = term * (2 * (i - k) * (j - k)) / ((k + 1) * (k + 1));
        sum += &term;
    }
    Ok(sum)
}
