//! What a band and free ends add to a table's wording.

use super::StringTable;
use super::fill_steps::FillSteps;
use super::narrator::StringNarrator;
use crate::engine::{Cost, Ends};
use crate::explain::say;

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
        let unneeded =
            if let FillSteps::TopDown { never_needed, .. } = self.steps { never_needed } else { 0 };
        let bound = problem.bound_outside_band();
        let is_sure =
            bound.is_none_or(|bound| problem.recurrence.goal.better(result, bound) == result);
        Some(BandReport { saved: problem.area() - self.steps.cells() - unneeded, bound, is_sure })
    }
}

impl StringNarrator<'_> {
    pub(super) fn band_legend(&self) -> Option<String> {
        self.walk.problem().band()?;
        Some(say!(self.words, LegendBand, k: self.walk.options().band?))
    }

    pub(super) fn band_findings(&self) -> Vec<String> {
        let words = self.words;
        let Some(BandReport { saved, bound, is_sure }) = self.walk.band_report() else {
            return Vec::new();
        };
        let verdict = bound.map(|bound| {
            if is_sure { say!(words, BandSure, bound) } else { say!(words, BandUnsure, bound) }
        });
        [say!(words, BandSaves, n: saved, all: self.walk.problem().area())]
            .into_iter()
            .chain(verdict)
            .collect()
    }

    /// Where the answer is sought, if an end is free there.
    pub(super) fn free_end_finding(&self) -> Option<String> {
        let Ends::Edges { last_row, last_column } = self.walk.recurrence().ends else {
            return None;
        };
        let corner = self.walk.outer(self.walk.table().corner());
        Some(match (last_row, last_column) {
            (true, true) => say!(self.words, BestOfEdges, i: corner.i, j: corner.j),
            (true, false) => say!(self.words, BestOfRow, i: corner.i),
            _ => say!(self.words, BestOfColumn, j: corner.j),
        })
    }
}
