//! Colours by role, within the 256 that every terminal has.

use ratatui::style::{Color, Modifier, Style};

use crate::engine::Op;
use crate::explain::{Emphasis, Ink, Tone};
use crate::lesson::ThemeName;

/// Indices into the 256 colours. The operations differ in blue against yellow and in lightness,
/// which colour-blind viewers see; none differs from another in red against green alone.
struct Palette {
    /// Text on its ground. `None` keeps the terminal's own.
    page: Option<[u8; 2]>,
    muted: u8,
    faint: u8,
    /// In the order of `Op::ALL`.
    ops: [u8; 5],
    /// Text on an operation's colour.
    on_fill: u8,
}

/// Mid tones, which read on black and on white.
const AUTO: Palette =
    Palette { page: None, muted: 244, faint: 244, ops: [29, 166, 133, 33, 136], on_fill: 231 };
const DARK: Palette = Palette {
    page: Some([254, 234]),
    muted: 246,
    faint: 241,
    ops: [43, 214, 211, 75, 227],
    on_fill: 16,
};
const LIGHT: Palette = Palette {
    page: Some([234, 231]),
    muted: 242,
    faint: 248,
    ops: [23, 130, 126, 26, 58],
    on_fill: 231,
};
const CONTRAST: Palette = Palette {
    page: Some([231, 16]),
    muted: 250,
    faint: 243,
    ops: [49, 214, 213, 81, 226],
    on_fill: 16,
};

#[derive(Clone, Copy)]
pub struct Theme {
    palette: Option<&'static Palette>,
    /// Everything is bold, for the back row.
    strong: bool,
}

impl Theme {
    pub fn new(name: ThemeName, projected: bool) -> Self {
        let palette = match name {
            ThemeName::Auto if !projected => Some(&AUTO),
            ThemeName::Auto | ThemeName::Contrast => Some(&CONTRAST),
            ThemeName::Dark => Some(&DARK),
            ThemeName::Light => Some(&LIGHT),
            ThemeName::Mono => None,
        };
        Self { palette, strong: projected }
    }

    pub fn page(self) -> Style {
        let colours =
            self.palette.and_then(|palette| palette.page).map(|page| page.map(Color::Indexed));
        colours.map_or(Style::new(), |[text, ground]| Style::new().fg(text).bg(ground))
    }

    /// The accent has no hue: it is the text's own colour, so it is never taken for an operation.
    fn colour(self, tone: Tone) -> Option<Color> {
        let palette = self.palette?;
        Some(Color::Indexed(match tone {
            Tone::Plain | Tone::Accent => return None,
            Tone::Muted => palette.muted,
            Tone::Faint => palette.faint,
            Tone::Op(op) => palette.ops[op as usize],
            Tone::Good => palette.ops[Op::Match as usize],
            Tone::Bad => palette.ops[Op::Substitute as usize],
        }))
    }

    pub fn style(self, Ink { tone, emphasis }: Ink) -> Style {
        let (colour, page) = (self.colour(tone), self.page());
        let tinted = colour.map_or(page, |colour| page.fg(colour));
        match (emphasis, colour.zip(self.palette)) {
            (Emphasis::Filled, Some((colour, palette))) => {
                page.fg(Color::Indexed(palette.on_fill)).bg(colour).bold()
            }
            (Emphasis::Filled, None) => page.reversed().bold(),
            (Emphasis::Bold, _) => tinted.bold(),
            _ if tone == Tone::Faint && page.bg.is_none() => tinted.add_modifier(Modifier::DIM),
            _ if self.strong && self.palette.is_some() => tinted.bold(),
            _ => tinted,
        }
    }
}
