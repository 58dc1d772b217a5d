//! The quiz and the marker work on a table that is no string table.

use super::*;
use crate::stepping::toy::paths;
use crate::stepping::{Answers, CellId, Value};

#[test]
fn a_slip_in_one_layer_is_not_blamed_again_in_the_next() {
    let walk = paths();
    let mut answers = Answers::blank(walk.corner());
    for (cell, value) in walk.cells().zip([1, 1, 1, 1, 5, 6, 11, 11, 11, 11, 55, 66]) {
        answers.set(cell, Value::Whole(value));
    }
    let cells = marking::mark(&walk, &answers);
    let mistakes = cells.iter().filter(|marked| marked.is_mistake());
    assert_eq!(Vec::from_iter(mistakes.map(|marked| marked.cell)), [CellId::new(1, 1)]);
}

#[test]
fn the_quiz_goes_on_into_the_second_layer() {
    assert_eq!(Quiz::after(6, &paths()).ask, Ask::Value(CellId { layer: 1, i: 0, j: 0 }));
}
