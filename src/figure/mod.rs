//! A step's grid laid out, in characters and in vectors.

pub mod chars;
mod handout;
mod legend;
pub mod marked;
mod table;
pub mod vector;

pub use handout::{BLANK_LINE, Handout};
pub use table::{Figure, unbroken};
