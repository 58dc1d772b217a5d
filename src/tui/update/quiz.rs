//! The keys that answer a quiz.

use tui_input::InputRequest;

use super::opening::Opening;
use crate::engine::Cost;
use crate::explain::{ColourRole, Line, Words, say};
use crate::lesson::Example;
use crate::practice::Ask;
use crate::stepping::{Narrator, Pointer};
use crate::tui::keys::Action;
use crate::tui::state::{App, Change, Player, QuizState};

const LONGEST_ANSWER: usize = 16;

impl Player {
    fn answer(&mut self, action: Action, words: Words) {
        let (Some(QuizState { quiz, typed, arrows }), Some(walk)) =
            (&mut self.quiz_state, self.subject.table_mut())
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
                Err(why) => quiz.feedback = Line::of(words.bad_number(typed, why), ColourRole::Bad),
            },
            (Action::Confirm, Ask::Arrows(_)) => quiz.answer_arrows(*arrows, narrator),
            (Action::Toward(arrow), Ask::Arrows(cell)) => {
                arrows.toggle(Pointer { arrow, hue: walk.model.hue_toward(cell, arrow) })
            }
            (Action::Toward(arrow), _) => {
                if let Some(rerouted) = quiz.answer_move(arrow, narrator) {
                    *walk = rerouted;
                }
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
                    .quiz_state
                    .take()
                    .is_some_and(|quiz_state| matches!(quiz_state.quiz.ask, Ask::Value(_)));
                player.step -= usize::from(open);
            }
            Action::NewProblem => {
                match player.subject.table().and_then(|walk| walk.model.another_problem()) {
                    Some(options) => self.open(Opening::Changed {
                        example: Example::of(options),
                        change: Change::Invented,
                    }),
                    None => self.notice = Some(say!(words, QuizNoNewProblem)),
                }
            }
            action => player.answer(action, words),
        }
    }
}
