//! The structures behind `suggest` and `dict`. Like the engine, they know no human language.
//!
//! A [`Setup`] is a [`Structure`] with its keys and its query. Running it gives a [`Recording`],
//! with a [`DictionaryEvent`] for each step. The [`Speller`] holds a word list, and a
//! [`TrieSearch`] is one search in it. Each structure has a file.

mod frequency;
mod hash;
mod kgram;
mod ordered;
mod permuterm;
mod record;
mod replay;
mod setup;
mod speller;
#[cfg(test)]
mod tests;
mod trie;
mod word;

pub use frequency::Frequency;
pub use record::{Activity, DictionaryEvent, Recording, RunResult};
pub use setup::{Error, KeyRule, Median, Probe, Setup, Structure, limits};
pub use speller::{ListedWord, Speller, TrieSearch, Visit};
pub use word::{Pattern, Word};
