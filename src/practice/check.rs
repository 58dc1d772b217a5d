//! Marks a student's table, and tells real mistakes from the cells that only follow them.

use std::collections::BTreeSet;

use super::diagnosis::derived;
use super::{Slip, causes, diagnose};
use crate::engine::{
    Border, Cell, Cost, Family, Op, Problem, Progress, Table, Weights, recurrences,
};
use crate::explain::{Narrator, say};

/// A file for a larger table would be near the limit on files.
pub const MAX_CHECKED_CELLS: usize = 250_000;
/// The most values of one weight that are tried as the student's own.
const GUESSES: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Unanswered,
    Right,
    /// Wrong, but correctly worked from earlier wrong cells.
    Follows,
    /// `due` is what the student's own neighbours give.
    Mistake {
        due: Cost,
        slips: Vec<Slip>,
    },
}

#[derive(Clone, Debug)]
pub struct Marked {
    pub cell: Cell,
    pub given: Option<Cost>,
    pub verdict: Verdict,
}

#[derive(Debug)]
pub struct Marking {
    /// Every cell that the recurrence fills, row by row.
    pub cells: Vec<Marked>,
    /// Other rules under which every answered cell is right.
    pub variant: Option<Problem>,
}

/// `answers` has an entry for every place of the table, row by row.
pub(super) fn mark(table: &Table, answers: &[Option<Cost>]) -> Vec<Marked> {
    let problem = table.problem();
    let index = |cell: Cell| cell.index_in(table.corner());
    // Where the student wrote nothing, it is what their other cells imply.
    let mut theirs = vec![Cost::ZERO; answers.len()];
    let mark = |cell| {
        let value = |source| theirs[index(source)];
        let (given, due) = (answers[index(cell)], derived(problem, cell, &value));
        let verdict = match given {
            None => Verdict::Unanswered,
            Some(given) if given == table.value(cell) => Verdict::Right,
            Some(given) if given == due => Verdict::Follows,
            Some(given) => Verdict::Mistake { due, slips: diagnose(problem, cell, given, &value) },
        };
        theirs[index(cell)] = given.unwrap_or(due);
        Marked { cell, given, verdict }
    };
    problem.cells().map(mark).collect()
}

impl Marking {
    pub fn new(table: &Table, answers: &[Option<Cost>]) -> Self {
        let mut marking = Self { cells: mark(table, answers), variant: None };
        // A few cells fit many rules by chance.
        if marking.mistakes().next().is_some() && 2 * marking.unanswered() < marking.cells.len() {
            marking.variant = marking.other_rules(table.problem());
        }
        marking
    }

    pub fn at(&self, cell: Cell) -> Option<&Marked> {
        self.cells
            .binary_search_by_key(&cell, |marked| marked.cell)
            .ok()
            .map(|place| &self.cells[place])
    }

    pub fn mistakes(&self) -> impl Iterator<Item = &Marked> {
        self.cells.iter().filter(|marked| matches!(marked.verdict, Verdict::Mistake { .. }))
    }

    pub fn count(&self, verdict: &Verdict) -> usize {
        self.cells.iter().filter(|marked| marked.verdict == *verdict).count()
    }

    pub fn unanswered(&self) -> usize {
        self.count(&Verdict::Unanswered)
    }

    /// The steps between diagonal neighbours: what the student may have charged for a pair.
    fn pair_guesses(&self, problem: &Problem, equal: bool) -> BTreeSet<Cost> {
        let inner =
            self.cells.iter().filter(|m| !m.cell.on_border() && problem.equal_at(m.cell) == equal);
        inner.filter_map(|m| Some(m.given? - self.at(m.cell.back(1, 1))?.given?)).collect()
    }

