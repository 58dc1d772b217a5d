//! The list of built-in lessons.

use super::opening::Opening;
use super::{App, Editor, Popup};
use crate::engine::{Direction, recurrences};
use crate::lesson::builtin::{COURSE, Chapter};
use crate::lesson::{Algorithm, Example, Lesson, Options, Topic};
use crate::tui::keys::Action;

pub struct Picker {
    pub lessons: Vec<Listed>,
    pub chosen: usize,
}

pub struct Listed {
    pub chapter: Chapter,
    pub lesson: Lesson,
}

impl Picker {
    pub fn new() -> Self {
        let listed = COURSE.iter().filter_map(|entry| {
            Some(Listed { chapter: entry.chapter, lesson: entry.open().ok()? })
        });
        Self { lessons: listed.collect(), chosen: 0 }
    }
}

impl App {
    /// The flags that are about the look, and so suit any lesson.
    pub fn lasting_flags(&self) -> Options {
        let mut flags = self.flags.clone();
        let is_look =
            |key: &crate::lesson::Key| matches!(key.info().topic, Topic::Notation | Topic::Screen);
        self.flags.given().filter(|key| !is_look(key)).for_each(|key| flags.clear(key));
        flags
    }

    pub(super) fn update_picker(&mut self, action: Action) {
        let flags = self.lasting_flags();
        let Some(picker) = &mut self.picker else { return };
        let last = picker.lessons.len().saturating_sub(1);
        match action {
            Action::Row(direction) | Action::Step(direction) => {
                picker.chosen = picker.chosen.saturating_add_signed(direction.sign()).min(last);
            }
            Action::End(direction) => {
                picker.chosen = if direction == Direction::Next { last } else { 0 }
            }
            Action::Pick(place) if place != picker.chosen => picker.chosen = place,
            Action::Confirm | Action::Pick(_) => {
                let Some(listed) = picker.lessons.get(picker.chosen) else { return };
                let lesson = listed.lesson.clone().with_flags(&flags);
                self.open(Opening::Lesson { lesson, flags });
            }
            Action::Edit => {
                let options =
                    Options { algorithm: Some(Algorithm::Table(recurrences::EDIT)), ..flags };
                self.popup = Some(Popup::Editor(Box::new(Editor::new(Example::of(options)))));
            }
            Action::Close if self.player.is_some() => self.picker = None,
            _ => {}
        }
    }
}
