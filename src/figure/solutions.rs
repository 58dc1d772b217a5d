//! One of a table's optimal solutions, for a figure that lists them all.

use crate::explain::Line;
use crate::step::{StripColumn, in_strips};

pub struct ListedSolution {
    /// "Alignment 2 of 4"
    pub title: String,
    /// What is said of this solution, and not of all alike.
    pub findings: Vec<Line>,
    pub columns: Vec<StripColumn>,
}

impl ListedSolution {
    /// Its alignment, if it is one, in strips that are at most `columns` wide.
    pub fn strips(&self, columns: usize) -> impl Iterator<Item = Vec<StripColumn>> {
        in_strips(self.columns.iter().cloned(), columns)
    }
}
