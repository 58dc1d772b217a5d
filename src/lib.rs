//! Dynamic programming on strings, for teaching.

mod dictionary;
mod engine;
mod explain;
mod input;
mod lesson;
