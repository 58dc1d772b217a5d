//! A table's layers, and what their rows and columns are called.

use std::sync::Arc;

use super::{Arrow, Bearing, CellId, Compass, Notation};
use crate::engine::{Cell, Side};
use crate::explain::{visible, width};
use crate::lesson::CellName;

/// How many headings are measured. A heading may take work to write.
const MEASURED_HEADINGS: usize = 1000;

/// The rows or the columns of a layer.
#[derive(Clone, Debug)]
pub struct Axis {
    /// The name of its index.
    pub name: String,
    pub first: i64,
    pub count: usize,
    pub headings: Headings,
    /// What its indices are written as, if they are not numbers.
    pub keys: Option<Arc<[String]>>,
}

/// What stands beside each index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Headings {
    None,
    /// Words about the index, such as an item's weight.
    Labels,
    /// One symbol of an input. These name a cell well enough, so the indices may be left out.
    Symbols,
}

/// The value that the first of three indices has throughout a layer.
#[derive(Clone, Debug)]
pub struct Level {
    pub name: String,
    pub index: i64,
    /// What it is written as, if that is no number.
    pub key: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Layer {
    /// As in `M[4,3]`. A table with three indices has several layers.
    pub table: String,
    pub level: Option<Level>,
    /// `None` in a table with one index.
    pub rows: Option<Axis>,
    pub columns: Axis,
}

#[derive(Clone, Debug)]
pub struct Shape {
    /// Never empty.
    layers: Vec<Layer>,
    corner: CellId,
    /// For rows and for columns, the widest index that stands beside a heading. Zero if none does.
    index_widths: [usize; 2],
    axis_names_width: usize,
    pub notation: Notation,
    /// For rows and for columns, how many headings must be measured to know the widest.
    pub measured_headings: [usize; 2],
    /// Each place is filled in all layers before the next, so the layers belong side by side.
    pub is_interleaved: bool,
    /// Only the cells of the main diagonal exist.
    pub is_diagonal: bool,
}

impl Layer {
    /// With indices i and j, from 0 up to the corner.
    pub fn new(table: &str, corner: Cell, headings: Headings) -> Self {
        let axis = |name: &str, last| Axis {
            name: name.into(),
            first: 0,
            count: last + 1,
            headings,
            keys: None,
        };
        let (rows, columns) = (Some(axis("i", corner.i)), axis("j", corner.j));
        Self { table: table.into(), level: None, rows, columns }
    }

    pub fn axis(&self, side: Side) -> Option<&Axis> {
        if side == Side::X { self.rows.as_ref() } else { Some(&self.columns) }
    }

    /// An empty table still takes one place.
    fn last(&self, side: Side) -> usize {
        self.axis(side).map_or(0, |axis| axis.count.saturating_sub(1))
    }

    pub fn index_names(&self) -> impl Iterator<Item = &str> {
        let axes = self.rows.iter().chain([&self.columns]).map(|axis| axis.name.as_str());
        self.level.iter().map(|level| level.name.as_str()).chain(axes)
    }
}

impl Level {
    fn text(&self) -> String {
        self.key.clone().unwrap_or_else(|| self.index.to_string())
    }
}

impl Axis {
    pub fn has_headings(&self) -> bool {
        self.headings != Headings::None
    }

    pub fn index(&self, place: usize) -> i64 {
        self.first.wrapping_add(place as i64)
    }

    /// An index as it stands in a cell's name.
    pub fn text(&self, place: usize) -> String {
        let key = self.keys.as_ref().and_then(|keys| keys.get(place));
        key.cloned().unwrap_or_else(|| self.index(place).to_string())
    }

    fn place(&self, index: i64) -> Option<usize> {
        usize::try_from(index.checked_sub(self.first)?).ok().filter(|&place| place < self.count)
    }
}

impl Shape {
    pub fn new(layers: Vec<Layer>, notation: Notation) -> Self {
        let [i, j] =
            [Side::X, Side::Y].map(|side| layers.iter().map(|it| it.last(side)).max().unwrap_or(0));
        let index_widths = [Side::X, Side::Y].map(|side| {
            let headed =
                layers.iter().filter_map(|it| it.axis(side)).filter(|it| it.has_headings());
            let ends =
                headed.flat_map(|axis| [axis.first, axis.index(axis.count.saturating_sub(1))]);
            ends.map(|index| index.to_string().len()).max().unwrap_or(0)
        });
        let corner = CellId { layer: layers.len() - 1, i, j };
        let mut shape = Self {
            corner,
            layers,
            index_widths,
            axis_names_width: 0,
            notation,
            measured_headings: [MEASURED_HEADINGS; 2],
            is_interleaved: false,
            is_diagonal: false,
        };
        shape.axis_names_width =
            (0..=corner.layer).map(|layer| width(&shape.axis_names(layer))).max().unwrap_or(0);
        shape
    }

    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    pub fn has_symbol_headings(&self) -> bool {
        self.layers[0].columns.headings == Headings::Symbols
    }

