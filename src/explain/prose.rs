//! An author's text as paragraphs, and how those look in a terminal's characters.

use super::{ColourRole, Hue, Line, Locale, TextStyle, width};

/// The columns by which each level of a list stands further in.
const LIST_INDENT: usize = 2;
/// Each character that Unicode can lower or raise, and then that form of it.
const SUBSCRIPTS: &str = "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊-₋=₌(₍)₎,,aₐeₑhₕiᵢjⱼkₖlₗmₘnₙoₒpₚrᵣsₛtₜuᵤvᵥxₓ";
const SUPERSCRIPTS: &str = "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺-⁻=⁼(⁽)⁾iⁱjʲkᵏmᵐnⁿ";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ProseParagraph {
    pub kind: ParagraphKind,
    pub spans: Vec<Span>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum ParagraphKind {
    #[default]
    Body,
    /// A slide's own title.
    Title,
    /// In a list, from depth 0. Only an item's first paragraph has a marker, such as "•" or "2.".
    Item { depth: usize, marker: String },
    /// One line of a block of code, whose spaces keep their columns.
    Code,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub look: SpanLook,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SpanLook {
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_code: bool,
    pub script: Option<Script>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Script {
    Sub,
    Super,
}

impl Script {
    /// As `ᵢ₋₁` if there are such characters, and otherwise as `_b` or `_(best)`.
    fn written(self, text: &str, locale: Locale) -> String {
        let (pairs, sign) = match self {
            Self::Sub => (SUBSCRIPTS, '_'),
            Self::Super => (SUPERSCRIPTS, '^'),
        };
        let forms = || pairs.chars().step_by(2).zip(pairs.chars().skip(1).step_by(2));
        let form_of = |c| forms().find(|&(plain, _)| plain == c).map(|(_, form)| form);
        match text.chars().map(form_of).collect::<Option<String>>() {
            Some(small) if !locale.ascii => small,
            _ if text.chars().count() == 1 => format!("{sign}{text}"),
            _ => format!("{sign}({text})"),
        }
    }
}

impl SpanLook {
    fn style(self) -> TextStyle {
        // A projected screen is all bold, so stress needs a colour too.
        let is_stressed = self.is_bold || self.is_italic;
        let colour = match (self.is_code, is_stressed) {
            (true, _) => ColourRole::Way(Hue::Yellow),
            (false, true) => ColourRole::Good,
            (false, false) => ColourRole::Plain,
        };
        colour.bold_if(is_stressed)
    }
}

impl ProseParagraph {
    /// A paragraph for each line of a text, with nothing in it read as a mark.
    pub fn literal(text: &str) -> Vec<Self> {
        text.lines().map(|line| Self::of(ParagraphKind::Body, line, SpanLook::default())).collect()
    }

    pub fn title(text: &str) -> Self {
        Self::of(ParagraphKind::Title, text, SpanLook { is_bold: true, ..SpanLook::default() })
    }

    pub fn of(kind: ParagraphKind, text: &str, look: SpanLook) -> Self {
        Self { kind, spans: vec![Span { text: text.into(), look }] }
    }

    /// The items of a list, and the lines of code, stand with no empty line between them.
    pub fn follows_closely(&self, before: &Self) -> bool {
        use ParagraphKind::{Code, Item};
        matches!((&before.kind, &self.kind), (Item { .. }, Item { .. }) | (Code, Code))
    }

    /// Without its marker.
    pub fn line(&self, locale: Locale) -> Line {
        let mut line = Line::default();
        for Span { text, look } in &self.spans {
            let small = look.script.map(|script| script.written(text, locale));
            line.push(small.as_ref().unwrap_or(text), look.style());
        }
        line
    }

    pub fn wrapped(&self, columns: usize, locale: Locale) -> Vec<Line> {
        let ParagraphKind::Item { depth, marker } = &self.kind else {
            return self.line(locale).wrapped(columns);
        };
        let indent = LIST_INDENT * depth;
        let margin = indent + (width(marker) + 1).max(LIST_INDENT);
        let markers = [Line::bold(marker).indented(indent)].into_iter();
        let margins = markers.chain(std::iter::repeat_with(Line::default));
        let lines = self.line(locale).wrapped(columns.saturating_sub(margin));
        margins.zip(lines).map(|(start, line)| start.padded(margin).then(line)).collect()
    }
}
