//! Finds the tables of rules in a student's file, a layer at a time.

use std::ops::Range;
use std::rc::Rc;

use super::grid::{Grid, grid_at};
use crate::input::{SheetFile, plain_words};
use crate::practice::marking::Subproblems;
use crate::practice::reading::{FoundTable, Task};
use crate::stepping::{Answers, Narrator};

/// The most lines between two layers of one table, and between a title and its table.
const MOST_BETWEEN: usize = 4;

/// The layers of one task, as far as they follow each other in the file.
struct Reading {
    task: usize,
    rows: Range<usize>,
    grids: Vec<Grid>,
    /// The line above it states the task's inputs.
    is_titled: bool,
}

/// Whether some words stand together in a line.
fn holds(line: &str, words: &[String]) -> bool {
    !words.is_empty() && plain_words(line).windows(words.len()).any(|part| part == words)
}

struct Search<'a> {
    file: &'a SheetFile,
    tasks: &'a [Rc<Task>],
    /// The words of each task's inputs.
    inputs: Vec<Vec<String>>,
    first_free: usize,
}

impl Search<'_> {
    fn narrator(&self, task: usize) -> Narrator<'_> {
        Narrator { walk: &self.tasks[task].walk, words: Default::default() }
    }

    /// Whether a layer's name stands just above a row, or in it.
    fn is_named(&self, task: usize, layer: usize, row: usize) -> bool {
        let own = &self.tasks[task].walk.shape().layers()[layer];
        let name =
            own.level.as_ref().map_or(own.table.clone(), |it| format!("{} {}", it.name, it.index));
        let lines = &self.file.lines[row.saturating_sub(1).max(self.first_free)..=row];
        let name = plain_words(&name);
        lines.iter().any(|line| {
            let words = plain_words(&line.text);
            words.starts_with(&name)
                || (own.level.is_some()
                    && words.get(1..).is_some_and(|rest| rest.starts_with(&name)))
        })
    }

    /// The layer that starts at a row: the one that is named there, or else the likeliest.
    fn layer_at(&self, task: usize, row: usize, free: &[usize]) -> Option<Grid> {
        let read = |&layer: &usize| grid_at(self.file, self.narrator(task), layer, row);
        if let Some(named) =
            free.iter().filter(|&&layer| self.is_named(task, layer, row)).find_map(read)
        {
            return Some(Grid { is_named: true, ..named });
        }
        free.iter().filter_map(read).min_by_key(|grid| grid.differing)
    }

    fn reading(&self, task: usize, start: usize) -> Option<Reading> {
        let mut free = Vec::from_iter(0..=self.tasks[task].walk.corner().layer);
        let mut grids = vec![self.layer_at(task, start, &free)?];
        let is_title =
            |row: usize| self.inputs.iter().any(|words| holds(&self.file.lines[row].text, words));
        while let Some(last) = grids.last() {
            free.retain(|&layer| layer != last.layer);
            let rows = (last.rows.end..self.file.lines.len())
                .take(MOST_BETWEEN)
                .take_while(|&row| !is_title(row));
            let Some(next) = rows.into_iter().find_map(|row| self.layer_at(task, row, &free))
            else {
                break;
            };
            grids.push(next);
        }
        // With all layers there, a wrong one is still in its place, whichever it looks like.
        let in_order = grids.iter().enumerate().map(|(layer, grid)| {
            grid_at(self.file, self.narrator(task), layer, grid.rows.start)
                .filter(|it| it.rows == grid.rows)
        });
        let is_whole = free.is_empty()
            && !self.tasks[task].walk.shape().has_several_tables()
            && grids.iter().all(|grid| !grid.is_named)
            && grids.iter().any(|it| it.differing > 0);
        let grids = is_whole.then(|| in_order.collect()).flatten().unwrap_or(grids);
        let above =
            &self.file.lines[start.saturating_sub(MOST_BETWEEN).max(self.first_free)..start];
        let is_titled = above.iter().any(|line| holds(&line.text, &self.inputs[task]));
        Some(Reading { task, rows: start..grids.last()?.rows.end, grids, is_titled })
    }

    /// `expected` is the task that comes next on the sheet.
    fn best_reading(&self, start: usize, expected: usize) -> Option<Reading> {
        let readings = (0..self.tasks.len()).filter_map(|task| self.reading(task, start));
        readings.min_by_key(|reading| {
            let differing: usize = reading.grids.iter().map(|grid| grid.differing).sum();
            (!reading.is_titled, differing, reading.task != expected)
        })
    }

    fn found(&self, reading: Reading) -> FoundTable {
        let task = self.tasks[reading.task].clone();
        let mut answers = Answers::blank(task.walk.corner());
        for given in reading.grids.iter().flat_map(|grid| &grid.values) {
            answers.set(given.cell, given.value);
        }
        let flaw = reading.grids.iter().find_map(|grid| grid.flaw.clone());
        FoundTable {
            rows: reading.rows,
            over: Subproblems::of(&task.walk),
            task,
            set_task: Some(reading.task),
            answers,
            is_transposed: false,
            is_headed: reading.is_titled,
            flaw,
        }
    }
}

pub fn find_indexed_tables(file: &SheetFile, tasks: &[Rc<Task>]) -> Vec<FoundTable> {
    let words = |task: &Rc<Task>| {
        if task.walk.shape().is_of_strings() {
            return plain_words(&Narrator { walk: &task.walk, words: Default::default() }.inputs());
        }
        let inputs = task.walk.model.inputs().into_iter();
        inputs.flat_map(|input| plain_words(&format!("{} {}", input.name, input.text))).collect()
    };
    let mut search =
        Search { file, tasks, inputs: tasks.iter().map(words).collect(), first_free: 0 };
    let mut found: Vec<FoundTable> = Vec::new();
    let mut start = 0;
    while start < file.lines.len() {
        let expected = found.last().and_then(|last| last.set_task).map_or(0, |task| task + 1);
        let Some(reading) = search.best_reading(start, expected) else {
            start += 1;
            continue;
        };
        start = reading.rows.end;
        search.first_free = start;
        found.push(search.found(reading));
    }
    found
}
