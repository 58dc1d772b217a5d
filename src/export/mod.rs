//! One file a format, all over one laid-out figure; and saving.

mod csv;
mod document;
mod error;
mod format;
mod json;
mod latex;
mod latex_text;
mod markdown;
pub mod report;
mod save;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod typst;
mod write;

pub use document::{Document, Page};
pub use error::Error;
pub use format::{Format, Overlay, Style};
pub use save::save;
