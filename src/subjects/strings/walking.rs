//! A path that someone walks back through the table, a move at a time.

use std::sync::Arc;

use super::StringTable;
use crate::engine::{Cell, Move, Op, Path, price};
use crate::step::Arrow;

impl StringTable {
    /// The move back from a cell in one direction, whether or not it wins.
    fn move_toward(&self, cell: Cell, arrow: Arrow) -> Option<Move> {
        let problem = self.problem();
        let op = match arrow {
            Arrow::Up => Op::Delete,
            Arrow::Left => Op::Insert,
            Arrow::Diagonal if !cell.on_border() => Op::pairing(problem.equal_at(cell)),
            Arrow::Far => {
                let mut moves = problem.candidates(cell).into_iter().filter_map(|way| way.step);
                return moves.find(|step| step.op == Op::Transpose);
            }
            _ => return None,
        };
        let has_source = op.rows() <= cell.i && op.columns() <= cell.j;
        has_source.then(|| Move::into_cell(op, cell)).filter(|step| problem.fills(step.from))
    }

    /// Keeps the first moves of the path, turns if asked to, and goes on as preferred.
    pub(super) fn with_any_turn(&self, kept: usize, turn: Option<Arrow>) -> Option<Self> {
        let old = self.path.as_ref()?;
        let mut moves = old.moves.get(..kept)?.to_vec();
        let here = old.after(kept);
        match turn {
            Some(arrow) => {
                moves.extend(self.traceback.moves_through(Some(self.move_toward(here, arrow)?)))
            }
            None => moves.extend(self.traceback.moves_from(here)),
        }
        let path = Path { end: old.end, moves };
        let cost = price(self.problem(), &Vec::from_iter(path.ops()), path.end).ok()?.cost;
        let mut walked = self.clone();
        walked.path = Some(Arc::new(path));
        walked.given_cost = Some(cost);
        walked.path_as_written = false;
        Some(walked)
    }
}
