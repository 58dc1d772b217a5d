//! Whether an answer is right, and what to say of it.

use std::collections::BTreeSet;

use super::state::{Ask, Fault, Quiz};
use crate::explain::{ColourRole, Line, Words, say};
use crate::lesson::{CellName, Ties};
use crate::stepping::{
    Arrow, CellId, Narrator, Pointers, Reveal, Value, Walkthrough, most_telling,
};

impl Quiz {
    fn right(&mut self, said: Line, words: Words) {
        self.asked += 1;
        self.hint_is_latest = false;
        self.unaided += usize::from(!self.helped);
        self.feedback = Line::of(say!(words, QuizRight), ColourRole::Good.bold())
            .with(" ", ColourRole::Plain)
            .then(said);
    }

    fn wrong(&mut self, fault: Fault, cell: CellId, said: String, words: Words) {
        (self.helped, self.hint_is_latest) = (true, false);
        let cells = self.faults.entry(fault).or_default();
        if cells.last() != Some(&cell) {
            cells.push(cell);
        }
        self.feedback =
            Line::of(words.sign("✗ "), ColourRole::Bad.bold()).with(said, ColourRole::Plain);
    }

    pub fn answer_value(&mut self, given: Value, narrator: Narrator) {
        let Ask::Value(cell) = self.ask else { return };
        let Narrator { walk, words } = narrator;
        let model = &walk.model;
        if given != model.value(cell) {
            let value = |source| model.value(source);
            let slips = most_telling(&model.diagnose(cell, given, &value));
            let unknown = || {
                format!(
                    "{} {}",
                    say!(words, QuizNotValue, given: words.value(given)),
                    say!(words, CauseUnknown)
                )
            };
            let said = model.cause(cell, given, &value, words).unwrap_or_else(unknown);
            return self.wrong(Fault::Value(slips), cell, said, words);
        }
        if self.with_arrows && !model.pointers(cell).is_empty() {
            self.right(Line::default(), words);
            self.ask = Ask::Arrows(cell);
            self.helped = self.hint == Reveal::Everything;
        } else {
            self.right(narrator.recurrence_line(cell, Reveal::Everything), words);
            self.go_to(self.step + 1, walk);
        }
    }

    pub fn answer_arrows(&mut self, given: Pointers, narrator: Narrator) {
        let Ask::Arrows(cell) = self.ask else { return };
        let Narrator { walk, words } = narrator;
        let pointers = walk.model.pointers(cell);
        // Where a course draws one arrow a cell, any of the tied ones will do.
        let needed = if walk.notation().ties == Ties::First { 1 } else { pointers.len() };
        if let Some(extra) = given.iter().find(|pointer| !pointers.contains(pointer.arrow)) {
            let said = say!(words, QuizExtraArrow, arrow: narrator.arrow(extra));
            self.wrong(Fault::Arrows, cell, said, words);
        } else if given.len() < needed {
            self.wrong(Fault::Arrows, cell, say!(words, QuizMissingArrow), words);
        } else {
            self.right(narrator.recurrence_line(cell, Reveal::Everything), words);
            self.go_to(self.step + 1, walk);
        }
    }

    /// Any optimal move is right. Gives the walkthrough whose solution takes it.
    pub fn answer_move(&mut self, toward: Arrow, narrator: Narrator) -> Option<Walkthrough> {
        let Ask::Move(cell) = self.ask else { return None };
        let Narrator { walk, words } = narrator;
        let arrow = walk.notation().arrow(toward);
        if walk.model.pointers(cell).is_empty() {
            self.wrong(
                Fault::Stop,
                cell,
                say!(words, QuizStopsHere, cell: narrator.entry(cell)),
                words,
            );
            return None;
        }
        let mut candidates = walk.model.candidates(cell, words).into_iter();
        let chosen =
            candidates.find(|it| it.pointer.is_some_and(|pointer| pointer.arrow == toward));
        let Some(chosen) = chosen else {
            let is_at_edge =
                walk.model.example().options.has_band() && !walk.model.is_base_case(cell);
            let said = if is_at_edge {
                say!(words, QuizLeavesBand, arrow)
            } else {
                say!(words, QuizNoSuchMove, arrow)
            };
            self.wrong(Fault::Move, cell, said, words);
            return None;
        };
        if !chosen.wins {
            let value = walk.model.value(cell);
            let said = say!(words, QuizLosingMove, arrow, total: chosen.total, value);
            self.wrong(Fault::Move, cell, said, words);
            return None;
        }
        let rerouted = Walkthrough {
            model: walk.model.rerouted(walk.at(self.step).traced()?, *chosen.sources.first()?),
        };
        let said = Line::of(narrator.move_text(chosen.pointer?, &chosen.label), chosen.colour());
        self.right(said, words);
        self.go_to(self.step + 1, &rerouted);
        Some(rerouted)
    }

