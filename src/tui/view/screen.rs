//! The whole screen: its frame, the subject or the picker, and any pop-up.

use ratatui_core::buffer::Buffer;

use super::canvas::{Area, Canvas, Position};
use super::{chrome, dictionary, ending, picker, popup, projector, slide, spelling, table};
use crate::explain::{Line, say};
use crate::stepping::Narrator;
use crate::subjects::Subject;
use crate::tui::keys::{Action, Mode};
use crate::tui::state::{App, Stage};

const SMALLEST: Area = Area { x: 0, y: 0, width: 24, height: 8 };

pub fn draw(app: &App, buffer: &mut Buffer) {
    let screen = Area::from(buffer.area);
    let mut canvas = Canvas::new(buffer, app.theme(), app.words());
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        return canvas
            .lines(screen, Line::plain(say!(canvas.words, WindowTooSmall)).wrapped(screen.width));
    }
    let body = chrome::body(app, screen);
    match (&app.picker, &app.player) {
        (Some(picker), _) => picker::draw(&mut canvas, app, picker, body),
        (None, Some(player)) if player.stage == Stage::Ending => {
            ending::draw(&mut canvas, player, body)
        }
        (None, Some(player)) if let Some(slide) = player.slide() => {
            slide::draw(&mut canvas, player, slide, body)
        }
        (None, Some(player)) => match &player.subject {
            Subject::Table(walk) => {
                let narrator = Narrator { walk, words: canvas.words };
                if app.projects_table() {
                    projector::draw(&mut canvas, player, narrator, body)
                } else {
                    table::draw(&mut canvas, player, narrator, body)
                }
            }
            Subject::Spelling(search) => spelling::draw(&mut canvas, player, search, body),
            Subject::Dictionary(run) => dictionary::draw(&mut canvas, player, run, body),
        },
        (None, None) => {}
    }
    chrome::draw(&mut canvas, app, screen);
    popup::draw(&mut canvas, app, screen);
}

/// What a click there does.
pub fn clicked(app: &App, screen: Area, at: Position) -> Option<Action> {
    let body = chrome::body(app, screen);
    match app.mode() {
        Mode::Picker => picker::lesson_at(app.picker.as_ref()?, body, at).map(Action::Pick),
        Mode::Table | Mode::Inspect => {
            let player = app.player.as_ref().filter(|player| player.stage == Stage::Steps)?;
            let narrator = Narrator { walk: player.subject.table()?, words: app.words() };
            let window = if app.projects_table() {
                projector::window(player, narrator, body)
            } else {
                table::window(player, narrator, body)
            };
            window.cell_at(at).map(Action::InspectCell)
        }
        _ => None,
    }
}
