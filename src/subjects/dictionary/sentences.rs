//! The steps of a dictionary structure, in sentences.

use super::DictionaryRun;
use crate::dictionary::{Event, KeyRule, Median, Pattern, Probe, Structure, Task, Word};
use crate::engine::Cost;
use crate::explain::{Words, say, visible};

const LISTED: usize = 12;

fn load(keys: usize, buckets: usize) -> Cost {
    Cost::from_thousandths(((keys * 100 + buckets / 2) / buckets * 10) as i64)
}

impl Words {
    pub(super) fn some<'w>(self, words: impl IntoIterator<Item = &'w Word>) -> String {
        Some(self.list(words, LISTED))
            .filter(|list| !list.is_empty())
            .unwrap_or_else(|| say!(self, NoneOfThem))
    }
}

impl DictionaryRun {
    /// The rule that the structure follows.
    pub fn rule(&self, words: Words) -> String {
        let setup = &self.setup;
        match setup.structure {
            Structure::Hash => {
                let number = setup.rule_in_force().map(|rule| match rule {
                    KeyRule::Sum => say!(words, RuleSum),
                    KeyRule::Poly(base) => say!(words, RulePoly, base),
                });
                let probe = match setup.probe {
                    Probe::Chain => say!(words, RuleChain),
                    Probe::Linear => say!(words, RuleStep, n: 1),
                    Probe::Step(n) => say!(words, RuleStep, n),
                    Probe::Quadratic => say!(words, RuleQuadratic),
                    Probe::Double => say!(words, RuleDouble),
                };
                Vec::from_iter(number.into_iter().chain([say!(words, RuleHash), probe])).join(" ")
            }
            Structure::Bst => say!(words, RuleBst),
            Structure::Btree if setup.median == Median::Lower && setup.order.is_multiple_of(2) => {
                say!(words, RuleBtreeLower, order: setup.order, most: setup.order - 1)
            }
            Structure::Btree => say!(words, RuleBtree, order: setup.order, most: setup.order - 1),
            Structure::Trie => say!(words, RuleTrie),
            Structure::Permuterm => say!(words, RulePermuterm),
            Structure::Kgram => say!(words, RuleKgram, k: setup.gram_length),
        }
    }

    fn subject(&self, step: usize) -> Word {
        match self.run.steps[step].task {
            Task::Insert(place) => self.setup.keys[place].clone(),
            _ => self.setup.query.clone().unwrap_or_default(),
        }
    }

    /// What a step is part of.
    pub fn task(&self, step: usize, words: Words) -> String {
        match self.run.steps[step].task {
            Task::Begin => words.name("phase", "start"),
            Task::Insert(_) => say!(words, TaskInsert, key: self.subject(step)),
            Task::Reverse => say!(words, TaskReverse),
            Task::Find => say!(words, TaskFind, query: self.subject(step)),
            Task::Finish => words.name("phase", "result"),
        }
    }

    pub fn comparisons(&self, step: usize, words: Words) -> String {
        let steps = &self.run.steps;
        let before = steps[..step].iter().rfind(|earlier| earlier.task != steps[step].task);
        let total = steps[step].comparisons;
        match (steps[step].task, before) {
            (Task::Insert(_) | Task::Find, Some(before)) => {
                say!(words, Comparisons, here: total - before.comparisons, total)
            }
            _ => say!(words, ComparisonsInAll, total),
        }
    }

