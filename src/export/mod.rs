//! The export formats, a file or folder each, and saving.
//!
//! A [`Document`] is what is exported, and a [`Format`] how. `write.rs` hands the one to the writer
//! of the other, and [`save()`] puts the outcome in a file.

mod beamer;
pub mod csv;
mod document;
pub mod document_text;
mod error;
mod format;
pub mod html;
pub mod json;
mod latex;
mod latex_text;
mod markdown;
mod save;
mod svg;
#[cfg(test)]
pub mod tests;
pub mod text;
mod tikz;
mod typst;
mod write;

pub use document::{CourseLinks, Document, Layout, PAGE_WIDTH, Page, PageLink};
pub use error::Error;
use error::Result;
pub use format::{BYTE_ORDER_MARK, Format, Style};
pub use save::{abandon_saves, discard_drafts, save, wait_and_discard_drafts};
