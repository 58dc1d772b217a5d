//! What stands beside a table's rows, and over its columns and layers.

use super::Shape;
use crate::engine::Side;
use crate::explain::width;

/// The first headings are enough to judge how wide all are.
const SAMPLED_LABELS: usize = 40;

/// Given a layer, a side and a place along that side.
type Heading<'s> = Box<dyn Fn(usize, Side, usize) -> String + 's>;

pub struct Labels<'s> {
    pub shape: &'s Shape,
    /// What stands beside an index, on an axis that has headings.
    pub heading: Heading<'s>,
    /// What stands beside a layer's name. It may be empty.
    pub layer_heading: Box<dyn Fn(usize) -> String + 's>,
}

impl Labels<'_> {
    /// The heading of a row or column: its own, or else its index. A lone row has its table's name.
    pub fn of(&self, layer: usize, side: Side, place: usize) -> String {
        let own = &self.shape.layers()[layer];
        match own.axis(side) {
            None => own.table.clone(),
            Some(axis) if axis.count == 0 => String::new(),
            Some(axis) if axis.has_headings() => (self.heading)(layer, side, place),
            Some(axis) => axis.index(place).to_string(),
        }
    }

    /// What stands over a layer, if there are several.
    pub fn of_layer(&self, layer: usize) -> Option<String> {
        let name = self.shape.layer_name(layer)?;
        let heading = (self.layer_heading)(layer);
        Some(if heading.is_empty() { name } else { format!("{name}: {heading}") })
    }

    /// The columns of the widest among the first headings, to judge how wide a picture will be.
    pub fn widest(&self) -> usize {
        let widths = |side| {
            let measured = self.shape.corner_of(0).along(side).min(SAMPLED_LABELS);
            (0..=measured).map(move |place| width(&self.of(0, side, place)))
        };
        [Side::X, Side::Y].into_iter().flat_map(widths).max().unwrap_or(1)
    }
}
