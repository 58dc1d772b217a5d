//! Goes down a file, and takes each table that is an answer.
//!
//! The sure ones are taken first. What is left is then searched for the tasks that have none.

use std::ops::Range;
use std::rc::Rc;

use itertools::Itertools;

use super::choice::{choose, likely_rivals};
use super::evidence::Certainty;
use super::fitting::placements;
use super::free_rows::{FreeRows, MARGIN_ROWS};
use super::guessing::{GuessedHeadings, StringGuesser};
use super::layers::{LayerFinder, UnlikeBlocks};
use super::placement::PlacedTable;
use super::{Task, Title, Unreadable, entries};
use crate::classroom::files::{SheetFile, plain_words};
use crate::classroom::marking::Subproblems;
use crate::classroom::statements::{Stated, StatementKind, StatementPosition, WrittenTable, judge};
use crate::explain::Locale;
use crate::lesson::Options;
use crate::subjects::Answers;

/// The two strings, and the letters between them.
const ALIGNMENT_ROWS: usize = 3;
/// The most lines of the file between a title with the inputs and its table.
const TITLE_REACH: usize = 8;

pub struct FoundTable {
    /// Its places among the file's lines, with its headings.
    pub rows: Range<usize>,
    pub task: Rc<Task>,
    /// Which of the set tasks it is. `None` if its strings come from its headings.
    pub set_task: Option<usize>,
    pub answers: Answers,
    pub over: Subproblems,
    pub written: WrittenTable,
    /// Its headings or its title give its inputs, so it cannot belong to another task.
    pub is_headed: bool,
    /// Its numbers are near enough to its task's to show that it is a table of that kind.
    pub is_sure: bool,
    pub flaw: Option<Unreadable>,
}

/// A placement, and what is known of it.
struct Candidate {
    table: PlacedTable,
    set_task: Option<usize>,
    is_titled: bool,
    certainty: Certainty,
}

/// A table of a set task that is written a cell at a time.
struct ListedTable {
    set_task: usize,
    table: PlacedTable,
}

struct TableFinder<'a> {
    file: &'a SheetFile,
    set: &'a [Rc<Task>],
    options: &'a Options,
    headings: GuessedHeadings,
    listed: &'a [ListedTable],
    /// The places in `set` of the tasks that are looked for, the likeliest first.
    wanted: Vec<usize>,
    /// The rows that no table has taken.
    free: Range<usize>,
    unlike_blocks: UnlikeBlocks,
}

