//! What the screen shows. `update/` changes it, and `view/` draws it.

mod app;
mod editor;
mod form;
mod origin;
mod picker;
mod player;
mod quiz;
mod saving;

pub use app::{AdviceState, App, DocumentKind, Environment, Leaving, OpenDocument, Outcome, Popup};
pub use editor::Editor;
pub use form::{Field, InputForm};
pub use origin::{Change, Origin};
pub use picker::{ListedLesson, Picker, Section};
pub use player::{Player, Stage};
pub use quiz::QuizState;
pub use saving::Saving;
