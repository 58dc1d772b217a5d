//! Steps and errors, put into words.

mod alignment;
mod catalogue;
mod code;
mod dictionary;
mod errors;
mod formula;
mod narrator;
mod outcome;
mod rich;
mod shown;
mod spelling;
mod warnings;

pub use alignment::{StripColumn, strip_rows};
pub(crate) use catalogue::say;
pub use catalogue::{Msg, Words};
pub use narrator::{Narrator, Reveal};
pub use rich::{Emphasis, Ink, Line, Tone};
pub use shown::{is_simple, visible, width};
