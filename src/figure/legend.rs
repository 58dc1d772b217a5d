//! Says what the signs of a table in text stand for.

use itertools::Itertools;

use super::Figure;
use crate::explain::say;
use crate::lesson::{Arrows, Ties};
use crate::step::{CellLook, CellRole, Detour, Pointer};

/// How many cells of the path, and how many hits, are looked at for their signs.
const SAMPLED_CELLS: usize = 1000;
/// How many of a table's first cells are looked at to see which arrows it has.
const ARROW_SAMPLE: usize = 100_000;

impl Figure<'_> {
    /// What the signs in the table stand for. `path_sign` is how the format marks the path.
    pub fn sign_legend(&self, path_sign: &str) -> Vec<String> {
        let has_signs = !self.is_exercise && self.step > 0 && self.shows_fill;
        if has_signs {
            [self.cell_signs(path_sign), self.arrow_signs()].concat()
        } else {
            Vec::new()
        }
    }

    fn cell_signs(&self, path_sign: &str) -> Vec<String> {
        let locale = self.grid.locale;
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
        signs.extend(self.grid.notation().show_sums.then(|| say!(locale, LegendSums)));
        signs
    }

    fn arrow_signs(&self) -> Vec<String> {
        let (locale, notation) = (self.grid.locale, self.grid.notation());
        let places = self.shape().corner().all_within();
        let cells = places.filter(|&cell| self.value(cell).is_some()).take(ARROW_SAMPLE);
        let pointers = cells.flat_map(|cell| self.look(cell).pointers.iter());
        let pointers = Vec::from_iter(
            pointers.unique_by(|it| it.arrow.number()).sorted_by_key(|it| it.arrow.number()),
        );
        if pointers.is_empty() {
            return Vec::new();
        }
        let listed = |wanted: fn(&&Pointer) -> bool| {
            pointers.iter().filter(wanted).map(|it| notation.arrow(it.arrow)).join(" ")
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
        let named = pointers.iter().filter_map(|pointer| {
            let own = self.legend.as_ref()?.moves.iter().find(|it| it.arrow == pointer.arrow)?;
            Some(format!("{} {}", notation.arrow(own.arrow), own.meaning))
        });
        signs.extend(Some(Vec::from_iter(named).join(", ")).filter(|moves| !moves.is_empty()));
        signs
    }
}
