//! Draws the state. One file a panel.

mod calls;
mod canvas;
mod chrome;
mod dictionary;
mod large;
mod layout;
mod panel;
mod picker;
mod popup;
mod projector;
mod quiz;
mod spelling;
mod table;
mod two_rows;

use ratatui::buffer::Buffer;

pub use canvas::{Area, Position};

use super::keys::{Action, Mode};
use super::state::{App, Player};
use crate::explain::{Line, Narrator, say};
use crate::lesson::{Subject, View};
use canvas::Canvas;

const SMALLEST: Area = Area { x: 0, y: 0, width: 24, height: 8 };

/// The other views need the usual layout's panel.
fn is_projected(app: &App, player: &Player) -> bool {
    app.projected() && player.view == View::Recurrence
}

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
        (None, Some(player)) => match &player.subject {
            Subject::Table(walk) => {
                let narrator = Narrator { walk, words: canvas.words };
                if is_projected(app, player) {
                    projector::draw(&mut canvas, player, narrator, body)
                } else {
                    table::draw(&mut canvas, player, narrator, body)
                }
            }
            Subject::Spelling(search) => spelling::draw(&mut canvas, player, search, body),
            Subject::Dictionary(tour) => dictionary::draw(&mut canvas, player, tour, body),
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
            let player = app.player.as_ref()?;
            let narrator = Narrator { walk: player.subject.table()?, words: app.words() };
            let window = if is_projected(app, player) {
                projector::window(player, narrator, body)
            } else {
                table::window(player, narrator, body)
            };
            window.cell_at(at).map(Action::InspectCell)
        }
        _ => None,
    }
}