    pub fn sentence(&self, step: usize, words: Words) -> String {
        let key = self.subject(step);
        match &self.run.steps[step].event {
            Event::Empty => say!(words, DictEmpty, keys: words.some(&self.setup.keys)),
            Event::Duplicate => say!(words, DictDuplicate, key),
            Event::Found(word) => say!(words, DictFound, word),
            Event::Absent => say!(words, DictAbsent, key),
            Event::Scan => say!(words, DictScan),
            Event::Filtered { word, kept: true } => say!(words, DictKept, word, query: key),
            Event::Filtered { word, kept: false } => say!(words, DictDropped, word, query: key),
            Event::Done => self.conclusion(words),
            Event::Home { key, number, buckets, bucket } => {
                let number = words.count(number);
                say!(words, HashHome, key, number, buckets, bucket)
            }
            Event::Collision { bucket, holder, stride, next } => {
                say!(words, HashCollision, bucket, holder, stride, next)
            }
            Event::Chained { holder } => say!(words, HashChained, holder),
            Event::Stored { key, bucket, keys, buckets } => {
                say!(words, HashStored, key, bucket, keys, buckets, load: load(*keys, *buckets))
            }
            Event::Full => say!(words, HashFull),
            Event::Cycle { visited } => say!(words, HashCycle, n: visited),
            Event::Rehash { keys, from, to } => {
                say!(words, HashRehash, load: load(*keys, *from), from, to)
            }
            Event::Descend { key, low, high } => match (low, high) {
                (Some(low), Some(high)) => say!(words, TreeBetween, key, low, high),
                (Some(low), None) => say!(words, TreeRight, key, low),
                (None, high) => say!(words, TreeLeft, key, high: high.clone().unwrap_or_default()),
            },
            Event::Placed(key) => say!(words, TreePlaced, key),
            Event::Split { median, most } => say!(words, TreeSplit, median, most),
            Event::Rise { median, new_root: true } => say!(words, TreeNewRoot, median),
            Event::Rise { median, new_root: false } => say!(words, TreeRise, median),
            Event::Reversed(word) => say!(words, TreeReversed, word, reversed: word.reversed()),
            Event::Range { prefix, taken } if taken.is_empty() => {
                say!(words, TreeRangeMiss, prefix)
            }
            Event::Range { prefix, taken } => {
                say!(words, TreeRange, prefix, keys: words.some(taken))
            }
            Event::Intersected(both) => say!(words, TreeIntersected, keys: words.some(both)),
            Event::Follow(symbol) => say!(words, TrieFollow, symbol: words.symbol(symbol)),
            Event::Grow(symbol) => say!(words, TrieGrow, symbol: words.symbol(symbol)),
            Event::NoEdge(symbol) => say!(words, TrieNoEdge, symbol: words.symbol(symbol)),
            Event::EndsWord => say!(words, TrieEndsWord, key),
            Event::Rotation(rotation) => say!(words, PermutermRotation, rotation, key),
            Event::Rotated(lookup) => say!(words, PermutermRotated, query: key, lookup),
            Event::Halved { rotation, before: true } => say!(words, PermutermBelow, rotation),
            Event::Halved { rotation, before: false } => say!(words, PermutermAbove, rotation),
            Event::Collected { rotation, word } => say!(words, PermutermCollected, rotation, word),
            Event::Posted(gram) => say!(words, KgramPosted, key, gram),
            Event::Grams(grams) => say!(words, KgramGrams, key, grams: words.some(grams)),
            Event::Narrowed { gram, left } => {
                say!(words, KgramNarrowed, gram, keys: words.some(left))
            }
        }
    }

    fn conclusion(&self, words: Words) -> String {
        let outcome = &self.run.outcome;
        let mut sentences = vec![match &self.setup.query {
            Some(query) if Pattern::new(query).exact().is_some() => {
                match outcome.matches.is_empty() {
                    true => say!(words, DictNotStored, query),
                    false => say!(words, DictStored, query),
                }
            }
            Some(query) => {
                let keys = if outcome.matches.is_empty() {
                    words.some([])
                } else {
                    words.list(&outcome.matches, usize::MAX)
                };
                say!(words, DictMatches, query, keys)
            }
            None => say!(words, DictDone),
        }];
        sentences.extend(outcome.probes.map(|n| say!(words, HashProbes, n)));
        if !outcome.rejected.is_empty() {
            sentences.push(say!(words, HashRejected, keys: words.some(&outcome.rejected)));
        }
        visible(&sentences.join(" "))
    }
}