    /// Any source of any winner is right. Gives the walkthrough whose solution goes there.
    pub fn answer_source(&mut self, name: CellName, narrator: Narrator) -> Option<Walkthrough> {
        let Ask::Source(cell) = self.ask else { return None };
        let Narrator { walk, words } = narrator;
        let numbered = Self::numbered_sources(cell, walk);
        let is_named = |source: &CellId| match &numbered {
            Some(all) => {
                (1..).zip(all).any(|(number, it)| it == source && name.indices() == [number])
            }
            None => walk.shape().indices(*source) == name.indices(),
        };
        let candidates = walk.model.candidates(cell, words);
        let readers = candidates
            .iter()
            .filter_map(|it| Some((it, it.sources.iter().copied().find(is_named)?)));
        let Some((chosen, source)) = readers.min_by_key(|(candidate, _)| !candidate.wins) else {
            self.wrong(
                Fault::Move,
                cell,
                say!(words, QuizNoSource, cell: narrator.entry(cell)),
                words,
            );
            return None;
        };
        let label =
            if chosen.label.is_empty() { narrator.entry(source) } else { chosen.label.clone() };
        // A local path that may start at a 0 does, though a longer one ties with it.
        if !chosen.wins && walk.shape().is_of_strings() && chosen.total == walk.model.value(cell) {
            self.right(Line::of(label, chosen.colour()), words);
            self.go_to(self.step + 1, walk);
            return None;
        }
        if !chosen.wins {
            // Numbered sources may share one label.
            let label = if numbered.is_some() { narrator.entry(source) } else { label };
            self.wrong(
                Fault::Move,
                cell,
                say!(words, QuizLosingSource, label, total: words.value(chosen.total)),
                words,
            );
            return None;
        }
        let rerouted =
            Walkthrough { model: walk.model.rerouted(walk.at(self.step).traced()?, source) };
        self.right(Line::of(label, chosen.colour()), words);
        self.go_to(self.step + 1, &rerouted);
        Some(rerouted)
    }

    /// The path is said to start at the cell that the traceback stands on.
    pub fn answer_stop(&mut self, narrator: Narrator) {
        let Ask::Move(cell) = self.ask else { return };
        let Narrator { walk, words } = narrator;
        if walk.model.pointers(cell).is_empty() {
            self.right(Line::plain(say!(words, TraceEnd, cell: narrator.entry(cell))), words);
            self.go_to(self.step + 1, walk);
        } else {
            let said =
                say!(words, QuizGoesOn, cell: narrator.entry(cell), value: walk.model.value(cell));
            self.wrong(Fault::Stop, cell, said, words);
        }
    }

    /// The columns in which occurrences are said to end.
    pub fn answer_hits(&mut self, given: &BTreeSet<usize>, narrator: Narrator) {
        let Ask::Hits { limit } = self.ask else { return };
        let Narrator { walk, words } = narrator;
        let corner = walk.corner();
        let hits = Self::hit_columns(walk);
        let (cell, said) = match (given.difference(&hits).next(), hits.difference(given).next()) {
            (None, None) => {
                self.right(Line::default(), words);
                return self.go_on_from_answer(walk);
            }
            (Some(&j), _) if j == 0 || j > corner.j => {
                (corner, say!(words, QuizNoSuchEnd, last: corner.j))
            }
            (Some(&j), _) => {
                let cell = CellId { j, ..corner };
                let value = walk.model.value(cell);
                (cell, say!(words, QuizNoHit, cell: narrator.entry(cell), value, limit))
            }
            (None, Some(&j)) => (CellId { j, ..corner }, say!(words, QuizMissingHit, limit)),
        };
        self.wrong(Fault::Hits, cell, said, words);
    }

    /// Any best cell is right. Gives the walkthrough whose traceback starts there.
    pub fn answer_best_cell(&mut self, cell: CellId, narrator: Narrator) -> Option<Walkthrough> {
        let Narrator { walk, words } = narrator;
        let Some(value) = walk.get(cell) else {
            let said = say!(words, QuizCellForm, corner: walk.corner());
            self.feedback = Line::of(said, ColourRole::Bad);
            return None;
        };
        let Some(model) = walk.model.traced_from(cell) else {
            let said = match narrator.wording().answer_place() {
                Some(place) => say!(words, QuizNotAnswer, cell: narrator.entry(cell), value, place),
                None => say!(words, QuizNotBest, cell: narrator.entry(cell), value),
            };
            self.wrong(Fault::BestCell, cell, said, words);
            return None;
        };
        let traced = Walkthrough { model };
        self.right(Line::plain(say!(words, TraceStart, cell: narrator.entry(cell), value)), words);
        self.go_on_from_answer(&traced);
        Some(traced)
    }
}
