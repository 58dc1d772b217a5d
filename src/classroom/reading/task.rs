//! A table that a file may hold, made ready to be looked for.

use std::cell::OnceCell;
use std::rc::Rc;

use itertools::Itertools;

use super::axis::TaskLayer;
use crate::classroom::files::{CellWords, plain_words};
use crate::classroom::marking::{Subproblems, count_faults};
use crate::engine::Value;
use crate::explain::Locale;
use crate::step::CellId;
use crate::subjects::{Answers, NamedInput, Steppable, TitleRoom, Walkthrough};

pub struct Task {
    pub walk: Walkthrough,
    pub words: CellWords,
    pub(super) layers: Vec<TaskLayer>,
    pub(super) inputs: Vec<NamedInput>,
    /// The numbers of each input that is a list, or a matrix row by row.
    lists: Vec<Vec<Value>>,
    /// The words of a title that gives its inputs.
    pub(super) title_words: Vec<String>,
    /// The extremes of its finite values and zero.
    pub(super) least: Value,
    pub(super) greatest: Value,
    pub(super) has_fractions: bool,
    /// The table of both strings backward, which is this one's over suffixes.
    reversed: OnceCell<Option<Walkthrough>>,
    forms: OnceCell<Vec<Rc<Task>>>,
}

impl Task {
    pub fn new(walk: Walkthrough) -> Self {
        let values = || walk.cells().map(|cell| walk.value(cell));
        let finite = || values().filter(|value| value.is_finite()).chain([Value::ZERO]);
        let (least, greatest) = finite().minmax().into_option().unwrap_or_default();
        let has_fractions = finite().any(|value| value.whole().is_none());
        let words = if values().any(|value| matches!(value, Value::Truth(_))) {
            CellWords::Truths
        } else if walk.example().options.has_band() {
            CellWords::Crossings
        } else {
            CellWords::None
        };
        let inputs = walk.inputs();
        let stated = inputs.iter().map(|input| format!("{} {}", input.name, input.text)).join(" ");
        Self {
            words,
            layers: (0..=walk.corner().layer).map(|layer| TaskLayer::new(&walk, layer)).collect(),
            lists: inputs.iter().map(NamedInput::items).filter(|list| !list.is_empty()).collect(),
            title_words: plain_words(&if inputs.is_empty() {
                walk.title_inputs(TitleRoom::USUAL, Locale::default())
            } else {
                stated
            }),
            inputs,
            least,
            greatest,
            has_fractions,
            reversed: OnceCell::new(),
            forms: OnceCell::new(),
            walk,
        }
    }

    /// Whether some words give its inputs, as its title on a sheet does.
    pub fn is_titled_in(&self, words: &[String]) -> bool {
        let title = &self.title_words;
        !title.is_empty() && words.windows(title.len()).any(|part| part == title)
    }

    pub(super) fn is_layered(&self) -> bool {
        self.layers.len() > 1
    }

    /// Whether its row 0 and column 0 are easily taken for indices, and a table of it is one block.
    pub(super) fn may_have_counting_borders(&self) -> bool {
        !self.is_layered() && self.layers[0].columns.symbols.is_some()
    }

    /// Whether some numbers are those of an input, or its first few, with or without a 0 before them.
    pub(super) fn is_input(&self, numbers: &[Value]) -> bool {
        let unpadded = numbers.strip_prefix(&[Value::ZERO]).unwrap_or(numbers);
        let starts = |list: &[Value], numbers: &[Value]| {
            numbers.len() >= list.len().min(2) && list.starts_with(numbers)
        };
        self.lists.iter().any(|list| starts(list, numbers) || starts(list, unpadded))
    }

    /// The same task under other books' forms of its recurrence.
    pub(super) fn other_forms(&self) -> &[Rc<Self>] {
        let task = |walk| Rc::new(Self::new(walk));
        self.forms.get_or_init(|| self.walk.other_forms().into_iter().map(task).collect())
    }

    /// For the answers of one layer. Among several, a slip cannot yet be told from what follows it.
    pub(super) fn layer_faults(&self, layer: usize, answers: &Answers, over: Subproblems) -> usize {
        if !self.is_layered() {
            return self.count_faults(answers, over);
        }
        let own = |cell| self.walk.get(CellId { layer, ..cell });
        answers
            .given()
            .filter(|&(cell, ref it)| !own(cell).is_some_and(|own| it.stands_for(&own)))
            .count()
    }

    pub(super) fn count_faults(&self, answers: &Answers, over: Subproblems) -> usize {
        if over == Subproblems::of(&self.walk) {
            let faults = count_faults(&self.walk, answers);
            // With the other string's start free, a table would pass for a transposed one.
            let may_be_variant = faults > 1 && self.walk.example().options.free_ends.is_some();
            let is_variant = may_be_variant
                && self.walk.grading().other_rules(answers).is_some_and(|it| it.is_other_variant());
            return if is_variant { 1 } else { faults };
        }
        let fill = || self.walk.reversed();
        let reversed = self.reversed.get_or_init(fill).as_ref();
        reversed.map_or(usize::MAX, |table| count_faults(table, &answers.rotated()))
    }
}
