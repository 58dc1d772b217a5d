//! The splits of one alignment, as steps and as a field of JSON.

use crate::engine;
use crate::engine::hirschberg::{Rectangle, Subproblem, meet, parts};
use crate::engine::{Cell, Direction, Progress, Value};
use crate::explain::{Locale, say};
use crate::lesson::{Error, Example};
use crate::step::Step;
use crate::step::facts::{Fact, inline};
use crate::subjects::steppable::seek;
use crate::subjects::strings::StringTable;
use crate::subjects::{Request, Steppable, Walkthrough};

pub struct Hirschberg {
    /// The whole table, with the alignment that the splits give.
    pub(super) found: StringTable,
    /// The table with its preferred alignment, for the grid and for JSON.
    pub(super) walk: Walkthrough,
    pub(super) parts: Vec<Subproblem>,
    /// The first step of each part, and then the last step of all.
    pub(super) starts: Vec<usize>,
    /// The most characters of any number in a pass or a sum.
    pub(super) value_width: usize,
}

/// A split takes a step for each row of each pass, and one for their sum.
fn step_count(part: &Subproblem) -> usize {
    match part {
        Subproblem::Split { within, .. } => within.last.i - within.first.i + 3,
        Subproblem::Solved { .. } => 1,
    }
}

impl Hirschberg {
    pub fn new(example: Example, progress: &Progress) -> Result<Self, Error> {
        let table = StringTable::new(example, progress)?;
        let blame = |error: engine::Error| table.example.blame(None, error);
        let parts = parts(table.problem(), progress).map_err(|stop| blame(stop.into()))?;
        let mut starts = vec![1];
        let mut all_ops = Vec::new();
        for part in &parts {
            starts.push(starts[starts.len() - 1] + step_count(part));
            if let Subproblem::Solved { ops, .. } = part {
                all_ops.extend(ops);
            }
        }
        let found = table.with_alignment(&all_ops).map_err(blame)?;
        // Every number is the best path over some rectangle, so all gaps bound it on one side.
        let (weights, corner) = (table.problem().weights, table.table().corner());
        let all_gaps = weights.delete * corner.i + weights.insert * corner.j;
        let value_width = table.table().sum_width().max(all_gaps.to_string().len());
        Ok(Self { value_width, found, walk: Walkthrough::new(table), parts, starts })
    }

    pub(super) fn whole(&self) -> Rectangle {
        Rectangle { first: Cell::ORIGIN, last: self.found.table().corner() }
    }
}

impl Steppable for Hirschberg {
    fn example(&self) -> &Example {
        &self.found.example
    }

    fn result(&self) -> Value {
        self.walk.result()
    }

    fn last_step(&self) -> usize {
        self.starts[self.parts.len()]
    }

    /// Goes to the step that finishes a rectangle.
    fn row_step(&self, step: usize, direction: Direction) -> usize {
        seek(self, step, direction, |step| self.starts.binary_search(&(step + 1)).is_ok())
    }

    /// The first split, the rest of the recursion, and the result.
    fn phase_step(&self, step: usize, direction: Direction) -> usize {
        seek(self, step, direction, |step| step == 1 || step + 1 == self.starts[1])
    }

    fn heading(&self, locale: Locale) -> String {
        say!(locale, InLinearSpace, algorithm: self.walk.heading(locale))
    }

    fn about(&self, columns: usize, locale: Locale) -> String {
        self.walk.about(columns, locale)
    }

    fn data(&self) -> Option<&Walkthrough> {
        Some(&self.walk)
    }

    fn describe(&self, request: &Request) -> Step<'_> {
        self.describe_step(request)
    }

    fn facts(&self) -> Vec<Fact<'_>> {
        let meeting = meet(self.found.problem(), self.whole());
        let (row, column) = (meeting.crossing.i, meeting.crossing.j);
        let [forward, backward] = [meeting.forward, meeting.backward].map(|row| inline(row.iter()));
        let rows = format!(r#""forward": {forward}, "backward": {backward}"#);
        vec![Fact::raw("hirschberg", format!(r#"{{"row": {row}, "column": {column}, {rows}}}"#))]
    }
}
