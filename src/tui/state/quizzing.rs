//! The quiz on the screen: what has been typed, and the keys that answer.

use tui_input::InputRequest;

use super::opening::{Change, Opening};
use super::{App, Player};
use crate::engine::{Cost, Direction, OpSet};
use crate::explain::{Line, Narrator, Tone, Words, say};
use crate::lesson::{Example, Subject, View};
use crate::practice::{Ask, Quiz, another_problem};
use crate::tui::keys::Action;

const LONGEST_ANSWER: usize = 16;

pub struct Sitting {
    pub quiz: Quiz,
    pub typed: String,
    pub arrows: OpSet,
}

impl Player {
    /// With the settings of an earlier sitting, if there was one.
    pub fn start_quiz(&mut self, earlier: Option<&Sitting>) {
        let Subject::Table(walk) = &mut self.subject else { return };
        if walk.given_cost.is_some() {
            *walk = walk.turned(Direction::Next);
        }
        let mut quiz = Quiz::after(self.step, walk);
        quiz.with_arrows = earlier.is_some_and(|sitting| sitting.quiz.with_arrows);
        if earlier.is_some_and(|sitting| sitting.quiz.short) {
            quiz.toggle_short(walk);
        }
        (self.step, self.playing, self.inspected, self.view) =
            (quiz.step, false, None, View::Recurrence);
        self.sitting = Some(Sitting { quiz, typed: String::new(), arrows: OpSet::default() });
    }

    fn answer(&mut self, action: Action, words: Words) {
        let (Some(Sitting { quiz, typed, arrows }), Subject::Table(walk)) =
            (&mut self.sitting, &mut self.subject)
        else {
            return;
        };
        let (narrator, before) = (Narrator { walk, words }, quiz.ask);
        let numeric = |c: &char| c.is_ascii_digit() || "-.,".contains(*c);
        match (action, quiz.ask) {
            (Action::Input(InputRequest::InsertChar(c)), _) => {
                typed.extend(Some(c).filter(numeric))
            }
            (Action::Paste(text), Ask::Value(_)) => typed.extend(text.chars().filter(numeric)),
            (Action::Input(_), _) => _ = typed.pop(),
            (Action::Confirm, Ask::Value(_)) if !typed.is_empty() => match Cost::parse(typed) {
                Ok(given) => {
                    typed.clear();
                    quiz.answer_value(given, narrator);
                }
                Err(why) => quiz.feedback = Line::of(words.bad_number(typed, why), Tone::Bad),
            },
            (Action::Confirm, Ask::Arrows(_)) => quiz.answer_arrows(*arrows, narrator),
            (Action::Toward(lean), Ask::Arrows(cell)) => {
                *arrows = arrows.toggled(Quiz::op_toward(cell, lean, walk))
            }
            (Action::Toward(lean), _) => {
                quiz.answer_move(lean, narrator).into_iter().for_each(|rerouted| *walk = rerouted)
            }
            (Action::Hint, _) => quiz.next_hint(),
            (Action::Short, _) => quiz.toggle_short(walk),
            (Action::AskArrows, _) => quiz.with_arrows = !quiz.with_arrows,
            (Action::End(_), _) => (quiz.ask, quiz.step) = (Ask::Summary, walk.last_step()),
            _ => {}
        }
        typed.truncate(LONGEST_ANSWER);
        if quiz.ask != before {
            (*typed, *arrows) = Default::default();
        }
        self.step = quiz.step;
    }
}

impl App {
    pub(super) fn update_quiz(&mut self, action: Action) {
        let words = self.words();
        let Some(player) = &mut self.player else { return };
        match action {
            Action::Close => {
                // Leaving does not give the open answer away.
                let open = player
                    .sitting
                    .take()
                    .is_some_and(|sitting| matches!(sitting.quiz.ask, Ask::Value(_)));
                player.step -= usize::from(open);
            }
            Action::NewProblem => match player.subject.table().and_then(another_problem) {
                Some(options) => self.open(Opening::Changed {
                    example: Example::of(options),
                    change: Change::Invented,
                }),
                None => self.notice = Some(say!(words, QuizNoNewProblem)),
            },
            action => player.answer(action, words),
        }
    }
}
