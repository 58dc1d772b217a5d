//! An example made ready to step through, whatever its algorithm.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{
    Algorithm, BadValue, Cause, Error, Example, Key, Options, Order, Point, Text, Walkthrough,
    whole,
};
use crate::dictionary::{
    Frequency, Listed, Run, Search, Setup, Speller, Structure, Task, Visit, Word,
};
use crate::engine::recurrences::{EDIT, OSA};
use crate::engine::{Cost, Direction, Phase, Problem, Progress, Settings, Table};

#[derive(Clone, Debug)]
pub enum Subject {
    Table(Walkthrough),
    Spelling(Arc<Spelling>),
    Dictionary(Arc<Tour>),
}

/// A search for suggestions. Step N shows the Nth edge, and the last step the ranking.
#[derive(Debug)]
pub struct Spelling {
    pub example: Example,
    pub typed: String,
    pub k: Cost,
    pub settings: Settings,
    pub speller: Speller,
    pub search: Search,
}

/// Keys put into a structure, and a query answered from it.
#[derive(Debug)]
pub struct Tour {
    pub example: Example,
    pub setup: Setup,
    pub run: Run,
}

impl Subject {
    pub fn new(example: Example, progress: &Progress) -> Result<Self, Error> {
        let subject = match example.options.algorithm {
            Some(Algorithm::Suggest) => Self::Spelling(Arc::new(Spelling::new(example)?)),
            Some(Algorithm::Dict(structure)) => {
                Self::Dictionary(Arc::new(Tour::new(example, structure)?))
            }
            _ => Self::Table(Walkthrough::new(example, progress)?),
        };
        subject.check_points()?;
        Ok(subject)
    }

    fn check_points(&self) -> Result<(), Error> {
        let (example, last) = (self.example(), self.last_step());
        let check = |point| match (point, self.table()) {
            (Point::Step(step), _) if step > last => Err(Cause::NoSuchStep { step, last }),
            (Point::Cell(cell), Some(walk)) => {
                walk.problem().check_cell(cell).map(drop).map_err(Cause::from)
            }
            (Point::Cell(_) | Point::Phase(Phase::Base | Phase::Fill | Phase::Traceback), None) => {
                Err(Cause::NoTable)
            }
            _ => Ok(()),
        };
        for anchor in example.notes.iter().map(|note| &note.anchor).chain(&example.stops) {
            check(anchor.point).map_err(|cause| anchor.place.error(cause))?;
        }
        let step = Point::Step(example.options.step.unwrap_or(0));
        check(step).map_err(|cause| example.blame(Some(Key::Step), cause))
    }

    pub fn table(&self) -> Option<&Walkthrough> {
        if let Self::Table(walk) = self { Some(walk) } else { None }
    }

    pub fn example(&self) -> &Example {
        match self {
            Self::Table(walk) => &walk.example,
            Self::Spelling(spelling) => &spelling.example,
            Self::Dictionary(tour) => &tour.example,
        }
    }

    pub fn options(&self) -> &Options {
        &self.example().options
    }

    /// What `expect` is compared with. Away from tables, it is the number of words found.
    pub fn result(&self) -> Cost {
        match self {
            Self::Table(walk) => walk.table().result(),
            Self::Spelling(spelling) => Cost::ONE * spelling.search.suggestions.len(),
            Self::Dictionary(tour) => Cost::ONE * tour.run.outcome.matches.len(),
        }
    }

    pub fn last_step(&self) -> usize {
        match self {
            Self::Table(walk) => walk.last_step(),
            Self::Spelling(spelling) => spelling.search.visits.len() + 1,
            Self::Dictionary(tour) => tour.run.steps.len() - 1,
        }
    }

    pub fn step_of(&self, point: Point) -> usize {
        match (point, self.table()) {
            (Point::Step(step), _) => step,
            (Point::Cell(cell), Some(walk)) => walk.timeline.step_of(cell),
            (Point::Phase(phase), Some(walk)) => walk.first_step_of(phase),
            (Point::Phase(Phase::Result), None) => self.last_step(),
            _ => 0,
        }
    }

    /// The step that `step` or `blank` asks for.
    pub fn chosen_step(&self) -> Option<usize> {
        if self.options().blank == Some(true) { Some(0) } else { self.options().step }
    }

    /// Where the screen opens. A given alignment is there to be seen whole.
    pub fn opening_step(&self) -> usize {
        let usual = if self.options().alignment.is_some() { Phase::Result } else { Phase::Start };
        self.chosen_step()
            .unwrap_or(self.step_of(Point::Phase(self.options().start.unwrap_or(usual))))
    }

    /// The author's words for a step. Those about the traceback fit the first path only.
    pub fn texts_at(&self, step: usize) -> Vec<&Text> {
        if self.table().is_some_and(|walk| step > walk.timeline.cells() && !walk.path_as_written) {
            return Vec::new();
        }
        self.all_texts_at(step)
    }

    pub fn all_texts_at(&self, step: usize) -> Vec<&Text> {
        let example = self.example();
        let intro = example.intro.iter().filter(|_| step == 0 || step == self.opening_step());
        let notes = example.notes.iter().filter(|note| self.step_of(note.anchor.point) == step);
        intro.chain(notes.map(|note| &note.text)).collect()
    }

