//! `worksheet`: exercises or their answers through the usual exports, or the marks of a class.
//!
//! [`run`] reads the class, and `sheets.rs` has the classroom draw its sheets. They are then
//! exported, or with `--check` they go to `marking.rs`.

mod command;
mod marking;
mod sheets;

pub use command::run;
