//! A quiz over one table: what is asked, whether an answer is right, and what to say of it.

use std::collections::BTreeMap;

use crate::engine::Phase;
use crate::explain::{ColourRole, Line, Words, say};
use crate::stepping::{
    Arrow, CellId, Narrator, Pointers, Reveal, Slip, Value, Walkthrough, causes, either,
};

/// How far the short quiz looks for a telling cell before it asks a plain one.
const LOOK_AHEAD: usize = 10_000;
/// The most cells that the summary names for one kind of mistake.
const LISTED_CELLS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Value(CellId),
    Arrows(CellId),
    /// The next move of the traceback, from this cell.
    Move(CellId),
    Summary,
}

/// A kind of wrong answer, for the summary.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    /// Every cause that fits; there may be none.
    Value(Vec<Slip>),
    Arrows,
    Move,
}

#[derive(Clone, Debug)]
pub struct Quiz {
    /// The step that is on the screen while the question is open.
    pub step: usize,
    pub ask: Ask,
    pub hint: Reveal,
    pub short: bool,
    pub with_arrows: bool,
    pub feedback: Line,
    /// A hint was asked for after the last answer.
    pub hint_is_latest: bool,
    asked: usize,
    /// Right at the first try, with no hint.
    unaided: usize,
    helped: bool,
    faults: BTreeMap<Fault, Vec<CellId>>,
}

impl Quiz {
    /// It begins with the first cell not yet on the screen, or anew if all is shown.
    pub fn after(step: usize, walk: &Walkthrough) -> Self {
        let mut quiz = Self {
            step,
            ask: Ask::Summary,
            hint: Reveal::Nothing,
            short: false,
            with_arrows: false,
            feedback: Line::default(),
            hint_is_latest: false,
            asked: 0,
            unaided: 0,
            helped: false,
            faults: BTreeMap::new(),
        };
        quiz.go_to(if walk.at(step).phase() == Phase::Traceback { step } else { step + 1 }, walk);
        if quiz.ask == Ask::Summary {
            quiz.go_to(1, walk);
        }
        quiz
    }

    fn go_to(&mut self, first: usize, walk: &Walkthrough) {
        let wanted = |&step: &usize| {
            !self.short
                || step > walk.model.cell_count()
                || walk.model.is_telling(walk.model.cell_at(step))
        };
        self.step = (first..first + LOOK_AHEAD).find(wanted).unwrap_or(first + LOOK_AHEAD);
        let moment = walk.at(self.step);
        self.ask = match (moment.phase(), moment.current()) {
            (Phase::Base | Phase::Fill, Some(cell)) => Ask::Value(cell),
            (Phase::Traceback, Some(cell)) if self.step + 1 < walk.last_step() => Ask::Move(cell),
            _ => Ask::Summary,
        };
        if self.ask == Ask::Summary {
            self.step = walk.last_step();
        }
        (self.hint, self.hint_is_latest, self.helped) = (Reveal::Nothing, false, false);
    }

    pub fn toggle_short(&mut self, walk: &Walkthrough) {
        self.short = !self.short;
        if matches!(self.ask, Ask::Value(cell) if self.short && !walk.model.is_telling(cell)) {
            self.go_to(self.step, walk);
        }
    }

    pub fn next_hint(&mut self) {
        (self.helped, self.hint_is_latest) = (true, true);
        self.hint = match self.hint {
            Reveal::Nothing => Reveal::Sources,
            Reveal::Sources => Reveal::Numbers,
            _ => Reveal::Everything,
        };
    }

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
            let slips = model.diagnose(cell, given, &|source| model.value(source));
            let said = format!("{} {}", say!(words, QuizNotValue, given), causes(&slips, words));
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
        if let Some(extra) = given.iter().find(|pointer| !pointers.contains(pointer.arrow)) {
            let said = say!(words, QuizExtraArrow, arrow: narrator.arrow(extra));
            self.wrong(Fault::Arrows, cell, said, words);
        } else if given.len() < pointers.len() {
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
        let mut candidates = walk.model.candidates(cell, words).into_iter();
        let chosen =
            candidates.find(|it| it.pointer.is_some_and(|pointer| pointer.arrow == toward));
        let Some(chosen) = chosen else {
            self.wrong(Fault::Move, cell, say!(words, QuizNoSuchMove, arrow), words);
            return None;
        };
        if !chosen.wins {
            let value = walk.model.value(cell);
            let said = say!(words, QuizLosingMove, arrow, total: chosen.total, value);
            self.wrong(Fault::Move, cell, said, words);
            return None;
        }
        let rerouted =
            Walkthrough { model: walk.model.rerouted(walk.at(self.step).traced()?, toward) };
        let said = Line::of(narrator.move_text(chosen.pointer?, &chosen.label), chosen.colour());
        self.right(said, words);
        self.go_to(self.step + 1, &rerouted);
        Some(rerouted)
    }

    /// The score, and then the mistakes by kind, the commonest first.
    pub fn summary(&self, narrator: Narrator) -> Vec<Line> {
        let words = narrator.words;
        let mut faults = Vec::from_iter(&self.faults);
        faults.sort_by_key(|(_, cells)| std::cmp::Reverse(cells.len()));
        let line = |(fault, cells): (&Fault, &Vec<CellId>)| {
            let kind = match fault {
                Fault::Value(slips) => either(slips, words),
                Fault::Arrows => say!(words, QuizFaultArrows),
                Fault::Move => say!(words, QuizFaultMove),
            };
            let places = words.list(cells.iter().map(|&cell| narrator.entry(cell)), LISTED_CELLS);
            Line::of(words.sign(&format!("{}× ", cells.len())), ColourRole::Bad.bold())
                .with(kind, ColourRole::Plain)
                .with(format!(": {places}"), ColourRole::Muted)
        };
        let score = Line::of(
            say!(words, QuizScore, right: self.unaided, asked: self.asked),
            ColourRole::Plain.bold(),
        );
        [score].into_iter().chain(faults.into_iter().map(line)).collect()
    }
}
