//! Fills a slide with a table and its text, as large as they fit. One plan serves all the steps of
//! a table, so nothing jumps between them.
//!
//! `Contents` is what stands round the table at each step. The `Planner` chooses a `Plan` in which
//! all of it fits, and [`Slides`] draws each step by that.

mod contents;
mod draw;
mod paragraph;
mod plan;

pub use draw::{Slides, table_within};
pub use paragraph::{Paragraph, SLIDE_LINE};
