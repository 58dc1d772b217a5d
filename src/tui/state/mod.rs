//! Everything that the screen shows, and how each action changes it.

mod editor;
mod form;
mod opening;
mod picker;
mod player;
mod quizzing;
mod saving;

use std::path::PathBuf;
use std::time::Duration;

pub use editor::Editor;
pub use form::{Field, Form};
pub use picker::Picker;
pub use player::Player;
pub use quizzing::Sitting;
pub use saving::{SCOPE, Saving};

use super::job::Job;
use super::keys::{Action, Mode};
use super::theme::Theme;
use crate::engine::{Choice, Direction};
use crate::explain::{Words, say};
use crate::lesson::{Arrows, Lang, Lesson, Options};
use opening::Opening;

/// Work that ends within this is waited for, so that no progress bar flashes.
const BRIEF: Duration = Duration::from_millis(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    None,
    Repaint,
    Suspend,
    Quit,
}

pub enum Popup {
    Editor(Box<Editor>),
    Saving(Saving),
    Reader(Reader),
}

pub struct Reader {
    pub content: Reading,
    pub scroll: usize,
    /// The last line that can be first. Only drawing knows it.
    pub most_scroll: std::cell::Cell<usize>,
}

pub enum Reading {
    Keys(Mode),
    Note,
    Error(String),
}

/// What a job that holds the screen comes to.
pub enum Outcome {
    Opened(Box<Player>),
    Saved { notice: String, lesson: Option<PathBuf> },
    Failed(String),
}

pub struct App {
    /// From the command line, and from the keys that change the look.
    flags: Options,
    locale: Lang,
    pub player: Option<Player>,
    /// Over the player, which it keeps.
    pub picker: Option<Picker>,
    pub popup: Option<Popup>,
    /// Shown until the next key.
    pub notice: Option<String>,
    pub job: Option<Job<Outcome>>,
    /// Why the lesson of the command line cannot be shown.
    pub refusal: Option<String>,
    save_when_opened: bool,
}

impl App {
    pub fn new(lesson: Option<Lesson>, flags: Options, locale: Lang) -> Self {
        let mut app = Self {
            flags,
            locale,
            player: None,
            picker: None,
            popup: None,
            notice: None,
            job: None,
            refusal: None,
            save_when_opened: false,
        };
        match lesson {
            Some(lesson) => app.open(Opening::Lesson { lesson, flags: app.flags.clone() }),
            None => app.picker = Some(Picker::new()),
        }
        app
    }

    /// A setting of the look: from a flag or key if there was one, or else from the lesson.
    fn setting<T>(&self, get: fn(&Options) -> Option<T>) -> Option<T> {
        get(&self.flags).or_else(|| get(self.player.as_ref()?.subject.options()))
    }

    pub fn words(&self) -> Words {
        let lang = self.setting(|options| options.lang).unwrap_or(self.locale);
        Words { lang, ascii: self.setting(|options| options.arrows) == Some(Arrows::Ascii) }
    }

    pub fn projected(&self) -> bool {
        self.setting(|options| options.projector) == Some(true)
    }

    pub fn theme(&self) -> Theme {
        Theme::new(self.setting(|options| options.theme).unwrap_or_default(), self.projected())
    }

    pub fn mode(&self) -> Mode {
        match (&self.popup, &self.player) {
            _ if self.job.is_some() => Mode::Busy,
            (Some(Popup::Editor(_)), _) => Mode::Editor,
            (Some(Popup::Saving(saving)), _) if saving.asking => Mode::Overwrite,
            (Some(Popup::Saving(_)), _) => Mode::Saving,
            (Some(Popup::Reader(_)), _) => Mode::Reader,
            (None, Some(player)) if self.picker.is_none() => player.mode(),
            (None, _) => Mode::Picker,
        }
    }

