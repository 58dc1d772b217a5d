//! The time and the memory that a table takes, in its own numbers.

use super::narrator::Narrator;
use crate::explain::{Locale, say};
use crate::subjects::Walkthrough;

impl Narrator<'_> {
    /// Cells times the work for a cell, the memory, and how both grow.
    pub(super) fn cost(&self) -> Vec<String> {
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

/// What a lesson ends with: the cost of the first of its examples that is a table.
pub struct LessonCost {
    pub title: String,
    pub text: String,
}

impl LessonCost {
    /// `number` says which example the table is, if the lesson has several.
    pub fn of(walk: &Walkthrough, number: Option<usize>, locale: Locale) -> Self {
        let title = match number {
            Some(n) => say!(locale, CostTitleOf, n),
            None => say!(locale, CostTitle),
        };
        Self { title, text: Narrator::new(walk, locale).cost().join(" ") }
    }
}
