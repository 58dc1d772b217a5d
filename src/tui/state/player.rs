//! One example on the screen, and the student's place in it.

use std::time::Duration;

use num_bigint::BigInt;

use super::opening::{Change, Opening, Origin};
use super::{App, Editor, Picker, Popup, Reading, Saving, Sitting};
use crate::engine::{CallCounts, Cell, Direction, Phase, count_calls, round_from};
use crate::explain::{Narrator, Reveal, Words, say};
use crate::export::chars::LabelWidths;
use crate::lesson::{Example, Source, Subject, View};
use crate::practice::Ask;
use crate::tui::job::{Count, Job};
use crate::tui::keys::{Action, Mode};

const STEP_MILLISECONDS: [u64; 7] = [2000, 1200, 700, 350, 150, 50, 15];
const LABEL_ROOM: usize = 12;
/// Counting over fewer cells than this takes no time to speak of.
const QUICK_CELLS: usize = 900;

pub struct Player {
    pub subject: Subject,
    pub origin: Origin,
    pub step: usize,
    pub labels: LabelWidths,
    pub view: View,
    /// The view that a key last chose. An example's own view lasts only for that example.
    pub chosen_view: View,
    pub memoise: bool,
    /// The current cell's value is kept from the class.
    pub hidden: bool,
    pub inspected: Option<Cell>,
    pub playing: bool,
    pub speed: usize,
    pub sitting: Option<Sitting>,
    /// The chosen one among spelling suggestions.
    pub suggestion: usize,
    pub solutions: Count<BigInt>,
    pub calls: Count<CallCounts>,
    calls_root: Option<Cell>,
    pub parent: Option<Box<Player>>,
    pub unswapped: Option<Example>,
}

impl Player {
    pub fn new(subject: Subject, origin: Origin, words: Words) -> Self {
        let words = Words::of(subject.options(), words.lang);
        let mut player = Self {
            step: subject.opening_step(),
            labels: subject
                .table()
                .map(|walk| LabelWidths::of(Narrator { walk, words }, LABEL_ROOM))
                .unwrap_or_default(),
            view: subject.options().view.unwrap_or_default(),
            chosen_view: View::default(),
            memoise: false,
            hidden: false,
            inspected: None,
            playing: false,
            speed: 2,
            sitting: None,
            suggestion: 0,
            solutions: Count::NotAsked,
            calls: Count::NotAsked,
            calls_root: None,
            parent: None,
            unswapped: None,
            subject,
            origin,
        };
        if player.subject.options().quiz == Some(true) {
            player.start_quiz(None);
        }
        player
    }

    pub fn mode(&self) -> Mode {
        match self.sitting.as_ref().map(|sitting| sitting.quiz.ask) {
            Some(Ask::Value(_)) => Mode::QuizValue,
            Some(Ask::Arrows(_)) => Mode::QuizArrows,
            Some(Ask::Move(_)) => Mode::QuizMove,
            Some(Ask::Summary) => Mode::QuizSummary,
            None if self.inspected.is_some() => Mode::Inspect,
            None if self.subject.table().is_some() => Mode::Table,
            None => Mode::Words,
        }
    }

    /// Whether it is still the example that its lesson has.
    pub fn is_as_written(&self) -> bool {
        matches!(self.origin.change, Change::None | Change::Reloaded)
    }

    pub fn play_interval(&self) -> Option<Duration> {
        self.playing.then(|| Duration::from_millis(STEP_MILLISECONDS[self.speed]))
    }

    /// The cell whose working is shown.
    pub fn focus(&self) -> Option<Cell> {
        let moment = self.subject.table()?.at(self.step);
        self.inspected.or(moment.current().filter(|_| moment.phase() <= Phase::Fill))
    }

    pub fn reveal(&self) -> Reveal {
        match &self.sitting {
            Some(sitting) => sitting.quiz.hint,
            None if self.hidden && self.focus().is_some() => Reveal::Sources,
            None => Reveal::Everything,
        }
    }

