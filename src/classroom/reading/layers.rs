//! Puts a table of several layers together from the blocks that follow each other in a file.

use std::rc::Rc;

use itertools::{Itertools, iproduct};

use super::choice::{choose, likely_rivals};
use super::fitting::placements;
use super::free_rows::FreeRows;
use super::placement::PlacedTable;
use super::title::LayerName;
use super::{Task, Title};
use crate::classroom::files::SheetFile;
use crate::classroom::marking::Subproblems;
use crate::step::CellId;
use crate::subjects::Answers;

/// Whether a block whose numbers are far from every layer's may be one.
#[derive(Clone, Copy, PartialEq)]
pub enum UnlikeBlocks {
    Skipped,
    Taken,
}

/// One block, as each of the layers that it fits. Never empty.
struct Grid {
    readings: Vec<PlacedTable>,
    name: Option<LayerName>,
}

impl Grid {
    /// Of equally good layers, the first.
    fn best(&self) -> &PlacedTable {
        let rank = |it: &&PlacedTable| (it.flaw.is_some(), it.faults + it.doubts);
        self.readings.iter().min_by_key(rank).unwrap_or(&self.readings[0])
    }

    fn as_layer(&self, layer: usize) -> Option<&PlacedTable> {
        self.readings.iter().find(|it| it.layer == layer)
    }
}

pub struct LayerFinder<'a> {
    pub file: &'a SheetFile,
    pub task: &'a Rc<Task>,
    /// The rows that no other table has taken.
    pub free: std::ops::Range<usize>,
    pub unlike_blocks: UnlikeBlocks,
}

fn faults_of(chosen: &[&PlacedTable]) -> usize {
    chosen.iter().map(|it| it.faults).sum()
}