    pub fn play_interval(&self) -> Option<Duration> {
        self.player
            .as_ref()?
            .play_interval()
            .filter(|_| matches!(self.mode(), Mode::Table | Mode::Words))
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some() || self.player.as_ref().is_some_and(|player| player.counting().is_some())
    }

    /// Takes in what other threads have finished, and says whether the screen may have changed.
    pub fn collect(&mut self, wait: Duration) -> bool {
        let was_busy = self.is_busy();
        if let Some(outcome) = self.job.as_ref().and_then(|job| job.outcome(wait)) {
            self.job = None;
            self.conclude(outcome);
        }
        self.player.iter_mut().for_each(Player::count);
        was_busy || self.is_busy()
    }

    fn conclude(&mut self, outcome: Outcome) {
        let then_save = std::mem::take(&mut self.save_when_opened);
        match (outcome, &mut self.popup) {
            (Outcome::Opened(player), _) => {
                (self.picker, self.popup) = (None, None);
                self.receive(*player);
                if then_save {
                    self.popup =
                        self.player.as_ref().map(|player| Popup::Saving(Saving::new(player, true)));
                }
            }
            (Outcome::Saved { notice, lesson }, _) => {
                (self.popup, self.notice) = (None, Some(notice));
                self.player
                    .iter_mut()
                    .zip(lesson)
                    .for_each(|(player, file)| player.origin.adopt(file));
            }
            (Outcome::Failed(message), Some(Popup::Editor(editor))) => {
                editor.form.error = Some(message)
            }
            (Outcome::Failed(message), Some(Popup::Saving(saving))) => {
                saving.form.error = Some(message)
            }
            (Outcome::Failed(message), _) if self.player.is_none() && self.picker.is_none() => {
                self.refusal = Some(message)
            }
            (Outcome::Failed(message), _) => self.read(Reading::Error(message)),
        }
    }

    fn read(&mut self, content: Reading) {
        self.popup = Some(Popup::Reader(Reader { content, scroll: 0, most_scroll: 0.into() }));
    }

    pub fn update(&mut self, action: Action) -> Effect {
        let words = self.words();
        self.notice = None;
        match action {
            Action::Quit => return Effect::Quit,
            Action::Suspend => return Effect::Suspend,
            Action::Repaint => return Effect::Repaint,
            Action::Help => self.read(Reading::Keys(self.mode())),
            Action::Projector => self.flags.projector = Some(!self.projected()),
            Action::Language => self.flags.lang = Some(words.lang.rotated(1)),
            Action::Theme => {
                let theme = self.setting(|options| options.theme).unwrap_or_default().rotated(1);
                (self.flags.theme, self.notice) =
                    (Some(theme), Some(say!(words, NoticeTheme, theme: theme.name())));
            }
            Action::Close if self.job.is_some() => {
                (self.job, self.save_when_opened) = (None, false);
                if self.player.is_none() {
                    self.picker.get_or_insert_with(Picker::new);
                }
            }
            action => match self.mode() {
                Mode::Busy => {}
                Mode::Editor => self.update_editor(action),
                Mode::Saving | Mode::Overwrite => self.update_saving(action),
                Mode::Reader => self.update_reader(action),
                Mode::Picker => self.update_picker(action),
                _ => self.update_player(action),
            },
        }
        Effect::None
    }

    fn update_reader(&mut self, action: Action) {
        let Some(Popup::Reader(reader)) = &mut self.popup else { return };
        let most = reader.most_scroll.get();
        let lines = match action {
            // A presenter's remote has little else to close it with.
            Action::Close | Action::Step(Direction::Next)
                if action == Action::Close || reader.scroll >= most =>
            {
                return self.popup = None;
            }
            Action::Row(direction) => direction.sign(),
            Action::Step(direction) => 10 * direction.sign(),
            Action::End(direction) => most as isize * direction.sign(),
            _ => 0,
        };
        reader.scroll = reader.scroll.min(most).saturating_add_signed(lines).min(most);
    }
}
