//! How a course writes its tables. None of this changes a value or a pointer.

use super::{Arrow, Bearing};
use crate::engine::Side;
use crate::explain::{Locale, visible};
use crate::lesson::{
    Arrows, Brackets, CellContent, FormulaForm, Label, Options, Origin, Ties, ViewOption,
};

#[derive(Clone, Debug)]
pub struct Notation {
    pub origin: Origin,
    pub arrows: Arrows,
    pub form: FormulaForm,
    pub letter: String,
    pub brackets: Brackets,
    /// Of the strings down the rows and along the columns.
    string_names: [String; 2],
    pub empty: String,
    pub gap: String,
    pub ties: Ties,
    pub show_indices: bool,
    pub show_arrows: bool,
    /// Formats that scripts read have the arrows that are not plain, too.
    pub show_all_arrows: bool,
    pub show_path: bool,
    /// Each cell shows its candidates' sums beside its value.
    pub show_sums: bool,
    /// Its sources lie below a cell and to its right.
    pub is_over_suffixes: bool,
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
            brackets: options.applicable().brackets.unwrap_or_default(),
            string_names: [or(&options.x_name, "X"), or(&options.y_name, "Y")],
            empty: or(&options.empty_symbol, if arrows == Arrows::Ascii { "#" } else { "ε" }),
            gap: or(&options.gap_symbol, "-"),
            ties: options.ties.unwrap_or_default(),
            show_indices: options.indices == Some(true),
            show_arrows: options.no_arrows != Some(true),
            show_all_arrows: options.all_arrows == Some(true),
            show_path: options.no_path != Some(true),
            show_sums: options.applicable().cells == Some(CellContent::Candidates)
                && options.view != Some(ViewOption::Hirschberg),
            is_over_suffixes: options.applicable().suffixes == Some(true),
        }
    }

    /// One column wide, in every style.
    pub fn arrow(&self, arrow: Arrow) -> &'static str {
        let signs = match (self.arrows, self.origin) {
            (Arrows::Ascii, Origin::Top) if self.is_over_suffixes => ["\\", "v", ">", "T"],
            (Arrows::Ascii, Origin::Bottom) if self.is_over_suffixes => ["/", "^", ">", "T"],
            (_, Origin::Top) if self.is_over_suffixes => ["↘", "↓", "→", "⇘"],
            (_, Origin::Bottom) if self.is_over_suffixes => ["↗", "↑", "→", "⇗"],
            (Arrows::Fixed, _) => ["↖", "↓", "←", "⇖"],
            (Arrows::Pointing, Origin::Top) => ["↖", "↑", "←", "⇖"],
            (Arrows::Pointing, Origin::Bottom) => ["↙", "↓", "←", "⇙"],
            (Arrows::Ascii, Origin::Top) => ["\\", "^", "<", "T"],
            (Arrows::Ascii, Origin::Bottom) => ["/", "v", "<", "T"],
        };
        match arrow {
            Arrow::Toward(bearing) => self.bearing(bearing),
            Arrow::Jump if self.arrows == Arrows::Ascii => "*",
            _ => arrow.number().map_or("•", |number| signs[number]),
        }
    }

    fn bearing(&self, Bearing { compass, is_far }: Bearing) -> &'static str {
        let signs = match (self.arrows == Arrows::Ascii, is_far) {
            (false, false) => ["↖", "↑", "↗", "←", "→", "↙", "↓", "↘"],
            (false, true) => ["⇖", "⇑", "⇗", "⇐", "⇒", "⇙", "⇓", "⇘"],
            (true, false) => ["\\", "^", "/", "<", ">", "/", "v", "\\"],
            (true, true) => ["`", "A", "'", "{", "}", ",", "V", ";"],
        };
        signs[if self.is_bottom_up() { compass.upside_down() } else { compass } as usize]
    }

    /// The heading of a row or column that has this symbol, or the empty string.
    pub fn heading(&self, symbol: Option<&str>, locale: Locale) -> String {
        symbol.map_or_else(|| visible(&self.empty), |symbol| locale.symbol(symbol))
    }

    /// `M[i-1,j]`, with the table's own letter.
    pub fn entry(&self, indices: impl std::fmt::Display) -> String {
        visible(&self.letter) + &self.brackets.around(&indices.to_string())
    }

    pub fn string_name(&self, side: Side) -> String {
        visible(&self.string_names[side as usize])
    }

    /// Whether the row that a cell reads is drawn under it.
    pub fn has_sources_below(&self) -> bool {
        self.is_bottom_up() != self.is_over_suffixes
    }

    pub fn is_bottom_up(&self) -> bool {
        self.origin == Origin::Bottom
    }

    /// The row of the table that is drawn at a place counted from the top, and the reverse.
    pub fn drawn_row(&self, row: usize, last_row: usize) -> usize {
        if self.origin == Origin::Top { row } else { last_row - row }
    }
}
