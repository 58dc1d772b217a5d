//! All that touches the device: its modes, its signals, and the bytes of a frame.

mod device;
mod frame;
mod input;
mod modes;
#[cfg(unix)]
mod signals;

#[cfg(test)]
mod tests;

pub use device::Terminal;
pub use input::Input;
