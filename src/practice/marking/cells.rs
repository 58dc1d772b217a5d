//! Marks each cell, and tells real mistakes from the cells that only follow them.

use crate::engine::{Cell, Cost, Table};
use crate::practice::Answers;
use crate::practice::diagnosis::{Slip, derived, diagnose};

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
pub struct MarkedCell {
    pub cell: Cell,
    pub given: Option<Cost>,
    pub verdict: Verdict,
}

impl MarkedCell {
    pub fn is_mistake(&self) -> bool {
        matches!(self.verdict, Verdict::Mistake { .. })
    }

    /// The usual mistakes that give its number.
    pub fn slips(&self) -> &[Slip] {
        if let Verdict::Mistake { slips, .. } = &self.verdict { slips } else { &[] }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Causes {
    Sought,
    Skipped,
}

fn mark_cells(table: &Table, answers: &Answers, causes: Causes) -> Vec<MarkedCell> {
    let problem = table.problem();
    let index = |cell: Cell| cell.index_in(table.corner());
    // Where the student wrote nothing, it is what their other cells imply.
    let mut theirs = vec![Cost::ZERO; problem.area()];
    let mut marked = Vec::new();
    for cell in problem.cells() {
        let value = |source| theirs[index(source)];
        let given = answers.get(cell);
        let due = derived(problem, cell, &value);
        let verdict = match given {
            None => Verdict::Unanswered,
            Some(given) if given == table.value(cell) => Verdict::Right,
            Some(given) if given == due => Verdict::Follows,
            Some(_) if causes == Causes::Skipped => Verdict::Mistake { due, slips: Vec::new() },
            Some(given) => Verdict::Mistake { due, slips: diagnose(problem, cell, given, &value) },
        };
        theirs[index(cell)] = given.unwrap_or(due);
        marked.push(MarkedCell { cell, given, verdict });
    }
    marked
}

/// Every cell that the recurrence fills, row by row.
pub fn mark(table: &Table, answers: &Answers) -> Vec<MarkedCell> {
    mark_cells(table, answers, Causes::Sought)
}

/// The mistakes, and the numbers in cells that the recurrence never fills.
pub fn count_faults(table: &Table, answers: &Answers) -> usize {
    if answers.agree_with(table) {
        return 0;
    }
    let cells = mark_cells(table, answers, Causes::Skipped);
    let mistakes = cells.iter().filter(|marked| marked.is_mistake()).count();
    let used = cells.iter().filter(|marked| marked.given.is_some()).count();
    mistakes + answers.count() - used
}
