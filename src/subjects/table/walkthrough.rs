//! A table as a sequence of steps: the base cases, the fill, the traceback and the result.

use std::ops::Range;
use std::sync::Arc;

use super::remembered::Remembered;
use super::{NEVER, Outcome, Profile, SolutionChoice, SolutionOrder, TableModel, Texts, TitleRoom};
use crate::engine::{Direction, Phase, Random, Side, Value};
use crate::explain::{Locale, say, width};
use crate::lesson::{CellName, Ties, View};
use crate::step::{CellId, Labels, Notation, Pointer, Pointers, Shape};

/// Cheap to clone.
#[derive(Clone)]
pub struct Walkthrough {
    pub(in crate::subjects) model: Arc<dyn TableModel>,
    pub profile: Profile,
    kept: Arc<Kept>,
}

/// What is worked out once for each language.
#[derive(Default)]
struct Kept {
    texts: Remembered<Locale, Texts>,
    outcomes: Remembered<(Locale, SolutionOrder), Outcome>,
    arrow_columns: Remembered<Locale, usize>,
}

/// A table for a student to finish.
#[derive(Clone)]
pub struct Exercise {
    pub walk: Walkthrough,
    /// For each place, whether it is left to the student.
    pub blanks: Vec<bool>,
}

impl Walkthrough {
    pub(in crate::subjects) fn new(model: impl TableModel) -> Self {
        Self::of(Arc::new(model))
    }

    pub(in crate::subjects) fn of(model: Arc<dyn TableModel>) -> Self {
        Self { profile: model.profile(), model, kept: Arc::default() }
    }

    pub fn notation(&self) -> &Notation {
        &self.shape().notation
    }

    pub fn corner(&self) -> CellId {
        self.model.shape().corner()
    }

    pub fn shape(&self) -> &Shape {
        self.model.shape()
    }

    pub fn texts(&self, locale: Locale) -> Arc<Texts> {
        self.kept.texts.get(locale, || self.model.wording(locale).texts())
    }

    pub fn outcome(&self, order: SolutionOrder, locale: Locale) -> Arc<Outcome> {
        let work_out = || {
            let mut outcome = self.model.task().outcome(order, locale);
            let all = |unneeded| unneeded + self.model.cell_count();
            outcome.findings.extend(self.profile.never_needed.map(|n| match n {
                0 => say!(locale, AllNeeded, all: all(n)),
                _ => say!(locale, NeverNeeded, n, all: all(n)),
            }));
            outcome
        };
        self.kept.outcomes.get((locale, order), work_out)
    }

    /// The inputs, to stand after the algorithm's name.
    pub fn title_inputs(&self, room: TitleRoom, locale: Locale) -> String {
        self.model.task().title_inputs(room, locale)
    }

    /// The corner if it gets a value, and otherwise the last cell that does.
    pub fn last_cell(&self) -> CellId {
        match self.model.cell_count() {
            count if count == 0 || self.has(self.corner()) => self.corner(),
            count => self.model.cell_at(count),
        }
    }

    /// The cell of this name. It may be one that is never needed.
    pub fn find(&self, name: CellName) -> Option<CellId> {
        self.shape().find(name).filter(|&cell| self.model.exists(cell))
    }

    /// Whether the table has such a cell, and gives it a value.
    pub fn has(&self, cell: CellId) -> bool {
        cell.within(self.corner()) && self.model.exists(cell) && self.model.step_of(cell) != NEVER
    }

    pub fn get(&self, cell: CellId) -> Option<Value> {
        self.has(cell).then(|| self.model.value(cell))
    }

    /// Layer by layer, and row by row.
    pub fn cells(&self) -> impl Iterator<Item = CellId> {
        self.corner().all_within().filter(|&cell| self.has(cell))
    }

    /// For each place, whether it is among a share of the cells that is drawn at random.
    pub fn blanks(&self, percent: usize, random: &mut Random) -> Vec<bool> {
        let mut cells = Vec::from_iter(self.cells());
        random.shuffle(&mut cells);
        let mut blanks = vec![false; self.corner().area()];
        let wanted = (cells.len() * percent).div_ceil(100);
        cells[..wanted].iter().for_each(|cell| blanks[cell.index_in(self.corner())] = true);
        blanks
    }

