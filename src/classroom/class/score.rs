//! What one table earns.

use itertools::Itertools;

use crate::classroom::marking::MarkedCell;
use crate::classroom::statements::StatementKind;
use crate::classroom::{Verdict, Work};
use crate::engine::{Choice, Cost};
use crate::subjects::Exercise;

/// In thousandths.
const HUNDREDTH: i64 = 10;
/// From this number on, mistakes of one kind are a habit and no longer slips.
const HABIT: usize = 4;

/// Most of a table of zeros follows from its first few, though nothing was worked out.
fn is_one_number_throughout(work: &Work) -> bool {
    let inner = work.marking.cells.iter().filter(|it| !work.walk.is_base_case(it.cell));
    work.marking.is_wrong() && inner.filter_map(|it| it.given.as_ref()).all_equal()
}

/// One change to the rule gives them all, or many have one cause, as under other costs with a slip.
fn has_one_misunderstanding(work: &Work) -> bool {
    let slips = work.marking.mistakes().flat_map(MarkedCell::slips).map(|slip| slip.name());
    !work.marking.changes.is_empty() || slips.counts().into_values().any(|count| count >= HABIT)
}

/// The result and the solution count once each. Under a wrong table they may only follow from it.
fn wrong_statements(work: &Work) -> usize {
    let wrong = work.statements.iter().filter(|it| !it.is_right && !work.marking.is_wrong());
    wrong.unique_by(|it| it.kind == StatementKind::Result).count()
}

/// `points × (1 − faults / cells)`, rounded down, so that only right work gets all its points.
/// `None` if counting cells would not be fair to the table.
pub fn score(work: &Work, exercise: &Exercise, points: Cost) -> Option<Cost> {
    let marking = &work.marking;
    let corner = exercise.walk.corner();
    // In another book's form of the table, the cells are not those of the sheet.
    let is_asked = |marked: &&MarkedCell| {
        work.walk.corner() != corner || exercise.blanks[marked.cell.index_in(corner)]
    };
    let asked = Vec::from_iter(marking.cells.iter().filter(is_asked));
    let unanswered = asked.iter().filter(|it| it.verdict == Verdict::Unanswered).count();
    let is_wrong_as_a_whole =
        !marking.names_causes() || has_one_misunderstanding(work) || is_one_number_throughout(work);
    if is_wrong_as_a_whole || unanswered == asked.len() {
        return None;
    }
    let faults = marking.mistakes().count() + unanswered + wrong_statements(work);
    if faults == 0 {
        return Some(points);
    }
    let credited = asked.len().saturating_sub(faults) as i64;
    let exact = points.thousandths() * credited / asked.len() as i64;
    Some(Cost::from_thousandths(exact - exact % HUNDREDTH))
}
