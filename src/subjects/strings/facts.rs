//! The solutions of a string table, as fields of JSON.

use std::fmt::Write;

use serde_json::json;

use super::StringTable;
use crate::engine::{Cell, Interrupted, Path, Progress, Question, Side};
use crate::step::CellId;
use crate::step::facts::{Fact, TaskFacts, encoded, inline};
use crate::subjects::table::Task;

/// The members of an alignment's object.
fn alignment(walk: &StringTable, path: &Path) -> String {
    let mut cells =
        Vec::from_iter((0..=path.moves.len()).map(|moves| walk.outer(path.after(moves))));
    cells.sort();
    let cell = |cell: &CellId| format!("[{cell}]");
    let (ops, start, end) = (walk.letters(path), cell(&cells[0]), cell(&cells[cells.len() - 1]));
    let cells = inline(cells.iter().map(cell));
    format!(r#""ops": "{ops}", "start": {start}, "end": {end}, "cells": {cells}"#)
}

fn occurrence(walk: &StringTable, end: Cell) -> String {
    let path = walk.traceback.path_from(end);
    let start = path.start().j + 1;
    let distance = walk.table().value(end);
    let (end, ops) = (end.j, path.letters());
    format!(r#"{{"start": {start}, "end": {end}, "distance": {distance}, "ops": "{ops}"}}"#)
}

fn write_pointer_names(walk: &StringTable, cell: CellId, out: &mut dyn Write) -> std::fmt::Result {
    if walk.is_affine() {
        return walk.last_move(cell).iter().try_for_each(|it| out.write_char(it.op.letter()));
    }
    let pointers = walk.table().pointers(walk.inner(cell));
    pointers.iter().try_for_each(|op| out.write_char(op.letter()))
}

pub fn of_task(walk: &StringTable) -> TaskFacts<'_> {
    let symbols = |side| {
        let written = (0..=walk.shape.last(side)).filter_map(|index| walk.symbol(side, index));
        inline(written.map(|symbol| encoded(&json!(symbol))))
    };
    TaskFacts {
        inputs: vec![Fact::raw("x", symbols(Side::X)), Fact::raw("y", symbols(Side::Y))],
        pointer_names: Some(Box::new(|cell, out| write_pointer_names(walk, cell, out))),
    }
}

pub fn of_solutions<'t>(
    walk: &'t StringTable,
    progress: &Progress,
) -> Result<Vec<Fact<'t>>, Interrupted> {
    let traceback = &walk.traceback;
    let most = walk.options().most_listed();
    let alignments =
        traceback.alignments().take(most).map(|path| format!("{{{}}}", alignment(walk, &path)));
    let mut facts = vec![
        Fact::new("alignment_count", json!(traceback.count_alignments(progress)?.to_string())),
        Fact::list("alignments", alignments),
    ];
    match walk.recurrence().question {
        Question::Subsequence | Question::Substring => {
            facts.push(Fact::new("solutions", json!(traceback.common_strings(most))));
        }
        Question::Occurrence => {
            let occurrences = traceback.ends().map(|end| occurrence(walk, end));
            facts.push(Fact::list("occurrences", occurrences));
        }
        _ => {}
    }
    if let Some((path, cost)) = walk.path.as_ref().zip(walk.given_cost) {
        let optimal = cost == walk.best();
        let given =
            format!("{{{}, \"cost\": {cost}, \"optimal\": {optimal}}}", alignment(walk, path));
        facts.push(Fact::raw("given_alignment", given));
    }
    let errors = walk.word_errors();
    facts.extend(errors.map(|it| Fact::new("word_error_rate", json!(it.fraction()))));
    if let Some(band) = walk.band_report() {
        facts.push(Fact::new("band", json!({"cells_saved": band.saved, "sure": band.is_sure})));
    }
    Ok(facts)
}
