//! The panel that says why the recurrence is right: the ways in which a solution can end.

use super::cases::{CaseShape, drawn_cases, worded_cases};
use super::{CandidateWindow, Describer};
use crate::explain::{Line, say};
use crate::step::{Block, Role, Room};
use crate::subjects::Reveal;

const REASON_LINES: usize = 2;

impl<'s> Describer<'s, '_> {
    pub(super) fn why(&self) -> Vec<Block<'s>> {
        let narrator = self.narrator;
        let (walk, reveal, scroll) = (narrator.walk, self.request.reveal, self.request.scroll);
        if self.moment.step == 0 {
            let waiting = Line::muted(say!(narrator.locale, WhyWaiting));
            return [self.recurrence(), vec![Block::sentence(Role::Reason, waiting)]].concat();
        }
        let cell = self.focus.unwrap_or(self.moment.centre());
        // A base case's reason states its value.
        let is_told = !walk.model.is_base_case(cell) || reveal == Reveal::Everything;
        let reason =
            walk.model.reasons(narrator.locale).filter(|_| is_told).map(|it| it.reason(cell));
        let reason_text = reason.clone().unwrap_or_default();
        let cases = move |room: Room| {
            let lines = room.lines.saturating_sub(REASON_LINES);
            if narrator.alignment().is_none() {
                // The reason has the lower priority, and must be left its lines.
                let needed =
                    Line::plain(reason_text.clone()).wrapped(room.columns).len().max(REASON_LINES);
                let window = CandidateWindow { lines: room.lines.saturating_sub(needed), scroll };
                return worded_cases(narrator, cell, reveal, room.columns, window);
            }
            let most = walk.profile.most_candidates;
            let fits = |shape: &CaseShape| most * shape.lines() <= lines;
            let roomy = [CaseShape::Tall, CaseShape::Medium];
            let shape = roomy.into_iter().find(fits).unwrap_or(CaseShape::Low);
            let gap = Vec::from_iter((lines >= most * (shape.lines() + 1)).then(Line::default));
            let mut all = drawn_cases(narrator, cell, reveal, shape, room.columns).join(&gap[..]);
            let height = most * (shape.lines() + gap.len()) - gap.len();
            all.resize(height.min(room.lines), Line::default());
            all
        };
        vec![
            self.meaning(cell),
            Block::sentence(Role::Reason, Line::plain(reason.unwrap_or_default()))
                .at_least(|_| REASON_LINES),
            Block::columns(Role::Cases, cases),
            self.inputs(),
        ]
    }
}
