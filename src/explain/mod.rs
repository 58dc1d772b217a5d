//! The program's wording in each language, styled text, and the messages for errors and warnings.
//!
//! `say!` gives a sentence of the catalogue in a [`Locale`]. A [`Line`] is a row of [`Piece`]s,
//! each with a [`TextStyle`]. Its [`ColourRole`] is a purpose, for which each medium picks a
//! colour. A [`ProseParagraph`] is a lesson's running text.

mod catalogue;
mod changes;
mod errors;
mod line;
mod markdown;
mod prose;
mod refusal;
mod rule_errors;
mod shown;
mod style;
mod values;
mod warnings;
mod width;

#[cfg(test)]
pub use catalogue::own_signs;
pub(crate) use catalogue::say;
pub use catalogue::{Locale, Msg, Precision};
pub use line::{Line, Piece, spaces};
pub use prose::{ParagraphKind, ProseParagraph, Script, Span};
pub use refusal::Refusal;
pub use style::{ColourRole, Emphasis, Hue, TextStyle};
pub use width::{is_simple, visible, width};
