//! How each action changes the state. `app.rs` hands it to the file of the current mode.

mod app;
mod course;
mod editor;
mod opening;
mod picker;
mod player;
mod quiz;

mod remote;
mod saving;
mod walking;
mod what_if;

pub use app::Effect;
