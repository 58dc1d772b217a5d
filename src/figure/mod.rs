//! A step's grid laid out, in characters and in vectors.

pub mod chars;
mod handout;
mod legend;
mod solutions;
mod table;
pub mod vector;

pub use handout::{BLANK_LINE, Handout};
pub use solutions::ListedSolution;
pub use table::{Figure, LegendText, unbroken};
