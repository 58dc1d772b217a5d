//! A key as a row of symbols, and a query with wildcards.

use std::fmt;

use dashu_int::IBig;

use crate::engine::{Alphabet, Unit};

/// Marks the end of a word in rotations and k-grams.
pub const END: &str = "$";
const WILDCARD: &str = "*";

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word(pub Vec<String>);

impl Word {
    pub fn new(text: &str, ignore_case: bool) -> Self {
        let text = Alphabet::new(Unit::Grapheme, ignore_case).canonical(text);
        Self(Unit::Grapheme.split(&text).map(String::from).collect())
    }

    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().cloned().collect())
    }

    pub fn starts_with(&self, prefix: &Self) -> bool {
        self.0.starts_with(&prefix.0)
    }

    /// Its value, if it is an integer with no plus sign or leading zeros.
    pub fn number(&self) -> Option<IBig> {
        let text = self.to_string();
        text.parse().ok().filter(|number: &IBig| number.to_string() == text)
    }

    /// This word, the end mark, and then `rest`.
    pub fn with_end_mark(&self, rest: &Self) -> Self {
        Self([&self.0[..], &[END.into()], &rest.0].concat())
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|symbol| f.write_str(symbol))
    }
}

/// The pieces between a query's wildcards. There is at least one.
pub struct Pattern(pub Vec<Word>);

impl Pattern {
    pub fn new(query: &Word) -> Self {
        Self(query.0.split(|symbol| symbol == WILDCARD).map(|part| Word(part.into())).collect())
    }

    pub fn exact(&self) -> Option<&Word> {
        (self.0.len() == 1).then(|| self.prefix())
    }

    pub fn prefix(&self) -> &Word {
        &self.0[0]
    }

    pub fn suffix(&self) -> &Word {
        &self.0[self.0.len() - 1]
    }

    /// Whether it has the form `X*`.
    pub fn is_prefix_query(&self) -> bool {
        self.0.len() == 2 && self.suffix().0.is_empty()
    }

    pub fn matches(&self, word: &Word) -> bool {
        let [first, middle @ .., last] = &self.0[..] else { return word == self.prefix() };
        let inside = word.0.strip_prefix(&first.0[..]).and_then(|r| r.strip_suffix(&last.0[..]));
        let after = |rest: &[String], part: &Word| {
            (0..=rest.len()).find(|&at| rest[at..].starts_with(&part.0)).map(|at| at + part.0.len())
        };
        inside.is_some_and(|inside| {
            middle.iter().try_fold(inside, |rest, part| Some(&rest[after(rest, part)?..])).is_some()
        })
    }
}
