//! A k-gram index: for each run of k symbols, the words that hold it. A query's lists are
//! intersected, and a filter drops the words that have the grams in the wrong places.

use std::collections::{BTreeMap, BTreeSet};

use super::record::{KeyIndex, Recorder};
use super::word::{END, Pattern};
use super::{DictionaryEvent, Word};
use crate::engine::diagram::{Diagram, Highlight, Item, ListRow};

pub struct KgramIndex {
    length: usize,
    postings: BTreeMap<Word, BTreeSet<Word>>,
    words: BTreeSet<Word>,
}

impl KgramIndex {
    pub fn new(length: usize) -> Self {
        Self { length, postings: BTreeMap::new(), words: BTreeSet::new() }
    }

    /// The distinct grams of the pieces, in order, with `$` before the first and after the last.
    fn grams(&self, pieces: &[Word]) -> Vec<Word> {
        let mut grams = Vec::new();
        for (place, piece) in pieces.iter().enumerate() {
            let mark = |at_end: bool| Vec::from_iter(at_end.then(|| END.to_owned()));
            let symbols =
                [mark(place == 0), piece.0.clone(), mark(place + 1 == pieces.len())].concat();
            grams.extend(symbols.windows(self.length).map(|gram| Word(gram.into())));
        }
        let mut seen = BTreeSet::new();
        grams.retain(|gram| seen.insert(gram.clone()));
        grams
    }

    fn list(
        &self,
        of_gram: impl Fn(&Word) -> Highlight,
        of_word: impl Fn(&Word, &Word) -> Highlight,
    ) -> Diagram {
        let entry = |(gram, words): (&Word, &BTreeSet<Word>)| ListRow {
            label: Item::new(gram, of_gram(gram)),
            items: words.iter().map(|word| Item::new(word, of_word(gram, word))).collect(),
        };
        Diagram::List(self.postings.iter().map(entry).collect())
    }
}

impl KeyIndex for KgramIndex {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder) {
        if !self.words.insert(key.clone()) {
            return self.show_plain(DictionaryEvent::Duplicate, recorder);
        }
        let grams = self.grams(std::slice::from_ref(key));
        self.show_plain(DictionaryEvent::Grams(grams.clone()), recorder);
        for gram in grams {
            self.postings.entry(gram.clone()).or_default().insert(key.clone());
            recorder.comparisons += 1;
            let is_new =
                |listed: &Word, word: &Word| Highlight::focus_if(*listed == gram && word == key);
            recorder.record(DictionaryEvent::Posted(gram.clone()), |_| {
                self.list(|listed| Highlight::focus_if(*listed == gram), is_new)
            });
        }
    }

    fn find(&self, pattern: &Pattern, recorder: &mut Recorder) {
        let grams = self.grams(&pattern.0);
        let used =
            |gram: &Word| if grams.contains(gram) { Highlight::Passed } else { Highlight::Waiting };
        if grams.is_empty() {
            self.show_plain(DictionaryEvent::Scan, recorder);
        } else {
            recorder.record(DictionaryEvent::Grams(grams.clone()), |_| {
                self.list(used, |gram, _| used(gram))
            });
        }
        let (mut left, none) = (self.words.clone(), BTreeSet::new());
        for gram in &grams {
            let posting = self.postings.get(gram).unwrap_or(&none);
            recorder.comparisons += posting.len();
            left.retain(|word| posting.contains(word));
            let event = DictionaryEvent::Narrowed {
                gram: gram.clone(),
                left: Vec::from_iter(left.clone()),
            };
            let of_word = |listed: &Word, word: &Word| {
                if left.contains(word) { used(listed) } else { Highlight::Waiting }
            };
            let of_gram =
                |listed: &Word| if listed == gram { Highlight::Focus } else { used(listed) };
            recorder.record(event, |_| self.list(of_gram, of_word));
        }
        recorder.filter(self, left, pattern);
    }

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        self.list(|_| Highlight::Plain, |_, word| mark(word))
    }
}