impl TableFinder<'_> {
    /// Whether the lines just above a table give its task's inputs.
    fn is_titled(&self, table: &PlacedTable) -> bool {
        let lines = &self.file.lines;
        let nearest = lines[table.rows.start].number.saturating_sub(TITLE_REACH);
        let above = lines[self.free.start..table.rows.start]
            .iter()
            .rev()
            .take_while(|it| it.number >= nearest);
        let above = Vec::from_iter(above.map(|line| plain_words(&line.text)));
        table.task.is_titled_in(&above.into_iter().rev().concat())
    }

    fn candidate(&self, table: PlacedTable, set_task: Option<usize>) -> Candidate {
        let is_titled = self.is_titled(&table);
        Candidate { certainty: table.certainty(is_titled), table, set_task, is_titled }
    }

    fn of_one_block(&self, start: usize) -> Option<Candidate> {
        let lines = &self.file.lines[..self.free.end];
        let at = |start, tried| {
            let tasks = self.wanted.iter().map(|&place| &self.set[place]);
            let of_task = |task: &Rc<Task>| {
                let rows = self.file.sheets(task.words).iter().map(|sheet| FreeRows {
                    lines,
                    sheet,
                    first: self.free.start,
                });
                Vec::from_iter(rows.flat_map(|rows| placements(rows, task, 0, start, tried)))
            };
            tasks.filter(|task| !task.is_layered()).flat_map(of_task).collect()
        };
        let mut rivals = likely_rivals(start, lines, at);
        if self.wanted.len() > 1 && rivals.iter().any(|it| self.is_titled(it)) {
            rivals.retain(|it| self.is_titled(it) || it.evidence.lettered_sides > 0);
        }
        let table = choose(rivals)?;
        let set_task = self.set.iter().position(|task| Rc::ptr_eq(task, &table.task));
        Some(self.candidate(table, set_task))
    }

    fn of_layers(&self, place: usize, start: usize) -> Option<Candidate> {
        let task = Some(&self.set[place]).filter(|task| task.is_layered())?;
        let Self { file, unlike_blocks, .. } = *self;
        let table =
            LayerFinder { file, task, free: self.free.clone(), unlike_blocks }.table_at(start)?;
        Some(self.candidate(table, Some(place)))
    }

    fn of_entries(&self, start: usize) -> Option<Candidate> {
        let is_here = |it: &&ListedTable| {
            it.table.rows.start == start
                && it.table.rows.end <= self.free.end
                && self.wanted.contains(&it.set_task)
        };
        let ListedTable { set_task, table } =
            self.listed.iter().filter(is_here).min_by_key(|it| it.table.faults)?;
        let mut candidate = self.candidate(table.clone(), Some(*set_task));
        // A few cells beside a table are its working.
        if !table.answers.cover_most_of(table.task.walk.cell_count()) {
            candidate.certainty = candidate.certainty.min(Certainty::Doubtful);
        }
        Some(candidate)
    }

    fn best_set(&self, start: usize) -> Option<Candidate> {
        let layered = self.wanted.iter().filter_map(|&place| self.of_layers(place, start));
        let all = self.of_entries(start).into_iter().chain(self.of_one_block(start)).chain(layered);
        all.min_by_key(|it| (it.certainty != Certainty::Sure, !it.is_titled, it.table.faults))
    }

    fn best_headed(&self, start: usize) -> Option<Candidate> {
        let Self { file, options, headings, .. } = *self;
        let table = StringGuesser { file, options, headings, first_free: self.free.start }
            .table_at(start)?;
        Some(self.candidate(table, None))
    }

    /// The best table of another kind that starts within the first rows of one that was found.
    fn overlapping(
        &self,
        found: &PlacedTable,
        start: usize,
        best_at: fn(&Self, usize) -> Option<Candidate>,
    ) -> Option<Candidate> {
        let starts = (start..found.body.end).take(2 * MARGIN_ROWS);
        starts
            .filter_map(|start| best_at(self, start))
            .find(|it| it.table.rows.start < found.body.end)
    }

    /// A set table, unless the headings there name other strings.
    fn best_from(&self, start: usize) -> Option<Candidate> {
        let (set, headed) = match self.best_set(start) {
            Some(set) if set.table.yields_to_none() => return Some(set),
            Some(set) => {
                let headed = self.overlapping(&set.table, start, Self::best_headed);
                (Some(set), headed)
            }
            None => {
                let headed = self.best_headed(start)?;
                (self.overlapping(&headed.table, start + 1, Self::best_set), Some(headed))
            }
        };
        match (set, headed) {
            (Some(set), Some(headed)) if !set.table.yields_to(&headed.table) => Some(set),
            (set, headed) => headed.or(set),
        }
    }

    /// The sure answers, and the tables of other strings.
    fn sure_tables(&mut self) -> Vec<Candidate> {
        let mut found: Vec<Candidate> = Vec::new();
        let mut start = 0;
        while start < self.free.end {
            let Some(best) = self.best_from(start) else {
                start += 1;
                continue;
            };
            if let Some(end) =
                found.last().and_then(|last| statement_end(self.file, &last.table, &best.table))
            {
                start = start.max(end);
                self.free.start = end;
            } else if best.certainty == Certainty::Sure || best.set_task.is_none() {
                start = best.table.rows.end.max(start + 1);
                self.free.start = start;
                // Of two tasks with one table, the one that has no answer yet is likelier.
                self.wanted.sort_by_key(|&place| Some(place) == best.set_task);
                found.push(best);
            } else if best.table.evidence.lettered_sides > 0 {
                // No part of it is another table.
                start = best.table.body.end.max(start + 1);
            } else {
                start += 1;
            }
        }
        found
    }

    /// Of the wanted tasks, the likeliest answer in the rows that these tables leave free.
    fn likeliest_beside(&mut self, found: &[Candidate]) -> Option<Candidate> {
        let starts = [0].into_iter().chain(found.iter().map(|it| it.table.rows.end));
        let ends = found.iter().map(|it| it.table.rows.start).chain([self.file.lines.len()]);
        let mut candidates = Vec::new();
        for (first, end) in starts.zip(ends) {
            self.free = first..end;
            let all = (first..end).filter_map(|start| self.best_set(start));
            candidates.extend(all.filter(|it| it.certainty > Certainty::NoAnswer));
        }
        candidates.into_iter().min_by_key(|it| {
            let share = it.table.faults * 100 / it.table.answers.count().max(1);
            (
                !it.is_titled,
                std::cmp::Reverse(it.table.evidence),
                !it.table.resembles_task(),
                it.table.flaw.is_some(),
                share,
            )
        })
    }
}

