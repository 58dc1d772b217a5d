//! A dictionary structure that is built key by key, and then answers a query.

mod run;
mod sentences;
mod steps;

pub use run::DictionaryRun;
