//! The step at which each cell of a string table appears.

use std::sync::Arc;

use crate::engine::{Cell, ListedOrder, Timeline};
use crate::subjects::table::NEVER;

/// Cheap to clone.
#[derive(Clone, Debug)]
pub enum FillSteps {
    ByLines(Arc<Timeline>),
    /// A recursion, which never needs some of the cells.
    TopDown {
        order: Arc<ListedOrder>,
        corner: Cell,
        never_needed: usize,
    },
}

impl FillSteps {
    pub fn cells(&self) -> usize {
        match self {
            Self::ByLines(timeline) => timeline.cells(),
            Self::TopDown { order, .. } => order.cell_count(),
        }
    }

    /// `None` unless it is a recursion.
    pub fn never_needed(&self) -> Option<usize> {
        if let Self::TopDown { never_needed, .. } = *self { Some(never_needed) } else { None }
    }

    pub fn base_cells(&self) -> usize {
        match self {
            Self::ByLines(timeline) => timeline.base_cells(),
            Self::TopDown { .. } => 0,
        }
    }

    pub fn cell_at(&self, step: usize) -> Cell {
        match self {
            Self::ByLines(timeline) => timeline.cell_at(step),
            Self::TopDown { order, corner, .. } => {
                let (place, width) = (order.place_at(step), corner.j + 1);
                Cell::new(place / width, place % width)
            }
        }
    }

    pub fn step_of(&self, cell: Cell) -> usize {
        match self {
            Self::ByLines(timeline) => timeline.step_of(cell),
            Self::TopDown { order, corner, .. } => {
                order.step_of(cell.index_in(*corner)).unwrap_or(NEVER)
            }
        }
    }
}
