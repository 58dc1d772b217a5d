//! Spreadsheets, word processors' files, web pages and archives of them, as text.
//!
//! A table becomes a line for each row, with tabs between its cells. Nothing is unpacked to disk.

mod archive;
mod html;
mod page;
mod spreadsheet;
mod submissions;
#[cfg(test)]
pub mod tests;
mod word_processor;
mod xml;

pub use submissions::{Submission, is_clutter, list_text, submissions};
