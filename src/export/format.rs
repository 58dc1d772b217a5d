//! The formats, and what each can hold.

use std::path::Path;

use crate::engine::{Choice, choice};
use crate::lesson::Pace;

/// For one table. Each overlay is a page that LaTeX sets anew.
pub const MAX_OVERLAYS: usize = 200;

/// For a dictionary or a search for suggestions, each of whose steps is a whole picture.
pub const MAX_PAGE_STEPS: usize = 1000;

choice! {
    /// A kind of file that a table can be written as.
    #[non_exhaustive]
    pub enum Format {
        /// Plain text, for a terminal or a handout.
        Text = "text",
        /// Every value, pointer and alignment, for programs.
        Json = "json",
        /// A Markdown table.
        Markdown = "markdown",
        /// The values alone, for a spreadsheet.
        Csv = "csv",
        /// A vector picture.
        Svg = "svg",
        /// A LaTeX article with a TikZ picture.
        Latex = "latex",
        /// LaTeX slides that fill the table in overlays.
        Beamer = "beamer",
        /// A Typst document.
        Typst = "typst",
/// One web page that steps through a lesson, or prints a worksheet.
Html = "html",
    }
}

impl Format {
    /// Its released layout is kept, and only an option adds to it.
    pub fn is_read_by_scripts(self) -> bool {
        matches!(self, Self::Text | Self::Markdown | Self::Csv | Self::Json)
    }

    pub(crate) fn takes_legend(self) -> bool {
        matches!(self, Self::Text | Self::Markdown)
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Markdown => "md",
            Self::Latex | Self::Beamer => "tex",
            Self::Typst => "typ",
            other => other.name(),
        }
    }

    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        Self::of_extension(path.extension()?.to_str()?)
    }

    /// By its extension or by its name.
    pub(crate) fn of_extension(extension: &str) -> Option<Self> {
        let usual =
            Self::all().iter().find(|format| format.extension().eq_ignore_ascii_case(extension));
        let short = extension.eq_ignore_ascii_case("htm").then_some(Self::Html);
        usual.copied().or(Self::named(extension)).or(short)
    }

    /// The most symbols of a string. Past it, print is too small or the typesetter gives up.
    pub(super) const fn longest_string(self) -> usize {
        match self {
            Self::Beamer => 20,
            Self::Latex | Self::Typst => 40,
            Self::Html => 50,
            Self::Svg => 200,
            _ => usize::MAX,
        }
    }

    /// In all layers together.
    pub(super) const fn most_cells(self) -> usize {
        self.longest_string().saturating_add(1).saturating_pow(2)
    }

    /// Whether it can hold a dictionary or a list of suggestions.
    pub(crate) const fn holds_any_subject(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Html)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub format: Format,
    /// Only the part that another document includes.
    pub fragment: bool,
    /// What one overlay of a slide adds. Without it, the overlays follow the lesson's pace.
    pub overlay: Option<Pace>,
    /// CSV for a spreadsheet, and not for a script.
    pub is_for_excel: bool,
}

impl Style {
    /// What stands before all else in a file.
    pub fn opening_mark(self) -> &'static [u8] {
        if self.is_for_excel { BYTE_ORDER_MARK.as_bytes() } else { &[] }
    }
}

/// Without it, Excel reads a CSV file in the system's old encoding, and ε comes out as two signs.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";
