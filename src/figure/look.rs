//! How one cell looks, in any medium.

use crate::explain::{ColourRole, TextStyle};
use crate::stepping::{Pointer, Pointers};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CellRole {
    #[default]
    Plain,
    /// It has no value yet.
    Blank,
    Current,
    /// One of the current cell's candidates comes from it.
    Source,
    Path,
    /// One of several answers.
    Hit,
}

/// How one cell looks.
#[derive(Clone, Debug, Default)]
pub struct CellLook {
    pub text: String,
    pub style: TextStyle,
    pub role: CellRole,
    pub pointers: Pointers,
    /// The arrows that stand out, in their own colours.
    pub lit: Pointers,
}

impl CellLook {
    pub fn arrow_style(&self, pointer: Pointer) -> TextStyle {
        if self.lit.contains(pointer.arrow) {
            pointer.colour().bold()
        } else {
            ColourRole::Muted.into()
        }
    }

    pub fn mark_as_hit(&mut self) {
        self.role = CellRole::Hit;
        self.style = ColourRole::Accent.bold();
    }

    pub fn mark_as_current(&mut self) {
        self.role = CellRole::Current;
        self.style = ColourRole::Accent.filled();
    }

    /// In the colour of the pointer that is followed from it, if there is one.
    pub fn paint_as_path(&mut self, followed: Option<Pointer>) {
        self.style = followed.map_or(ColourRole::Muted, Pointer::colour).filled();
        self.lit = followed.into_iter().collect();
    }
}
