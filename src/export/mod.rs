//! One file a format, all over one laid-out figure.

pub mod chars;
mod csv;
mod document;
mod figure;
mod handout;
mod json;
mod markdown;
mod picture;
pub mod report;
mod save;
mod text;

pub use document::{Document, Error, Format, Overlay, Page, Style};
pub use figure::{Figure, Role, Spot};
pub use handout::Handout;
pub use save::save;
