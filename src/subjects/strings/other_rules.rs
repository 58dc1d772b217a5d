//! Looks for other weights, or another recurrence, under which a student's table is right.

use std::collections::BTreeSet;

use crate::engine::{
    Border, Cell, Cost, Family, Op, Problem, Progress, Recurrence, StringEnd, Table, Weights,
    limits, recurrences,
};
use crate::subjects::Answers;

/// The most values that are tried for the weight of a mismatch, besides the set one.
const MISMATCH_GUESSES: usize = 4;
/// The same for a match.
const MATCH_GUESSES: usize = 1;
/// How far from the set rules each difference takes us. The nearest rules that fit are named.
const CHANGED_WEIGHT: usize = 2;
const CHANGED_RECURRENCE: usize = 3;

struct OtherRules {
    recurrence: Recurrence,
    weights: Weights,
}

fn cost_at(answers: &Answers, cell: Cell) -> Option<Cost> {
    answers.get(cell.into())?.cost()
}

/// The set weights, if they suit this family.
fn usual_weights(problem: &Problem, family: Family) -> Weights {
    if family == problem.recurrence.family { problem.weights } else { Weights::standard(family) }
}

/// What the student may have charged for a pair. Its weight bounds each step between diagonal
/// neighbours, so the extreme steps come first.
fn pair_guesses(problem: &Problem, answers: &Answers, equal: bool) -> Vec<Cost> {
    let pairs =
        problem.cells().filter(|&cell| !cell.on_border() && problem.equal_at(cell) == equal);
    let step = |cell: Cell| Some(cost_at(answers, cell)? - cost_at(answers, cell.back(1, 1))?);
    let mut steps = Vec::from_iter(BTreeSet::from_iter(pairs.filter_map(step)));
    if problem.recurrence.family == Family::Costs {
        steps.reverse();
    }
    steps.truncate(if equal { MATCH_GUESSES } else { MISMATCH_GUESSES });
    steps.insert(0, problem.weights.of(Op::pairing(equal)));
    steps
}

/// Weights that the student's own borders and diagonals suggest.
fn suggested_weights(problem: &Problem, answers: &Answers, recurrence: Recurrence) -> Vec<Weights> {
    let usual = problem.weights;
    let first_step =
        |border, cell: Cell| cost_at(answers, cell).filter(|_| border == Border::Charged);
    let insert = first_step(recurrence.row_zero, Cell::new(0, 1)).unwrap_or(usual.insert);
    let delete = first_step(recurrence.column_zero, Cell::new(1, 0)).unwrap_or(usual.delete);
    let mismatches = pair_guesses(problem, answers, false);
    let mut suggested = Vec::new();
    for matched in pair_guesses(problem, answers, true) {
        for &substitute in &mismatches {
            suggested.push(Weights { matched, substitute, insert, delete, ..usual });
        }
    }
    let is_allowed = |weights: &Weights| {
        Op::ALL.iter().all(|&op| weights.of(op).abs() <= Cost::whole(limits::MAX_WEIGHT))
    };
    suggested.retain(is_allowed);
    suggested
}

impl OtherRules {
    fn distance_from(&self, problem: &Problem) -> usize {
        let usual = usual_weights(problem, self.recurrence.family);
        let changed = Op::ALL.iter().filter(|&&op| self.weights.of(op) != usual.of(op)).count();
        CHANGED_WEIGHT * changed
            + CHANGED_RECURRENCE * usize::from(self.recurrence != problem.recurrence)
    }
}

/// The set table without its band, or with other free starts. Free ends change no cell.
fn other_variants(problem: &Problem) -> Vec<Problem> {
    use StringEnd::{XStart, YStart};
    let mut variants = Vec::from_iter(problem.band().map(|_| problem.without_band()));
    if !problem.free_ends.is_empty() {
        let starts: [&[StringEnd]; 4] = [&[], &[XStart], &[YStart], &[XStart, YStart]];
        variants.extend(starts.map(|ends| problem.with_free_ends(ends.iter().copied().collect())));
    }
    variants
}

/// The rules nearest to the set ones that give all the student's numbers.
pub fn other_rules(problem: &Problem, answers: &Answers) -> Option<Problem> {
    if !answers.cover_most_of(problem.cells().count()) {
        return None;
    }
    let mut all_rules = Vec::new();
    let with_free_ends = (!problem.free_ends.is_empty()).then_some(&problem.recurrence);
    for &recurrence in with_free_ends.into_iter().chain(recurrences::ALL) {
        let family = recurrence.family;
        let mut tried = vec![usual_weights(problem, family), Weights::standard(family)];
        if family == problem.recurrence.family && family != Family::Lengths {
            tried.extend(suggested_weights(problem, answers, recurrence));
        }
        tried.dedup();
        all_rules.extend(tried.into_iter().map(|weights| OtherRules { recurrence, weights }));
    }
    all_rules.sort_by_key(|rules| rules.distance_from(problem));
    let fits = |other: &Problem| {
        Table::fill(other.clone(), &Progress::default())
            .is_ok_and(|table| answers.agree_with(|cell| table.get(cell.indices()).map(Into::into)))
    };
    let others = all_rules.iter().filter_map(|it| problem.under(it.recurrence, it.weights).ok());
    other_variants(problem).into_iter().chain(others).find(fits)
}
