//! The X11 fixed fonts, in several sizes, for the Latin, Greek and Cyrillic alphabets.

use embedded_graphics::geometry::{OriginDimensions, Point};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{self, MonoFont};

use super::pixels::Pixels;

/// One size, in each character set that is tried.
#[derive(Clone, Copy)]
pub struct Font([&'static MonoFont<'static>; 5]);

macro_rules! fonts {
    ($($size:ident)*) => {
        [$(Font([
            &mono_font::iso_8859_1::$size,
            &mono_font::iso_8859_16::$size,
            &mono_font::iso_8859_2::$size,
            &mono_font::iso_8859_7::$size,
            &mono_font::iso_8859_5::$size,
        ])),*]
    };
}

/// From the largest down. Smaller ones have no room for accents.
pub const FONTS: [Font; 5] = fonts!(FONT_10X20 FONT_9X18_BOLD FONT_8X13_BOLD FONT_6X10 FONT_5X8);

/// In the smallest size, M looks like H and < like a bracket. This one is as high, and wider.
const ROOMIER: &MonoFont = &mono_font::iso_8859_1::FONT_6X9;
const CRAMPED: &str = "MW<>%&";

impl Font {
    /// Of every glyph, in pixels.
    pub fn width(self) -> usize {
        self.0[0].character_size.width as usize
    }

    pub fn lines(self) -> usize {
        self.0[0].character_size.height.div_ceil(2) as usize
    }

    /// The pixel row under a digit.
    pub fn foot(self) -> usize {
        self.0[0].baseline as usize + 1
    }

    pub fn glyph(self, c: char) -> Option<Pixels> {
        // A font gives its question mark for what it lacks.
        let has = |font: &&MonoFont| {
            c == '?' || font.glyph_mapping.index(c) != font.glyph_mapping.index('?')
        };
        let is_cramped =
            self.width() < ROOMIER.character_size.width as usize && CRAMPED.contains(c);
        let font = if is_cramped { ROOMIER } else { self.0.into_iter().find(has)? };
        let (width, height) =
            (font.character_size.width as usize, font.character_size.height as usize);
        let per_row = font.image.size().width as usize / width;
        let index = font.glyph_mapping.index(c);
        let (left, top) = (index % per_row * width, index / per_row * height);
        let point = |x, y| Point::new((left + x) as i32, (top + y) as i32);
        let is_lit = |x, y| font.image.pixel(point(x, y)).is_some_and(|colour| colour.is_on());
        Some(Pixels::drawn(width, height, is_lit))
    }
}
