//! Dynamic programming on strings, for teaching.

mod dictionary;
mod engine;
mod input;
mod lesson;
