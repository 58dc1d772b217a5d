//! Finds tables of other strings than were set, or where none were, by their headings.

use std::rc::Rc;

use itertools::Itertools;

use super::choice::{choose, rivals};
use super::fitting::placements;
use super::free_rows::FreeRows;
use super::headings::Strings;
use super::layout::Layouts;
use super::placement::{PlacedTable, mostly_right};
use super::{Task, Unreadable};
use crate::classroom::files::{CellWords, SheetFile};
use crate::classroom::marking::MAX_CHECKED_CELLS;
use crate::engine::{Progress, Side};
use crate::lesson::{Example, Key, Options};
use crate::step::CellId;
use crate::subjects::fill_table;

/// Which strings a table that was not set may have.
#[derive(Clone, Copy, PartialEq)]
pub enum GuessedHeadings {
    Any,
    /// Not digits alone. Any block of numbers would be tried as such a table, which is slow.
    WithLetters,
}

pub struct StringGuesser<'a> {
    pub file: &'a SheetFile,
    /// The rules for strings that come from headings.
    pub options: &'a Options,
    pub headings: GuessedHeadings,
    /// The first row that no table has taken.
    pub first_free: usize,
}

impl StringGuesser<'_> {
    fn task(&self, x: &str, y: &str) -> Option<Rc<Task>> {
        let example = Example::of(self.options.with_strings(x, y));
        example.problem().ok().filter(|problem| problem.area() <= MAX_CHECKED_CELLS)?;
        Some(Rc::new(Task::new(fill_table(example, &Progress::default()).ok()?)))
    }

    /// Whether a placement confirms the strings that were guessed for it.
    fn confirms_guess(placement: &PlacedTable) -> bool {
        let is_misread =
            matches!(placement.flaw, Some(Unreadable::Ambiguous | Unreadable::OtherStrings));
        let is_whole =
            placement.body.len() > 1 && placement.evidence.has_all_rows && !placement.is_broken;
        // Without row 0 and column 0, only the numbers can show that it is a table at all.
        let is_table = placement.has_borders || mostly_right(placement.faults, &placement.answers);
        // An alignment's gaps look like empty cells, so an empty table must be plainly one.
        let corner = placement.task.walk.corner();
        let is_plain = placement.has_borders && placement.doubts == 0 && corner.i.min(corner.j) > 1;
        let is_substantial = placement.answers.count() > 0 || is_plain;
        placement.headed_sides == 2
            && is_substantial
            && placement.has_usual_heading
            && is_whole
            && is_table
            && !is_misread
            && placement.loose_lines == 0
            && !placement.is_headed_by_row_zero()
    }

    fn headed_placements(&self, start: usize) -> Vec<PlacedTable> {
        let mut found = Vec::new();
        let words = if self.options.has_band() { CellWords::Crossings } else { CellWords::None };
        for sheet in self.file.sheets(words) {
            let rows = FreeRows { lines: &self.file.lines, sheet, first: self.first_free };
            for Strings { x, y } in rows.guess_strings(start, self.options.unit.unwrap_or_default())
            {
                let is_digits = x.chars().chain(y.chars()).all(|c| c.is_ascii_digit() || c == ' ');
                if is_digits && self.headings == GuessedHeadings::WithLetters {
                    continue;
                }
                let swapped = (!self.options.is_symmetric()).then(|| self.task(&y, &x)).flatten();
                for task in self.task(&x, &y).into_iter().chain(swapped) {
                    found.extend(placements(rows, &task, 0, start, Layouts::All));
                }
            }
        }
        found.retain(Self::confirms_guess);
        found
    }

    pub fn table_at(&self, start: usize) -> Option<PlacedTable> {
        // Two headings do not show how several layers lie.
        if !self.options.takes(Key::X) || self.options.gap_open.is_some() {
            return None;
        }
        let rivals = rivals(start, &self.file.lines, |start| self.headed_placements(start));
        // A part of a table may pass for a whole one of shorter strings.
        let extent = |it: &PlacedTable| {
            let rows = self.file.lines[it.rows.clone()].iter().filter(|line| !line.is_empty());
            (it.evidence.lettered_sides, it.flaw.is_none(), rows.count())
        };
        choose(rivals.into_iter().max_set_by_key(extent))
    }
}

impl PlacedTable {
    /// Whether its heading is all zeros over a wrong row 0, and so is rather row 0 itself.
    fn is_headed_by_row_zero(&self) -> bool {
        let walk = &self.task.walk;
        let is_wrong =
            |cell: CellId| self.answers.get(cell).is_some_and(|it| Some(it) != walk.get(cell));
        let mut row_zero = (0..=walk.corner().j).map(|j| CellId::new(0, j));
        walk.symbols(Side::Y).all(|symbol| symbol == "0") && row_zero.any(is_wrong)
    }

    /// Whether no table of other strings could be likelier, so that none need be looked for.
    pub(super) fn yields_to_none(&self) -> bool {
        self.flaw.is_none() && (self.faults == 0 || self.evidence.lettered_sides == 2)
    }

    /// Whether this placement of a set table is less likely than one of other strings.
    pub(super) fn yields_to(&self, headed: &Self) -> bool {
        let has_fewer_letters = self.evidence.lettered_sides < headed.evidence.lettered_sides;
        match self.flaw {
            None => has_fewer_letters && self.faults > 0,
            Some(Unreadable::OtherStrings) => true,
            Some(_) => self.evidence.lettered_sides < 2,
        }
    }
}
