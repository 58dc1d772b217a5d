//! Turns the program's styled lines into ratatui's, and its sizes too.

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use ratatui::style::Style;
use ratatui::symbols::border;
use ratatui::text::{self, Span};
use ratatui::widgets::{Block, Borders, Paragraph, Widget};

use crate::explain::{ColourRole, Line, Locale, TextStyle, width};
use crate::step::Room;
use crate::tui::theme::Theme;

/// More than any window has, and little enough that a few can be added up.
pub const HUGE: u16 = 10_000;

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

/// A count of columns or lines, as ratatui takes it.
pub fn length(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(HUGE).min(HUGE)
}

pub fn room_of(area: Rect) -> Room {
    Room { columns: area.width.into(), lines: area.height.into() }
}

/// At most this size, in the middle of the area.
pub fn centred(area: Rect, size: Size) -> Rect {
    let (width, height) = (size.width.min(area.width), size.height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

/// As many lines as the area has, with `mark` after the last if some are left out.
pub fn cut_short(mut lines: Vec<Line>, room: Room, mark: &str) -> Vec<Line> {
    if lines.len() > room.lines {
        lines.truncate(room.lines);
        if let Some(last) = lines.last_mut() {
            let kept = room.columns.saturating_sub(width(mark));
            *last = last.columns(0..kept).with(mark, ColourRole::Muted);
        }
    }
    lines
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub theme: Theme,
    pub locale: Locale,
}

impl Pen {
    pub fn style(self, style: impl Into<TextStyle>) -> Style {
        self.theme.style(style.into())
    }

    pub fn line(self, line: Line) -> text::Line<'static> {
        let pieces = line.0.into_iter();
        pieces.map(|it| Span::styled(it.text.into_string(), self.style(it.style))).collect()
    }

    /// One under another. A line that is too long for the area ends in dots.
    pub fn render(self, lines: impl IntoIterator<Item = Line>, area: Rect, buffer: &mut Buffer) {
        let lines = lines.into_iter().take(area.height.into());
        let clipped = lines.map(|line| self.line(line.clipped(area.width.into(), self.locale)));
        Paragraph::new(Vec::from_iter(clipped)).render(area, buffer);
    }

    /// The same, as one block in the middle of the area's width.
    pub fn render_centred(self, lines: Vec<Line>, area: Rect, buffer: &mut Buffer) {
        let place = centred(area, Size::new(length(Line::widest(&lines)), area.height));
        self.render(lines, place, buffer);
    }

    pub fn block(self, borders: Borders) -> Block<'static> {
        let signs = if self.locale.ascii { ASCII_BORDER } else { border::ROUNDED };
        Block::new().borders(borders).border_set(signs).border_style(self.style(ColourRole::Muted))
    }
}
