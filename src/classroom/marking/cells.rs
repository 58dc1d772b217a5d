//! Marks each cell, and tells real mistakes from the cells that only follow them.

use crate::engine::Value;
use crate::step::CellId;
use crate::subjects::Values;
use crate::subjects::{Answers, Slip, Walkthrough};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Unanswered,
    Right,
    /// Wrong, but correctly worked from earlier wrong cells.
    Follows,
    /// `due` is what the student's own neighbours give.
    Mistake {
        due: Value,
        slips: Vec<Slip>,
    },
}

#[derive(Clone, Debug)]
pub struct MarkedCell {
    pub cell: CellId,
    pub given: Option<Value>,
    /// What later cells were worked from: the given number, or else the one that was due.
    pub used: Value,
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

fn mark_cells(walk: &Walkthrough, answers: &Answers, causes: Causes) -> Vec<MarkedCell> {
    let corner = walk.corner();
    let index = |cell: CellId| cell.index_in(corner);
    // Where the student wrote nothing, it is what their other cells imply.
    let mut theirs = vec![Value::ZERO; corner.area()];
    let mut has_strayed = false;
    let mut marked = Vec::new();
    for cell in walk.cells_as_filled() {
        let value = |source| theirs[index(source)].clone();
        let own = walk.value(cell);
        let numeral = answers.numeral(cell);
        let is_given = |value: &Value| numeral.as_ref().is_some_and(|it| it.stands_for(value));
        let derived = |value: Values| walk.grading().derive(cell, value).unwrap_or(own.clone());
        // Working a cell out takes time, and gives nothing new until a value is wrong.
        let due = if has_strayed && !is_given(&own) { derived(&value) } else { own.clone() };
        // A student who rounds each cell works the next one out from those roundings.
        let carries_rounding = || {
            let as_written = |source| answers.get(source).unwrap_or(value(source));
            own.whole().is_none() && is_given(&derived(&as_written))
        };
        let (verdict, used) = match answers.get(cell) {
            None => (Verdict::Unanswered, due),
            Some(_) if is_given(&own) => (Verdict::Right, own.clone()),
            Some(_) if is_given(&due) => (Verdict::Follows, due),
            Some(_) if carries_rounding() && due == own => (Verdict::Right, own.clone()),
            Some(given) if carries_rounding() => (Verdict::Follows, given),
            Some(given) => {
                let slips = match causes {
                    Causes::Sought => walk.grading().diagnose(cell, given.clone(), &value),
                    Causes::Skipped => Vec::new(),
                };
                (Verdict::Mistake { due, slips }, given)
            }
        };
        has_strayed |= used != own;
        theirs[index(cell)] = used.clone();
        marked.push(MarkedCell { cell, given: answers.get(cell), used, verdict });
    }
    marked.sort_by_key(|marked| marked.cell);
    marked
}

/// Every cell that the recurrence fills, row by row.
pub fn mark(walk: &Walkthrough, answers: &Answers) -> Vec<MarkedCell> {
    mark_cells(walk, answers, Causes::Sought)
}

/// Counts the mistakes, plus the numbers in cells that the recurrence never fills.
pub fn count_faults(walk: &Walkthrough, answers: &Answers) -> usize {
    if answers.agree_with(|cell| walk.get(cell)) {
        return 0;
    }
    let cells = mark_cells(walk, answers, Causes::Skipped);
    let mistakes = cells.iter().filter(|marked| marked.is_mistake()).count();
    let used = cells.iter().filter(|marked| marked.given.is_some()).count();
    mistakes + answers.count() - used
}
