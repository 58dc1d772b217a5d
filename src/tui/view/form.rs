//! A form's fields, scrolled to the current one, over what is wrong with them.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::{Row, Table, Widget};

use super::pen::{Pen, length};
use super::scrollbars::Bar;
use crate::explain::{ColourRole, Line, Locale, visible, width};
use crate::step::first_shown;
use crate::tui::app::{Field, InputForm};

const LABEL_WIDTH: u16 = 19;
/// The lines that are kept for a remark.
const LEAST_REMARK_LINES: usize = 2;
const MOST_REMARK_LINES: usize = 5;

fn value(field: &Field, current: bool, room: usize, locale: Locale) -> Line {
    let text = field.input.value();
    if !field.choices.is_empty() {
        let text = locale.choice(text);
        let [open, close] =
            if current { ["‹ ", " ›"] } else { ["", ""] }.map(|sign| locale.sign(sign));
        return Line::of(format!("{open}{text}{close}"), ColourRole::Plain.bold_if(current));
    }
    let shown = |skipped: usize, most: usize| {
        visible(&String::from_iter(text.chars().skip(skipped).take(most)))
    };
    let usual = if text.is_empty() { &field.usual[..] } else { "" };
    if !current {
        return Line::plain(shown(0, room + 1)).with(usual, ColourRole::Muted);
    }
    let cursor = field.input.cursor();
    let before = Line::plain(shown(cursor.saturating_sub(room), cursor.min(room)));
    let before = before.columns((before.width() + 3).saturating_sub(room)..usize::MAX);
    let under = Some(shown(cursor, 1)).filter(|text| width(text) > 0).unwrap_or(" ".into());
    before
        .with(under, ColourRole::Accent.filled())
        .with(shown(cursor + 1, room), ColourRole::Plain)
        .with(usual, ColourRole::Muted)
}

pub struct FormPane<'a> {
    pen: Pen,
    form: &'a InputForm,
    remark: Vec<Line>,
}

impl<'a> FormPane<'a> {
    /// A `question` stands in place of the form's own error.
    pub fn new(pen: Pen, form: &'a InputForm, question: Option<String>, columns: u16) -> Self {
        let text = question.or(form.error.clone()).unwrap_or_default();
        let mut remark = Line::of(text, ColourRole::Bad.bold()).wrapped(columns.into());
        remark.resize(remark.len().clamp(LEAST_REMARK_LINES, MOST_REMARK_LINES), Line::default());
        Self { pen, form, remark }
    }

    pub fn height(&self) -> usize {
        self.form.fields.iter().filter(|field| field.shown).count() + 1 + self.remark.len()
    }
}

impl Widget for FormPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (pen, locale, form) = (self.pen, self.pen.locale, self.form);
        let remark_lines = length(self.remark.len()).min(area.height / 2);
        let [top, foot] = area.layout(&Layout::vertical([Fill(1), Length(remark_lines)]));
        pen.render(self.remark, foot, buffer);

        let label_width = LABEL_WIDTH.min(area.width / 2);
        let room = usize::from(area.width.saturating_sub(label_width + 2));
        let row = |&(place, field): &(usize, &Field)| {
            let is_current = place == form.current;
            let name = field.title(locale);
            let label = Line::listed(&name, is_current, locale).clipped(label_width.into(), locale);
            let value = value(field, is_current, room, locale).clipped(room, locale);
            Row::new([pen.line(label), pen.line(value)])
        };
        let shown = Vec::from_iter(form.fields.iter().enumerate().filter(|(_, field)| field.shown));
        let focus = shown.iter().position(|(place, _)| *place == form.current).unwrap_or(0);
        let first = first_shown(focus, top.height.into(), shown.len());
        Table::new(shown.iter().skip(first).map(row), [Length(label_width), Fill(1)])
            .render(top, buffer);
        Bar::new(pen, first..first + usize::from(top.height), shown.len()).render(top, buffer);
    }
}
