//! Binary search trees and B-trees share their search, which visits O(height) nodes. To insert, a
//! binary tree adds a leaf and a B-tree splits full nodes.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::record::{KeyIndex, Recorder};
use super::word::Pattern;
use super::{Activity, DictionaryEvent, Median, RunResult, Word};
use crate::engine::diagram::{Branch, Diagram, Highlight, Item};

pub struct SearchTree {
    /// `None` for a binary tree.
    order: Option<usize>,
    median: Median,
    numeric: bool,
    reversed: bool,
    /// The root is the first, and has no keys while the tree is empty.
    nodes: Vec<SearchNode>,
    inserted: Vec<Word>,
}

struct SearchNode {
    keys: Vec<Word>,
    /// One more than the keys.
    children: Vec<Option<usize>>,
}

/// A gap between the keys of a node.
#[derive(Clone, Copy)]
struct Slot {
    node: usize,
    gap: usize,
}

impl SearchTree {
    pub fn new(order: Option<usize>, median: Median, numeric: bool) -> Self {
        let nodes = vec![SearchNode { keys: Vec::new(), children: vec![None] }];
        Self { order, median, numeric, reversed: false, nodes, inserted: Vec::new() }
    }

    fn compare(&self, a: &Word, b: &Word) -> Ordering {
        if self.numeric { a.number().cmp(&b.number()) } else { a.cmp(b) }
    }

    fn add(&mut self, node: SearchNode) -> Option<usize> {
        self.nodes.push(node);
        Some(self.nodes.len() - 1)
    }

    fn show(&self, event: DictionaryEvent, focus: &[Word], path: &[Slot], recorder: &mut Recorder) {
        let passed = |key| path.iter().any(|slot| self.nodes[slot.node].keys.contains(&key));
        recorder.record(event, |_| {
            self.draw(&|key| match focus.contains(key) {
                false if passed(key.clone()) => Highlight::Passed,
                focused => Highlight::focus_if(focused),
            })
        });
    }

    /// The gaps that lead to where the key belongs, or `None` if it is there.
    fn descend(&self, key: &Word, recorder: &mut Recorder) -> Option<Vec<Slot>> {
        let (mut path, mut next) = (Vec::new(), Some(0));
        while let Some(node) = next {
            let keys = &self.nodes[node].keys;
            let gap = keys.iter().take_while(|held| self.compare(held, key).is_lt()).count();
            recorder.comparisons += keys.len().min(gap + 1);
            if keys.get(gap) == Some(key) {
                return None;
            }
            if !keys.is_empty() {
                let (low, high) = (keys[..gap].last().cloned(), keys.get(gap).cloned());
                let beside: Vec<Word> = low.iter().chain(&high).cloned().collect();
                let event = DictionaryEvent::Descend { key: key.clone(), low, high };
                self.show(event, &beside, &path, recorder);
            }
            path.push(Slot { node, gap });
            next = self.nodes[node].children[gap];
        }
        Some(path)
    }

    /// Splits a node in two children, keeps only the median in it, and returns the median.
    fn split(&mut self, node: usize) -> Word {
        let SearchNode { keys, children } = &mut self.nodes[node];
        let middle = (keys.len() - usize::from(self.median == Median::Lower)) / 2;
        let right = SearchNode {
            keys: keys.split_off(middle + 1),
            children: children.split_off(middle + 1),
        };
        let left =
            SearchNode { keys: keys.drain(..middle).collect(), children: std::mem::take(children) };
        self.nodes[node].children = vec![self.add(left), self.add(right)];
        self.nodes[node].keys[0].clone()
    }

    fn starting_with(&self, prefix: &Word, recorder: &mut Recorder) -> BTreeSet<Word> {
        let mut found = BTreeSet::new();
        let mut pending = vec![0];
        while let Some(node) = pending.pop() {
            let SearchNode { keys, children } = &self.nodes[node];
            let first = keys.partition_point(|key| key < prefix);
            let taken: Vec<Word> =
                keys[first..].iter().take_while(|key| key.starts_with(prefix)).cloned().collect();
            let last = first + taken.len();
            recorder.comparisons += keys.len().min(last + 1);
            found.extend(taken.iter().cloned());
            recorder.record(DictionaryEvent::Range { prefix: prefix.clone(), taken }, |_| {
                self.draw(&|key| match keys.contains(key) {
                    false if found.contains(key) => Highlight::Found,
                    here => Highlight::focus_if(here),
                })
            });
            pending.extend(children[first..=last].iter().flatten().rev());
        }
        found
    }

