//! Dynamic programming on strings, for teaching.

mod dictionary;
mod engine;
mod explain;
mod export;
mod input;
mod lesson;
mod practice;