/// The row after a statement about the `last` table, if a doubtful placement overlaps it.
/// An alignment of digits, or a list of such subsequences, looks like part of a table.
fn statement_end(file: &SheetFile, last: &PlacedTable, placement: &PlacedTable) -> Option<usize> {
    let is_filled = placement.answers.count() == placement.task.walk.cells().count();
    let is_like_last = placement.task.walk.corner() == last.task.walk.corner();
    let is_large_enough = is_like_last || placement.body.len() > ALIGNMENT_ROWS;
    if is_filled && placement.flaw.is_none() && is_large_enough {
        return None;
    }
    let end_from = |row: usize| {
        let (lines, locale) = (&file.lines[row..], Locale::default());
        let Stated { result, solution } =
            judge(lines, StatementPosition::BelowTable, &last.task.walk, &last.written, locale);
        let common = result.filter(|it| it.is_right && it.kind == StatementKind::Solution);
        let stated = solution.filter(|it| it.rows > 1).or(common)?;
        Some(row + stated.rows)
    };
    let first = placement.rows.start.saturating_sub(ALIGNMENT_ROWS).max(last.rows.end);
    (first..placement.body.end).filter_map(end_from).find(|&end| end > placement.rows.start)
}

/// For each table, the number of the problem that it stands under.
fn problems(file: &SheetFile, found: &[Candidate]) -> Vec<Option<String>> {
    let mut problem = None;
    let mut first = 0;
    let mut problems = Vec::new();
    for end in found.iter().map(|it| it.table.rows.start) {
        let lines = file.lines.get(first..end).unwrap_or_default();
        problem = lines.iter().rev().find_map(|line| Title::of(&line.text).problem()).or(problem);
        problems.push(problem.clone());
        first = end;
    }
    problems
}

/// Whether a better table of the same task shows that the one at `place` is no attempt at it.
fn is_outdone(place: usize, found: &[Candidate], problems: &[Option<String>]) -> bool {
    let own = &found[place];
    if own.table.faults == 0 {
        return false;
    }
    let is_snapshot = own.table.is_snapshot();
    let is_same_task = |other: &Candidate| match own.set_task {
        Some(_) => other.set_task == own.set_task,
        None => other.table.task.title_words == own.table.task.title_words,
    };
    let outdoes = |(other_place, other): (usize, &Candidate)| {
        let is_better = other.table.faults < own.table.faults;
        let is_elsewhere = problems[place] != problems[other_place];
        let [title, others_title] = [own, other].map(|it| &it.table.title);
        let is_titled_stage = (title.is_stage() || others_title.is_final()) && !title.is_attempt();
        let is_stage = place < other_place && (is_snapshot || (is_better && is_titled_stage));
        is_stage || (is_better && (own.certainty < Certainty::Sure || is_elsewhere))
    };
    found.iter().enumerate().filter(|(_, other)| is_same_task(other)).any(outdoes)
}

fn listed_tables(file: &SheetFile, set: &[Rc<Task>]) -> Vec<ListedTable> {
    let mut listed = Vec::new();
    for words in set.iter().map(|task| task.words).dedup() {
        for list in file.entry_lists(words) {
            let tasks = set.iter().enumerate().filter(|(_, task)| task.words == words);
            listed.extend(tasks.filter_map(|(set_task, task)| {
                Some(ListedTable { set_task, table: entries::best_placement(&list, task)? })
            }));
        }
    }
    listed
}

/// The answers to the `set` tasks, and any tables whose headings give other strings.
pub fn find_tables(
    file: &SheetFile,
    set: &[Rc<Task>],
    options: &Options,
    headings: GuessedHeadings,
) -> Vec<FoundTable> {
    let mut finder = TableFinder {
        file,
        set,
        options,
        headings,
        listed: &listed_tables(file, set),
        wanted: (0..set.len()).collect(),
        free: 0..file.lines.len(),
        unlike_blocks: UnlikeBlocks::Skipped,
    };
    let mut found = finder.sure_tables();
    let problems = problems(file, &found);
    let outdone =
        Vec::from_iter((0..found.len()).map(|place| is_outdone(place, &found, &problems)));
    found = found
        .into_iter()
        .zip(outdone)
        .filter(|(_, is_outdone)| !is_outdone)
        .map(|(it, _)| it)
        .collect();
    finder.unlike_blocks = UnlikeBlocks::Taken;
    loop {
        finder.wanted.retain(|&place| !found.iter().any(|it| it.set_task == Some(place)));
        let is_wanted = !finder.wanted.is_empty();
        let Some(next) = is_wanted.then(|| finder.likeliest_beside(&found)).flatten() else {
            break;
        };
        found.insert(found.partition_point(|it| it.table.rows.start < next.table.rows.start), next);
    }
    let table = |Candidate { table, set_task, is_titled, certainty }| FoundTable {
        is_headed: is_titled
            || (table.headed_sides > 0 && table.task.walk.shape().has_symbol_headings()),
        is_sure: certainty == Certainty::Sure,
        rows: table.rows,
        task: table.task,
        set_task,
        answers: table.answers,
        over: table.over,
        written: table.written,
        flaw: table.flaw,
    };
    found.into_iter().map(table).collect()
}
