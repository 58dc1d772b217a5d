//! The ways in which a layer can lie on a sheet, and the headings that each would have.

use itertools::iproduct;

use super::Task;
use super::axis::{Label, Omissions, Omitted, TaskAxis};
use crate::classroom::marking::Subproblems;
use crate::step::CellId;

/// One axis as it runs down the side of a table, or along its top.
#[derive(Clone, Copy)]
pub struct HeadedAxis<'t> {
    pub own: &'t TaskAxis,
    over: Subproblems,
    /// The indices fall: row 0 is at the foot, or column 0 on the right.
    pub is_backward: bool,
    omitted: Omitted,
}

impl<'t> HeadedAxis<'t> {
    /// How many rows or columns it has.
    pub fn len(&self) -> usize {
        self.own.count - usize::from(!self.is_whole())
    }

    /// Whether it has the row or column of its base cases.
    pub fn is_whole(&self) -> bool {
        self.omitted == Omitted::Nothing
    }

    pub fn has_symbols(&self) -> bool {
        self.own.symbols.is_some()
    }

    /// The fewest headings that it may have. That of the base cases may be blank.
    pub fn fewest_headings(&self) -> usize {
        self.own.count - 1
    }

    /// Whether it is the one row of a table with one index.
    pub fn is_lone(&self) -> bool {
        self.own.name.is_none()
    }

    /// Whether a program that counts from 0 would print an unused row or column before it.
    pub fn may_be_padded(&self) -> bool {
        self.own.first > 0 && self.is_whole() && !self.is_backward
    }

    /// The table's row or column at a place on the sheet.
    fn position(&self, place: usize) -> usize {
        let place = if self.is_backward { self.len() - 1 - place } else { place };
        place + usize::from(self.omitted == Omitted::First)
    }

    /// The value of the index at a place on the sheet.
    pub fn index(&self, place: usize) -> i64 {
        self.own.first.wrapping_add(self.position(place) as i64)
    }

    /// The symbol that heads a place. `None` for the empty string, and where no string heads it.
    pub fn label(&self, place: usize) -> Option<&'t Label> {
        let symbols = self.own.symbols.as_ref()?;
        match self.over {
            Subproblems::Prefixes => symbols.get(self.position(place).checked_sub(1)?),
            Subproblems::Suffixes => symbols.get(self.position(place)),
        }
    }

    /// Whether the fill begins at the foot or on the right.
    pub fn is_filled_backward(&self) -> bool {
        self.is_backward || self.over == Subproblems::Suffixes
    }

    /// Whether the line that it leaves out would stand above the others, or left of them.
    pub fn lacks_start(&self) -> bool {
        !self.is_whole() && self.is_backward == (self.omitted == Omitted::Last)
    }

    pub fn lacks_end(&self) -> bool {
        !self.is_whole() && !self.lacks_start()
    }
}

/// What the rows on the sheet are.
#[derive(Clone, Copy, PartialEq)]
enum SheetRows {
    Rows,
    Columns,
    /// Those of a triangle, each with the sub-problems of one length.
    Diagonals,
}

#[derive(Clone, Copy)]
pub struct Layout<'t> {
    pub layer: usize,
    pub down: HeadedAxis<'t>,
    pub across: HeadedAxis<'t>,
    sheet_rows: SheetRows,
    pub over: Subproblems,
    /// It is over the sub-problems that were set.
    is_as_set: bool,
}

/// Which layouts are tried. The usual ones are quicker to try, and mostly enough.
#[derive(Clone, Copy, PartialEq)]
pub enum Layouts {
    Usual,
    All,
}

#[derive(Clone, Copy)]
struct Direction {
    over: Subproblems,
    is_upward: bool,
    is_leftward: bool,
}

