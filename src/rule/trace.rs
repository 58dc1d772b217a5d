//! The traceback: from the answer, through one winner of each cell, to the base cases.
//!
//! It is a tree where a winner has two sources. A cell that two branches share is visited once.

use std::cmp::Ordering;

use super::evaluation::{Way, Working, is_feasible};
use super::{Filled, ValueSource};
use crate::engine::{Direction, Interrupted, Progress};

/// Which of its winning candidates a cell or the answer takes, and how many it has.
#[derive(Clone, Copy, Debug, Default)]
struct Fork {
    taken: u32,
    winners: u32,
}

#[derive(Clone, Copy, Debug)]
struct TraceNode {
    place: u32,
    /// The number of the visit that led here, counted from 1. Zero for the answer.
    parent: u32,
}

#[derive(Debug, Default)]
pub struct Trace {
    /// The answer's fork, and then one for each visit.
    forks: Vec<Fork>,
    visits: Vec<TraceNode>,
    /// For each place, the number of its visit, counted from 1.
    numbers: Vec<u32>,
}

/// How many ways back there are.
pub struct WayCount {
    pub count: u64,
    pub is_exact: bool,
}

impl Filled {
    /// False if the answer is an infinity or `false`, or if the rule only counts.
    pub fn has_solution(&self) -> bool {
        if self.rule().only_counts() {
            return false;
        }
        let Some(answer) = self.working(ValueSource::Answer).filter(|it| is_feasible(&it.value))
        else {
            return false;
        };
        let is_sum = |&place: &usize| {
            let choice = self.working(ValueSource::Cell(place)).and_then(|working| working.choice);
            choice.is_some_and(|choice| !choice.goal.has_winners())
        };
        let first = answer.winners().next();
        first.is_some_and(|way| way.sources.is_empty() || !way.sources.iter().all(is_sum))
    }

    /// Counts the tracebacks. A cell that two branches share is counted independently in each.
    pub fn count_ways(&self, progress: &Progress) -> Result<WayCount, Interrupted> {
        let mut counts = vec![0_u64; self.area()];
        let mut is_exact = true;
        let sources = |target| {
            let working = self.working(target);
            let winners = working.iter().flat_map(Working::winners);
            Vec::from_iter(winners.flat_map(|way| way.sources.iter().copied()))
        };
        sources(ValueSource::Answer).into_iter().for_each(|place| counts[place] = 1);
        let mut reached = Vec::new();
        for (done, place) in self.order.places().rev().enumerate() {
            progress.report(done, 2 * self.order.cell_count())?;
            if counts[place] > 0 {
                sources(ValueSource::Cell(place)).into_iter().for_each(|source| counts[source] = 1);
                reached.push(place as u32);
            }
        }
        let mut count = |target, counts: &[u64]| {
            let Some(working) = self.working(target) else { return 1 };
            is_exact &= working.has_all_ways();
            let product = |way: &Way| {
                way.sources.iter().fold(1_u64, |all, &it| all.saturating_mul(counts[it]))
            };
            working.winners().map(product).fold(0, u64::saturating_add).max(1)
        };
        for (done, &place) in reached.iter().rev().enumerate() {
            progress.report(reached.len() + done, 2 * reached.len())?;
            counts[place as usize] = count(ValueSource::Cell(place as usize), &counts);
        }
        let count = count(ValueSource::Answer, &counts);
        Ok(WayCount { count, is_exact: is_exact && count < u64::MAX })
    }
}

