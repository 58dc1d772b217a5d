//! The solutions of a string table, as fields of JSON.

use std::fmt::Write;

use serde_json::{Map, Value, json};

use super::StringTable;
use crate::engine::{Cell, Interrupted, Path, Progress, Question, Side};
use crate::stepping::facts::{Fact, JsonFields, encoded, inline};
use crate::stepping::{CellId, Grading};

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

impl StringTable {
    fn written_symbols(&self, side: Side) -> impl Iterator<Item = &str> {
        (0..=self.shape.last(side)).filter_map(move |index| self.symbol(side, index))
    }
}

impl JsonFields for StringTable {
    fn task_facts(&self) -> Vec<Fact<'_>> {
        let symbols =
            |side| inline(self.written_symbols(side).map(|symbol| encoded(&json!(symbol))));
        vec![Fact::raw("x", symbols(Side::X)), Fact::raw("y", symbols(Side::Y))]
    }

    fn solution_facts(&self, progress: &Progress) -> Result<Vec<Fact<'_>>, Interrupted> {
        let traceback = &self.traceback;
        let most = self.options().most_listed();
        let alignments =
            traceback.alignments().take(most).map(|path| format!("{{{}}}", alignment(self, &path)));
        let mut facts = vec![
            Fact::new("alignment_count", json!(traceback.count_alignments(progress)?.to_string())),
            Fact::list("alignments", alignments),
        ];
        match self.recurrence().question {
            Question::Subsequence | Question::Substring => {
                facts.push(Fact::new("solutions", json!(traceback.common_strings(most))));
            }
            Question::Occurrence => {
                let occurrences = traceback.ends().map(|end| occurrence(self, end));
                facts.push(Fact::list("occurrences", occurrences));
            }
            _ => {}
        }
        if let Some((path, cost)) = self.path.as_ref().zip(self.given_cost) {
            let optimal = cost == self.best();
            let given =
                format!("{{{}, \"cost\": {cost}, \"optimal\": {optimal}}}", alignment(self, path));
            facts.push(Fact::raw("given_alignment", given));
        }
        let errors = self.word_errors();
        facts.extend(errors.map(|it| Fact::new("word_error_rate", json!(it.fraction()))));
        if let Some(band) = self.band_report() {
            facts.push(Fact::new("band", json!({"cells_saved": band.saved, "sure": band.is_sure})));
        }
        Ok(facts)
    }

    fn has_pointer_names(&self) -> bool {
        true
    }

    fn write_pointer_names(&self, cell: CellId, out: &mut dyn Write) -> std::fmt::Result {
        if self.is_affine() {
            return self.last_move(cell).iter().try_for_each(|it| out.write_char(it.op.letter()));
        }
        let pointers = self.table().pointers(self.inner(cell));
        pointers.iter().try_for_each(|op| out.write_char(op.letter()))
    }

    fn reported_task(&self) -> Map<String, Value> {
        let field = |name: &str, side| (name.into(), self.written_symbols(side).collect());
        Map::from_iter([field("x", Side::X), field("y", Side::Y)])
    }
}