fn directions(task: &Task) -> Vec<Direction> {
    use Subproblems::{Prefixes, Suffixes};
    let set = Subproblems::of(&task.walk);
    let mut all = vec![
        (Prefixes, false, false),
        (Prefixes, true, false),
        (Suffixes, false, false),
        (Prefixes, false, true),
        (Prefixes, true, true),
    ];
    if set == Suffixes {
        all.push((Suffixes, true, false));
        all.sort_by_key(|(over, ..)| *over != Suffixes);
    }
    // Only a table of two strings has a twin over the other sub-problems.
    all.retain(|(over, ..)| *over == set || task.may_have_counting_borders());
    all.into_iter()
        .map(|(over, is_upward, is_leftward)| Direction { over, is_upward, is_leftward })
        .collect()
}

impl<'t> Layout<'t> {
    /// The usual ones first.
    pub fn all(task: &'t Task, layer: usize) -> Vec<Self> {
        let own = &task.layers[layer];
        let mut kinds = vec![SheetRows::Rows, SheetRows::Columns];
        kinds.extend(own.is_triangle.then_some(SheetRows::Diagonals));
        let mut layouts = Vec::new();
        for (&omissions, direction, &sheet_rows) in
            iproduct!(&own.omissions, directions(task), &kinds)
        {
            let Direction { over, is_upward, is_leftward } = direction;
            let Omissions { row, column } = omissions;
            let axis = |own, omitted| {
                // Over suffixes, the base cases come last.
                let is_last = over == Subproblems::Suffixes && omitted == Omitted::First;
                let omitted = if is_last { Omitted::Last } else { omitted };
                HeadedAxis { own, over, is_backward: false, omitted }
            };
            let [rows, columns] = [axis(&own.rows, row), axis(&own.columns, column)];
            let [down, across] =
                if sheet_rows == SheetRows::Rows { [rows, columns] } else { [columns, rows] };
            let down = HeadedAxis { is_backward: is_upward, ..down };
            let across = HeadedAxis { is_backward: is_leftward, ..across };
            let is_as_set = over == Subproblems::of(&task.walk);
            layouts.push(Self { layer, down, across, sheet_rows, over, is_as_set });
        }
        // Nobody writes a table of one index backward, or numbers its columns from the right.
        let may_run_left = own.is_triangle || own.columns.symbols.is_some();
        layouts.retain(|it| {
            !(it.is_one_line() && it.down.is_backward) && (may_run_left || !it.across.is_backward)
        });
        layouts.retain(|layout| layout.down.len() > 0 && layout.across.len() > 0);
        layouts
    }

    pub fn is_transposed(&self) -> bool {
        self.sheet_rows == SheetRows::Columns
    }

    /// Whether it is a table with one index, written as a row or as a column.
    pub fn is_one_line(&self) -> bool {
        self.down.is_lone() || self.across.is_lone()
    }

    pub fn is_whole(&self) -> bool {
        self.down.is_whole() && self.across.is_whole()
    }

    /// The first index runs down from the top, and the second to the right.
    pub fn is_usual(&self) -> bool {
        let is_forward = !self.down.is_backward && !self.across.is_backward;
        (self.sheet_rows == SheetRows::Rows || self.is_one_line()) && self.is_as_set && is_forward
    }

    /// The same rows and columns, as the first of a table that stops short and has its base cases.
    pub fn unfinished_twins(&self) -> impl Iterator<Item = Self> {
        let whole = |axis| HeadedAxis { omitted: Omitted::Nothing, ..axis };
        let [down, across] = [self.down, self.across];
        let twins = [
            down.lacks_start().then(|| Self { down: whole(down), ..*self }),
            across.lacks_start().then(|| Self { across: whole(across), ..*self }),
            (!self.is_whole()).then(|| Self { down: whole(down), across: whole(across), ..*self }),
        ];
        twins.into_iter().flatten()
    }

    /// The cell of its layer in a row and column of the sheet's table. It may lie beyond the layer.
    pub fn cell(&self, row: usize, column: usize) -> CellId {
        let (down, across) = (self.down.position(row), self.across.position(column));
        match self.sheet_rows {
            SheetRows::Rows => CellId::new(down, across),
            SheetRows::Columns => CellId::new(across, down),
            SheetRows::Diagonals => CellId::new(across, across + down),
        }
    }
}
