//! Hirschberg's method, a row at a time, on the grid of the table that it never holds.
//!
//! [`Hirschberg`] holds the splits of a run, and `describe.rs` makes a step of each row and each
//! split.

mod describe;
mod run;

pub use run::Hirschberg;
