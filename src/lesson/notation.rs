//! How a course writes its tables. None of this changes a value or a pointer.

use super::{Label, Options};
use crate::engine::choice;

choice! {
    /// Where row 0 stands.
    pub enum Origin {
        Top = "top",
        Bottom = "bottom",
    }
}

choice! {
    pub enum Arrows {
        Pointing = "pointing",
        Fixed = "fixed",
        Ascii = "ascii",
    }
}

choice! {
    pub enum Form {
        Min = "min",
        Cases = "cases",
    }
}

choice! {
    pub enum ThemeName {
        Auto = "auto",
        Dark = "dark",
        Light = "light",
        Contrast = "contrast",
        Mono = "mono",
    }
}

choice! {
    /// What stands beside the grid.
    pub enum View {
        Recurrence = "recurrence",
        Code = "code",
        Tree = "tree",
        TwoRows = "two-rows",
    }
}

#[derive(Clone, Debug)]
pub struct Notation {
    pub origin: Origin,
    pub arrows: Arrows,
    pub form: Form,
    pub letter: String,
    pub empty: String,
    pub gap: String,
    pub show_arrows: bool,
    pub show_path: bool,
}

impl Notation {
    pub fn of(options: &Options) -> Self {
        let arrows = options.arrows.unwrap_or_default();
        let or = |given: &Option<Label>, usual: &str| {
            given.as_ref().map_or_else(|| usual.to_owned(), |label| label.0.clone())
        };
        Self {
            origin: options.origin.unwrap_or_default(),
            arrows,
            form: options.form.unwrap_or_default(),
            letter: or(&options.letter, "M"),
            empty: or(&options.empty_symbol, if arrows == Arrows::Ascii { "#" } else { "ε" }),
            gap: or(&options.gap_symbol, "-"),
            show_arrows: options.no_arrows != Some(true),
            show_path: options.no_path != Some(true),
        }
    }

    /// The row of the table that is drawn at a place counted from the top, and the reverse.
    pub fn drawn_row(&self, row: usize, last_row: usize) -> usize {
        if self.origin == Origin::Top { row } else { last_row - row }
    }
}
