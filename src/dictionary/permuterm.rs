//! A permuterm index: every rotation of each word, sorted. A query is rotated until its
//! wildcard stands last, which makes it a prefix. O(log n) to find it; O(length) entries a word.

use std::collections::BTreeSet;

use super::record::{KeyIndex, Recorder};
use super::word::Pattern;
use super::{DictionaryEvent, Word};
use crate::engine::diagram::{Diagram, Highlight, Item, ListRow};

#[derive(Default)]
pub struct Permuterm {
    rotations: Vec<Rotation>,
}

struct Rotation {
    text: Word,
    word: Word,
}

impl Permuterm {
    fn list(&self, mark: impl Fn(usize, &Word) -> [Highlight; 2]) -> Diagram {
        let entry = |(place, Rotation { text, word }): (usize, &Rotation)| {
            let [of_text, of_word] = mark(place, word);
            ListRow { label: Item::new(text, of_text), items: vec![Item::new(word, of_word)] }
        };
        Diagram::List(self.rotations.iter().enumerate().map(entry).collect())
    }

    /// The entries outside `live` are ruled out.
    fn show(
        &self,
        event: DictionaryEvent,
        focus: usize,
        live: std::ops::Range<usize>,
        recorder: &mut Recorder,
    ) {
        let usual =
            |place| if live.contains(&place) { Highlight::Plain } else { Highlight::Waiting };
        recorder.record(event, |_| {
            self.list(|place, _| {
                [if place == focus { Highlight::Focus } else { usual(place) }, usual(place)]
            })
        });
    }
}

impl KeyIndex for Permuterm {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder) {
        let mut text = key.with_end_mark(&Word::default());
        for _ in 0..text.0.len() {
            let place = self.rotations.partition_point(|held| {
                recorder.comparisons += 1;
                held.text < text
            });
            if self.rotations.get(place).is_some_and(|held| held.text == text) {
                return self.show(DictionaryEvent::Duplicate, place, 0..usize::MAX, recorder);
            }
            self.rotations.insert(place, Rotation { text: text.clone(), word: key.clone() });
            self.show(DictionaryEvent::Rotation(text.clone()), place, 0..usize::MAX, recorder);
            text.0.rotate_left(1);
        }
    }

    fn find(&self, pattern: &Pattern, recorder: &mut Recorder) {
        let exact = pattern.exact().is_some();
        let lookup = match &pattern.0[..] {
            [word] => word.with_end_mark(&Word::default()),
            [first, inside, last] if first.0.is_empty() && last.0.is_empty() => inside.clone(),
            _ => pattern.suffix().with_end_mark(pattern.prefix()),
        };
        let written = format!("{lookup}{}", if exact { "" } else { "*" });
        recorder.run.outcome.lookup = Some(written.clone());
        self.show_plain(DictionaryEvent::Rotated(written), recorder);

        let mut live = 0..self.rotations.len();
        while !live.is_empty() {
            let middle = live.start.midpoint(live.end);
            let rotation = self.rotations[middle].text.clone();
            let before = rotation < lookup;
            recorder.comparisons += 1;
            self.show(DictionaryEvent::Halved { rotation, before }, middle, live.clone(), recorder);
            if before { live.start = middle + 1 } else { live.end = middle }
        }
        let mut candidates = BTreeSet::new();
        for (place, Rotation { text, word }) in self.rotations.iter().enumerate().skip(live.start) {
            recorder.comparisons += 1;
            if !text.starts_with(&lookup) || (exact && *text != lookup) {
                break;
            }
            candidates.insert(word.clone());
            let event = DictionaryEvent::Collected { rotation: text.clone(), word: word.clone() };
            self.show(event, place, live.start..place + 1, recorder);
        }
        // The lookup checks the ends of the query or one middle piece, so the rest needs a filter.
        if pattern.0.len() > 2 && !pattern.0.contains(&lookup) {
            return recorder.filter(self, candidates, pattern);
        }
        recorder.run.outcome.matches = candidates;
    }

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        self.list(|_, word| [Highlight::Plain, mark(word)])
    }
}
