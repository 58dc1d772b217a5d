//! A dictionary structure that is built key by key, and then answers a query.
//!
//! A [`DictionaryRun`] is the subject. `steps.rs` describes each event of its recording, in the
//! words of `sentences.rs`.

mod run;
mod sentences;
mod steps;

pub use run::DictionaryRun;
