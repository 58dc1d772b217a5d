//! What lies round an example's steps: its slides, the lesson's ending, and the student's record.

use super::opening::Opening;
use crate::engine::Direction;
use crate::explain::say;
use crate::lesson::Example;
use crate::tui::app::state::{App, Change, Editor, Picker, Player, Popup, Stage};
use crate::tui::keys::Action;
use crate::tui::record::Bookmark;

impl Player {
    /// Whether the action is used up. Any that is meant for the table goes there first.
    pub(super) fn update_slide(&mut self, number: usize, action: &Action) -> bool {
        match action {
            Action::Step(Direction::Next)
            | Action::Row(Direction::Next)
            | Action::Play
            | Action::Confirm => self.show_slide(number + 1),
            // The example before it is the lesson's business.
            Action::Step(Direction::Previous) if number == 0 => return false,
            Action::Step(_) | Action::Row(_) => self.show_slide(number.saturating_sub(1)),
            Action::End(Direction::Previous) | Action::Phase(Direction::Previous) => {
                self.show_slide(0)
            }
            Action::Phase(_) => self.show_slide(usize::MAX),
            Action::Close => {}
            Action::Edit
            | Action::Lessons
            | Action::Example(_)
            | Action::Reload
            | Action::Speed(_) => {
                return false;
            }
            _ => {
                self.show_slide(usize::MAX);
                return false;
            }
        }
        true
    }

    /// Whether it is among its steps, and a slide or an example stands before those.
    pub(super) fn has_screen_before_steps(&self) -> bool {
        let has_example_before = self.origin.index > 0 && !self.is_aside();
        self.stage == Stage::Steps && (self.slide_count() > 0 || has_example_before)
    }

    fn bookmark(&self, lesson: String) -> Bookmark {
        let slide = if let Stage::Slide(number) = self.stage { Some(number) } else { None };
        Bookmark { lesson, example: self.origin.index, slide, step: self.step }
    }

    fn is_at_lesson_start(&self) -> bool {
        let is_first_screen = match self.stage {
            Stage::Slide(number) => number == 0,
            _ => {
                self.step == self.subject.opening_step() && self.subject.example().slides.is_empty()
            }
        };
        self.origin.index == 0 && is_first_screen
    }
}

impl App {
    /// To the example's last slide, or else to the end of the example before it.
    pub(super) fn go_before_steps(&mut self) {
        let Some(player) = &mut self.player else { return };
        match (player.slide_count().checked_sub(1), player.origin.index.checked_sub(1)) {
            (Some(number), _) => player.show_slide(number),
            (None, Some(index)) => self.open(Opening::Example { index, at_end: true }),
            (None, None) => {}
        }
    }

    pub(super) fn open_picker(&mut self) {
        self.record.save();
        self.picker = Some(Picker::new(&self.record, &self.folder));
        let file = self.record.unusable_file();
        self.notice = file.map(|file| say!(self.locale(), ProgressNotKept, file: file.display()));
    }

    /// A lesson that is only opened leaves the student's place in another as it is.
    pub(super) fn record_place(&mut self) {
        let shown = self.shown_player().filter(|it| it.is_as_written());
        let Some((player, name)) = shown.and_then(|it| Some((it, it.origin.recorded_name()?)))
        else {
            return;
        };
        let is_at_end = player.origin.is_last_example()
            && player.slide().is_none()
            && player.step == player.subject.last_step();
        if player.stage == Stage::Ending || (is_at_end && !player.is_at_lesson_start()) {
            self.record.finish(name);
        } else if !player.is_at_lesson_start() {
            self.record.stop_at(Some(player.bookmark(name)));
        }
    }

    /// A quiz on new strings, or for a lesson that has no table, the editor.
    fn try_one(&mut self) {
        let Some(player) = &self.player else { return };
        match player.another_problem() {
            Some(options) => self.open(Opening::of(options, Change::Invented)),
            None => {
                let example = Example::of(player.subject.options().clone());
                self.popup = Some(Popup::Editor(Box::new(Editor::new(
                    example,
                    player.subject.named_inputs(),
                ))));
            }
        }
    }

    pub(super) fn update_ending(&mut self, action: Action) {
        let flags = self.lasting_flags();
        let Some(player) = &mut self.player else { return };
        match (action, player.origin.next_lesson()) {
            (Action::Step(_), _) => player.stage = Stage::Steps,
            (Action::Quiz, _) => self.try_one(),
            (Action::Confirm, Some(lesson)) => {
                self.open(Opening::Lesson { lesson: lesson.with_flags(&flags), flags })
            }
            (Action::Confirm | Action::Lessons, _) => self.open_picker(),
            _ => {}
        }
    }
}
