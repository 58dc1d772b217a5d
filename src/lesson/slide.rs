//! A screen that comes before an example's table, to set out the problem.

use super::{CellName, Ops, Place, Text, View};

#[derive(Clone, Debug)]
pub struct Slide {
    pub title: Option<Text>,
    pub text: Text,
    /// Its text has lists and marks. Otherwise it is shown as it is typed.
    pub is_markdown: bool,
    pub illustration: Illustration,
    /// Where its illustration is set.
    pub place: Place,
}

/// What a slide shows besides its text.
#[derive(Clone, Debug, PartialEq)]
pub enum Illustration {
    Nothing,
    /// One example of each edit that the table allows.
    Edits,
    /// The picture of the input.
    Picture,
    /// An alignment, optimal or not, and the edits that it writes down.
    Alignment(Ops),
    /// With no view, shows the cell in the empty table. With one, shows how it is computed.
    Cell {
        cell: CellName,
        view: Option<View>,
    },
}
