//! How a course writes its tables. None of this changes a value or a pointer.

use std::sync::LazyLock;

use crate::engine::{Choice, choice};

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

impl Ties {
    /// How many arrows a cell may have.
    pub fn most(self) -> usize {
        if self == Self::First { 1 } else { usize::MAX }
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
    /// How a cell is written: `M[i,j]`, `M[i][j]` or `M(i,j)`.
    pub enum Brackets {
        Square = "square",
        Double = "double",
        Round = "round",
    }
}

impl Brackets {
    pub fn opening(self) -> char {
        if self == Self::Round { '(' } else { '[' }
    }

    /// Round indices such as `i-1,j`.
    pub fn around(self, indices: &str) -> String {
        match self {
            Self::Square => format!("[{indices}]"),
            Self::Double => format!("[{}]", indices.replace(',', "][")),
            Self::Round => format!("({indices})"),
        }
    }
}

choice! {
    pub enum FormulaForm {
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
    }
}

/// What the option `view` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ViewOption {
    Panel(View),
    /// Hirschberg's method, in place of the table.
    Hirschberg,
}

impl ViewOption {
    pub fn panel(self) -> Option<View> {
        if let Self::Panel(view) = self { Some(view) } else { None }
    }
}

impl Choice for ViewOption {
    fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<ViewOption>> = LazyLock::new(|| {
            View::all()
                .iter()
                .copied()
                .map(ViewOption::Panel)
                .chain([ViewOption::Hirschberg])
                .collect()
        });
        &ALL
    }

    fn name(self) -> &'static str {
        self.panel().map_or("hirschberg", View::name)
    }
}