    pub fn is_stop(&self, step: usize) -> bool {
        self.example().stops.iter().any(|stop| self.step_of(stop.point) == step)
    }

    /// The nearest step in a direction that `wanted` accepts, or else the end.
    fn seek(&self, step: usize, direction: Direction, wanted: impl Fn(usize) -> bool) -> usize {
        match direction {
            Direction::Next => {
                (step + 1..self.last_step()).find(|&s| wanted(s)).unwrap_or(self.last_step())
            }
            Direction::Previous => (1..step).rfind(|&s| wanted(s)).unwrap_or(0),
        }
    }

    /// A row of a table, a word of the trie or an insertion later or earlier.
    pub fn row_step(&self, step: usize, direction: Direction) -> usize {
        match self {
            Self::Table(walk) => walk.at(step).row_step(direction),
            Self::Spelling(spelling) => self.seek(step, direction, |step| {
                spelling.visit(step).is_some_and(|visit| visit.cut || visit.distance.is_some())
            }),
            Self::Dictionary(tour) => self.seek(step, direction, |step| {
                tour.run.steps[step].task != tour.run.steps[step + 1].task
            }),
        }
    }

    pub fn phase_step(&self, step: usize, direction: Direction) -> usize {
        match self {
            Self::Table(walk) => walk.at(step).phase_step(direction),
            Self::Spelling(_) => self.seek(step, direction, |step| step == 1),
            Self::Dictionary(tour) => {
                let kind = |step: usize| std::mem::discriminant::<Task>(&tour.run.steps[step].task);
                self.seek(step, direction, |step| kind(step) != kind(step - 1))
            }
        }
    }
}

impl Spelling {
    fn new(example: Example) -> Result<Self, Error> {
        let options = &example.options;
        let typed = example.required(Key::Word, &options.word)?.clone();
        let named = options.candidates.iter().flat_map(|list| &list.0);
        let mut list: Vec<Listed> =
            named.map(|word| Listed { word: word.clone(), frequency: Frequency::NONE }).collect();
        list.extend(options.words.iter().flat_map(|words| words.listed()).cloned());
        if list.is_empty() {
            return Err(example.blame(None, Cause::NoCandidates));
        }
        let k = example.limit()?.unwrap_or(Cost::whole(2));
        let settings =
            options.applicable().settings(if options.transpose.is_some() { OSA } else { EDIT });
        let refusal = |error| example.blame(None, Cause::Dictionary(error));
        let speller = Speller::new(&list, settings.ignore_case).map_err(refusal)?;
        let search = speller.search(&typed, k, &settings).map_err(refusal)?;
        Ok(Self { example, typed, k, settings, speller, search })
    }

    pub fn visit(&self, step: usize) -> Option<&Visit> {
        self.search.visits.get(step.checked_sub(1)?)
    }

    /// The table that turns the typed word into a prefix: its columns are the trie's rows.
    pub fn table_to(&self, prefix: &str) -> Option<Table> {
        Table::fill(Problem::new(&self.typed, prefix, &self.settings).ok()?, &Progress::default())
            .ok()
    }

    /// For a suggestion's own table.
    pub fn table_options(&self, word: &str) -> Options {
        let algorithm = Some(Algorithm::Table(self.settings.recurrence));
        let (x, y) = (Some(self.typed.clone()), Some(word.into()));
        Options { algorithm, x, y, step: None, blank: None, ..self.example.options.applicable() }
            .applicable()
    }
}

impl Tour {
    fn new(example: Example, structure: Structure) -> Result<Self, Error> {
        let options = example.options.applicable();
        let word = |text: &String| Word::new(text, options.ignore_case == Some(true));
        let keys = Some(options.keys.iter().flat_map(|list| &list.0).map(word).collect::<Vec<_>>());
        let keys = example.required(Key::Keys, &keys.filter(|keys| !keys.is_empty()))?.clone();
        let mut setup = Setup::new(structure, keys, options.find.as_ref().map(word))
            .map_err(|error| example.blame(Some(Key::Keys), Cause::Dictionary(error)))?;
        let size = |key: Key, range: RangeInclusive<usize>, usual: usize| match options.get(key) {
            None => Ok(usual),
            Some(text) => whole(&text, range).map_err(|why| example.refuse(key, why)),
        };
        setup.buckets = size(Key::Buckets, 1..=1000, setup.buckets)?;
        setup.order = size(Key::Order, Order::BRANCHING, setup.order)?;
        setup.gram_length = size(Key::K, 1..=10, setup.gram_length)?;
        let least_load = Cost::from_thousandths(100);
        if options.max_load.is_some_and(|load| load < least_load) {
            return Err(example.refuse(Key::MaxLoad, BadValue::Below(least_load)));
        }
        (setup.probe, setup.key_rule) = (options.probe.unwrap_or_default(), options.key_rule);
        setup.max_load = options.max_load;
        Ok(Self { run: setup.run(), setup, example })
    }
}
