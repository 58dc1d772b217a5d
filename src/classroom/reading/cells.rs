//! What a field says of the cell that it stands in.

use super::Task;
use crate::classroom::files::SheetField;
use crate::engine::Value;
use crate::input::Numeral;
use crate::step::CellId;
use crate::subjects::Answers;

/// A program may write a number this large for an infinity, if no value of the table is as large.
const LEAST_STAND_IN: Value = Value::Whole(99);
/// From here on, it may whatever the values are.
const SURE_STAND_IN: Value = Value::Whole(999);
/// What programs put in a cell that is impossible, or was never needed.
const UNSET: Value = Value::Whole(-1);
/// Fewer of those may be slips.
const FEWEST_UNSET: usize = 3;

/// Collects the answers of one layer. Its cells are counted as those of the first.
pub struct LayerAnswers<'t> {
    task: &'t Task,
    layer: usize,
    corner: CellId,
    answers: Answers,
    /// The cells that hold `UNSET`, in a table that has no negative value.
    unset: Vec<CellId>,
    /// Numbers that stand beyond the layer.
    pub outside: usize,
    /// Cells that not even an empty field stands in.
    pub absent: usize,
    /// Fillers where it has no cell, and blanks where it has one.
    fillers: usize,
    blanks: usize,
}

/// A field that is neither a number nor a blank, in a cell that needs one.
pub struct Stray;

impl Task {
    /// Whether a number may stand for the infinity of its sign.
    fn is_stand_in(&self, value: &Value) -> bool {
        let is_beyond = *value > self.greatest || *value < self.least;
        value.abs() >= SURE_STAND_IN || (value.abs() >= LEAST_STAND_IN && is_beyond)
    }

    fn is_unset(&self, value: &Value) -> bool {
        *value == UNSET && self.least >= Value::ZERO
    }

    /// Whether a program may have left a number where the table has no cell.
    pub(super) fn is_filler(&self, value: &Value) -> bool {
        let is_beyond = *value > self.greatest || *value < self.least;
        *value == Value::ZERO || self.is_unset(value) || (is_beyond && self.is_stand_in(value))
    }

    fn meant(&self, field: &SheetField, written: Numeral, own: Value) -> Numeral {
        let value = written.value.clone();
        let has_same_sign = (value < Value::ZERO) == (own < Value::ZERO);
        if !own.is_finite()
            && ((self.is_stand_in(&value) && has_same_sign) || self.is_unset(&value))
        {
            return own.into();
        }
        let is_meant = |grouped: &Numeral| {
            grouped.value == own || (!self.has_fractions && field.symbol.contains(','))
        };
        let grouped = || field.grouped_number().filter(is_meant);
        if written.stands_for(&own) { written } else { grouped().unwrap_or(written) }
    }
}

impl<'t> LayerAnswers<'t> {
    pub fn new(task: &'t Task, layer: usize) -> Self {
        let corner = CellId { layer: 0, ..task.walk.shape().corner_of(layer) };
        Self {
            task,
            layer,
            corner,
            answers: Answers::blank(corner),
            unset: Vec::new(),
            outside: 0,
            absent: 0,
            fillers: 0,
            blanks: 0,
        }
    }

    pub fn has(&self, cell: CellId) -> bool {
        cell.within(self.corner) && self.task.walk.has(CellId { layer: self.layer, ..cell })
    }

    pub fn read(&mut self, cell: CellId, field: &SheetField) -> Result<(), Stray> {
        let own =
            self.has(cell).then(|| self.task.walk.value(CellId { layer: self.layer, ..cell }));
        match (own, field.numeral.clone()) {
            (None, None) => {}
            (None, Some(written)) if self.task.is_filler(&written.value) => self.fillers += 1,
            (None, Some(written)) if cell.within(self.corner) => self.answers.set(cell, written),
            (None, Some(_)) => self.outside += 1,
            (Some(own), Some(written)) => match self.task.meant(field, written, own) {
                unset if self.task.is_unset(&unset.value) => self.unset.push(cell),
                meant => self.answers.set(cell, meant),
            },
            (Some(own), None)
                if !own.is_finite() && (field.is_struck_out() || field.is_crossed_out()) =>
            {
                self.answers.set(cell, own)
            }
            (Some(_), None) if field.is_blank && !field.is_crossed_out() => self.blanks += 1,
            (Some(_), None) => return Err(Stray),
        }
        Ok(())
    }

    /// For a cell that no field stands in.
    pub fn skip(&mut self, cell: CellId) {
        self.absent += usize::from(self.has(cell));
    }

    /// With both fillers and blanks, the table is likely laid the wrong way over the sheet.
    pub fn misplaced(&self) -> usize {
        self.fillers.min(self.blanks + self.absent)
    }

    pub fn finish(mut self) -> Answers {
        if self.unset.len() < FEWEST_UNSET {
            self.unset.iter().for_each(|&cell| self.answers.set(cell, UNSET));
        }
        self.answers
    }
}
