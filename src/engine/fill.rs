//! Fills a table in the narrowest integers that hold it.
//!
//! Values are stored as multiples of the weights' greatest common divisor, negated when more
//! is better, so that one loop, which always minimises, serves every recurrence.

use std::ops::Range;

use super::lane::{Forty, Lane, Values};
use super::{Cell, Cost, Error, Goal, Op, Problem, Progress, Reach};

#[derive(Debug)]
pub(super) struct Filled {
    values: Values,
    pub pointers: Vec<u8>,
    /// What a stored 1 stands for, in thousandths.
    unit: i64,
    extremes: [i64; 2],
}

impl Filled {
    pub fn value(&self, index: usize) -> Cost {
        self.best(index..index + 1)
    }

    #[inline]
    pub fn best(&self, range: Range<usize>) -> Cost {
        fn least<T: Lane>(values: &[T]) -> i64 {
            values.iter().copied().reduce(T::min).map_or(0, T::into)
        }
        let stored = match &self.values {
            Values::Narrow(values) => least(&values[range]),
            Values::Medium(values) => least(&values[range]),
            Values::Packed(values) => least(&values[range]),
            Values::Wide(values) => least(&values[range]),
        };
        Cost::from_thousandths(stored * self.unit)
    }

    /// A bound from the extremes and the unit, which needs no pass over the cells.
    pub fn value_width(&self) -> usize {
        let places = Cost::from_thousandths(self.unit.abs() % 1000).to_string().len() - 1;
        let whole_width = |stored: i64| {
            let thousandths = stored * self.unit;
            (thousandths.abs() / 1000).to_string().len() + usize::from(thousandths < 0)
        };
        whole_width(self.extremes[0]).max(whole_width(self.extremes[1])) + places
    }
}

pub(super) fn fill(problem: &Problem, progress: &Progress) -> Result<Filled, Error> {
    let size = |cost: Cost| cost.abs().thousandths();
    let weights = Op::ALL.map(|op| problem.weights.of(op));
    let all = || weights.iter().chain(problem.matrix_weights()).copied().map(size);
    let divisor = all().fold(0, gcd).max(1);
    let Cell { i: m, j: n } = problem.corner();
    // No path has more than m deletions, n insertions and min(m, n) other moves.
    let largest_sum = size(problem.weights.delete * m)
        + size(problem.weights.insert * n)
        + all().max().unwrap_or(0) * (m.min(n) as i64 + 1);
    let unit = if problem.recurrence.goal == Goal::Min { divisor } else { -divisor };
    match largest_sum / divisor {
        sum if sum <= i16::MAX.into() => Filler::<i16>::new(problem, unit)?.run(progress),
        sum if sum <= i32::MAX.into() => Filler::<i32>::new(problem, unit)?.run(progress),
        sum if sum <= Forty::MAX => Filler::<Forty>::new(problem, unit)?.run(progress),
        _ => Filler::<i64>::new(problem, unit)?.run(progress),
    }
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

struct Filler<'p, T> {
    problem: &'p Problem,
    unit: i64,
    width: usize,
    values: Vec<T>,
    pointers: Vec<u8>,
}

impl<'p, T: Lane> Filler<'p, T> {
    fn new(problem: &'p Problem, unit: i64) -> Result<Self, Error> {
        let (mut values, mut pointers) = (Vec::new(), Vec::new());
        values.try_reserve_exact(problem.area()).map_err(|_| Error::OutOfMemory)?;
        pointers.try_reserve_exact(problem.area()).map_err(|_| Error::OutOfMemory)?;
        Ok(Self { problem, unit, width: problem.y().len() + 1, values, pointers })
    }

