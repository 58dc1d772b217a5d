//! How a document shows a piece of its text, as far as that changes what a reader takes from it.

/// Whether what a document hides or strikes out is read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Unseen {
    /// A student's answer is what the instructor would see.
    #[default]
    Skipped,
    /// A class list keeps every row, since a student's sheet may follow from their place in it.
    Kept,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Look {
    /// It takes no room, so a row or cell with this look is not part of its table.
    pub is_removed: bool,
    /// It is struck out or invisible. A cell with this look is empty.
    pub is_void: bool,
    /// It is in the Symbol font, in which `¥` is shown as ∞.
    pub is_symbol_font: bool,
}

impl Look {
    pub const REMOVED: Self = Self { is_removed: true, is_void: false, is_symbol_font: false };
    pub const VOID: Self = Self { is_removed: false, is_void: true, is_symbol_font: false };

    pub fn in_font(name: &str) -> Self {
        let name = name.trim_matches([' ', '"', '\'']);
        Self { is_symbol_font: name.eq_ignore_ascii_case("symbol"), ..Self::default() }
    }

    /// The look of text that has both, such as its own and its paragraph's.
    pub fn with(self, other: Self) -> Self {
        Self {
            is_removed: self.is_removed || other.is_removed,
            is_void: self.is_void || other.is_void,
            is_symbol_font: self.is_symbol_font || other.is_symbol_font,
        }
    }

    pub fn is_seen(self) -> bool {
        !self.is_removed && !self.is_void
    }
}

impl Unseen {
    /// The part of an element's formatting that counts.
    pub fn heeded(self, look: Look) -> Look {
        match self {
            Self::Skipped => look,
            Self::Kept => Look::default(),
        }
    }
}
