//! What is to be shown: a lesson file, a built-in lesson or a command line, all in one form.

mod algorithm;
pub mod builtin;
mod error;
mod file;
mod moment;
mod notation;
mod options;
mod subject;
#[cfg(test)]
mod tests;
mod text;
mod value;
mod walkthrough;
mod write;

use std::path::{Path, PathBuf};

pub use algorithm::Algorithm;
pub use error::{Cause, Error, Place, near, nearest};
pub use file::FORMAT_VERSION;
pub use moment::Moment;
pub use notation::{Arrows, Form, Notation, Origin, ThemeName, View};
pub use options::{Key, Options, Topic};
pub use subject::{Spelling, Subject, Tour};
pub use text::{Lang, Text};
pub use value::{BadValue, Data, Label, List, Matrix, Ops, Order, Value, WordList, whole};
pub use walkthrough::Walkthrough;

use crate::engine::{Cell, Cost, Phase, Progress};
use crate::input::{self, Guess};

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: Option<Text>,
    /// Never empty.
    pub examples: Vec<Example>,
    pub source: Source,
    pub guesses: Vec<Guess>,
    pub kept: Option<Kept>,
}

/// The one example that was taken from a lesson.
#[derive(Clone, Copy, Debug)]
pub struct Kept {
    pub index: usize,
    pub among: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Builtin,
    File(PathBuf),
    Typed,
}

/// One table of a lesson.
#[derive(Clone, Debug, Default)]
pub struct Example {
    pub options: Options,
    pub title: Option<Text>,
    pub intro: Option<Text>,
    pub notes: Vec<Note>,
    pub stops: Vec<Anchor>,
    pub expect: Option<Expectation>,
    /// Where the example begins in its file, and where each option is set.
    place: Option<Place>,
    places: Vec<(Key, Place)>,
    /// Set on the command line, so no line of the file is to blame for them.
    flagged: Vec<Key>,
}

#[derive(Clone, Debug)]
pub struct Note {
    pub anchor: Anchor,
    pub text: Text,
}

/// A point in the walk through an example.
#[derive(Clone, Debug)]
pub struct Anchor {
    pub point: Point,
    place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    Cell(Cell),
    Phase(Phase),
    Step(usize),
}

#[derive(Clone, Debug)]
pub struct Expectation {
    result: Cost,
    place: Place,
}

impl Lesson {
    /// A lesson of one example, from flags or from the editor.
    pub fn typed(mut options: Options) -> Result<Self, Error> {
        let mut guesses = Vec::new();
        options.read_files(Path::new(""), &mut guesses)?;
        let examples = vec![Example::of(options)];
        let lesson = Self { title: None, examples, source: Source::Typed, guesses, kept: None };
        lesson.check_applies(&lesson.examples[0].options)?;
        Ok(lesson)
    }

    pub fn load(path: &Path) -> Result<Self, Error> {
        let mut guesses = Vec::new();
        let text = input::read(path, &mut guesses).map_err(|error| Error::in_file(path, error))?;
        let mut lesson = file::parse(&text, path)?;
        lesson.source = Source::File(path.into());
        lesson.guesses.extend(guesses);
        Ok(lesson)
    }

    /// A built-in lesson if one has this name, and otherwise a file.
    pub fn find(name: &Path) -> Result<Self, Error> {
        let text = name.to_string_lossy();
        if let Some(lesson) = builtin::named(&text) {
            return lesson;
        }
        let bare = name.extension().is_none() && name.components().count() <= 1;
        if bare && !name.exists() && text != input::STDIN {
            return Err(builtin::unknown(&text));
        }
        Self::load(name)
    }

    /// With one of its examples alone: the last, if there are too few.
    pub fn only(mut self, index: usize) -> Self {
        let among = self.examples.len();
        let example = self.examples.swap_remove(index.min(among - 1));
        Self { examples: vec![example], kept: Some(Kept { index, among }), ..self }
    }

    /// The lesson with options from the command line, whose files have been read.
    pub fn overridden(self, overrides: &Options) -> Result<Self, Error> {
        let lesson = self.with_flags(overrides);
        lesson.check_applies(overrides)?;
        Ok(lesson)
    }

    /// The same, where an option that has no use here is no mistake.
    pub fn with_flags(mut self, overrides: &Options) -> Self {
        for example in &mut self.examples {
            *example = example.with_options(overrides.over(&example.options));
            example.flagged = overrides.given().collect();
        }
        self
    }

    /// Finds the mistakes in the other examples now, and not half-way through a lecture.
    pub fn check_all_but(&self, opened: usize) -> Result<(), Error> {
        const QUICK_CELLS: usize = 1_000_000;
        for (_, example) in self.examples.iter().enumerate().filter(|(index, _)| *index != opened) {
            if example.options.recurrence().is_none() || example.problem()?.area() < QUICK_CELLS {
                Subject::new(example.clone(), &Progress::default())?;
            }
        }
        Ok(())
    }

    fn check_applies(&self, options: &Options) -> Result<(), Error> {
        options.given().try_for_each(|key| Ok(check_applies(key, &self.examples)?))
    }
}

/// An option that no example would use is a mistake, not something to ignore.
fn check_applies(key: Key, examples: &[Example]) -> Result<(), Cause> {
    let algorithms = || examples.iter().filter_map(|example| example.options.algorithm);
    match algorithms().next() {
        Some(algorithm) if !algorithms().any(key.info().applies) => {
            Err(Cause::Inapplicable { key, algorithm })
        }
        _ => Ok(()),
    }
}

impl Example {
    pub fn of(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// The author's words were about one table. If the answers change, they are left out.
    pub fn with_options(&self, options: Options) -> Self {
        if options.same_answers(&self.options) {
            Self { options, ..self.clone() }
        } else {
            Self::of(options)
        }
    }

    fn blame(&self, key: Option<Key>, cause: impl Into<Cause>) -> Error {
        let set_at = self.places.iter().rfind(|(set, _)| Some(*set) == key);
        let place = set_at.map(|(_, place)| place).or(self.place.as_ref());
        let in_file = key.is_none_or(|key| !self.flagged.contains(&key));
        Error::new(place.filter(|_| in_file).cloned(), cause.into())
    }

    /// The value that an option has cannot be used here.
    fn refuse(&self, key: Key, why: BadValue) -> Error {
        let value = self.options.get(key).unwrap_or_default();
        self.blame(Some(key), Cause::BadValue { key: key.name(), value, why })
    }

    fn required<'v, T>(&self, key: Key, value: &'v Option<T>) -> Result<&'v T, Error> {
        value.as_ref().ok_or_else(|| self.blame(None, Cause::Missing(key.name())))
    }

    /// The greatest distance that is reported.
    fn limit(&self) -> Result<Option<Cost>, Error> {
        match self.options.k {
            Some(k) if k < Cost::ZERO => Err(self.refuse(Key::K, BadValue::Below(Cost::ZERO))),
            k => Ok(k),
        }
    }

    /// Compares `expect` with the computed result.
    pub fn check_expectation(&self, actual: Cost) -> Result<(), Error> {
        match &self.expect {
            Some(Expectation { result, place }) if *result != actual => {
                Err(place.error(Cause::Unexpected { expected: *result, actual }))
            }
            _ => Ok(()),
        }
    }
}
