//! The list of the kinds of subject, and how an example becomes one.

use std::ops::Deref;
use std::sync::Arc;

use super::dictionary::DictionaryRun;
use super::rules::RuleTable;
use super::spelling::Spelling;
use super::strings::Hirschberg;
use super::{NamedInput, Steppable, StringTable, Walkthrough};
use crate::engine;
use crate::engine::{Phase, Progress};
use crate::explain::Locale;
use crate::lesson::{
    Algorithm, AnchorPoint, Cause, Error, Example, Illustration, Key, Lesson, ViewOption,
};
use crate::step::scene::Spotlight;

/// A table with fewer cells than this is filled at once, only to check it.
const QUICK_CELLS: usize = 1_000_000;
const SMALL_CELLS: usize = 1000;

/// Cheap to clone. Most of its methods are those of [`Steppable`].
#[derive(Clone)]
pub enum Subject {
    /// A table of any kind. Its solution can be changed.
    Table(Walkthrough),
    Other(Arc<dyn Steppable>),
}

/// The table of one of a lesson's examples.
#[derive(Clone)]
pub struct NumberedTable {
    pub index: usize,
    pub walk: Walkthrough,
}

impl Deref for Subject {
    type Target = dyn Steppable;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Table(walk) => walk,
            Self::Other(subject) => &**subject,
        }
    }
}

impl From<Walkthrough> for Subject {
    fn from(walk: Walkthrough) -> Self {
        Self::Table(walk)
    }
}

/// Fills the table of an example that has one.
pub fn fill_table(example: Example, progress: &Progress) -> Result<Walkthrough, Error> {
    if example.options.algorithm == Some(Algorithm::Rule) {
        example.check_clashes()?;
        return RuleTable::new(example, progress).map(Walkthrough::new);
    }
    StringTable::new(example, progress).map(Walkthrough::from)
}

impl Subject {
    pub fn new(example: Example, progress: &Progress) -> Result<Self, Error> {
        // The quiz and a handout show the table itself.
        let options = &example.options;
        let is_exercise = options.quiz == Some(true)
            || options.blank == Some(true)
            || options.blank_share.is_some();
        let shows_splits = options.view == Some(ViewOption::Hirschberg) && !is_exercise;
        let subject = match options.algorithm {
            Some(Algorithm::Suggest) => Self::Other(Arc::new(Spelling::new(example)?)),
            Some(Algorithm::Dict(structure)) => {
                Self::Other(Arc::new(DictionaryRun::new(example, structure)?))
            }
            Some(Algorithm::Table(_)) if shows_splits => {
                Self::Other(Arc::new(Hirschberg::new(example, progress)?))
            }
            _ => Self::Table(fill_table(example, progress)?),
        };
        subject.check_points()?;
        Ok(subject)
    }

    /// The same, but a table that shows why its inputs are refused is not an error.
    pub fn for_screen(example: Example, progress: &Progress) -> Result<Self, Error> {
        if example.options.algorithm != Some(Algorithm::Rule) {
            return Self::new(example, progress);
        }
        example.check_clashes()?;
        let subject = Self::Table(Walkthrough::new(RuleTable::even_if_refused(example, progress)?));
        subject.check_points()?;
        Ok(subject)
    }

    /// Its table as that of a lesson's example `index`, if some window could show it whole.
    pub fn small_table(&self, index: usize) -> Option<NumberedTable> {
        let walk = self.table().filter(|walk| walk.corner().area() <= SMALL_CELLS)?;
        Some(NumberedTable { index, walk: walk.clone() })
    }

    /// The inputs that can be changed, where the options do not name them.
    pub fn named_inputs(&self) -> Vec<NamedInput> {
        let task = self.table().map(|walk| walk.model.task());
        task.map(|it| [it.inputs(), it.name_lists()].concat()).unwrap_or_default()
    }

    pub fn table_mut(&mut self) -> Option<&mut Walkthrough> {
        if let Self::Table(walk) = self { Some(walk) } else { None }
    }

    fn check_point(&self, point: AnchorPoint) -> Result<(), Cause> {
        let last = self.last_step();
        match (point, self.table()) {
            (AnchorPoint::Step(step), _) if step > last => Err(Cause::NoSuchStep { step, last }),
            (AnchorPoint::Cell(name), Some(walk)) if walk.find(name).is_none() => {
                let shape = walk.shape();
                let has_band = self.options().has_band();
                Err(match shape.find(name) {
                    Some(cell) if has_band => engine::Error::OutsideBand(cell.indices()).into(),
                    Some(cell) if shape.is_diagonal => {
                        engine::Error::NeverFilled(cell.indices()).into()
                    }
                    _ => Cause::NoSuchCell {
                        cell: name.to_string(),
                        last: shape.short_entry(walk.last_cell()),
                    },
                })
            }
            (AnchorPoint::Phase(Phase::Start | Phase::Result), _) => Ok(()),
            (AnchorPoint::Cell(_) | AnchorPoint::Phase(_), None) => Err(Cause::NoTable),
            _ => Ok(()),
        }
    }

    fn check_illustration(&self, illustration: &Illustration) -> Result<(), Cause> {
        match (illustration, self.table()) {
            (Illustration::Nothing, _) => Ok(()),
            (_, None) => Err(Cause::NoSuchIllustration),

            (Illustration::Cell { cell, .. }, _) => self.check_point(AnchorPoint::Cell(*cell)),
            (Illustration::Picture, Some(walk)) => walk
                .model
                .scene(Spotlight::Nothing, Locale::default())
                .map(drop)
                .ok_or(Cause::NoSuchIllustration),
            (Illustration::Edits, Some(walk)) => {
                let reasons = walk.model.reasons(Locale::default());
                let has_edits = reasons.is_some_and(|it| !it.sample_edits().is_empty());
                if has_edits { Ok(()) } else { Err(Cause::NoSuchIllustration) }
            }
            (Illustration::Alignment(ops), Some(walk)) => {
                walk.model.task().solutions().with_given(ops).map(drop)
            }
        }
    }

    /// Each note and stop must stand at a step that there is.
    fn check_points(&self) -> Result<(), Error> {
        let example = self.example();
        let of_notes = example.notes.iter().map(|note| &note.anchor);
        let of_paces = example.pace_changes.iter().map(|change| &change.anchor);
        for anchor in of_notes.chain(of_paces).chain(&example.stops) {
            self.check_point(anchor.point).map_err(|cause| anchor.place.error(cause))?;
        }

        for slide in &example.slides {
            self.check_illustration(&slide.illustration)
                .map_err(|cause| slide.place.error(cause))?;
        }
        let step = AnchorPoint::Step(example.options.step.unwrap_or(0));
        self.check_point(step).map_err(|cause| example.blame(Some(Key::Step), cause))
    }
}

/// Finds the mistakes in a lesson's other examples now, and not half-way through a lecture.
/// Gives the first small table among them.
pub fn check_all_but(lesson: &Lesson, opened: usize) -> Result<Option<NumberedTable>, Error> {
    let mut first_table = None;
    for (index, example) in lesson.examples.iter().enumerate().filter(|(index, _)| *index != opened)
    {
        if example.options.recurrence().is_none() || example.problem()?.area() < QUICK_CELLS {
            let subject = Subject::for_screen(example.clone(), &Progress::default())?;
            first_table = first_table.or_else(|| subject.small_table(index));
        }
    }
    Ok(first_table)
}
