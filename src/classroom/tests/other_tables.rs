//! The quiz and the marker work on a table that is no string table.

use super::*;
use crate::engine::Value;
use crate::step::CellId;
use crate::subjects::toy::paths;
use crate::subjects::{Answers, Ask, Quiz};

/// Of a student who has 5 for P[1,1], and works on rightly from that.
fn blamed_cells(walk: &Walkthrough) -> Vec<CellId> {
    let mut answers = Answers::blank(walk.corner());
    for (cell, value) in walk.cells().zip([1, 1, 1, 1, 5, 6, 101, 101, 101, 101, 505, 606]) {
        answers.set(cell, Value::Whole(value));
    }
    let cells = marking::mark(walk, &answers).into_iter();
    cells.filter(|marked| marked.is_mistake()).map(|marked| marked.cell).collect()
}

#[test]
fn a_slip_in_one_layer_is_not_blamed_again_in_the_next() {
    let rule = "table P[i in 0..1, j in 0..2]\ntable W[i in 0..1, j in 0..2]\nP[0, j] = 1\nP[i, 0] = 1\n\
        P[i, j] = P[i-1, j] + P[i, j-1]\nW[i, j] = 101 * P[i, j]\nanswer W[1, 2]";
    let mut options = Options::default();
    options.set(Key::Algorithm, "rule").unwrap();
    options.set(Key::Rule, rule).unwrap();
    let walk = fill_table(Example::of(options), &Progress::default()).unwrap();
    assert_eq!(blamed_cells(&walk), [CellId::new(1, 1)]);
}

#[test]
fn a_table_without_grading_has_each_wrong_cell_blamed() {
    assert_eq!(blamed_cells(&paths()).len(), 4);
}

#[test]
fn the_quiz_goes_on_into_the_second_layer() {
    assert_eq!(Quiz::after(6, &paths()).ask, Ask::Value(CellId { layer: 1, i: 0, j: 0 }));
}
