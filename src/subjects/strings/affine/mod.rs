//! Alignments with affine gaps, as Gotoh's three layers.
//!
//! A path, its picture and its statements are those of any string table. Only the cells differ.

mod code;
mod form;
mod grading;
mod model;
mod narrator;
mod table;
mod wording;

pub use table::AffineTable;
