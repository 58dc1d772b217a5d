//! The text export of a subject that has no table.

use crate::engine::diagram::Diagram;
use crate::explain::Line;

/// A part of a handout that is no table.
pub enum Passage {
    /// Wrapped to the page.
    Prose(String),
    /// Printed as they are.
    Lines(Vec<Line>),
    Picture(Diagram),
    /// An empty line, if anything follows it.
    Break,
}
