//! Projector mode: a step's grid, caption and picture, in one look for the whole lesson.
//!
//! That look is large letters if every screen of the lesson can have them. Otherwise it is the
//! terminal's own letters, in the layout that a larger font would give.

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use ratatui::widgets::{StatefulWidget, Widget};

use super::clicks::Clicks;
use super::header::Regions;
use super::large::{Face, LargeStep};
use super::layout::{NoteLines, Placement, Planner};
use super::note::{Note, note_lines};
use super::panel::Panel;
use super::pen::{Pen, centred, length};
use super::plan::{Chooser, Plan, ROOMY_SPACINGS};
use super::step::picture_width;
use super::table::TablePane;
use crate::explain::{ColourRole, Line, Locale, say};
use crate::figure::chars::{LabelWidths, Spacing};
use crate::lesson::View;
use crate::stepping::{Alignment, Block, Grid, Request, Role, STRIP_ROWS, Step};
use crate::subjects::Subject;
use crate::tui::state::{AdviceState, App, LABEL_ROOM, Player};

/// Every screen is made to fit this.
const STANDARD: Size = Size::new(80, 24);
/// A smaller gain is not worth the trouble of changing the font.
const LEAST_TENTHS: u16 = 12;
const NARROWEST_PANEL: u16 = 28;
const QUIZ_LINES: u16 = 5;
const SCENE_COLUMNS: u16 = STANDARD.width / 2;
const CAPTION_LINES_BESIDE: u16 = 4;

/// From the roomiest down.
const SPACINGS: [Spacing; 8] = [
    Spacing::Open { gap: 5, padding: 3, cell_lines: 3 },
    ROOMY_SPACINGS[0],
    Spacing::Open { gap: 7, padding: 2, cell_lines: 1 },
    Spacing::Open { gap: 5, padding: 2, cell_lines: 1 },
    ROOMY_SPACINGS[1],
    ROOMY_SPACINGS[2],
    Spacing::TEXTBOOK,
    Spacing::Compact,
];

#[derive(Clone, Copy)]
pub enum ProjectorLook {
    Large(Face),
    /// The font could be so many tenths as large, and the layout is made for that.
    Advised {
        tenths: u16,
    },
    Plain,
}

/// Whether it has only steps, and no screen that needs a whole panel.
fn is_plain(subject: &Subject) -> bool {
    let example = subject.example();
    let views = example.notes.iter().filter_map(|note| note.view).chain(subject.lesson_view(0));
    subject.table().is_some()
        && example.slides.is_empty()
        && views.into_iter().all(|it| it == View::Recurrence)
}

fn planner<'p>(grid: &Grid, body: Rect, is_quiz: bool, note_lines: NoteLines<'p>) -> Planner<'p> {
    let has_picture = grid.narrator.alignment().is_some();
    let lines = match (is_quiz, has_picture) {
        (true, _) => QUIZ_LINES,
        (false, true) => 1 + length(STRIP_ROWS),
        (false, false) => 2,
    };
    let columns = length(if has_picture { picture_width(grid) } else { 0 })
        .clamp(NARROWEST_PANEL, body.width.max(2 * NARROWEST_PANEL) / 2);
    Planner {
        body,
        columns_beside: columns..=columns.max(STANDARD.width / 2),
        lines_beside: 2 * lines..=2 * lines,
        lines_under: lines..=lines + 2,
        columns_under: body.width,
        wants_second_panel: false,
        note_lines,
    }
}

/// The roomiest that shows the layers that are needed, whole.
fn whole_plan<'g>(chooser: &Chooser<'g, '_>, spacings: &[Spacing]) -> Option<Plan<'g>> {
    let rooms = [Placement::Under, Placement::Beside].map(|it| (it, chooser.planner.room(it)));
    spacings.iter().find_map(|&spacing| {
        let chars = chooser.chars(spacing);
        rooms.into_iter().find_map(|(placement, room)| {
            chooser.whole(chars, placement, room, chooser.needed_layers())
        })
    })
}

fn is_whole(subject: &Subject, locale: Locale, window: Rect) -> bool {
    let Some(grid) = subject.describe(&Request::at(0, locale)).grid else { return false };
    let note_lines = |columns| note_lines(&**subject, locale, columns);
    let planner = planner(&grid, Regions::new(window, true).body, false, &note_lines);
    let labels = LabelWidths::of(grid.narrator, LABEL_ROOM);
    whole_plan(&Chooser { grid: &grid, labels, planner: &planner }, &[Spacing::Compact]).is_some()
}

