//! All that touches the device: its modes, its signals, and its input.
//!
//! The [`Terminal`] sets its modes when it opens, and undoes them on every way out. `DoubleSize` is
//! the backend for the projector, and [`read_burst`] reads the keys.

mod device;
mod double_size;
mod doubtful;
mod input;
mod modes;
mod probe;
#[cfg(unix)]
mod signals;

#[cfg(test)]
mod tests;

pub use device::Terminal;
pub use input::{pasted_text, read_burst};
