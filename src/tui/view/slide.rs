//! A page of prose: a slide that shows no table, or a lesson's last screen.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Flex, Layout, Rect, Size};
use ratatui::widgets::{StatefulWidget, Widget};

use super::clicks::Clicks;
use super::pen::{Pen, centred, length, room_of};
use crate::explain::{ColourRole, Line, Locale, ProseParagraph, say};
use crate::step::Step;
use crate::tui::app::Player;
use crate::tui::keys::{Action, label_for};

/// The widest that a page is set, and the most lines that it takes.
const PAGE: Size = Size::new(72, 22);
const BLOCK_GAP: u16 = 6;
/// The most empty lines above and under a slide's text.
const MOST_SPARE_LINES: u16 = 3;
/// The columns of a key's name, before what it does.
const KEY_ROOM: usize = 7;

/// With an empty line between its paragraphs.
fn prose(paragraphs: &[ProseParagraph], columns: u16, locale: Locale) -> Vec<Line> {
    let mut lines = Vec::new();
    for (place, paragraph) in paragraphs.iter().enumerate() {
        if place > 0 && !paragraph.follows_closely(&paragraphs[place - 1]) {
            lines.push(Line::default());
        }
        lines.extend(paragraph.wrapped(columns.into(), locale));
    }
    lines
}

pub struct SlidePane<'a> {
    pub pen: Pen,
    pub step: &'a Step<'a>,
}

impl Widget for SlidePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let page = centred(area, PAGE);
        let text = prose(&self.step.note, page.width, self.pen.locale);
        let scene = self.step.scene().map(|scene| scene.block(self.pen.locale));
        let blocks = Vec::from_iter(
            self.step.panel.iter().chain(&scene).map(|it| it.wrapped(room_of(page))),
        );
        let needed = length(text.len() + blocks.iter().map(Vec::len).max().unwrap_or(0));
        let spare = page.height.saturating_sub(needed).min(MOST_SPARE_LINES);
        let text_lines = length(text.len()) + spare - spare / 2;
        let [_, top, rest] =
            page.layout(&Layout::vertical([Length(spare / 2), Length(text_lines), Fill(1)]));
        self.pen.render(text, top, buffer);

        let widths = Vec::from_iter(blocks.iter().map(|lines| length(Line::widest(lines))));
        if widths.iter().map(|width| width + BLOCK_GAP).sum::<u16>() > rest.width + BLOCK_GAP {
            return self.pen.render(blocks.join(&Line::default()), rest, buffer);
        }
        let places = Layout::horizontal(widths).spacing(BLOCK_GAP).flex(Flex::Center).split(rest);
        for (lines, &place) in blocks.into_iter().zip(places.iter()) {
            self.pen.render(lines, place, buffer);
        }
    }
}

/// What was learned, and where to go from here.
pub struct EndingPane<'a> {
    pub pen: Pen,
    pub player: &'a Player,
    /// A class is not told where to go from here.
    pub is_projected: bool,
}

impl StatefulWidget for EndingPane<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let (locale, player) = (self.pen.locale, self.player);
        let columns = PAGE.width.min(area.width);
        let summary = player.origin.lesson.summary.as_ref().map(|it| locale.text(it));
        let title =
            if summary.is_some() { say!(locale, EndingTitle) } else { say!(locale, EndingPlain) };
        let mut lines = vec![Line::of(title, ColourRole::Good.bold())];
        if let Some(text) = &summary {
            lines.push(Line::default());
            lines.extend(prose(&ProseParagraph::literal(text), columns, locale));
        }
        if let Some(cost) = player.lesson_cost(locale) {
            lines.extend([Line::default(), Line::bold(cost.title)]);
            lines.extend(prose(&ProseParagraph::literal(&cost.text), columns, locale));
        }
        if self.is_projected {
            let page = centred(area, Size::new(columns, length(lines.len())));
            return self.pen.render(lines, page, buffer);
        }
        let next = match player.origin.next_lesson().and_then(|lesson| lesson.title) {
            Some(title) => say!(locale, EndingNext, title: locale.title(&title)),
            None => say!(locale, EndingList),
        };
        let practice = player.practice_offer(locale);
        let choices = [(Action::Confirm, next), (Action::Quiz, practice)];
        lines.push(Line::default());
        let page = centred(area, Size::new(columns, length(lines.len() + 2 * choices.len())));
        for (action, text) in choices {
            let key = Line::of(label_for(&action, locale), ColourRole::Accent.bold());
            lines.extend([Line::default(), key.padded(KEY_ROOM).with(text, ColourRole::Plain)]);
            clicks.add_button(page.rows().nth(lines.len() - 1).unwrap_or_default(), action);
        }
        self.pen.render(lines, page, buffer);
    }
}
