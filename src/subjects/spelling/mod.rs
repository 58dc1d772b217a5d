//! A search for spelling suggestions, one edge of the trie a step.
//!
//! [`Spelling`] is the subject. `steps.rs` describes each edge that the search followed, in the
//! words of `sentences.rs`.

mod search;
mod sentences;
mod steps;

pub use search::Spelling;
