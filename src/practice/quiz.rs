//! A quiz over one table: what is asked, whether an answer is right, and what to say of it.

use std::collections::BTreeMap;

use super::diagnosis::either;
use super::{Slip, causes, diagnose};
use crate::engine::{Cell, Cost, Lean, Move, Op, OpSet, Phase};
use crate::explain::{Line, Narrator, Reveal, Tone, Words, say};
use crate::lesson::Walkthrough;

/// How far the short quiz looks for a telling cell before it asks a plain one.
const LOOK_AHEAD: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Value(Cell),
    Arrows(Cell),
    /// The next move of the traceback, from this cell.
    Move(Cell),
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
    faults: BTreeMap<Fault, Vec<Cell>>,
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

    /// A match, a tie, the first steps along a border, or the last cell.
    fn is_telling(cell: Cell, walk: &Walkthrough) -> bool {
        match cell.on_border() {
            true => (1..=2).contains(&(cell.i + cell.j)),
            false => {
                walk.problem().equal_at(cell)
                    || walk.table().pointers(cell).len() > 1
                    || cell == walk.table().corner()
            }
        }
    }

    fn go_to(&mut self, first: usize, walk: &Walkthrough) {
        let wanted = |&step: &usize| {
            !self.short
                || step > walk.timeline.cells()
                || Self::is_telling(walk.timeline.cell_at(step), walk)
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
        if matches!(self.ask, Ask::Value(cell) if self.short && !Self::is_telling(cell, walk)) {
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
        self.feedback =
            Line::of(say!(words, QuizRight), Tone::Good.bold()).with(" ", Tone::Plain).then(said);
    }

    fn wrong(&mut self, fault: Fault, cell: Cell, said: String, words: Words) {
        (self.helped, self.hint_is_latest) = (true, false);
        let cells = self.faults.entry(fault).or_default();
        if cells.last() != Some(&cell) {
            cells.push(cell);
        }
        self.feedback = Line::of(words.sign("✗ "), Tone::Bad.bold()).with(said, Tone::Plain);
    }

    pub fn answer_value(&mut self, given: Cost, narrator: Narrator) {
        let Ask::Value(cell) = self.ask else { return };
        let (Narrator { walk, words }, table) = (narrator, narrator.walk.table());
        if given != table.value(cell) {
            let slips = diagnose(walk.problem(), cell, given, &|source| table.value(source));
            let said = format!("{} {}", say!(words, QuizNotValue, given), causes(&slips, words));
            return self.wrong(Fault::Value(slips), cell, said, words);
        }
        if self.with_arrows && !table.pointers(cell).is_empty() {
            self.right(Line::default(), words);
            (self.ask, self.helped) = (Ask::Arrows(cell), self.hint == Reveal::Everything);
        } else {
            self.right(narrator.recurrence_line(cell, Reveal::Everything), words);
            self.go_to(self.step + 1, walk);
        }
    }

    /// The operation that a direction stands for in the cell that is asked.
    pub fn op_toward(cell: Cell, lean: Lean, walk: &Walkthrough) -> Op {
        match lean {
            Lean::Diagonal => Op::pairing(walk.problem().equal_at(cell)),
            Lean::Delete => Op::Delete,
            Lean::Insert => Op::Insert,
            Lean::Transpose => Op::Transpose,
        }
    }

    pub fn answer_arrows(&mut self, given: OpSet, narrator: Narrator) {
        let Ask::Arrows(cell) = self.ask else { return };
        let (words, pointers) = (narrator.words, narrator.walk.table().pointers(cell));
        if let Some(op) = given.iter().find(|&op| !pointers.contains(op)) {
            self.wrong(
                Fault::Arrows,
                cell,
                say!(words, QuizExtraArrow, arrow: narrator.arrow(op)),
                words,
            );
        } else if given != pointers {
            self.wrong(Fault::Arrows, cell, say!(words, QuizMissingArrow), words);
        } else {
            self.right(narrator.recurrence_line(cell, Reveal::Everything), words);
            self.go_to(self.step + 1, narrator.walk);
        }
    }

    /// Any optimal move is right. Gives the walkthrough whose path takes it.
    pub fn answer_move(&mut self, lean: Lean, narrator: Narrator) -> Option<Walkthrough> {
        let Ask::Move(cell) = self.ask else { return None };
        let Narrator { walk, words } = narrator;
        let op = Self::op_toward(cell, lean, walk);
        let leads = |step: Option<Move>| step.filter(|step| step.op == op);
        let way =
            walk.table().weigh(cell).into_iter().find(|way| leads(way.candidate.step).is_some());
        let Some(step) = way.filter(|way| way.wins).and_then(|way| way.candidate.step) else {
            let (arrow, value) = (narrator.arrow(op), walk.table().value(cell));
            let said = match way {
                Some(way) => say!(words, QuizLosingMove, arrow, total: way.total, value),
                None => say!(words, QuizNoSuchMove, arrow),
            };
            self.wrong(Fault::Move, cell, said, words);
            return None;
        };
        let rerouted = walk.rerouted(self.step - walk.first_step_of(Phase::Traceback), step);
        self.right(
            Line::of(format!("{} {}", narrator.arrow(op), narrator.action(step)), Tone::Op(op)),
            words,
        );
        self.go_to(self.step + 1, &rerouted);
        Some(rerouted)
    }

    /// The score, and then the mistakes by kind, the commonest first.
    pub fn summary(&self, narrator: Narrator) -> Vec<Line> {
        let words = narrator.words;
        let mut faults = Vec::from_iter(&self.faults);
        faults.sort_by_key(|(_, cells)| std::cmp::Reverse(cells.len()));
        let line = |(fault, cells): (&Fault, &Vec<Cell>)| {
            let kind = match fault {
                Fault::Value(slips) => either(slips, words),
                Fault::Arrows => say!(words, QuizFaultArrows),
                Fault::Move => say!(words, QuizFaultMove),
            };
            let places = words.list(cells.iter().map(|cell| narrator.entry(cell)), 3);
            Line::of(words.sign(&format!("{}× ", cells.len())), Tone::Bad.bold())
                .with(kind, Tone::Plain)
                .with(format!(": {places}"), Tone::Muted)
        };
        let score = Line::of(
            say!(words, QuizScore, right: self.unaided, asked: self.asked),
            Tone::Plain.bold(),
        );
        [score].into_iter().chain(faults.into_iter().map(line)).collect()
    }
}
