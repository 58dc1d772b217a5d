//! The picture of a step: the solution of the current cell's sub-problem, or the traced one.

use super::narrator::Narrator;
use super::{CandidateWindow, Describer};
use crate::explain::say;
use crate::lesson::View;
use crate::step::scene::Spotlight;
use crate::step::{Alignment, Picture, StripColumn, in_strips};
use crate::subjects::Reveal;

/// What a strip may leave unused at its end, since no column is split.
const STRIP_SLACK: usize = 2;

/// The columns that a picture may take, in at most `most` strips of `columns` each.
fn picture_room(whole: impl Iterator<Item = StripColumn>, columns: usize, most: usize) -> usize {
    if most == 1 {
        return columns;
    }
    let strips = Vec::from_iter(in_strips(whole, columns).take(most + 1));
    match strips.len() {
        0 | 1 => columns,
        count if count > most => most * columns.saturating_sub(STRIP_SLACK),
        _ => strips.iter().flatten().map(|it| it.width() + 1).sum::<usize>() - 1,
    }
}

impl<'s> Describer<'s, '_> {
    fn spotlight(&self) -> Spotlight {
        match (self.focus, self.moment.current()) {
            _ if self.request.reveal < Reveal::Everything => Spotlight::Nothing,
            (Some(cell), _) => {
                let candidates = self.narrator.walk.model.candidates(cell, self.narrator.locale);
                let window = CandidateWindow { lines: 1, scroll: self.request.scroll };
                Spotlight::Candidate {
                    cell,
                    place: window.shown(&candidates, Reveal::Everything, 1, candidates.len()).start,
                }
            }
            (None, Some(cell)) if self.moment.traced().is_some() => Spotlight::Traced(cell),
            _ if self.is_result() => Spotlight::Result,
            _ => Spotlight::Nothing,
        }
    }

    pub(super) fn picture(&self) -> Option<Picture<'s>> {
        let Narrator { walk, locale, .. } = self.narrator;
        if self.narrator.alignment().is_some() {
            return self.alignment();
        }
        walk.model.scene(self.spotlight(), locale).map(Picture::Scene)
    }

    fn alignment(&self) -> Option<Picture<'s>> {
        let narrator = self.narrator;
        let wording = narrator.alignment().filter(|_| self.request.view != View::TwoRows)?;
        let mut alignment = Alignment {
            title: String::new(),
            is_solution: self.focus.is_none(),
            row_names: narrator.texts().row_names.clone(),
            legend: narrator.texts().alignment_legend.clone(),
            traced: Box::new(|_| Vec::new()),
            placed: Box::new(|_, _| Vec::new()),
        };
        match (self.focus, self.moment.traced()) {
            (Some(cell), _) if self.request.reveal == Reveal::Everything => {
                alignment.title = say!(narrator.locale, OneWay);
                alignment.placed = Box::new(move |columns, _| {
                    in_strips(wording.picture_into(cell, columns).into_iter(), usize::MAX).collect()
                });
            }
            (None, Some(moves)) => {
                let all_moves = narrator.walk.model.traced_count() - 1;
                alignment.title = wording.position(self.request.solutions.known());
                alignment.placed = Box::new(move |columns, most| {
                    let room = picture_room(wording.picture_columns(all_moves), columns, most);
                    in_strips(wording.picture(moves, room).into_iter(), columns)
                        .take(most)
                        .collect()
                });
                let wording = narrator.alignment()?;
                alignment.traced = Box::new(move |columns| {
                    in_strips(wording.picture_columns(moves), columns).collect()
                });
            }
            _ => {}
        }
        Some(Picture::Alignment(alignment))
    }
}
