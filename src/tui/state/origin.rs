//! Which lesson the example on the screen is from, and how it has changed since.

use std::path::PathBuf;
use std::sync::Arc;

use crate::lesson::{Lesson, Options, Source};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Change {
    #[default]
    None,
    Reloaded,
    Edited,
    Swapped,
    /// A suggestion's own table, from which the student goes back.
    Descended,
    /// A new problem for the quiz.
    Invented,
}

/// Where the current example came from.
#[derive(Clone)]
pub struct Origin {
    pub lesson: Arc<Lesson>,
    pub index: usize,
    /// What overrides the lesson, to be applied again when it is reloaded.
    pub flags: Options,
    pub change: Change,
}

impl Origin {
    /// A table that was typed belongs from now on to the file that it was saved in.
    pub fn adopt(&mut self, file: PathBuf) {
        if self.lesson.source == Source::Typed {
            Arc::make_mut(&mut self.lesson).source = Source::File(file);
            self.flags = Options::default();
        }
    }
}
