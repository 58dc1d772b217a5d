//! Formats that are drawn. A figure is laid out once, as shapes, and each format spells them.

mod drawing;
pub mod latex;
mod latex_text;
pub mod svg;
pub mod typst;

pub use latex::MAX_OVERLAYS;
