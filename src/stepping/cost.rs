//! The time and the memory that a table takes, in its own numbers.

use super::Narrator;
use crate::explain::say;

impl Narrator<'_> {
    /// Cells times the work for a cell, the memory, and how both grow.
    pub fn cost(&self) -> Vec<String> {
        let (locale, profile) = (self.locale, self.walk.profile);
        let cells = self.walk.model.cell_count();
        let cases = profile.most_cases.unwrap_or(profile.most_candidates).max(1);
        let time = say!(locale, CostTime, cells, cases, steps: cells.saturating_mul(cases));
        let kept =
            profile.kept_lines.map(|lines| lines.count * lines.length).filter(|&it| it < cells);
        let memory = match kept {
            Some(kept) => say!(locale, CostMemoryKept, cells, kept),
            None => say!(locale, CostMemory, cells),
        };
        let growth = self.texts().growth.clone();
        [time, memory].into_iter().chain(growth).collect()
    }
}