    /// The last place along a side, in the layer that is longest there.
    pub fn last(&self, side: Side) -> usize {
        self.corner.along(side)
    }

    /// In the last layer, the last row and column that any layer has.
    pub fn corner(&self) -> CellId {
        self.corner
    }

    /// A layer's cells in one row.
    pub fn row(&self, layer: usize, i: usize) -> impl Iterator<Item = CellId> + use<> {
        (0..=self.corner_of(layer).j).map(move |j| CellId { layer, i, j })
    }

    pub fn corner_of(&self, layer: usize) -> CellId {
        let own = &self.layers[layer];
        CellId { layer, i: own.last(Side::X), j: own.last(Side::Y) }
    }

    /// Whether a side has a line of indices beside its headings. Symbols do if that is `wanted`.
    pub fn is_numbered(&self, side: Side, wanted: bool) -> bool {
        self.index_width(side) > 0 && (wanted || !self.has_symbol_headings())
    }

    pub fn index_width(&self, side: Side) -> usize {
        self.index_widths[side as usize]
    }

    pub fn axis_names_width(&self) -> usize {
        self.axis_names_width
    }

    /// The index beside a heading. Empty if the heading is the index itself.
    pub fn number(&self, layer: usize, side: Side, place: usize) -> String {
        let axis =
            self.layers[layer].axis(side).filter(|axis| axis.has_headings() && axis.count > 0);
        axis.map(|axis| axis.index(place).to_string()).unwrap_or_default()
    }

    /// What stands in the corner of the headings: `i\c`.
    pub fn axis_names(&self, layer: usize) -> String {
        let Layer { rows, columns, .. } = &self.layers[layer];
        match rows {
            _ if self.has_symbol_headings() => String::new(),
            Some(rows) => format!("{}\\{}", rows.name, columns.name),
            None => columns.name.clone(),
        }
    }

    pub fn has_several_tables(&self) -> bool {
        self.layers[0].table != self.layers[self.corner.layer].table
    }

    /// What stands over a layer, if there are several.
    pub fn layer_name(&self, layer: usize) -> Option<String> {
        let Layer { table, level, .. } = &self.layers[layer];
        match level {
            Some(level) => Some(format!("{table}, {} = {}", level.name, level.text())),
            None => (self.layers.len() > 1).then(|| table.clone()),
        }
    }

    pub fn indices(&self, cell: CellId) -> Vec<i64> {
        let Layer { level, rows, columns, .. } = &self.layers[cell.layer];
        let row = rows.iter().map(|rows| rows.index(cell.i));
        level.iter().map(|level| level.index).chain(row).chain([columns.index(cell.j)]).collect()
    }

    /// `4,3`
    pub fn joined_indices(&self, cell: CellId) -> String {
        let Layer { level, rows, columns, .. } = &self.layers[cell.layer];
        let row = rows.iter().map(|rows| rows.text(cell.i));
        Vec::from_iter(level.iter().map(Level::text).chain(row).chain([columns.text(cell.j)]))
            .join(",")
    }

    /// `M[4,3]`
    pub fn entry(&self, cell: CellId) -> String {
        visible(&self.layers[cell.layer].table)
            + &self.notation.brackets.around(&self.joined_indices(cell))
    }

    /// Without its table's name, if there is only one.
    pub fn short_entry(&self, cell: CellId) -> String {
        if self.has_several_tables() { self.entry(cell) } else { self.joined_indices(cell) }
    }

    /// `M[i,j]`
    pub fn general_entry(&self, layer: usize) -> String {
        let own = &self.layers[layer];
        let indices = Vec::from_iter(own.index_names()).join(",");
        visible(&own.table) + &self.notation.brackets.around(&indices)
    }

    /// A source in another layer of the same table is far, wherever it stands in that layer.
    pub fn arrow_between(&self, cell: CellId, source: CellId) -> Arrow {
        let is_same_table = self.layers[cell.layer].table == self.layers[source.layer].table;
        let distance = cell.i.abs_diff(source.i).max(cell.j.abs_diff(source.j));
        let is_far = distance > 1 || cell.layer != source.layer;
        let compass = Compass::between(cell, source).filter(|_| is_same_table);
        compass.map_or(Arrow::Jump, |compass| Arrow::Toward(Bearing { compass, is_far }))
    }

    /// The first place that has this name.
    pub fn find(&self, name: CellName) -> Option<CellId> {
        self.layers.iter().enumerate().find_map(|(layer, own)| {
            let mut indices = name.indices().iter().rev();
            let j = own.columns.place(*indices.next()?)?;
            let i = own.rows.as_ref().map_or(Some(0), |rows| rows.place(*indices.next()?))?;
            let is_level = indices.copied().eq(own.level.as_ref().map(|level| level.index));
            (is_level && name.may_be_in(&own.table)).then_some(CellId { layer, i, j })
        })
    }
}
