//! A trie: one edge a symbol, so words share their common prefix. O(length) a look-up.

use std::collections::{BTreeMap, BTreeSet};

use super::record::{KeyIndex, Recorder};
use super::word::Pattern;
use super::{DictionaryEvent, Word};
use crate::engine::diagram::{Branch, Diagram, Highlight, Item};

#[derive(Default)]
pub struct Trie {
    ends_word: bool,
    children: BTreeMap<String, Trie>,
}

impl Trie {
    fn node_or_new(&mut self, prefix: &[String]) -> &mut Self {
        prefix.iter().fold(self, |node, symbol| node.children.entry(symbol.clone()).or_default())
    }

    fn show(&self, event: DictionaryEvent, prefix: &[String], recorder: &mut Recorder) {
        let mark = |word: &Word| match word.0 == prefix {
            false if prefix.starts_with(&word.0) => Highlight::Passed,
            here => Highlight::focus_if(here),
        };
        recorder.record(event, |_| self.draw(&mark));
    }

    fn words(&self, prefix: &mut Word, found: &mut BTreeSet<Word>) {
        found.extend(self.ends_word.then(|| prefix.clone()));
        for (symbol, child) in &self.children {
            prefix.0.push(symbol.clone());
            child.words(prefix, found);
            prefix.0.pop();
        }
    }

    fn branch(&self, prefix: &mut Word, mark: &dyn Fn(&Word) -> Highlight) -> Branch {
        let items = Vec::from_iter(prefix.0.last().map(|symbol| Item::new(symbol, mark(prefix))));
        let below = |(symbol, child): (&String, &Self)| {
            prefix.0.push(symbol.clone());
            let branch = child.branch(prefix, mark);
            prefix.0.pop();
            branch
        };
        let children = self.children.iter().map(below).collect();
        Branch { items, ends_word: self.ends_word, children }
    }
}

impl KeyIndex for Trie {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder) {
        for (place, symbol) in key.0.iter().enumerate() {
            let prefix = &key.0[..=place];
            let has_edge = self.node_or_new(&key.0[..place]).children.contains_key(symbol);
            let event = if has_edge { DictionaryEvent::Follow } else { DictionaryEvent::Grow };
            recorder.comparisons += 1;
            self.node_or_new(prefix);
            self.show(event(symbol.clone()), prefix, recorder);
        }
        let known = std::mem::replace(&mut self.node_or_new(&key.0).ends_word, true);
        let event = if known { DictionaryEvent::Duplicate } else { DictionaryEvent::EndsWord };
        self.show(event, &key.0, recorder);
    }

    fn find(&self, pattern: &Pattern, recorder: &mut Recorder) {
        let (prefix, mut node) = (pattern.prefix(), self);
        for (place, symbol) in prefix.0.iter().enumerate() {
            recorder.comparisons += 1;
            let Some(child) = node.children.get(symbol) else {
                let event = DictionaryEvent::NoEdge(symbol.clone());
                return self.show(event, &prefix.0[..place], recorder);
            };
            self.show(DictionaryEvent::Follow(symbol.clone()), &prefix.0[..=place], recorder);
            node = child;
        }
        let mut below = BTreeSet::new();
        node.words(&mut prefix.clone(), &mut below);
        if pattern.exact().is_some() {
            below.retain(|word| word == prefix);
        } else if !pattern.is_prefix_query() {
            return recorder.filter(self, below, pattern);
        }
        if below.is_empty() {
            self.show(DictionaryEvent::Absent, &prefix.0, recorder);
        }
        for word in below {
            recorder.run.outcome.matches.insert(word.clone());
            self.show(DictionaryEvent::Found(word.clone()), &word.0, recorder);
        }
    }

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        Diagram::Trie(self.branch(&mut Word::default(), mark))
    }
}
