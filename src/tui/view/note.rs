//! The lesson's note for the current step, in a place that does not move.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::pen::{Pen, cut_short, length};
use crate::explain::{Line, Locale, ProseParagraph};
use crate::step::Room;
use crate::tui::keys::{Action, label_for};

/// The columns of the bar beside a note.
const MARGIN: u16 = 2;

pub fn wrapped(note: &[ProseParagraph], columns: usize, locale: Locale) -> Vec<Line> {
    note.iter().flat_map(|paragraph| paragraph.wrapped(columns, locale)).collect()
}

/// The lines that the longest of some notes needs.
pub fn note_lines(notes: &[Vec<ProseParagraph>], locale: Locale, columns: u16) -> u16 {
    let height = |note: &Vec<_>| wrapped(note, columns.saturating_sub(MARGIN).into(), locale).len();
    length(notes.iter().map(height).max().unwrap_or(0))
}

pub struct Note<'a> {
    pub pen: Pen,
    pub texts: &'a [ProseParagraph],
    /// A note that is cut short names the key that shows all of it.
    pub offers_rest: bool,
}

impl Widget for Note<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let locale = self.pen.locale;
        let room =
            Room { columns: area.width.saturating_sub(MARGIN).into(), lines: area.height.into() };
        let mut more = locale.sign(" …");
        if self.offers_rest {
            more = format!("{more} {}", label_for(&Action::Confirm, locale));
        }
        let lines = cut_short(wrapped(self.texts, room.columns, locale), room, &more);
        let barred = |line| Line::plain(locale.sign("▌")).padded(MARGIN.into()).then(line);
        self.pen.render(lines.into_iter().map(barred), area, buffer);
    }
}
