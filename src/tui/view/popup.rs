//! What opens over the screen: help, forms, long notes, errors and progress.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::widgets::{Borders, Clear, Padding, StatefulWidget, Widget};

use super::clicks::Clicks;
use super::footer::Footer;
use super::form::FormPane;
use super::header::gauge;
use super::help::Help;
use super::note;
use super::pen::{Pen, centred, length};
use super::scrollbars::Bar;
use crate::explain::{Line, say, width};
use crate::tui::app::{App, DocumentKind, InputForm, Leaving, OpenDocument, Popup};

/// The most columns inside a pop-up.
const WIDTH: u16 = 76;
/// What its border, its margins and its keys take.
const FRAME: Size = Size::new(4, 3);

pub struct PopupPane<'a> {
    pub pen: Pen,
    pub app: &'a App,
}

/// All that is needed to draw a pop-up's box.
struct Opener<'a> {
    pen: Pen,
    app: &'a App,
    screen: Rect,
    buffer: &'a mut Buffer,
    clicks: &'a mut Clicks,
}

impl Opener<'_> {
    fn columns(&self) -> u16 {
        WIDTH.min(self.screen.width.saturating_sub(FRAME.width))
    }

    /// Draws a box for `lines` lines, with its keys, and gives its inside.
    fn open(&mut self, title: &str, lines: usize) -> Rect {
        let (pen, buffer) = (self.pen, &mut *self.buffer);
        let outer =
            centred(self.screen, Size::new(WIDTH + FRAME.width, length(lines) + FRAME.height));
        Clear.render(outer, buffer);
        // A wide character just outside would cover the border.
        for row in outer.rows().filter(|row| row.x > 0) {
            let outside = &mut buffer[(row.x - 1, row.y)];
            if width(outside.symbol()) > 1 {
                outside.set_char(' ');
            }
        }
        let title = pen.line(Line::bold(format!(" {title} ")));
        let block = pen
            .block(Borders::ALL)
            .title(title)
            .padding(Padding::horizontal(1))
            .style(pen.theme.page());
        let [inside, keys] = block.inner(outer).layout(&Layout::vertical([Fill(1), Length(1)]));
        block.render(outer, buffer);
        *self.clicks = Clicks::default();
        Footer { pen, app: self.app, scrolls: false }.render(keys, buffer, self.clicks);
        inside
    }

    /// Gives its inside, and the first of its lines that is in view.
    fn open_reader(&mut self, reader: &OpenDocument, title: &str, total: usize) -> (Rect, usize) {
        let area = self.open(title, total + 1);
        let most = total.saturating_sub(area.height.into());
        reader.most_scroll.set(most);
        let first = reader.scroll.min(most);
        // The scrollbar stands on the border.
        let border = Rect { width: area.width + FRAME.width / 2, ..area }.intersection(self.screen);
        let shown = first..first + usize::from(area.height);
        Bar::new(self.pen, shown, total).render(border, self.buffer);
        (area, first)
    }

    fn reader(&mut self, reader: &OpenDocument) {
        let (locale, columns) = (self.pen.locale, self.columns());
        let (title, lines) = match &reader.content {
            DocumentKind::Keys(mode) => {
                let lines = self.screen.height.saturating_sub(FRAME.height);
                let mut help = Help::new(self.pen, self.app, *mode, columns, lines);
                let (area, first) =
                    self.open_reader(reader, &say!(locale, TitleKeys), help.height());
                help.first_line = first;
                return help.render(area, self.buffer);
            }
            DocumentKind::Error(message) => {
                (say!(locale, TitleError), Line::plain(message).wrapped(columns.into()))
            }
            DocumentKind::Note => {
                let player = self.app.player.as_ref();
                let note = player.map(|player| self.app.shown(player).step().note);
                (
                    say!(locale, TitleNote),
                    note::wrapped(&note.unwrap_or_default(), columns.into(), locale),
                )
            }
        };
        let (area, first) = self.open_reader(reader, &title, lines.len());
        self.pen.render(lines.into_iter().skip(first), area, self.buffer);
    }

    fn form(&mut self, title: &str, form: &InputForm, question: Option<String>) {
        let pane = FormPane::new(self.pen, form, question, self.columns());
        let area = self.open(title, pane.height());
        pane.render(area, self.buffer);
    }

    fn question(&mut self, question: &str) {
        let lines = Line::plain(question).wrapped(self.columns().into());
        let area = self.open(&say!(self.pen.locale, StatusQuiz), lines.len() + 1);
        self.pen.render(lines, area, self.buffer);
    }
}

impl StatefulWidget for PopupPane<'_> {
    type State = Clicks;

    fn render(self, screen: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let Self { pen, app } = self;
        let locale = pen.locale;
        let mut opener = Opener { pen, app, screen, buffer, clicks };
        if let Some(job) = &app.job {
            let area = opener.open(&say!(locale, TitleWorking, percent: job.percent()), 2);
            return gauge(pen, job.percent(), 100).render(area, buffer);
        }
        match &app.popup {
            Some(Popup::Reader(reader)) => opener.reader(reader),
            Some(Popup::Editor(editor)) => {
                opener.form(&say!(locale, TitleEditor), &editor.form, None)
            }
            Some(Popup::Saving(saving)) => {
                let question = saving
                    .asking
                    .then(|| say!(locale, SaveOverwrite, file: saving.path().display()));
                opener.form(&say!(locale, TitleSave), &saving.form, question);
            }
            Some(Popup::Leaving(Leaving::Quiz)) => opener.question(&say!(locale, QuizLeave)),
            Some(Popup::Leaving(Leaving::Program)) => opener.question(&say!(locale, QuizQuit)),
            None => {}
        }
    }
}
