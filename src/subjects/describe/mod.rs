//! Describes a step of any table, from its model.
//!
//! [`describe`] makes the `Step`. A `Describer` writes its grid (`cells.rs`) and its panel, with
//! a file for each view: `working.rs` has the recurrence in a cell's numbers. The [`Narrator`] has
//! the sentences that the quiz uses too.

mod calls;
mod candidate_lines;
mod cases;
mod cells;
mod code;
mod cost;
mod frame;
mod narrator;
mod other_value;
mod outcome;
mod picture;
mod slide;
mod two_rows;
mod why;
mod working;

pub use candidate_lines::CandidateWindow;
pub use cost::LessonCost;
pub use narrator::Narrator;
pub use slide::illustrated;

use super::table::Moment;
use super::{Focus, Request, Walkthrough};
use crate::engine::Phase;
use crate::explain::Line;
use crate::lesson::View;
use crate::step::{Block, CellId, Role, Step};

#[derive(Clone, Copy)]
struct Describer<'s, 'r> {
    narrator: Narrator<'s>,
    moment: Moment<'s>,
    /// The cell whose working is shown.
    focus: Option<CellId>,
    request: &'r Request,
}

pub fn describe<'s>(walk: &'s Walkthrough, request: &Request) -> Step<'s> {
    let moment = walk.at(request.step);
    let focus = match request.focus {
        Focus::Current => moment.filling(),
        Focus::Inspected(cell) => Some(cell),
        Focus::None => None,
    };
    let narrator = Narrator::of(walk, request);
    let describer = Describer { narrator, moment, focus, request };
    Step {
        grid: Some(describer.grid()),
        panel: describer.panel(),
        panel_needs: narrator.panel_needs(),
        caption: describer.caption(),
        picture: describer.picture(),
        note: Vec::new(),
    }
}

impl<'s> Describer<'s, '_> {
    fn is_result(&self) -> bool {
        self.focus.is_none() && self.moment.phase() == Phase::Result
    }

    fn headline(&self) -> Block<'s> {
        let narrator = self.narrator;
        Block::prose(Role::Headline, move |_| vec![Line::bold(&narrator.outcome().headline)])
    }

    fn panel(&self) -> Vec<Block<'s>> {
        let mut blocks = match self.request.view {
            View::Why if self.narrator.walk.has_reasons() => self.why(),
            View::Code => self.code(),
            View::Tree => self.calls(),
            View::TwoRows => self.two_rows(),
            _ => self.recurrence(),
        };
        let after_first = blocks.len().min(1);
        blocks.splice(after_first..after_first, self.other_value());
        blocks
    }

    fn recurrence(&self) -> Vec<Block<'s>> {
        let mut blocks = match (self.focus, self.moment.current()) {
            (Some(cell), _) => self.working(cell),
            (None, _) if self.is_result() => self.result(),
            (None, Some(cell)) => self.traceback(cell),
            (None, None) => self.opening(),
        };
        blocks.push(self.inputs());
        blocks
    }

    fn caption(&self) -> Vec<Block<'s>> {
        let Self { narrator, moment, .. } = *self;
        let reveal = self.request.reveal;
        let sum = move |cell| {
            Block::prose(Role::Sum, move |_| vec![narrator.recurrence_line(cell, reveal)])
        };
        let latest_move = move |_| vec![narrator.move_line(moment)];
        match (self.focus, moment.phase()) {
            (Some(cell), _) => vec![sum(cell)],
            (None, Phase::Traceback) => vec![Block::prose(Role::Headline, latest_move)],
            (None, Phase::Result) => self.result_caption(),
            (None, _) => Vec::new(),
        }
    }
}