impl ProjectorLook {
    pub fn of(app: &App, screen: Rect) -> Self {
        let Some(player) = app.shown_player().filter(|_| app.projected()) else {
            return Self::Plain;
        };
        let locale = app.locale();
        let subjects = player.lesson_subjects();
        let all: Option<Vec<&Subject>> =
            subjects.iter().map(|it| it.filter(|it| is_plain(it))).collect();
        let can_be_large = player.view == View::Recurrence && !player.shows_overview;
        let body = Regions::new(screen, false).body;
        if let Some(face) =
            all.filter(|_| can_be_large).and_then(|all| LargeStep::face_for(&all, locale, body))
        {
            return Self::Large(face);
        }
        // A table that scrolls already loses nothing more.
        let whole = Vec::from_iter(
            subjects.into_iter().flatten().filter(|it| is_whole(it, locale, screen)),
        );
        let most = (10 * screen.width / STANDARD.width).min(10 * screen.height / STANDARD.height);
        let mut advised = (LEAST_TENTHS..=most).rev().map(|tenths| Self::Advised { tenths });
        advised
            .find(|look| whole.iter().all(|it| is_whole(it, locale, look.window(screen))))
            .unwrap_or(Self::Plain)
    }

    /// The columns and lines that the advised font would give, in the middle of the screen.
    pub fn window(self, screen: Rect) -> Rect {
        let Self::Advised { tenths } = self else { return screen };
        centred(screen, Size::new(10 * screen.width / tenths, 10 * screen.height / tenths))
    }

    /// In full until the next key. After that, only the factor stays.
    pub fn advice(self, app: &App) -> Option<Line> {
        let Self::Advised { tenths } = self else { return None };
        let factor = format!("{}.{}", tenths / 10, tenths % 10);
        if app.advice.get() == AdviceState::Given {
            return Some(Line::muted(say!(app.locale(), FontReminder, factor)));
        }
        app.advice.set(AdviceState::Showing);
        Some(Line::of(say!(app.locale(), FontAdvice, factor), ColourRole::Accent.bold()))
    }
}

/// Without its title, which the class does not need.
fn picture_block<'s>(alignment: &'s Alignment) -> Block<'s> {
    Block::columns(Role::Picture, |room| {
        alignment.lines(room.columns, room.lines + 1).into_iter().skip(1).collect()
    })
}

pub struct ProjectedStep<'a> {
    pub pen: Pen,
    pub player: &'a Player,
    pub step: &'a Step<'a>,
    pub grid: &'a Grid<'a>,
}

impl StatefulWidget for ProjectedStep<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let Self { pen, player, step, grid } = self;
        let is_quiz = player.quiz_state.is_some();
        let note_lines =
            |columns| if is_quiz { 0 } else { note_lines(&*player.subject, pen.locale, columns) };
        let mut planner = planner(grid, area, is_quiz, &note_lines);
        let plan_in = |planner: &Planner, spacings| {
            whole_plan(&Chooser { grid, labels: player.labels, planner }, spacings)
        };
        // The scene gets its lines if the table is still whole then, and otherwise what is left.
        let scene_lines = step
            .scene()
            .and_then(|it| it.height(SCENE_COLUMNS.into(), pen.locale))
            .map_or(0, length);
        let [least, most] =
            [planner.lines_under.start(), planner.lines_under.end()].map(|it| it + scene_lines);
        let columns = *planner.columns_beside.end();
        let with_scene = Planner {
            lines_under: least..=most,
            lines_beside: most..=most + CAPTION_LINES_BESIDE,
            columns_beside: columns..=columns,
            ..planner
        };
        let plan = match plan_in(&with_scene, &SPACINGS).filter(|_| scene_lines > 0) {
            Some(plan) => {
                planner = with_scene;
                plan
            }
            None => {
                planner.lines_under = *planner.lines_under.start()..=most;
                plan_in(&planner, &SPACINGS).unwrap_or_else(|| {
                    Chooser { grid, labels: player.labels, planner: &planner }.scrolling()
                })
            }
        };
        let panes = planner.panes(plan.placement, plan.size);
        TablePane { pen, grid, plan, is_strong: true }.render(panes.table, buffer, clicks);
        let mut blocks = step.brief();
        blocks.extend(step.alignment().map(picture_block));
        blocks.extend(step.scene().map(|scene| scene.block(pen.locale)));
        Panel { pen, blocks, is_centred: plan.placement == Placement::Under }
            .render(panes.panel, buffer);
        Note { pen, texts: &step.note }.render(panes.note, buffer);
    }
}