impl Trace {
    /// Takes the winners that `kept` names, in the order of the visits. Later forks take their
    /// first winner for `Direction::Next`, and their last for `Direction::Previous`.
    fn new(filled: &Filled, kept: &[u32], direction: Direction) -> Self {
        let mut trace = Self::default();
        if !filled.has_solution() {
            return trace;
        }
        trace.numbers = vec![0; filled.area()];
        let mut pending = Vec::new();
        let mut target = ValueSource::Answer;
        loop {
            let working = filled.working(target);
            let winners = Vec::from_iter(working.iter().flat_map(Working::winners));
            let usual =
                if direction == Direction::Next { 0 } else { winners.len().saturating_sub(1) };
            let taken = kept.get(trace.forks.len()).copied().unwrap_or(usual as u32);
            trace.forks.push(Fork { taken, winners: winners.len() as u32 });
            let parent = trace.visits.len() as u32;
            let sources = winners.get(taken as usize).into_iter().flat_map(|way| &way.sources);
            let unseen = sources.rev().filter(|&&place| trace.numbers[place] == 0);
            pending.extend(unseen.map(|&place| TraceNode { place: place as u32, parent }));

            let is_unseen = |visit: &TraceNode| trace.numbers[visit.place as usize] == 0;
            let Some(visit) = std::iter::from_fn(|| pending.pop()).find(is_unseen) else {
                return trace;
            };
            trace.visits.push(visit);
            trace.numbers[visit.place as usize] = trace.visits.len() as u32;
            target = ValueSource::Cell(visit.place as usize);
        }
    }

    pub fn preferred(filled: &Filled) -> Self {
        Self::new(filled, &[], Direction::Next)
    }

    /// Whether there is a solution. A solution may visit no cell.
    pub fn is_solution(&self) -> bool {
        !self.forks.is_empty()
    }

    /// Whether its cells read toward greater first indices, as over suffixes or intervals.
    pub fn runs_forward(&self, filled: &Filled) -> bool {
        let first_index = |number: usize| {
            let address = filled.address(self.place(number));
            address.indices[filled.instance.extents[address.table].used().start]
        };
        let moves = || {
            (0..self.visit_count()).filter_map(|number| {
                Some(first_index(number).cmp(&first_index(self.parent(number)?)))
            })
        };
        moves().any(Ordering::is_gt) && !moves().any(Ordering::is_lt)
    }

    pub fn is_preferred(&self) -> bool {
        self.forks.iter().all(|fork| fork.taken == 0)
    }

    fn taken_before(&self, fork: usize) -> Vec<u32> {
        self.forks[..fork].iter().map(|fork| fork.taken).collect()
    }

    /// The next or previous solution: the last fork that can change does. The order wraps round.
    pub fn next_solution(&self, filled: &Filled, direction: Direction) -> Self {
        let step = direction.sign() as i32;
        let next_winner =
            |fork: &Fork| fork.taken.checked_add_signed(step).filter(|&it| it < fork.winners);
        let mut kept = Vec::new();
        if let Some(last) = self.forks.iter().rposition(|fork| next_winner(fork).is_some()) {
            kept = self.taken_before(last);
            kept.extend(next_winner(&self.forks[last]));
        }
        Self::new(filled, &kept, direction)
    }

    /// The same trace up to visit `number`, which takes another of its winners.
    pub fn rerouted(&self, filled: &Filled, number: usize, winner: usize) -> Self {
        let mut kept = self.taken_before(number + 1);
        kept.push(winner as u32);
        Self::new(filled, &kept, Direction::Next)
    }

    pub fn visit_count(&self) -> usize {
        self.visits.len()
    }

    pub fn place(&self, number: usize) -> usize {
        self.visits[number].place as usize
    }

    pub fn number_of(&self, place: usize) -> Option<usize> {
        (*self.numbers.get(place)? as usize).checked_sub(1)
    }

    pub fn parent(&self, number: usize) -> Option<usize> {
        (self.visits[number].parent as usize).checked_sub(1)
    }

    /// The winner that the trace takes at a target. Off the trace, that is the preferred one.
    pub fn way<'w, 'r>(
        &self,
        target: ValueSource,
        working: &'w Working<'r>,
    ) -> Option<&'w Way<'r>> {
        let fork = match target {
            ValueSource::Answer => self.forks.first(),
            ValueSource::Cell(place) => self.number_of(place).map(|number| &self.forks[number + 1]),
        };
        working.winners().nth(fork.map_or(0, |fork| fork.taken as usize))
    }
}