    /// The cell that the window keeps in view, and the root of the recursion tree.
    pub fn centre(&self) -> Option<Cell> {
        let walk = self.subject.table()?;
        let end = || walk.path.as_ref().map_or(walk.table().corner(), |path| path.end);
        Some(self.focus().or(walk.at(self.step).current()).unwrap_or_else(end))
    }

    pub fn counting(&self) -> Option<usize> {
        self.solutions.percent().or(self.calls.percent())
    }

    /// Starts the counts that the screen now needs, and takes in those that are done.
    pub fn count(&mut self) {
        let Some(walk) = self.subject.table() else { return };
        if matches!(self.solutions, Count::NotAsked) && self.step > walk.timeline.cells() {
            let traceback = walk.traceback.clone();
            let quick = walk.problem().area() < QUICK_CELLS;
            self.solutions = Count::Running(Job::start(quick, move |progress| {
                traceback.count_solutions(progress).ok()
            }));
        }
        let root = self.centre().filter(|_| self.view == View::Tree);
        if root != self.calls_root {
            let problem = walk.problem().clone();
            self.calls_root = root;
            self.calls = root.map_or(Count::NotAsked, |root| {
                let quick = root.i * root.j < QUICK_CELLS;
                Count::Running(Job::start(quick, move |progress| {
                    count_calls(&problem, root, progress).ok()
                }))
            });
        }
        self.solutions.collect();
        self.calls.collect();
    }

    fn go(&mut self, step: usize) {
        (self.step, self.inspected, self.playing) =
            (step.min(self.subject.last_step()), None, false);
    }

    fn inspect(&mut self, cell: Cell) {
        let filled = |walk: &&crate::lesson::Walkthrough| {
            cell.within(walk.table().corner()) && walk.at(self.step).is_filled(cell)
        };
        if self.subject.table().filter(filled).is_some() {
            (self.inspected, self.playing) = (Some(cell), false);
        }
    }

    /// `down` and `right` are as the screen has them.
    fn move_cursor(&mut self, down: isize, right: isize) {
        let (Some(cell), Some(walk)) = (self.inspected, self.subject.table()) else { return };
        let down = if walk.notation.origin == crate::lesson::Origin::Top { down } else { -down };
        let [rows, columns] =
            if walk.recurrence().diagonal_only() { [down + right; 2] } else { [down, right] };
        self.inspect(Cell::new(
            cell.i.saturating_add_signed(rows),
            cell.j.saturating_add_signed(columns),
        ));
    }

    fn choose_suggestion(&mut self, direction: Direction) {
        let Subject::Spelling(spelling) = &self.subject else { return };
        let count = spelling.search.suggestions.len().max(1);
        self.suggestion = round_from(self.suggestion, direction.sign(), count);
    }

    fn turn(&mut self, direction: Direction) {
        let shown = self.step == self.subject.last_step();
        match &mut self.subject {
            Subject::Table(walk) if walk.at(self.step).phase() >= Phase::Traceback => {
                *walk = walk.turned(direction)
            }
            Subject::Spelling(_) if shown => self.choose_suggestion(direction),
            _ => {}
        }
        self.go(usize::MAX);
    }

