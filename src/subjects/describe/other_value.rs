//! What the table that a step is compared with has in the current cell, or for its result.

use super::Describer;
use super::narrator::Narrator;
use crate::explain::{ColourRole, Hue, Line, say};
use crate::step::{Block, Role};
use crate::subjects::Reveal;

impl<'s> Describer<'s, '_> {
    pub(super) fn other_value(&self) -> Option<Block<'s>> {
        let comparison = self.request.comparison.as_ref()?;
        let (Narrator { walk, locale, .. }, other) = (self.narrator, &comparison.other);
        let (text, differs) = if self.is_result() {
            let before = other.model.task().result()?;
            let text = say!(locale, ComparedResult, value: locale.result(&before));
            (text, walk.model.task().result() != Some(before))
        } else {
            let cell = self.focus.or(self.moment.current())?;
            let text = match other.get(cell) {
                Some(value) => say!(locale, ComparedCell, value: locale.value(&value)),
                None => say!(locale, ComparedNoCell),
            };
            (text, comparison.differs_at(walk, cell))
        };
        let stands_out = differs && self.request.reveal == Reveal::Everything;
        let style =
            if stands_out { ColourRole::Way(Hue::Yellow).bold() } else { ColourRole::Muted.into() };
        Some(Block::sentence(Role::OtherValue, Line::of(text, style)))
    }
}
