//! `worksheet`: exercises or their answers through the usual exports, or the marks of a class.

mod command;
mod marking;
mod sheets;

pub use command::run;