    /// The most characters that any value takes. Unlike the profile, it measures every fraction.
    pub fn widest_value(&self, locale: Locale) -> usize {
        if !self.profile.values.has_rationals {
            return self.profile.value_width;
        }
        self.cells().map(|cell| width(&locale.value(&self.model.value(cell)))).max().unwrap_or(1)
    }

    /// What plain arrows add to the widest cell. The widest values seldom have the most arrows.
    pub(in crate::subjects) fn plain_arrow_columns(&self, locale: Locale) -> usize {
        let has_arrows = !self.profile.arrows.is_empty();
        let arrows = |cell| self.pointers(cell).iter().filter(|it| it.arrow.is_plain()).count();
        let columns = |cell| {
            width(&locale.value(&self.model.value(cell)))
                + if has_arrows { arrows(cell) } else { 0 }
        };
        let widest = || self.cells().map(columns).max().unwrap_or(0);
        let measure = || widest().saturating_sub(self.widest_value(locale)).max(1);
        *self.kept.arrow_columns.get(locale, measure)
    }

    pub fn labels(&self, locale: Locale) -> Labels<'_> {
        Labels {
            shape: self.shape(),
            heading: Box::new(move |layer, side, place| {
                self.model.task().heading(layer, side, place, locale)
            }),
            layer_heading: Box::new(move |layer| self.model.wording(locale).layer_heading(layer)),
        }
    }

    /// The symbols beside the rows, or above the columns.
    pub fn symbols(&self, side: Side) -> impl Iterator<Item = &str> {
        (0..=self.model.shape().last(side))
            .filter_map(move |index| self.model.task().symbol(side, index))
    }

    /// The rows or columns whose symbols a cell is about.
    pub fn covered(&self, cell: CellId, side: Side) -> Range<usize> {
        if self.notation().is_over_suffixes {
            cell.along(side)..self.shape().last(side)
        } else {
            1..cell.along(side) + 1
        }
    }

    /// Where the traceback starts, if there is a solution.
    pub fn answer_cell(&self) -> Option<CellId> {
        (self.model.traced_count() > 0).then(|| self.model.traced_cell(0))
    }

    pub fn first_step_of(&self, phase: Phase) -> usize {
        let model = &self.model;
        match phase {
            Phase::Start => 0,
            Phase::Base => 1,
            Phase::Fill => self.profile.base_count + 1,
            Phase::Traceback => model.cell_count() + 1,
            Phase::Result => model.cell_count() + model.traced_count() + 1,
        }
    }

    pub fn last_step(&self) -> usize {
        self.first_step_of(Phase::Result)
    }

    /// Goes to the next or previous solution; from a given one, to the preferred.
    pub fn switch_solution(&mut self, direction: Direction) {
        if let Some(next) = self.with_next_solution(direction) {
            *self = next;
        }
    }

    pub fn with_next_solution(&self, direction: Direction) -> Option<Self> {
        self.model.task().solutions().next_solution(direction).map(Self::of)
    }

    /// The pointers of all the candidates that win.
    pub fn pointers(&self, cell: CellId) -> Pointers {
        self.model.pointers(cell, Ties::All)
    }

    /// Whether a cell is a base case that no arrow leads into.
    pub fn is_start(&self, cell: CellId) -> bool {
        self.model.is_base_case(cell) && self.pointers(cell).is_empty()
    }

    /// The pointer that the solution follows from one of its cells. `None` where it starts.
    pub fn traced_pointer(&self, number: usize) -> Option<Pointer> {
        self.model.traced_move(number, Locale::default()).map(|it| it.pointer)
    }

    /// Whether the view has forgotten the rows that the traceback needs.
    pub fn loses_path_in(&self, view: View) -> bool {
        view == View::TwoRows && self.profile.kept_lines.is_some()
    }

    /// The nearest step in a direction that a view can show.
    pub fn reachable(&self, step: usize, view: View, direction: Direction) -> usize {
        let first = self.first_step_of(Phase::Traceback);
        let is_lost = self.loses_path_in(view) && (first + 1..self.last_step()).contains(&step);
        match direction {
            _ if !is_lost => step,
            Direction::Next => self.last_step(),
            Direction::Previous => first,
        }
    }

    pub fn choice(&self) -> SolutionChoice {
        self.model.task().solutions().choice()
    }
}
