//! Hirschberg's method, a row at a time, on the grid of the table that it never holds.

mod run;
mod staging;
mod steps;

pub use run::Hirschberg;
