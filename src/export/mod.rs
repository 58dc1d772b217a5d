//! One file a format, all over one laid-out figure; and saving.

mod beamer;
mod csv;
mod document;
mod document_text;
mod error;
mod format;
pub mod html;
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
mod tikz;
mod typst;
mod write;

pub use document::{Document, Page};
pub use error::Error;
pub use format::{BYTE_ORDER_MARK, Format, Overlay, Style};
pub use save::{abandon_saves, discard_drafts, save, wait_and_discard_drafts};
