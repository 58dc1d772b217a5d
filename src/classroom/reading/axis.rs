//! The rows or the columns of a layer, as a student may head them or leave some out.

use itertools::Itertools;

use crate::classroom::files::SheetField;
use crate::engine::{Side, Value};
use crate::explain::Locale;
use crate::input::Numeral;
use crate::step::{CellId, Headings};
use crate::subjects::Walkthrough;

/// A symbol as a heading would have it.
pub struct Label {
    typed: String,
    /// As this program prints it, such as `␣` for a space.
    shown: String,
    /// Its value, if it is a numeral.
    pub number: Option<Value>,
}

impl Label {
    fn new(symbol: &str) -> Self {
        Self {
            typed: SheetField::fold(symbol.trim()),
            shown: SheetField::fold(&Locale::default().symbol(symbol)),
            number: Numeral::parse(symbol).map(|it| it.value),
        }
    }

    pub fn is_in(&self, field: &SheetField) -> bool {
        field.folded == self.typed
            || field.folded == self.shown
            || (self.number.is_some() && self.number == field.number())
    }

    /// White space, which a heading may leave out.
    pub fn is_invisible(&self) -> bool {
        self.typed.is_empty()
    }
}

/// A row or column that people leave out, since it holds only base cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omitted {
    Nothing,
    First,
    Last,
}

pub struct TaskAxis {
    /// The name of its index. `None` for the rows of a table with one index.
    pub name: Option<String>,
    pub first: i64,
    pub count: usize,
    /// The string that heads it, if one does.
    pub symbols: Option<Vec<Label>>,
}

impl TaskAxis {
    fn new(walk: &Walkthrough, layer: usize, side: Side) -> Self {
        let axis = walk.shape().layers()[layer].axis(side);
        let has_symbols = axis.is_some_and(|axis| axis.headings == Headings::Symbols);
        Self {
            name: axis.map(|axis| axis.name.clone()),
            first: axis.map_or(0, |axis| axis.first),
            count: walk.shape().corner_of(layer).along(side) + 1,
            symbols: has_symbols.then(|| walk.symbols(side).map(Label::new).collect()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Omissions {
    pub row: Omitted,
    pub column: Omitted,
}

pub struct TaskLayer {
    pub rows: TaskAxis,
    pub columns: TaskAxis,
    /// The whole layer comes first.
    pub omissions: Vec<Omissions>,
    /// It is a square with cells only on and above its diagonal.
    pub is_triangle: bool,
    pub cell_count: usize,
}

impl TaskLayer {
    pub fn new(walk: &Walkthrough, layer: usize) -> Self {
        let [rows, columns] = [Side::X, Side::Y].map(|side| TaskAxis::new(walk, layer, side));
        let row = |i| (0..columns.count).map(move |j| CellId { layer, i, j });
        let column = |j| (0..rows.count).map(move |i| CellId { layer, i, j });
        let is_base = |cell| !walk.has(cell) || walk.is_base_case(cell);
        let is_triangle = rows.count == columns.count
            && rows.count > 1
            && (0..rows.count).flat_map(row).all(|cell| walk.exists(cell) == (cell.j >= cell.i));
        // A knapsack's first column is all zero, though its rule works it out.
        let is_constant = rows.count > 1 && column(0).map(|cell| walk.get(cell)).all_equal();
        let may_lack_row = rows.count > 1 && rows.first == 0 && row(0).all(is_base);
        let has_base_column = (columns.first == 0 || is_triangle) && column(0).all(is_base);
        let is_computed = !is_base(CellId { layer, i: 0, j: columns.count - 1 }) || may_lack_row;
        let may_lack_column = columns.count > 2 && (has_base_column || is_constant) && is_computed;
        let has_symbols = columns.symbols.is_some();
        let possible = [
            (Omitted::Nothing, Omitted::Nothing, true),
            (Omitted::First, Omitted::Nothing, may_lack_row && !has_symbols),
            (Omitted::First, Omitted::First, (may_lack_row && may_lack_column) || has_symbols),
            (Omitted::Nothing, Omitted::First, may_lack_column && !has_symbols),
            // A triangle without its diagonal.
            (Omitted::Last, Omitted::First, is_triangle && has_base_column),
        ];
        let possible = possible.into_iter().filter(|(.., is_possible)| *is_possible);
        let omissions = possible.map(|(row, column, _)| Omissions { row, column }).collect();
        let cell_count = (0..rows.count).flat_map(row).filter(|&cell| walk.has(cell)).count();
        Self { rows, columns, omissions, is_triangle, cell_count }
    }
}
