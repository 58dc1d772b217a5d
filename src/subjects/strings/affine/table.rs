//! A string table with affine gaps, and where its paths lie among the layers.

use super::form::AffineRecurrence;
use crate::engine::{GapLayer, LayerCandidate, LayerCell, Move, Op, Table, Value};
use crate::explain::Hue;
use crate::step::{Arrow, CellId, Headings, Layer, Pointer, Shape};
use crate::subjects::strings::StringTable;
use crate::subjects::strings::operations::pointer;
use crate::subjects::table::TableModel;
use crate::subjects::{Answers, Values};

pub const LAYERS: usize = GapLayer::ALL.len();

pub struct AffineTable {
    /// Its cells hold the best of the three layers.
    pub(super) strings: StringTable,
    pub(super) shape: Shape,
    pub(super) form: AffineRecurrence,
    /// The values under another book's form, which the engine cannot fill. Only for marking.
    pub(super) other_values: Option<Answers>,
}

/// The colour of the column that a layer's alignments end in.
pub fn hue(layer: GapLayer) -> Hue {
    pointer([Op::Match, Op::Delete, Op::Insert][layer as usize]).hue
}

/// A source may lie in another layer, where no arrow of a grid could point.
pub const fn jump(hue: Hue) -> Pointer {
    Pointer { arrow: Arrow::Jump, hue }
}

impl AffineTable {
    pub fn new(strings: StringTable) -> Self {
        let layers = [&strings.notation().letter, "Ix", "Iy"]
            .map(|name| Layer::new(name, strings.table().corner(), Headings::Symbols));
        let mut shape = Shape::new(layers.into(), strings.notation().clone());
        shape.measured_headings = strings.shape.measured_headings;
        shape.is_interleaved = true;
        shape.is_diagonal = strings.shape.is_diagonal;
        Self { strings, shape, form: AffineRecurrence::default(), other_values: None }
    }

    pub(super) fn in_form(&self, form: AffineRecurrence) -> Self {
        let mut table = Self { form, ..Self::new(self.strings.clone()) };
        let mut values = Answers::blank(self.shape.corner_of(LAYERS - 1));
        for cell in (1..=table.cell_count()).map(|step| table.cell_at(step)) {
            let value = table.best(cell, &|source| values.get(source).unwrap_or_default());
            values.set(cell, value);
        }
        table.other_values = Some(values);
        table
    }

    /// What the recurrence gives over these values.
    pub(super) fn best(&self, cell: CellId, value: Values) -> Value {
        self.ways(cell).map(|way| self.total(way, value)).max().unwrap_or(Value::MinusInfinity)
    }

    pub(super) fn table(&self) -> &Table {
        self.strings.table()
    }

    pub(super) fn outer(&self, own: LayerCell) -> CellId {
        CellId { layer: own.layer as usize, ..self.strings.outer(own.cell) }
    }

    /// The cell that a move leads into.
    pub(super) fn reached_by(&self, step: Move) -> CellId {
        self.outer(LayerCell { cell: step.to, layer: GapLayer::of(step.op) })
    }

    pub(super) fn ways(&self, cell: CellId) -> impl Iterator<Item = LayerCandidate> + use<> {
        self.form.ways(self.table().problem(), self.strings.layer_cell(cell)).into_iter()
    }

    /// What a candidate comes to over these values.
    pub(super) fn total(&self, way: LayerCandidate, value: Values) -> Value {
        let source = way.source.map_or(Value::ZERO, |source| value(self.outer(source)));
        source.plus(&way.cost.into()).unwrap_or(source)
    }
}