impl LayerFinder<'_> {
    fn grid_at(&self, first_free: usize, start: usize) -> Option<Grid> {
        let lines = &self.file.lines[..self.free.end];
        let sheets = self.file.sheets(self.task.words);
        let at = |start, tried| {
            let of_layer = |(layer, sheet)| {
                placements(
                    FreeRows { lines, sheet, first: first_free },
                    self.task,
                    layer,
                    start,
                    tried,
                )
            };
            iproduct!(0..self.task.layers.len(), sheets).flat_map(of_layer).collect()
        };
        let mut all = likely_rivals(start, lines, at);
        // A layer alone is too little to show an unusual layout, unless it is nearly right so.
        all.retain(|it| it.is_usual || it.evidence.lettered_sides > 0 || it.is_close());
        let best = choose(all.clone())?;
        all.retain(|it| it.body == best.body);
        let of_layer =
            |layer| choose(Vec::from_iter(all.iter().filter(|it| it.layer == layer).cloned()));
        let readings = (0..self.task.layers.len()).filter_map(of_layer).collect();
        Some(Grid { readings, name: best.title.layer(self.task) })
    }

    /// Layers of different tables can be judged only together, since a slip spreads through all.
    fn may_be_layer(&self, grid: &Grid) -> bool {
        let best = grid.best();
        let takes_any = self.unlike_blocks == UnlikeBlocks::Taken
            || self.task.walk.shape().has_several_tables();
        let is_named = grid.name.is_some() && best.title.names_table(self.task);
        !best.is_something_else()
            && (best.resembles_task() || is_named || (takes_any && best.is_usual))
    }

    /// Whether a line opens another problem, or states inputs as a sheet's titles do.
    fn is_title(&self, row: usize) -> bool {
        let text = &self.file.lines[row].text;
        let gives_input =
            self.task.inputs.first().is_some_and(|it| text.contains(&format!(": {} =", it.name)));
        gives_input || Title::of(text).problem().is_some()
    }

    /// The blocks from `start` on that may be layers. One other block may stand between two.
    fn grids(&self, start: usize) -> Vec<Grid> {
        let first = self.grid_at(self.free.start, start).filter(|grid| self.may_be_layer(grid));
        let mut grids = Vec::from_iter(first);
        let Some(mut row) = grids.first().map(|grid| grid.best().rows.end) else { return grids };
        let mut first_free = row;
        let mut has_skipped = false;
        // Enough for each layer and a repeat of it.
        while row < self.free.end && !self.is_title(row) && grids.len() < 2 * self.task.layers.len()
        {
            let Some(grid) = self.grid_at(first_free, row) else {
                row += 1;
                continue;
            };
            row = grid.best().rows.end.max(row + 1);
            first_free = row;
            let is_layer = self.may_be_layer(&grid);
            if !is_layer && has_skipped && !grid.best().is_something_else() {
                break;
            }
            has_skipped = !is_layer;
            grids.extend(is_layer.then_some(grid));
        }
        grids
    }

    /// The layer that a title names, if the student's numbers are `shift` below the exercise's.
    fn named_layer(&self, grid: &Grid, shift: i64) -> Option<usize> {
        match grid.name? {
            LayerName::Place(layer) => Some(layer),
            LayerName::Level(level) => {
                let mut layers = self.task.walk.shape().layers().iter();
                layers
                    .position(|it| it.level.as_ref().map(|it| it.index) == level.checked_add(shift))
            }
        }
    }

    /// A program may number its steps from 0, and a person may call the input step 1.
    fn shifts(&self, grids: &[Grid]) -> Vec<i64> {
        let level = |grid: &Grid| {
            if let Some(LayerName::Level(level)) = grid.name { Some(level) } else { None }
        };
        let levels = Vec::from_iter(grids.iter().filter_map(level).dedup());
        let layers = self.task.walk.shape().layers();
        let last = layers[layers.len() - 1].level.as_ref().map(|level| level.index);
        match levels.iter().max().zip(last) {
            Some((&greatest, last)) if levels.len() > 1 && greatest < last => vec![0, 1],
            Some((&greatest, last)) if greatest - 1 == last => vec![-1],
            _ => vec![0],
        }
    }

    /// Each block as the layer that it is named, or else resembles most. It ends where one starts over.
    fn by_name_or_likeness<'g>(&self, grids: &'g [Grid], shift: i64) -> Vec<&'g PlacedTable> {
        let mut chosen: Vec<&PlacedTable> = Vec::new();
        for grid in grids {
            let is_taken = |it: &PlacedTable| chosen.iter().any(|other| other.layer == it.layer);
            let repeats = |it: &PlacedTable| {
                let same_layer = chosen.iter().find(|other| other.layer == it.layer);
                same_layer
                    .is_some_and(|other| it.answers.agree_with(|cell| other.answers.get(cell)))
            };
            let named = self.named_layer(grid, shift).and_then(|layer| grid.as_layer(layer));
            let is_fixed = self.task.walk.shape().has_several_tables();
            let open = grid.readings.iter().filter(|it| !is_fixed || !is_taken(it));
            match named.or_else(|| open.min_by_key(|it| (it.faults + it.doubts, is_taken(it)))) {
                Some(reading) if !is_taken(reading) || (repeats(reading) && !is_fixed) => {
                    chosen.push(reading)
                }
                _ => break,
            }
        }
        chosen
    }

    /// If all layers are there, or all but the first, they are taken in order, even if a wrong one
    /// resembles another.
    fn in_order<'g>(&self, grids: &'g [Grid]) -> Option<Vec<&'g PlacedTable>> {
        let is_named = |grid: &Grid| matches!(grid.name, Some(LayerName::Level(_)));
        let missing = self.task.layers.len().checked_sub(grids.len()).filter(|&it| it <= 1)?;
        if grids.len() < 3
            || grids.iter().any(is_named)
            || self.task.walk.shape().has_several_tables()
        {
            return None;
        }
        let from = |first: usize| {
            let reading = |(layer, grid): (usize, &'g Grid)| {
                grid.as_layer(layer)
                    .filter(|_| self.named_layer(grid, 0).is_none_or(|it| it == layer))
            };
            (first..).zip(grids).map(reading).collect::<Option<Vec<_>>>()
        };
        (0..=missing).filter_map(from).min_by_key(|chosen| faults_of(chosen))
    }

    fn joined(&self, chosen: &[&PlacedTable], grids: &[Grid]) -> Option<PlacedTable> {
        let (&first, &last) = chosen.first().zip(chosen.last())?;
        let mut answers = Answers::blank(self.task.walk.corner());
        for reading in chosen {
            for (cell, given) in reading.answers.given() {
                answers.set(CellId { layer: reading.layer, ..cell }, given);
            }
        }
        let walk = &self.task.walk;
        // A table that is right under other rules is nearer to the task than its many mistakes show.
        let faults = match self.task.count_faults(&answers, Subproblems::of(walk)) {
            2.. if walk.grading().other_rules(&answers).is_some() => 1,
            faults => faults,
        };
        let is_named = |grid: &Grid| {
            grid.name.is_some()
                && (grid.best().title.names_table(self.task) || grid.best().resembles_task())
        };
        Some(PlacedTable {
            body: first.body.start..last.body.end,
            rows: first.rows.start..last.rows.end,
            layer: 0,
            answers,
            faults,
            title: Title::default(),
            is_named_layer: grids[..chosen.len()].iter().any(is_named),
            evidence: chosen.iter().map(|it| it.evidence).min().unwrap_or(first.evidence),
            flaw: chosen.iter().find_map(|it| it.flaw.clone()),
            loose_lines: 0,
            ..first.clone()
        })
    }

    fn as_set(&self, start: usize) -> Option<PlacedTable> {
        let grids = self.grids(start);
        let by_name =
            self.shifts(&grids).into_iter().map(|shift| self.by_name_or_likeness(&grids, shift));
        let by_name = by_name.min_by_key(|chosen| faults_of(chosen))?;
        // A layer that is left out, or shown twice, is no fault.
        let is_plain = faults_of(&by_name) == 0 && by_name.iter().map(|it| it.layer).all_unique();
        let in_order =
            self.in_order(&grids).filter(|it| !is_plain && it[0].faults <= by_name[0].faults + 1);
        self.joined(&in_order.unwrap_or(by_name), &grids)
    }

    /// In the set form of the recurrence, unless another leaves under half as many faults.
    pub fn table_at(&self, start: usize) -> Option<PlacedTable> {
        let as_set = self.as_set(start)?;
        if as_set.faults == 0 {
            return Some(as_set);
        }
        let in_form = |task| LayerFinder { task, free: self.free.clone(), ..*self }.as_set(start);
        let others = self.task.other_forms().iter().filter_map(in_form);
        let best =
            others.filter(|other| other.rows == as_set.rows).min_by_key(|other| other.faults);
        Some(best.filter(|other| 2 * other.faults < as_set.faults).unwrap_or(as_set))
    }
}
