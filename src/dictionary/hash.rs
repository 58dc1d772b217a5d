//! A hash table with chains or open addressing. A key's number, modulo the count of buckets,
//! is its home. O(1) probes on average while the load is low.

use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

use super::record::{KeyIndex, Recorder};
use super::word::Pattern;
use super::{DictionaryEvent, KeyRule, Probe, RunResult, Setup, Word};
use crate::engine::Cost;
use crate::engine::diagram::{Diagram, Highlight, Item, ListRow};

pub struct HashTable<'s> {
    setup: &'s Setup,
    rule: Option<KeyRule>,
    buckets: Vec<Vec<Word>>,
    /// In the order of insertion.
    stored: Vec<Word>,
    probes: usize,
}

/// Where the probes for a key end.
enum ProbeResult {
    Found(usize),
    Free(usize),
    Exhausted { visited: usize },
}

fn remainder(number: &IBig, divisor: usize) -> usize {
    usize::try_from(number.rem_euclid(IBig::from(divisor))).unwrap_or(0)
}

fn prime_after(number: usize) -> usize {
    let is_prime = |n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (number + 1..).find(is_prime).unwrap_or(number)
}

impl<'s> HashTable<'s> {
    pub fn new(setup: &'s Setup) -> Self {
        let buckets = vec![Vec::new(); setup.buckets];
        Self { setup, rule: setup.rule_in_force(), buckets, stored: Vec::new(), probes: 0 }
    }

    fn number(&self, key: &Word) -> IBig {
        let base = if let Some(KeyRule::Poly(base)) = self.rule { base } else { 1 };
        key.number().filter(|_| self.rule.is_none()).unwrap_or_else(|| {
            key.to_string().chars().fold(IBig::ZERO, |sum, code| sum * base + u32::from(code))
        })
    }

    fn show(&self, event: DictionaryEvent, bucket: usize, key: &Word, recorder: &mut Recorder) {
        recorder
            .record(event, |_| self.list(Some(bucket), &|held| Highlight::focus_if(held == key)));
    }

    fn list(&self, focus: Option<usize>, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        let entry = |(bucket, keys): (usize, &Vec<Word>)| ListRow {
            label: Item::new(bucket, Highlight::focus_if(focus == Some(bucket))),
            items: keys.iter().map(|key| Item::new(key, mark(key))).collect(),
        };
        Diagram::List(self.buckets.iter().enumerate().map(entry).collect())
    }

    /// Finds the key or its free bucket, and counts the buckets that were tried.
    fn probe(&self, key: &Word, recorder: &mut Recorder) -> (ProbeResult, usize) {
        let (number, buckets) = (self.number(key), self.buckets.len());
        let mut bucket = remainder(&number, buckets);
        let second_hash = remainder(&number, (buckets - 1).max(1)) + 1;
        let home = DictionaryEvent::Home { key: key.clone(), number, buckets, bucket };
        self.show(home, bucket, &Word::default(), recorder);
        let (home, mut tried) = (bucket, 0);
        let mut seen = std::collections::BTreeSet::new();
        loop {
            tried += 1;
            seen.insert(bucket);
            for holder in &self.buckets[bucket] {
                recorder.comparisons += 1;
                if holder == key {
                    return (ProbeResult::Found(bucket), tried);
                }
                if self.setup.probe == Probe::Chain {
                    let event = DictionaryEvent::Chained { holder: holder.clone() };
                    self.show(event, bucket, holder, recorder);
                }
            }
            let Some(holder) = self.buckets[bucket].first() else { break };
            let stride = match self.setup.probe {
                Probe::Chain => break,
                Probe::Linear => 1,
                // The difference between two consecutive squares.
                Probe::Quadratic => 2 * tried - 1,
                Probe::Step(stride) => stride.into(),
                Probe::Double => second_hash,
            };
            let next = (bucket + stride) % buckets;
            let collision =
                DictionaryEvent::Collision { bucket, holder: holder.clone(), stride, next };
            self.show(collision, bucket, holder, recorder);
            // Past half the table, quadratic probes only revisit buckets.
            let is_exhausted = match self.setup.probe {
                Probe::Quadratic => tried > buckets / 2,
                _ => next == home,
            };
            if is_exhausted {
                return (ProbeResult::Exhausted { visited: seen.len() }, tried);
            }
            bucket = next;
        }
        (ProbeResult::Free(bucket), tried)
    }

    /// Whether the key is in the table afterwards.
    fn place(&mut self, key: &Word, recorder: &mut Recorder) -> bool {
        let (landing, tried) = self.probe(key, recorder);
        let buckets = self.buckets.len();
        self.probes += tried;
        match landing {
            ProbeResult::Found(bucket) => {
                self.show(DictionaryEvent::Duplicate, bucket, key, recorder)
            }
            ProbeResult::Free(bucket) => {
                self.buckets[bucket].push(key.clone());
                self.stored.push(key.clone());
                let keys = self.stored.len();
                let stored = DictionaryEvent::Stored { key: key.clone(), bucket, keys, buckets };
                self.show(stored, bucket, key, recorder);
            }
            ProbeResult::Exhausted { visited } => {
                let full = self.stored.len() == buckets;
                let event =
                    if full { DictionaryEvent::Full } else { DictionaryEvent::Cycle { visited } };
                self.show_plain(event, recorder);
                return false;
            }
        }
        true
    }

    /// Rehashes into the first prime size above double, and again if a key does not fit.
    fn grow(&mut self, recorder: &mut Recorder) {
        let keys = self.stored.clone();
        loop {
            let (from, to) = (self.buckets.len(), prime_after(2 * self.buckets.len()));
            self.buckets = vec![Vec::new(); to];
            self.stored.clear();
            self.show_plain(DictionaryEvent::Rehash { keys: keys.len(), from, to }, recorder);
            if keys.iter().all(|key| self.place(key, recorder)) {
                return;
            }
        }
    }
}

impl KeyIndex for HashTable<'_> {
    fn insert(&mut self, key: &Word, recorder: &mut Recorder) {
        while !self.place(key, recorder) {
            if self.setup.max_load.is_none() {
                return recorder.run.outcome.rejected.push(key.clone());
            }
            self.grow(recorder);
        }
        while let Some(most) = self.setup.max_load
            && Cost::ONE * self.stored.len() > most * self.buckets.len()
        {
            self.grow(recorder);
        }
    }

    fn find(&self, pattern: &Pattern, recorder: &mut Recorder) {
        let Some(key) = pattern.exact() else {
            self.show_plain(DictionaryEvent::Scan, recorder);
            return recorder.filter(self, self.stored.iter().cloned().collect(), pattern);
        };
        match self.probe(key, recorder).0 {
            ProbeResult::Found(bucket) => {
                recorder.run.outcome.matches.insert(key.clone());
                self.show(DictionaryEvent::Found(key.clone()), bucket, key, recorder);
            }
            ProbeResult::Free(bucket) => self.show(DictionaryEvent::Absent, bucket, key, recorder),
            ProbeResult::Exhausted { .. } => self.show_plain(DictionaryEvent::Absent, recorder),
        }
    }

    fn draw(&self, mark: &dyn Fn(&Word) -> Highlight) -> Diagram {
        self.list(None, mark)
    }

    fn report(&self, outcome: &mut RunResult) {
        outcome.buckets = Some(self.buckets.clone());
        outcome.numbers = Some(self.setup.keys.iter().map(|key| self.number(key)).collect());
        outcome.probes = Some(self.probes);
    }
}
