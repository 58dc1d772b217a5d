//! Whether a placement is an answer to its task, and how surely.
//!
//! A table that is not understood costs an instructor a minute, and a false mark their trust.

use super::Unreadable;
use super::placement::{PlacedTable, TELLING_RUN};
use crate::classroom::marking::{FollowedRule, MarkedCell, Marking, Verdict};
use crate::engine::Value;
use crate::input::Numeral;
use crate::step::CellId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    NoAnswer,
    /// It is marked only if the file has no better answer to the task.
    Doubtful,
    Sure,
}

/// Zero, false and the infinities fill much of any table, so it shows little that they agree.
fn is_background(value: &Value) -> bool {
    *value == Value::ZERO || !value.is_finite()
}

impl PlacedTable {
    fn own(&self, cell: CellId) -> Option<Value> {
        let layer = cell.layer + self.layer;
        self.task.walk.get(CellId { layer, ..cell })
    }

    /// How many of its numbers could show that it is another table.
    fn telling_cells(&self) -> usize {
        let is_telling = |cell, given: Value| {
            !is_background(&given) || self.own(cell).is_some_and(|own| own != given)
        };
        self.answers.given().filter(|(cell, given)| is_telling(*cell, given.value.clone())).count()
    }

    /// Whether at most a quarter of the telling numbers are faults.
    pub(super) fn is_close(&self) -> bool {
        self.faults <= self.telling_cells() / 4 && !self.is_flags()
    }

    /// Whether its numbers alone show that it is the task's table.
    pub(super) fn is_borne_out(&self) -> bool {
        self.is_close() && self.telling_cells() >= self.faults + TELLING_RUN
    }

    /// Whether it has only zeros and ones, where the table has more.
    fn is_flags(&self) -> bool {
        let given = || self.answers.given().map(|(_, given)| given.value);
        let is_too_small =
            |&(cell, _): &(CellId, _)| self.own(cell).is_some_and(|own| own.truth().is_none());
        given().all(|value| value.truth().is_some())
            && given().any(|value| value == Value::ONE)
            && self.faults > 1
            && self.answers.given().filter(is_too_small).count() > self.answers.count() / 8
    }

    /// Whether most of its numbers are right, or follow from its own.
    pub(super) fn resembles_task(&self) -> bool {
        let has_one_slip = self.faults == 1 && self.answers.count() > 2;
        let is_mostly_right = 2 * self.faults < self.telling_cells() && !self.is_flags();
        // In a single row, so few cells decide that many follow from each other by chance.
        let is_row = self.task.layers[0].rows.name.is_none();
        let is_chance = is_row && 2 * self.wrong_cells() > self.answers.count();
        has_one_slip || ((self.is_close() || is_mostly_right) && !is_chance)
    }

    /// Its mistakes, and the cells that follow from them.
    fn wrong_cells(&self) -> usize {
        let is_wrong = |&(cell, ref given): &(CellId, Numeral)| {
            !self.own(cell).is_some_and(|own| given.stands_for(&own))
        };
        self.answers.given().filter(is_wrong).count()
    }

    /// Flags may follow from each other by chance, so here only the right numbers count.
    fn is_nearly_right(&self) -> bool {
        self.is_close() && (self.faults == 1 || self.wrong_cells() <= self.telling_cells() / 3)
    }

    /// Whether it is an input, or its title says that it is something else and its numbers do not say otherwise.
    pub(super) fn is_something_else(&self) -> bool {
        let says_so = self.title.is_companion() || self.title.names_input(&self.task);
        self.restates_input || (says_so && !self.is_nearly_right())
    }

    /// Whether it has the right base cases, or else works on rightly from its own.
    fn has_sound_part(&self, marking: &Marking) -> bool {
        let answered = || marking.cells.iter().filter(|marked| marked.given.is_some());
        let is_base = |marked: &&MarkedCell| self.task.walk.is_base_case(marked.cell);
        let bases = Vec::from_iter(answered().filter(is_base));
        let inner = Vec::from_iter(answered().filter(|marked| !is_base(marked)));
        let wrong_bases = bases.iter().filter(|marked| marked.verdict != Verdict::Right).count();
        let inner_mistakes = inner.iter().filter(|marked| marked.is_mistake()).count();
        let has_right_bases = match bases.len() {
            0 => self.headed_sides > 0,
            count => wrong_bases <= count / 8,
        };
        has_right_bases || (inner.len() >= TELLING_RUN && inner_mistakes <= inner.len() / 4)
    }

    /// For a table whose numbers are far from the task's. `is_titled` if the inputs stand above it.
    fn certainty_of_unlike(&self, is_titled: bool) -> Certainty {
        let marking = Marking::new(&self.task.walk, &self.answers, self.over);
        let is_named = is_titled || self.evidence.lettered_sides > 0 || self.is_named_layer;
        // Borders that count up are evidence enough in any layout.
        let is_plain =
            self.is_usual || self.headed_sides > 0 || self.task.may_have_counting_borders();
        let has_its_look =
            is_plain && !self.is_flags() && !self.has_foreign_letters && !self.is_broken;
        match &marking.rule {
            FollowedRule::Other(rules) if !rules.is_other_algorithm => Certainty::Sure,
            FollowedRule::Other(_) => Certainty::Doubtful,
            _ if self.is_named_layer => Certainty::Sure,
            _ if is_named => Certainty::Doubtful,
            _ if has_its_look && (self.has_input_labels || self.has_sound_part(&marking)) => {
                Certainty::Doubtful
            }
            _ => Certainty::NoAnswer,
        }
    }

    pub(super) fn certainty(&self, is_titled: bool) -> Certainty {
        if self.is_something_else() {
            return Certainty::NoAnswer;
        }
        let by_numbers = match self.flaw {
            Some(Unreadable::OtherStrings | Unreadable::SkippedRow { .. }) => Certainty::Doubtful,
            _ if self.resembles_task() => Certainty::Sure,
            _ => self.certainty_of_unlike(is_titled),
        };
        // Among several rows of numbers, one that is nearly right may be a stage of the working.
        let is_crowded =
            self.faults > 0 && self.loose_lines > 1 && self.task.layers[0].rows.name.is_none();
        let is_unfounded = self.loose_lines > 0 && !self.is_borne_out();
        match by_numbers {
            _ if is_unfounded && (self.headed_sides == 0 || is_crowded) => Certainty::NoAnswer,
            _ if is_unfounded => Certainty::Doubtful,
            _ if is_crowded && !self.title.has_name() && !self.title.names_table(&self.task) => {
                Certainty::NoAnswer
            }
            Certainty::Sure if is_crowded || self.flaw.is_some() => Certainty::Doubtful,
            Certainty::Doubtful if self.title.is_attempt() && self.flaw.is_none() => {
                Certainty::Sure
            }
            certainty => certainty,
        }
    }

    /// Whether it is right up to some step of the fill, and still holds its first values after that.
    pub(super) fn is_snapshot(&self) -> bool {
        let walk = &self.task.walk;
        let cells = walk.cells_as_filled();
        let is_right = |&cell: &CellId| {
            self.answers.numeral(cell).is_none_or(|it| it.stands_for(&walk.value(cell)))
        };
        let rest =
            Vec::from_iter(cells.skip_while(is_right).filter_map(|cell| self.answers.get(cell)));
        rest.iter().all(is_background) && (rest.len() > 1 || rest.iter().any(|it| !it.is_finite()))
    }
}
