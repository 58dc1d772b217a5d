//! The order in which a memoised recursion would finish the cells of a string table.

use crate::engine::{Cell, Ends, Interrupted, ListedOrder, Problem, Progress};

/// The order takes eight bytes a cell, which a larger table could not spare.
pub const MAX_CELLS: usize = crate::rule::limits::MAX_CELLS;

/// The cells that the answer is read from, in the order in which they are asked for.
fn roots(problem: &Problem) -> Box<dyn Iterator<Item = Cell>> {
    match problem.recurrence.ends {
        Ends::Anywhere => Box::new(problem.cells()),
        _ => Box::new(problem.edge_cells()),
    }
}

/// `from` is another cell that is asked for.
pub fn top_down(
    problem: &Problem,
    from: Option<Cell>,
    progress: &Progress,
) -> Result<ListedOrder, Interrupted> {
    let corner = problem.corner();
    let mut is_solved = vec![false; problem.area()];
    let mut places = Vec::new();
    for root in roots(problem).chain(from) {
        let mut open = vec![root];
        while let Some(&cell) = open.last() {
            let mut sources =
                problem.candidates(cell).into_iter().filter_map(|it| Some(it.step?.from));
            if let Some(source) = sources.find(|source| !is_solved[source.index_in(corner)]) {
                open.push(source);
                continue;
            }
            open.pop();
            if !std::mem::replace(&mut is_solved[cell.index_in(corner)], true) {
                places.push(cell.index_in(corner) as u32);
            }
            progress.report(places.len(), problem.area())?;
        }
    }
    Ok(ListedOrder::new(places, problem.area()))
}
