//! How a course writes its tables. None of this changes a value or a pointer.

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
    /// Which of a cell's tied arrows are drawn.
    pub enum Ties {
        All = "all",
        First = "first",
    }
}

choice! {
    /// What a cell shows.
    pub enum CellContent {
        Value = "value",
        Candidates = "candidates",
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
 Why = "why",
        Code = "code",
        Tree = "tree",
        TwoRows = "two-rows",
/// It has steps of its own, so it is a subject.
Hirschberg = "hirschberg",
    }
}
