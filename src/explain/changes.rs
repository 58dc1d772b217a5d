//! A mistake that a small change to the right rule reproduces, in words.

use super::{Locale, say, visible};
use crate::engine::Choice;
use crate::rule::{Change, ChangeKind, InputClass};

impl Locale {
    /// As a clause: "you never use ←".
    pub fn change(self, change: &Change) -> String {
        let own =
            change.words.as_ref().and_then(|text| text.in_language(self.lang.name()).fixed_words());
        if let Some(words) = own {
            return self.sign(&visible(words));
        }
        let (old, new) = (self.sign(&change.old), self.sign(&change.new));
        match change.kind {
            ChangeKind::CaseLeftOut => say!(self, ChangeCaseLeftOut, old),
            ChangeKind::OwnRow => say!(self, ChangeOwnRow, old, new),
            ChangeKind::MadeStrict | ChangeKind::MadeLoose => {
                say!(self, ChangeComparison, old, new)
            }
            ChangeKind::ConditionDropped => say!(self, ChangeConditionDropped, old),
            ChangeKind::TermForgotten
            | ChangeKind::OtherCost
            | ChangeKind::BestNeighbour
            | ChangeKind::OppositeGoal => {
                say!(self, ChangeInPlace, old, new)
            }
            ChangeKind::OtherBase => say!(self, ChangeBase, old, new),
            ChangeKind::LoopShort => say!(self, ChangeLoopShort, old, new),
            ChangeKind::SharedRows => say!(self, ChangeSharedRows),
            ChangeKind::LastCell => say!(self, ChangeLastCell, old),
            ChangeKind::ListsShifted => say!(self, ChangeListsShifted),
            ChangeKind::OffByOne => say!(self, ChangeOffByOne, old, new),
        }
    }

    /// As a sentence. `None` if no change fits.
    pub fn likely_mistake(self, changes: &[Change]) -> Option<String> {
        match changes {
            [] => None,
            [only] => Some(say!(self, LikelyMistake, cause: self.change(only))),
            [first, second, ..] => Some(
                say!(self, LikelyMistakes, first: self.change(first), second: self.change(second)),
            ),
        }
    }

    /// What to say first of a failure on inputs that are not ordinary.
    pub fn input_class(self, class: InputClass) -> Option<String> {
        match class {
            InputClass::Ordinary => None,
            InputClass::Large => Some(say!(self, OnlyLarge)),
            InputClass::Degenerate => Some(say!(self, OnlyDegenerate)),
        }
    }
}
