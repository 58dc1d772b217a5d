//! The keys of the editor.

use super::opening::Opening;
use crate::lesson;
use crate::tui::app::state::{App, Change, Popup};
use crate::tui::keys::Action;

impl App {
    pub(super) fn update_editor(&mut self, action: Action) {
        let locale = self.locale();
        let Some(Popup::Editor(editor)) = &mut self.popup else { return };
        match action {
            Action::Close => self.popup = None,
            // On an empty form, Enter after X goes on to Y.
            Action::Confirm if editor.is_y_wanted() => editor.form.current += 1,
            Action::Confirm | Action::Save => match editor.edited() {
                Ok(example) => {
                    self.save_when_opened = action == Action::Save;
                    self.open(Opening::Changed { example, change: Change::Edited });
                }
                Err(cause) => editor.form.error = Some(locale.error(&lesson::Error::from(cause))),
            },
            action => {
                editor.form.update(action);
                editor.follow_algorithm();
            }
        }
    }
}
