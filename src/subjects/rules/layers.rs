//! Lays a rule's tables out as layers, and turns a place into a cell of those and back.

use std::sync::Arc;

use crate::explain::visible;
use crate::rule;
use crate::rule::syntax::declarations::Index;
use crate::rule::{Address, Datum, Extent, Filled, Instance, texts};
use crate::step::{Axis, CellId, Headings, Layer, Level, Notation, Shape};

pub struct Layers {
    pub shape: Shape,
    extents: Vec<Extent>,
    /// The first layer of each table.
    first_layers: Vec<usize>,
}

/// The most columns of a key.
const KEY_ROOM: usize = 14;

fn keys(index: &Index, instance: &Instance) -> Option<Arc<[String]>> {
    let text = |key: Datum| visible(&texts::plain(&key, KEY_ROOM));
    index.keys.map(|slot| instance.globals[slot].items().map(text).collect())
}

fn axis(index: &Index, range: rule::IndexRange, filled: &Filled) -> Axis {
    let keys = keys(index, &filled.instance);
    let has_names = filled.names.of(filled.rule(), &index.name.text).is_some();
    let has_labels = index.heading.is_some() || keys.is_some() || has_names;
    let headings = if has_labels { Headings::Labels } else { Headings::None };
    Axis { name: index.name.text.clone(), first: range.first, count: range.count, headings, keys }
}

impl Layers {
    pub fn of(filled: &Filled, notation: Notation) -> Self {
        let instance = &filled.instance;
        let mut layers = Vec::new();
        let mut first_layers = Vec::new();
        for (table, extent) in instance.rule.tables.iter().zip(&instance.extents) {
            first_layers.push(layers.len());
            let [levels, rows, columns] = extent.axes;
            let from_last = |place: usize| table.indices.iter().rev().nth(place);
            let axis_at = |place, range| from_last(place).map(|it| axis(it, range, filled));
            let (levels, rows) = (axis_at(2, levels), axis_at(1, rows));
            let Some(columns) = axis_at(0, columns) else { continue };
            for place in 0..levels.as_ref().map_or(1, |levels| levels.count.max(1)) {
                let level = |levels: &Axis| Level {
                    name: levels.name.clone(),
                    index: levels.index(place),
                    key: levels.keys.as_ref().map(|_| levels.text(place)),
                };
                layers.push(Layer {
                    table: table.name.text.clone(),
                    level: levels.as_ref().map(level),
                    rows: rows.clone(),
                    columns: columns.clone(),
                });
            }
        }
        let shape = Shape::new(layers, notation);
        Self { shape, extents: instance.extents.clone(), first_layers }
    }

    pub fn table_of(&self, layer: usize) -> usize {
        self.first_layers.partition_point(|&first| first <= layer) - 1
    }

    pub fn address(&self, cell: CellId) -> Address {
        let table = self.table_of(cell.layer);
        let [levels, rows, columns] = self.extents[table].axes;
        let level = cell.layer - self.first_layers[table];
        Address { table, indices: [levels.at(level), rows.at(cell.i), columns.at(cell.j)] }
    }

    /// `None` beyond its own table, which may be smaller than another.
    pub fn place(&self, cell: CellId) -> Option<usize> {
        let Address { table, indices } = self.address(cell);
        self.extents[table].place(indices)
    }

    pub fn cell(&self, place: usize) -> CellId {
        let Address { table, indices } = Address::of(place, &self.extents);
        let axes = self.extents[table].axes;
        let [level, i, j] =
            [0, 1, 2].map(|which| axes[which].position(indices[which]).unwrap_or(0));
        CellId { layer: self.first_layers[table] + level, i, j }
    }
}
