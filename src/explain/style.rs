//! What a piece of text's colour and weight say. A theme or a file format decides how that looks.

/// The colour of one way into a cell: of its source, its arrow and its line of the recurrence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hue {
    Green,
    Orange,
    Purple,
    Blue,
    Yellow,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColourRole {
    #[default]
    Plain,
    Muted,
    /// No longer needed.
    Faint,
    /// Where the student is.
    Accent,
    Way(Hue),
    Good,
    Bad,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Normal,
    Bold,
    /// The colour is the background.
    Filled,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextStyle {
    pub colour: ColourRole,
    pub emphasis: Emphasis,
}

impl ColourRole {
    pub const fn bold(self) -> TextStyle {
        TextStyle { colour: self, emphasis: Emphasis::Bold }
    }

    pub const fn filled(self) -> TextStyle {
        TextStyle { colour: self, emphasis: Emphasis::Filled }
    }

    pub fn bold_if(self, bold: bool) -> TextStyle {
        if bold { self.bold() } else { self.into() }
    }
}

impl From<ColourRole> for TextStyle {
    fn from(colour: ColourRole) -> Self {
        Self { colour, emphasis: Emphasis::Normal }
    }
}
