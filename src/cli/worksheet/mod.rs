//! `worksheet`: exercises or their answers through the usual exports, or the marks of a class.

mod by_place;
mod command;
mod homework;
mod marking;
mod pattern;
mod sheets;

pub use command::run;
