//! The best cell so far, in a table whose answer may be anywhere.

use std::sync::Arc;

use super::fill_steps::FillSteps;
use crate::engine::{Cell, Ends, FillOrder, Table};

#[derive(Clone, Debug)]
pub enum RunningBest {
    /// The answer is always in the same place.
    Unneeded,
    /// It follows from the best of each row, which the fill has kept.
    ByRows,
    /// The steps at which it rises.
    Listed(Arc<[usize]>),
}

/// The best of the first `cells` cells, when the borders are filled first and then the rows.
fn by_rows(table: &Table, steps: &FillSteps, cells: usize) -> Cell {
    let (corner, last) = (table.corner(), steps.cell_at(cells));
    let is_inner = cells > steps.base_cells();
    let mut leaders = vec![table.best_in_row(0, 0..cells.min(corner.j + 1))];
    leaders.extend((1..=if is_inner { corner.i } else { last.i }).map(|i| Cell::new(i, 0)));
    if is_inner {
        let whole_rows = table.row_bests().enumerate().take(last.i);
        let best_row = whole_rows.reduce(|best, row| if row.1 > best.1 { row } else { best });
        leaders.extend(best_row.map(|(i, _)| table.best_in_row(i, 0..corner.j + 1)));
        leaders.push(table.best_in_row(last.i, 0..last.j + 1));
    }
    leaders.into_iter().rev().max_by_key(|&cell| table.value(cell)).unwrap_or_default()
}

impl RunningBest {
    pub fn new(table: &Table, steps: &FillSteps) -> Self {
        match steps {
            _ if table.problem().recurrence.ends != Ends::Anywhere => Self::Unneeded,
            FillSteps::ByLines(it)
                if it.order == FillOrder::Rows && table.problem().band().is_none() =>
            {
                Self::ByRows
            }
            _ => {
                let mut best = None;
                let rises = |&step: &usize| {
                    let before = best;
                    best = best.max(Some(table.value(steps.cell_at(step))));
                    best > before
                };
                Self::Listed((1..=steps.cells()).filter(rises).collect())
            }
        }
    }

    /// The first best cell among the first `cells` cells.
    pub fn among(&self, cells: usize, table: &Table, steps: &FillSteps) -> Option<Cell> {
        match self {
            Self::Unneeded => None,
            Self::ByRows => (cells > 0).then(|| by_rows(table, steps, cells)),
            Self::Listed(rises) => {
                let latest = rises.partition_point(|&step| step <= cells).checked_sub(1)?;
                Some(steps.cell_at(rises[latest]))
            }
        }
    }
}