    /// The rules nearest to the set ones that give all the student's numbers.
    fn other_rules(&self, problem: &Problem) -> Option<Problem> {
        let given = |i, j| self.at(Cell::new(i, j)).and_then(|marked| marked.given);
        let usual_for = |family| {
            if family == problem.recurrence.family {
                problem.weights
            } else {
                Weights::standard(family)
            }
        };
        let mut rules = Vec::new();
        for &recurrence in recurrences::ALL {
            let (usual, standard) =
                (usual_for(recurrence.family), Weights::standard(recurrence.family));
            rules.extend([(recurrence, usual), (recurrence, standard)]);
            if recurrence.family != problem.recurrence.family
                || recurrence.family == Family::Lengths
            {
                continue;
            }
            // A pair's weight bounds each diagonal step, so the extreme steps come first.
            let guesses = |equal, own: Cost| {
                let mut steps = Vec::from_iter(self.pair_guesses(problem, equal));
                if recurrence.family == Family::Costs {
                    steps.reverse();
                }
                [own].into_iter().chain(steps.into_iter().take(GUESSES)).collect::<Vec<_>>()
            };
            let gap = |border, first: Option<Cost>, own| {
                first.filter(|_| border == Border::Charged).unwrap_or(own)
            };
            let insert = gap(recurrence.row_zero, given(0, 1), usual.insert);
            let delete = gap(recurrence.column_zero, given(1, 0), usual.delete);
            for matched in guesses(true, usual.matched).into_iter().take(2) {
                let substitutes = guesses(false, usual.substitute).into_iter();
                rules.extend(substitutes.map(|substitute| {
                    (recurrence, Weights { matched, substitute, insert, delete, ..usual })
                }));
            }
        }
        let sane = |weights: &Weights| {
            Op::ALL.iter().all(|&op| Cost::parse_weight(&weights.of(op).to_string()).is_ok())
        };
        rules.retain(|(_, weights)| sane(weights));
        rules.sort_by_key(|(recurrence, weights)| {
            let usual = usual_for(recurrence.family);
            let changed = Op::ALL.iter().filter(|&&op| weights.of(op) != usual.of(op)).count();
            2 * changed + 3 * usize::from(*recurrence != problem.recurrence)
        });
        let fits = |other: &Problem| {
            Table::fill(other.clone(), &Progress::default()).is_ok_and(|table| {
                self.cells.iter().all(|m| m.given.is_none() || m.given == table.get(m.cell))
            })
        };
        rules
            .into_iter()
            .filter_map(|(recurrence, weights)| problem.under(recurrence, weights).ok())
            .find(fits)
    }

    /// Whether a whole border was left at zero, though it should rise.
    fn is_zeroed(&self, on: fn(Cell) -> bool) -> bool {
        let border = || self.cells.iter().filter(move |m| on(m.cell) && m.cell != Cell::ORIGIN);
        border().count() > 1
            && border().all(|m| m.given == Some(Cost::ZERO) && m.verdict != Verdict::Right)
    }

    /// The verdict in one line.
    pub fn summary(&self, narrator: Narrator) -> String {
        let words = narrator.words;
        let (mistakes, follow, blank) =
            (self.mistakes().count(), self.count(&Verdict::Follows), self.unanswered());
        let verdict = match mistakes {
            0 if blank == self.cells.len() => return say!(words, CheckNothing),
            0 if blank == 0 => say!(words, CheckRight),
            0 => say!(words, CheckRightSoFar),
            n => say!(words, CheckMistakes, n),
        };
        let follow = (follow > 0).then(|| say!(words, CheckFollow, n: follow));
        let blank = (blank > 0).then(|| say!(words, CheckUnanswered, n: blank));
        Vec::from_iter([verdict].into_iter().chain(follow).chain(blank)).join(" ")
    }

    /// What went wrong, the broadest explanation first.
    pub fn findings(&self, narrator: Narrator) -> Vec<String> {
        let words = narrator.words;
        let mut findings = Vec::from_iter(self.variant.as_ref().map(|other| {
            let asked = narrator.walk.problem();
            let changes = words.weights(
                other,
                (other.recurrence.family == asked.recurrence.family).then_some(asked),
            );
            match other.recurrence == asked.recurrence {
                true => say!(words, CheckOtherCosts, changes),
                false if changes.is_empty() => {
                    say!(words, CheckOtherRecurrence, algorithm: other.recurrence.name)
                }
                false => say!(words, CheckOtherBoth, algorithm: other.recurrence.name, changes),
            }
        }));
        if !findings.is_empty() && self.mistakes().count() > 2 {
            return findings;
        }
        let (row, column) =
            (self.is_zeroed(|cell| cell.i == 0), self.is_zeroed(|cell| cell.j == 0));
        findings.extend(match (row, column) {
            (true, true) => Some(say!(words, CheckZeroBorders)),
            (true, false) => Some(say!(words, CheckZeroRow)),
            (false, true) => Some(say!(words, CheckZeroColumn)),
            (false, false) => None,
        });
        for Marked { cell, given, verdict } in self.mistakes() {
            let (Verdict::Mistake { due, slips }, Some(given)) = (verdict, given) else { continue };
            if (row && cell.i == 0) || (column && cell.j == 0) {
                continue;
            }
            let symbols = if cell.on_border() {
                String::new()
            } else {
                format!(" ({})", narrator.comparison(*cell))
            };
            let place = narrator.entry(cell) + &symbols;
            let what = match narrator.walk.table().value(*cell) == *due {
                true => say!(words, CheckCell, cell: place, given, due),
                false => say!(words, CheckCellOwn, cell: place, given, due),
            };
            findings.push(format!("{what} {}", causes(slips, words)));
        }
        findings
    }
}
