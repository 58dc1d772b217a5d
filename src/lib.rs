//! Dynamic programming on strings, one cell at a time.

mod engine;
