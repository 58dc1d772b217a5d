//! What happens at each step. A structure is replayed to draw a step, so no copies are kept.

use std::collections::BTreeSet;

use dashu_int::IBig;

use super::Word;
use super::word::Pattern;
use crate::engine::diagram::{Diagram, Highlight};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DictionaryEvent {
    Empty,
    Duplicate,
    Found(Word),
    Absent,
    /// The structure cannot narrow this query down, so every key is tried.
    Scan,
    /// A candidate is compared with the whole query.
    Filtered {
        word: Word,
        kept: bool,
    },
    Done,

    Home {
        key: Word,
        number: IBig,
        buckets: usize,
        bucket: usize,
    },
    Collision {
        bucket: usize,
        holder: Word,
        stride: usize,
        next: usize,
    },
    Chained {
        holder: Word,
    },
    Stored {
        key: Word,
        bucket: usize,
        keys: usize,
        buckets: usize,
    },
    Full,
    Cycle {
        visited: usize,
    },
    Rehash {
        keys: usize,
        from: usize,
        to: usize,
    },

    Descend {
        key: Word,
        low: Option<Word>,
        high: Option<Word>,
    },
    Placed(Word),
    Split {
        median: Word,
        most: usize,
    },
    Rise {
        median: Word,
        new_root: bool,
    },
    Reversed(Word),
    /// The search for a prefix reaches a node, in which these keys have it.
    Range {
        prefix: Word,
        taken: Vec<Word>,
    },
    Intersected(Vec<Word>),

    Follow(String),
    Grow(String),
    NoEdge(String),
    EndsWord,

    Rotation(Word),
    Rotated(String),
    Halved {
        rotation: Word,
        before: bool,
    },
    Collected {
        rotation: Word,
        word: Word,
    },

    Posted(Word),
    Grams(Vec<Word>),
    Narrowed {
        gram: Word,
        left: Vec<Word>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    Begin,
    /// The place of the key in the list.
    Insert(usize),
    Reverse,
    Find,
    Finish,
}

#[derive(Clone, Debug)]
pub struct RecordedStep {
    pub task: Activity,
    pub event: DictionaryEvent,
    /// The total from the first step up to this one.
    pub comparisons: usize,
}

/// What is known at the end. Each structure fills the parts that it has.
#[derive(Clone, Debug, Default)]
pub struct RunResult {
    pub buckets: Option<Vec<Vec<Word>>>,
    pub numbers: Option<Vec<IBig>>,
    pub probes: Option<usize>,
    pub rejected: Vec<Word>,
    pub levels: Option<Vec<Vec<Vec<Word>>>>,
    pub lookup: Option<String>,
    pub candidates: Option<BTreeSet<Word>>,
    pub matches: BTreeSet<Word>,
}

#[derive(Debug)]
pub struct Recording {
    pub steps: Vec<RecordedStep>,
    pub outcome: RunResult,
}

pub(super) struct Recorder {
    pub run: Recording,
    pub task: Activity,
    pub comparisons: usize,
    /// The step whose picture is to be stored in `picture`.
    wanted: Option<usize>,
    pub picture: Option<Diagram>,
}

impl Recorder {
    pub fn new(wanted: Option<usize>) -> Self {
        let run = Recording { steps: Vec::new(), outcome: RunResult::default() };
        Self { run, task: Activity::Begin, comparisons: 0, wanted, picture: None }
    }

    pub fn record(&mut self, event: DictionaryEvent, draw: impl FnOnce(&RunResult) -> Diagram) {
        if self.wanted == Some(self.run.steps.len()) {
            self.picture = Some(draw(&self.run.outcome));
        }
        self.run.steps.push(RecordedStep { task: self.task, event, comparisons: self.comparisons });
    }

    /// Keeps the candidates that match the whole query, a step for each.
    pub fn filter(&mut self, index: &dyn KeyIndex, candidates: BTreeSet<Word>, pattern: &Pattern) {
        self.run.outcome.candidates = Some(candidates.clone());
        for word in candidates {
            let kept = pattern.matches(&word);
            self.comparisons += 1;
            self.run.outcome.matches.extend(kept.then(|| word.clone()));
            let mark = if kept { Highlight::Focus } else { Highlight::Dropped };
            self.record(DictionaryEvent::Filtered { word: word.clone(), kept }, |outcome| {
                index.draw(&|key| if *key == word { mark } else { outcome.mark(key) })
            });
        }
    }
}

impl RunResult {
    pub(super) fn mark(&self, key: &Word) -> Highlight {
        if self.matches.contains(key) { Highlight::Found } else { Highlight::Plain }
    }
}

/// What every structure can do.
pub(super) trait KeyIndex {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder);

    /// Leaves the answer in the recorder's outcome.
    fn find(&self, pattern: &Pattern, recorder: &mut Recorder);

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram;

    /// Adds the results that are specific to this structure.
    fn report(&self, _: &mut RunResult) {}

    /// Records a step that highlights only the matches so far.
    fn show_plain(&self, event: DictionaryEvent, recorder: &mut Recorder) {
        recorder.record(event, |outcome| self.draw(&|key| outcome.mark(key)));
    }
}