    fn run(mut self, progress: &Progress) -> Result<Filled, Error> {
        let (recurrence, rows) = (self.problem.recurrence, self.problem.x().len() + 1);
        let tuned = recurrence.three_neighbours();
        let mut diagonal = vec![T::default(); if tuned { self.width - 1 } else { 0 }];
        let (mut least, mut most) = (T::default(), T::default());
        for i in 0..rows {
            progress.report(i, rows)?;
            self.values.resize((i + 1) * self.width, T::default());
            self.pointers.resize((i + 1) * self.width, 0);
            if recurrence.diagonal_only() {
                self.ask_recurrence(Cell::new(i, i));
            } else if tuned && i > 0 {
                self.ask_recurrence(Cell::new(i, 0));
                self.three_neighbour_row(i, &mut diagonal);
            } else {
                (0..self.width).for_each(|j| self.ask_recurrence(Cell::new(i, j)));
            }
            for &value in &self.values[i * self.width..] {
                (least, most) = (least.min(value), most.max(value));
            }
        }
        Ok(Filled {
            values: T::wrap(self.values),
            pointers: self.pointers,
            unit: self.unit,
            extremes: [least.into(), most.into()],
        })
    }

    fn stored(&self, cost: Cost) -> T {
        T::narrow(cost.thousandths() / self.unit)
    }

    /// The definition: take the best candidate, and record every one that ties with it.
    fn ask_recurrence(&mut self, cell: Cell) {
        let value = |source: Cell| {
            Cost::from_thousandths(self.values[source.i * self.width + source.j].into() * self.unit)
        };
        let (mut best, mut winners, mut starts) = (i64::MAX, 0, false);
        for candidate in self.problem.candidates(cell) {
            let total = candidate.total(value).thousandths() * self.unit.signum();
            if total < best {
                (best, winners, starts) = (total, 0, false);
            }
            if total == best {
                winners |= candidate.step.map_or(0, |step| step.op.bit());
                starts |= candidate.step.is_none();
            }
        }
        let index = cell.i * self.width + cell.j;
        self.values[index] = T::narrow(best / self.unit.abs());
        self.pointers[index] = if starts { 0 } else { winners };
    }

    /// The same answers in separate passes. Only the short one that looks left is serial;
    /// the compiler turns the others into vector instructions.
    fn three_neighbour_row(&mut self, i: usize, diagonal: &mut [T]) {
        let (problem, n) = (self.problem, self.width - 1);
        let [matched, substitute, delete, insert, _] =
            Op::ALL.map(|op| self.stored(problem.weights.of(op)));
        let (x, y) = (problem.x().id(i), &problem.y().ids()[..n]);
        let diagonal = &mut diagonal[..n];
        if let Some(matrix) = problem.matrix() {
            (0..n).for_each(|j| diagonal[j] = self.stored(matrix.weight(x, y[j])));
        } else {
            (0..n).for_each(|j| diagonal[j] = if x == y[j] { matched } else { substitute });
        }
        let (above, row) = self.values[(i - 1) * self.width..].split_at_mut(self.width);
        let (above, row) = (&above[..=n], &mut row[..=n]);
        let restarts = problem.recurrence.has(Reach::Restart);
        let zero = T::default();

        for j in 0..n {
            diagonal[j] = diagonal[j] + above[j];
            let best = diagonal[j].min(above[j + 1] + delete);
            row[j + 1] = if restarts { best.min(zero) } else { best };
        }
        let mut left = row[0];
        for value in &mut row[1..] {
            left = (left + insert).min(*value);
            *value = left;
        }
        let pointers = &mut self.pointers[i * self.width + 1..][..n];
        for j in 0..n {
            let value = row[j + 1];
            let pairing = if x == y[j] { Op::Match.bit() } else { Op::Substitute.bit() };
            let winners = (u8::from(diagonal[j] == value) * pairing)
                | (u8::from(above[j + 1] + delete == value) * Op::Delete.bit())
                | (u8::from(row[j] + insert == value) * Op::Insert.bit());
            pointers[j] = if restarts && value == zero { 0 } else { winners };
        }
    }
}
