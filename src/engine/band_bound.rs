//! Whether a band is sure to hold an optimal alignment.

use super::{Cell, Cost, Op, Problem};

impl Problem {
    /// The best total of any alignment with these numbers of gaps. Each must be at least one.
    fn best_possible(&self, deletions: usize, insertions: usize) -> Cost {
        let (goal, weights) = (self.recurrence.goal, self.weights);
        let pairs = if self.has_matrix() {
            self.matrix_weights()
        } else {
            &[weights.matched, weights.substitute]
        };
        let best_pair = pairs.iter().copied().reduce(|a, b| goal.better(a, b)).unwrap_or_default();
        let gaps = |op: Op, count: usize| {
            let first = self.gap_open.unwrap_or(weights.of(op));
            first + goal.better(first, weights.of(op)) * (count - 1)
        };
        best_pair * (self.corner().i - deletions)
            + gaps(Op::Delete, deletions)
            + gaps(Op::Insert, insertions)
    }

    /// No alignment that leaves the band is better than this. `None` if none can leave it.
    pub fn bound_outside_band(&self) -> Option<Cost> {
        let (band, Cell { i: m, j: n }) = (self.band()?, self.corner());
        // To cross an edge at distance d from the diagonal takes d + 1 gaps.
        let past_above = (band.above < n).then(|| band.above + 1 + m - n);
        let past_below = (band.below < m).then_some(band.below + 1);
        let fewest_deletions = past_above.into_iter().chain(past_below).min()?;
        // The bound is linear in the deletions, so it is best at one of the extremes.
        let [fewest, most] =
            [fewest_deletions, m].map(|deletions| self.best_possible(deletions, deletions + n - m));
        Some(self.recurrence.goal.better(fewest, most))
    }
}