    /// A suffix is a prefix of the reversed word, so a second tree answers it.
    fn ending_with(&self, suffix: &Word, recorder: &mut Recorder) -> BTreeSet<Word> {
        let mut mirror = Self { reversed: true, ..Self::new(self.order, self.median, false) };
        recorder.task = Activity::Reverse;
        for key in &self.inserted {
            let mut unseen = Recorder::new(None);
            mirror.insert(&key.reversed(), &mut unseen);
            recorder.comparisons += unseen.comparisons;
            mirror.show(DictionaryEvent::Reversed(key.clone()), &[key.reversed()], &[], recorder);
        }
        recorder.task = Activity::Find;
        mirror.starting_with(&suffix.reversed(), recorder).iter().map(Word::reversed).collect()
    }

    fn branch(&self, node: usize, mark: &dyn Fn(&Word) -> Highlight) -> Branch {
        let SearchNode { keys, children } = &self.nodes[node];
        let is_leaf = children.iter().all(Option::is_none);
        let below =
            |child: &Option<usize>| child.map(|child| self.branch(child, mark)).unwrap_or_default();
        Branch {
            items: keys.iter().map(|key| Item::new(key, mark(key))).collect(),
            ends_word: false,
            children: children.iter().filter(|_| !is_leaf).map(below).collect(),
        }
    }
}

impl KeyIndex for SearchTree {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder) {
        let just_key = std::slice::from_ref(key);
        let Some(mut path) = self.descend(key, recorder) else {
            return self.show(DictionaryEvent::Duplicate, just_key, &[], recorder);
        };
        let Some(&Slot { mut node, gap }) = path.last() else { return };
        if self.order.is_none() && !self.inserted.is_empty() {
            self.nodes[node].children[gap] =
                self.add(SearchNode { keys: just_key.into(), children: vec![None; 2] });
        } else {
            self.nodes[node].keys.insert(gap, key.clone());
            self.nodes[node].children.push(None);
        }
        self.inserted.push(key.clone());
        self.show(DictionaryEvent::Placed(key.clone()), just_key, &path, recorder);
        path.pop();
        while Some(self.nodes[node].keys.len()) == self.order {
            let most = self.nodes[node].keys.len() - 1;
            let median = self.split(node);
            let focus = [median.clone()];
            let event = DictionaryEvent::Split { median: median.clone(), most };
            self.show(event, &focus, &[], recorder);
            let parent = path.pop();
            if let Some(parent) = parent {
                let halves = std::mem::take(&mut self.nodes[node].children);
                node = parent.node;
                self.nodes[node].keys.insert(parent.gap, median.clone());
                self.nodes[node].children.splice(parent.gap..=parent.gap, halves);
            }
            let event = DictionaryEvent::Rise { median, new_root: parent.is_none() };
            self.show(event, &focus, &[], recorder);
        }
    }

    fn find(&self, pattern: &Pattern, recorder: &mut Recorder) {
        if let Some(key) = pattern.exact() {
            if self.descend(key, recorder).is_some() {
                return self.show_plain(DictionaryEvent::Absent, recorder);
            }
            recorder.run.outcome.matches.insert(key.clone());
            return self.show_plain(DictionaryEvent::Found(key.clone()), recorder);
        }
        // In numeric order, keys with a common prefix are not adjacent.
        let prefix = Some(pattern.prefix()).filter(|prefix| !prefix.0.is_empty() && !self.numeric);
        let suffix = Some(pattern.suffix()).filter(|suffix| !suffix.0.is_empty());
        let starting = prefix.map(|prefix| self.starting_with(prefix, recorder));
        let ending = suffix.map(|suffix| self.ending_with(suffix, recorder));
        let candidates = match (starting, ending) {
            (Some(found), None) if pattern.is_prefix_query() => {
                return recorder.run.outcome.matches = found;
            }
            (Some(starting), Some(ending)) => {
                let both: Vec<Word> = starting.intersection(&ending).cloned().collect();
                self.show(DictionaryEvent::Intersected(both.clone()), &both, &[], recorder);
                both.into_iter().collect()
            }
            (Some(found), None) | (None, Some(found)) => found,
            (None, None) => {
                self.show_plain(DictionaryEvent::Scan, recorder);
                self.inserted.iter().cloned().collect()
            }
        };
        recorder.filter(self, candidates, pattern);
    }

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        Diagram::Tree { root: self.branch(0, mark), reversed: self.reversed }
    }

    fn report(&self, outcome: &mut RunResult) {
        let below = |level: &Vec<usize>| {
            let children = level.iter().flat_map(|&node| &self.nodes[node].children);
            Some(children.flatten().copied().collect())
        };
        let levels =
            std::iter::successors(Some(vec![0]), below).take_while(|level| !level.is_empty());
        let keys =
            |level: Vec<usize>| level.iter().map(|&node| self.nodes[node].keys.clone()).collect();
        outcome.levels = Some(levels.map(keys).collect());
    }
}
