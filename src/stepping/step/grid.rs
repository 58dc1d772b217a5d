//! The cells of a step. They are asked for one by one, so only those in view cost anything.

use std::ops::{Range, RangeInclusive};

use super::CellLook;
use crate::engine::Side;
use crate::explain::{ColourRole, TextStyle};
use crate::stepping::{CellId, Narrator, Value};

pub struct Grid<'s> {
    /// Of the table whose layers, rows and columns it has.
    pub narrator: Narrator<'s>,
    /// The most characters of a value, at any step.
    pub value_width: usize,
    /// Whether any step has arrows between its cells.
    pub has_arrows: bool,
    /// Whether its path may leave the arrows, and lose something by that.
    pub has_losses: bool,
    /// The indices must be shown, even where a course leaves them out.
    pub needs_indices: bool,
    /// The cell that is kept in view.
    pub centre: CellId,
    /// The cell whose working is shown, and the cells that it reads.
    pub focus: Option<CellId>,
    pub sources: Vec<CellId>,
    pub lit_headings: Option<LitHeadings>,
    pub look: Box<dyn Fn(CellId) -> CellLook + 's>,
    /// `None` in a cell that is empty at this step. It is quicker than `look`.
    pub value: Box<dyn Fn(CellId) -> Option<Value> + 's>,
    /// The cells that stand out even from afar, such as the path. Of many, about so many.
    pub landmarks: Box<dyn Fn(usize) -> Vec<CellId> + 's>,
}

pub struct LitHeadings {
    pub layer: usize,
    /// The rows, and the columns.
    pub places: [Range<usize>; 2],
    pub style: TextStyle,
}

impl<'s> Grid<'s> {
    /// With each cell's look changed.
    pub fn restyled(self, change: impl Fn(CellId, CellLook) -> CellLook + 's) -> Self {
        let look = self.look;
        Self { look: Box::new(move |cell| change(cell, look(cell))), ..self }
    }

    /// Of a table with many layers, the current one and its neighbour that it reads.
    pub fn layers_in_use(&self) -> Option<RangeInclusive<usize>> {
        let reads_later = self.sources.iter().any(|source| source.layer > self.centre.layer);
        let first =
            if reads_later { self.centre.layer } else { self.centre.layer.saturating_sub(1) };
        self.narrator.walk.is_shown_by_two_layers().then(|| first..=first + 1)
    }

    pub fn heading_style(&self, layer: usize, side: Side, place: usize) -> TextStyle {
        let is_lit =
            |lit: &&LitHeadings| lit.layer == layer && lit.places[side as usize].contains(&place);
        self.lit_headings.as_ref().filter(is_lit).map_or(ColourRole::Plain.bold(), |lit| lit.style)
    }
}
