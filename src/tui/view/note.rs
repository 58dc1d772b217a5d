//! The lesson's note for the current step, in a place that does not move.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::pen::{Pen, cut_short, length};
use crate::explain::{Line, Locale, ProseParagraph};
use crate::lesson::{Illustration, Slide, Text};
use crate::stepping::{Request, Room, Steppable};
use crate::tui::keys::{Action, label_for};

/// The columns of the bar beside a note.
const MARGIN: u16 = 2;
/// Past so many notes, measuring each at every frame would be felt.
const MEASURED: usize = 40;

pub fn wrapped(note: &[ProseParagraph], columns: usize, locale: Locale) -> Vec<Line> {
    note.iter().flat_map(|paragraph| paragraph.wrapped(columns, locale)).collect()
}

fn height_of(note: &[ProseParagraph], locale: Locale, columns: u16) -> usize {
    wrapped(note, columns.saturating_sub(MARGIN).into(), locale).len()
}

fn height(text: &Text, locale: Locale, columns: u16) -> usize {
    height_of(&ProseParagraph::literal(&locale.text(text)), locale, columns)
}

/// The lines that the longest note of any step needs.
pub fn note_lines(subject: &(dyn Steppable + 'static), request: &Request, columns: u16) -> u16 {
    let (example, locale) = (subject.example(), request.locale);
    let noted = example.notes.iter().take(MEASURED).map(|note| subject.step_of(note.anchor.point));
    let lines = |step| {
        let texts = subject.all_texts_at(step, request.audience());
        texts.into_iter().map(|it| height(it, locale, columns)).sum()
    };
    let verdict = example.verdict.as_ref().map(|it| height(it, locale, columns));
    let longest = noted.chain([0, subject.opening_step()]).map(lines).chain(verdict).max();
    let summary = request.comparison.as_ref().map(|it| it.summary(locale)).unwrap_or_default();
    length(height_of(&ProseParagraph::literal(&summary), locale, columns) + longest.unwrap_or(0))
}

/// The same for the slides that show a table.
pub fn slide_lines(slides: &[Slide], locale: Locale, columns: u16) -> u16 {
    let with_table =
        slides.iter().filter(|it| matches!(it.illustration, Illustration::Cell { .. }));
    let lines = |slide| height_of(&locale.slide_text(slide), locale, columns);
    length(with_table.take(MEASURED).map(lines).max().unwrap_or(0))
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
