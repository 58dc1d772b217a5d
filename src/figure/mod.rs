//! A step's grid laid out, in characters and in vectors.
//!
//! A [`Figure`] is a step made ready for paper, with a title and perhaps blank cells. A [`Handout`]
//! is one student's page of a worksheet. `chars/` lays a grid out for the screen and the text
//! export, and `vector/` for the formats that are drawn.

pub mod chars;
mod handout;
mod legend;
mod solutions;
mod table;
pub mod vector;

pub use handout::{BLANK_LINE, Handout};
pub use solutions::ListedSolution;
pub use table::{Figure, LegendText, unbroken};
