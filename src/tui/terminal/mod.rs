//! All that touches the device: its modes, its signals, and the bytes of a frame.

mod device;
mod frame;
mod modes;
#[cfg(unix)]
mod signals;

pub use device::Terminal;
