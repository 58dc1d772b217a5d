//! Draws the state. One file a pane, each a ratatui widget.

mod clicks;
mod footer;
mod form;
mod header;
mod help;
mod layout;
mod note;
mod overview;
mod panel;
mod pen;
mod picker;
mod plan;
mod popup;
mod screen;
mod scrollbars;
mod slide;
mod step;
mod structure;
mod table;
mod window;

pub use clicks::Clicks;
pub use screen::draw;
