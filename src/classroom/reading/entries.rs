//! Places a table that is written a cell at a time, each with its indices.

use std::rc::Rc;

use itertools::iproduct;

use super::cells::LayerAnswers;
use super::placement::{Evidence, PlacedTable};
use super::{Task, Title};
use crate::classroom::files::{Entry, EntryList};
use crate::classroom::marking::Subproblems;
use crate::classroom::statements::WrittenTable;
use crate::lesson::CellName;
use crate::step::CellId;
use crate::subjects::Answers;

/// How a student's indices differ from the exercise's.
#[derive(Clone, Copy)]
struct Numbering {
    is_from_zero: bool,
    is_transposed: bool,
}

fn cell_of(entry: &Entry, task: &Task, numbering: Numbering) -> Option<CellId> {
    let mut indices = entry.indices.clone();
    if numbering.is_transposed {
        indices.last_chunk_mut::<2>()?.reverse();
    }
    if numbering.is_from_zero {
        let layer = &task.layers[0];
        for (index, axis) in indices.iter_mut().rev().zip([&layer.columns, &layer.rows]) {
            *index = index.checked_add(axis.first)?;
        }
    }
    task.walk.find(CellName::of_indices(&indices)?)
}

fn placement(list: &EntryList, task: &Rc<Task>, numbering: Numbering) -> Option<PlacedTable> {
    let mut layers =
        Vec::from_iter((0..task.layers.len()).map(|layer| LayerAnswers::new(task, layer)));
    let mut outside = 0;
    for entry in &list.entries {
        match cell_of(entry, task, numbering) {
            Some(cell) => {
                layers[cell.layer].read(CellId { layer: 0, ..cell }, &entry.field).ok()?
            }
            None => {
                outside += usize::from(!entry.field.number().is_some_and(|it| task.is_filler(&it)))
            }
        }
    }
    let mut answers = Answers::blank(task.walk.corner());
    for (layer, read) in layers.into_iter().enumerate() {
        read.finish()
            .given()
            .for_each(|(cell, given)| answers.set(CellId { layer, ..cell }, given));
    }
    let over = Subproblems::of(&task.walk);
    let placement = PlacedTable {
        task: task.clone(),
        body: list.rows.clone(),
        rows: list.rows.clone(),
        layer: 0,
        faults: task.count_faults(&answers, over),
        answers,
        over,
        written: WrittenTable {
            is_transposed: numbering.is_transposed,
            is_backward: false,
            labels: Vec::new(),
        },
        title: Title::default().with_name(&list.name),
        is_named_layer: false,
        restates_input: false,
        is_usual: !numbering.is_transposed,
        has_borders: true,
        evidence: Evidence { lettered_sides: 0, has_all_rows: true },
        headed_sides: 0,
        has_input_labels: false,
        has_foreign_letters: false,
        loose_lines: 0,
        is_broken: false,
        has_usual_heading: false,
        has_sure_columns: true,
        doubts: 0,
        flaw: None,
    };
    // Any few cells fit some table, so only the numbers can show that they are of this one.
    (outside == 0 && placement.answers.count() > 0 && placement.resembles_task())
        .then_some(placement)
}

/// In the exercise's own numbering, unless another has fewer faults.
pub fn best_placement(list: &EntryList, task: &Rc<Task>) -> Option<PlacedTable> {
    let numberings = iproduct!([false, true], [false, true]);
    let numberings =
        numberings.map(|(is_transposed, is_from_zero)| Numbering { is_from_zero, is_transposed });
    numberings.filter_map(|numbering| placement(list, task, numbering)).min_by_key(|it| it.faults)
}
