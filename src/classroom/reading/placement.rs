//! One way of laying a task's table over a sheet, with what speaks for and against it.

use std::ops::Range;
use std::rc::Rc;

use super::{Task, Title, Unreadable};
use crate::classroom::marking::Subproblems;
use crate::classroom::statements::WrittenTable;
use crate::subjects::Answers;

/// So many numbers in a row count up, or agree with a table, by more than chance.
pub const TELLING_RUN: usize = 3;

/// Whether at most a quarter of the answers are faults.
pub fn mostly_right(faults: usize, answers: &Answers) -> bool {
    faults <= answers.count() / 4
}

/// What speaks for a placement. The fields are in the order of their weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Evidence {
    /// How many of the two strings appear as headings with letters. Digits could be values.
    pub lettered_sides: usize,
    pub has_all_rows: bool,
}

#[derive(Clone)]
pub struct PlacedTable {
    pub task: Rc<Task>,
    /// The rows of its values, and those with the margins too.
    pub body: Range<usize>,
    pub rows: Range<usize>,
    /// While it is one layer of several, which that is. Its cells then count as the first layer's.
    pub layer: usize,
    pub answers: Answers,
    pub over: Subproblems,
    pub written: WrittenTable,
    pub title: Title,
    /// Its numbers are those of an input.
    pub restates_input: bool,
    /// The title says which layer it is.
    pub is_named_layer: bool,
    /// The first index runs down from the top, and the second to the right.
    pub is_usual: bool,
    pub has_borders: bool,
    pub evidence: Evidence,
    /// How many of its two sides have their headings, in letters or digits.
    pub headed_sides: usize,
    /// Its rows or columns are labelled with an input.
    pub has_input_labels: bool,
    /// Letters head it, which are none of the inputs'.
    pub has_foreign_letters: bool,
    /// The rows and columns of numbers beside it that nothing explains.
    pub loose_lines: usize,
    /// A wider gap than the others lies between two of its rows.
    pub is_broken: bool,
    /// Its heading is on top, or else at the foot beside row 0.
    pub has_usual_heading: bool,
    /// False if it has empty cells and its values do not line up under its heading.
    pub has_sure_columns: bool,
    /// What else speaks against it, counted like faults: flaws, oddities and lone numbers.
    pub doubts: usize,
    pub faults: usize,
    /// Why it cannot be marked. This is reported if it is the best placement.
    pub flaw: Option<Unreadable>,
}
