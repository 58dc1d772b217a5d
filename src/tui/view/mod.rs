//! Draws the state. One file a panel.

mod advice;
mod blocks;
mod calls;
mod canvas;
mod chrome;
mod code;
mod dictionary;
mod ending;
mod hints;
mod large;

mod layout;
mod notes;
mod panel;
mod picker;
mod popup;
mod projector;
mod quiz;
mod scene;
mod screen;
mod signs;
mod slide;
mod spelling;
mod staged;
mod strip;
mod table;
mod two_rows;
mod why;
mod window;

pub use canvas::{Area, Position};
pub use screen::{clicked, draw};