    fn update(&mut self, action: Action) {
        let (step, last) = (self.step, self.subject.last_step());
        let ranking = matches!(self.subject, Subject::Spelling(_)) && step == last;
        match action {
            Action::Row(direction) if self.inspected.is_some() => {
                self.move_cursor(direction.sign(), 0)
            }
            Action::Column(direction) => self.move_cursor(0, direction.sign()),
            Action::Row(direction) if ranking => self.choose_suggestion(direction),
            Action::Step(direction) => self.go(step.saturating_add_signed(direction.sign())),
            Action::Row(direction) => self.go(self.subject.row_step(step, direction)),
            Action::Phase(direction) => self.go(self.subject.phase_step(step, direction)),
            Action::End(direction) => self.go(if direction == Direction::Next { last } else { 0 }),
            Action::Solution(direction) => self.turn(direction),
            Action::Speed(direction) => {
                self.speed = self
                    .speed
                    .saturating_add_signed(direction.sign())
                    .min(STEP_MILLISECONDS.len() - 1);
            }
            Action::Play if self.playing => self.playing = false,
            Action::Play | Action::Tick => {
                self.go(if step == last && action == Action::Play { 0 } else { step + 1 });
                self.playing = self.step < last && !self.subject.is_stop(self.step);
            }
            Action::Inspect => {
                self.step = step.max(1);
                self.centre().into_iter().for_each(|cell| self.inspect(cell));
            }
            Action::InspectCell(cell) => self.inspect(cell),
            Action::Hide => self.hidden = !self.hidden,
            Action::View(view) => {
                self.view = if self.view == view { View::Recurrence } else { view };
                self.chosen_view = self.view;
            }
            Action::Memoise => (self.memoise, self.view) = (!self.memoise, View::Tree),
            Action::Quiz => self.start_quiz(None),
            _ => {}
        }
    }

    /// Closes the innermost thing that is open.
    fn close(&mut self) {
        let stopped = self.solutions.stop() | self.calls.stop();
        if stopped || self.inspected.take().is_some() || std::mem::take(&mut self.playing) {
            return;
        }
        if self.view != View::Recurrence {
            (self.view, self.chosen_view) = Default::default();
        } else if let Some(parent) = self.parent.take() {
            *self = *parent;
        }
    }
}

impl App {
    pub(super) fn update_player(&mut self, action: Action) {
        let words = self.words();
        let Some(player) = &mut self.player else { return };
        let (index, examples) = (player.origin.index, player.origin.lesson.examples.len());
        let beside = |direction: Direction| {
            index.checked_add_signed(direction.sign()).filter(|&other| other < examples)
        };
        let at_edge = |direction| {
            player.step == if direction == Direction::Next { player.subject.last_step() } else { 0 }
        };
        match action {
            Action::Lessons => self.picker = Some(Picker::new()),
            Action::Example(direction) => beside(direction)
                .into_iter()
                .for_each(|index| self.open(Opening::Example { index, at_end: false })),
            _ if player.sitting.is_some() => self.update_quiz(action),
            Action::Step(direction)
                if at_edge(direction)
                    && player.parent.is_none()
                    && let Some(index) = beside(direction) =>
            {
                self.open(Opening::Example { index, at_end: direction == Direction::Previous });
            }
            Action::Edit => {
                self.popup =
                    Some(Popup::Editor(Box::new(Editor::new(player.subject.example().clone()))))
            }
            Action::Save => self.popup = Some(Popup::Saving(Saving::new(player, false))),
            Action::Reload if player.origin.lesson.source == Source::Typed => {
                self.notice = Some(say!(words, NoticeNoFile))
            }
            Action::Reload => self.open(Opening::Reload),
            Action::Swap => {
                let example = player.subject.example();
                let example = player
                    .unswapped
                    .clone()
                    .unwrap_or_else(|| example.with_options(example.options.swapped()));
                self.open(Opening::Changed { example, change: Change::Swapped });
            }
            Action::Confirm => match &player.subject {
                Subject::Spelling(spelling)
                    if at_edge(Direction::Next)
                        && let Some(chosen) =
                            spelling.search.suggestions.get(player.suggestion) =>
                {
                    let example = Example::of(spelling.table_options(&chosen.word));
                    self.open(Opening::Changed { example, change: Change::Descended });
                }
                subject if subject.texts_at(player.step).is_empty() => {}
                _ => self.read(Reading::Note),
            },
            Action::Close => player.close(),
            Action::Speed(_) => {
                player.update(action);
                self.notice = Some(
                    say!(words, NoticeSpeed, n: player.speed + 1, most: STEP_MILLISECONDS.len()),
                );
            }
            action => player.update(action),
        }
    }
}
