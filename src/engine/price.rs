//! Follows an alignment that someone gives, optimal or not, and adds up its cost.

use super::{Border, Cell, Cost, Error, Impossible, Move, Op, Path, Problem, Reach, Side};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PricedPath {
    pub path: Path,
    pub cost: Cost,
}

/// The operations must lead to `end` from a cell where a path may start.
pub fn price(problem: &Problem, ops: &[Op], end: Cell) -> Result<PricedPath, Error> {
    let mut at = start(problem, ops, end);
    let (mut moves, mut used) = (Vec::new(), 0);
    let fail = |used: usize, why| Error::ImpossibleAlignment { position: used + 1, why };
    while used < ops.len() {
        let step = next_move(problem, &ops[used..], at, end).map_err(|why| fail(used, why))?;
        used += step.ops().count();
        at = step.to;
        moves.push(step);
    }
    if at != end {
        return Err(fail(used, Impossible::StopsShort { at, goal: end }));
    }
    let cost = moves.iter().fold(Cost::ZERO, |sum, &step| sum + problem.cost_of(step));
    moves.reverse();
    Ok(PricedPath { path: Path { end, moves }, cost })
}

fn start(problem: &Problem, ops: &[Op], end: Cell) -> Cell {
    let recurrence = problem.recurrence;
    let cell = Cell::new(
        end.i.saturating_sub(ops.iter().map(|op| op.rows()).sum()),
        end.j.saturating_sub(ops.iter().map(|op| op.columns()).sum()),
    );
    let free = recurrence.has(Reach::Restart)
        || (cell.i == 0 && recurrence.row_zero == Border::Free)
        || (cell.j == 0 && recurrence.column_zero == Border::Free);
    if free { cell } else { Cell::ORIGIN }
}

fn next_move(problem: &Problem, ops: &[Op], from: Cell, end: Cell) -> Result<Move, Impossible> {
    let op = ops[0];
    let to = Cell::new(from.i + op.rows(), from.j + op.columns());
    if !problem.recurrence.allows(op) {
        return Err(Impossible::NotAllowed(op));
    }
    if !to.within(end) {
        return Err(Impossible::UsedUp { op, side: if to.i > end.i { Side::X } else { Side::Y } });
    }
    let (x, y) = (problem.x(), problem.y());
    match op {
        Op::Match if !problem.equal_at(to) => {
            Err(Impossible::MatchOfUnequal { x: x.at(to.i).into(), y: y.at(to.j).into() })
        }
        Op::Substitute if problem.equal_at(to) => {
            Err(Impossible::SubstitutionOfEqual { symbol: x.at(to.i).into() })
        }
        Op::Transpose => swap(problem, &ops[1..], Move { op, from, to }, end),
        _ => Ok(Move { op, from, to }),
    }
}

/// The narrowest transposition, taking in as few of the D and I that follow as it needs.
fn swap(problem: &Problem, rest: &[Op], mut step: Move, end: Cell) -> Result<Move, Impossible> {
    let distant = problem.recurrence.has(Reach::DistantSwap);
    let mut gaps = rest.iter().take_while(|op| distant && matches!(op, Op::Delete | Op::Insert));
    while step.to.within(end) {
        if problem.swaps(step) {
            return Ok(step);
        }
        let Some(gap) = gaps.next() else { break };
        step.to = Cell::new(step.to.i + gap.rows(), step.to.j + gap.columns());
    }
    Err(Impossible::NothingToSwap)
}
