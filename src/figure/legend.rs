//! What lets a table in text stand alone: its task, a cell's meaning, its recurrence and its signs.

use itertools::Itertools;

use super::Figure;
use crate::explain::{Line, say};
use crate::lesson::{Arrows, Ties};
use crate::stepping::{CellLook, CellRole, Detour, FormulaPart, Pointer};

/// So many cells of the path, and so many hits, are looked at for their signs.
const SAMPLED_CELLS: usize = 1000;
/// A table's first so many cells show which arrows it has.
const ARROW_SAMPLE: usize = 100_000;

pub struct Legend {
    /// The algorithm, its inputs and weights, and what a cell means.
    pub task: Vec<String>,
    /// Its spaces keep their columns.
    pub formula: Vec<Line>,
    /// Only those that the table has.
    pub signs: Vec<String>,
}

impl Figure<'_> {
    /// `path_sign` is how the format marks the path and the current cell.
    pub fn legend(&self, path_sign: &str, columns: usize) -> Legend {
        let wording = self.narrator.wording();
        let [entry, meaning] = self.narrator.general_meaning();
        let mut task =
            vec![say!(self.narrator.locale, LegendTask, task: self.narrator.texts().heading)];
        task.extend(self.narrator.texts().problem_statement.clone());
        task.extend((!meaning.is_empty()).then(|| format!("{entry}: {meaning}")));
        let has_signs =
            self.blanks.is_none() && self.request.step > 0 && self.subject.table().is_some();
        let signs = if has_signs {
            [self.cell_signs(path_sign), self.arrow_signs()].concat()
        } else {
            Vec::new()
        };
        Legend { task, formula: wording.formula(FormulaPart::Whole, columns), signs }
    }

    fn cell_signs(&self, path_sign: &str) -> Vec<String> {
        let locale = self.narrator.locale;
        let cells = (self.grid.landmarks)(SAMPLED_CELLS);
        let looks = Vec::from_iter(cells.into_iter().map(|cell| self.look(cell)));
        let has = |role| looks.iter().any(|look: &CellLook| look.role == role);
        let mut signs = Vec::new();
        if self.grid.focus.is_some() {
            signs.push(say!(locale, LegendCurrent, sign: path_sign));
        } else if has(CellRole::Path) || has(CellRole::Current) {
            signs.push(say!(locale, LegendPath, sign: path_sign));
        }
        signs.extend(has(CellRole::Hit).then(|| say!(locale, LegendHit)));
        let has_detour = looks.iter().any(|look| look.detour.is_some());
        signs.extend(
            has_detour.then(|| say!(locale, LegendDetour, sign: locale.sign(Detour::SIGN))),
        );
        signs.extend(self.narrator.walk.notation().show_sums.then(|| say!(locale, LegendSums)));
        signs
    }

    fn arrow_signs(&self) -> Vec<String> {
        let (narrator, locale) = (self.narrator, self.narrator.locale);
        let notation = narrator.walk.notation();
        let cells = narrator.walk.cells().take(ARROW_SAMPLE);
        let pointers = cells.flat_map(|cell| self.look(cell).pointers.iter());
        let pointers = Vec::from_iter(
            pointers.unique_by(|it| it.arrow.number()).sorted_by_key(|it| it.arrow.number()),
        );
        if pointers.is_empty() {
            return Vec::new();
        }
        let listed = |wanted: fn(&&Pointer) -> bool| {
            pointers.iter().filter(wanted).map(|&it| narrator.arrow(it)).join(" ")
        };
        let arrows = listed(|_| true);
        let meaning = match notation.arrows {
            Arrows::Fixed => say!(locale, LegendFixedArrows, arrows),
            _ => say!(locale, LegendArrows, arrows),
        };
        let ties = match notation.ties {
            Ties::First => say!(locale, LegendFirstTie),
            _ => say!(locale, LegendTies),
        };
        let far = Some(listed(|it| !it.arrow.is_to_neighbour())).filter(|far| !far.is_empty());
        let mut signs = vec![format!("{meaning} {ties}")];
        signs.extend(far.map(|arrows| say!(locale, LegendFarArrows, arrows)));
        let named = pointers.iter().filter_map(|&pointer| {
            Some(narrator.move_text(
                pointer,
                &narrator.texts().moves.iter().find(|it| it.arrow == pointer.arrow)?.meaning,
            ))
        });
        signs.extend(Some(Vec::from_iter(named).join(", ")).filter(|moves| !moves.is_empty()));
        signs
    }
}
