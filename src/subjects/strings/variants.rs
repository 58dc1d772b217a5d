//! What a band, free ends and a matrix add to a table's wording.

use std::collections::BTreeMap;

use super::StringTable;
use super::narrator::StringNarrator;
use crate::engine::{Cell, Cost, Ends};
use crate::explain::say;
use crate::lesson::Matrix;

/// An exercise lists the weights of its pairs if it has no more cells than this.
const MOST_LISTED_CELLS: usize = 81;

pub struct BandReport {
    /// The cells outside it.
    pub saved: usize,
    /// The best that an alignment which leaves it could come to, if one can.
    pub bound: Option<Cost>,
    /// No alignment at all is better than its result.
    pub is_sure: bool,
}

impl StringTable {
    pub(super) fn band_report(&self) -> Option<BandReport> {
        let (problem, result) = (self.problem(), self.table().result());
        problem.band()?;
        let unneeded = self.steps.never_needed().unwrap_or(0);
        let bound = problem.bound_outside_band();
        let is_sure =
            bound.is_none_or(|bound| problem.recurrence.goal.better(result, bound) == result);
        Some(BandReport { saved: problem.area() - self.steps.cells() - unneeded, bound, is_sure })
    }
}

impl StringNarrator<'_> {
    pub(super) fn pair_weight(&self, cell: Cell) -> Cost {
        let problem = self.model.problem();
        problem.cost_of(problem.pairing_into(cell))
    }

    pub(super) fn has_builtin_matrix(&self) -> bool {
        matches!(self.model.options().matrix, Some(Matrix::Builtin { .. }))
    }

    /// The entries of the matrix that a small table reads.
    pub(super) fn listed_pairs(&self) -> Option<String> {
        let problem = self.model.problem();
        if !problem.has_matrix() || problem.area() > MOST_LISTED_CELLS {
            return None;
        }
        let inner = problem.cells().filter(|cell| !cell.on_border());
        let entry = |cell: Cell| (self.x(cell.i) + &self.y(cell.j), self.pair_weight(cell));
        let pairs = BTreeMap::from_iter(inner.map(entry));
        let listed = Vec::from_iter(pairs.iter().map(|(pair, weight)| format!("{pair}={weight}")));
        (!listed.is_empty()).then(|| listed.join(", "))
    }

    pub(super) fn band_legend(&self) -> Option<String> {
        self.model.problem().band()?;
        Some(say!(self.locale, LegendBand, k: self.model.options().band?))
    }

    pub(super) fn band_findings(&self) -> Vec<String> {
        let locale = self.locale;
        let Some(BandReport { saved, bound, is_sure }) = self.model.band_report() else {
            return Vec::new();
        };
        let verdict = bound.map(|bound| {
            if is_sure { say!(locale, BandSure, bound) } else { say!(locale, BandUnsure, bound) }
        });
        let saving = say!(locale, BandSaves, n: saved, all: self.model.problem().area());
        [saving].into_iter().chain(verdict).collect()
    }

    /// Where the answer is sought, if an end is free there.
    pub(super) fn free_end_finding(&self) -> Option<String> {
        let Ends::Edges { last_row, last_column } = self.model.recurrence().ends else {
            return None;
        };
        let corner = self.model.outer(self.model.table().corner());
        Some(match (last_row, last_column) {
            (true, true) => say!(self.locale, BestOfEdges, i: corner.i, j: corner.j),
            (true, false) => say!(self.locale, BestOfRow, i: corner.i),
            _ => say!(self.locale, BestOfColumn, j: corner.j),
        })
    }
}
