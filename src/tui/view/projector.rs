//! The grid alone, as large as the window allows, for the back row.

use super::canvas::{Area, Canvas, Position};
use super::large::{self, Bitmap};
use super::large_grid::{LARGE_DIGIT, LARGE_ROW, LargeGrid, draw_symbol};
use super::layout::ROOMY_SPACINGS;
use super::notes::{self, MEASURE};
use super::scene::Scene;
use super::window::Window;
use super::{quiz, strip};
use crate::engine::Phase;
use crate::explain::Line;
use crate::figure::chars::{Grid, Spacing};
use crate::stepping::{Narrator, StripColumn, strip_rows};
use crate::tui::state::Player;

const LARGEST_SCALE: usize = 3;
// The columns that one column of the solution's picture takes, in large letters and in usual ones.
const LARGE_LETTER: usize = 6;
const USUAL_LETTER: usize = 2;
const STRIP_MARGIN: usize = 2;
const STRIP_ROWS: usize = 3;
/// At scale 1, the most spare columns and lines that go between two large cells.
const MOST_SPARE: Position = Position { x: 6, y: 2 };
const QUIZ_REMARK_LINES: usize = 4;
/// How much of the first input is looked at for small letters.
const SAMPLED_COLUMNS: usize = 40;

/// For digits of the usual size, from the roomiest down.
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

enum Size<'w> {
    Usual(Grid<'w>),
    Large { scale: usize, pitch: Position },
}

struct Plan<'w> {
    size: Size<'w>,
    grid: Area,
    /// For the recurrence.
    line: Area,
    strip: Area,
    note: Area,
}

struct Planner<'w> {
    player: &'w Player,
    narrator: Narrator<'w>,
    /// Without the note.
    body: Area,
    note: Area,
}

impl<'w> Planner<'w> {
    fn new(player: &'w Player, narrator: Narrator<'w>, mut body: Area) -> Self {
        let note_lines = match player.quiz_state {
            Some(_) => QUIZ_REMARK_LINES,
            None => notes::note_height(player, narrator.words, body.width.min(MEASURE))
                .min(body.height / 5),
        };
        let note = body.cut_bottom(note_lines).centred(MEASURE, note_lines);
        Self { player, narrator, body, note }
    }

    /// The solution's picture is seldom much longer than the table's longer side.
    fn strip_width(&self, letter: usize) -> usize {
        let corner = self.narrator.walk.corner();
        letter * (corner.i.max(corner.j) + 2) + STRIP_MARGIN
    }

    fn large(&self, scale: usize) -> Option<Plan<'w>> {
        let walk = self.narrator.walk;
        let labels = self.player.labels;
        // With row 0 and the headings.
        let rows = walk.corner().i + 2;
        let columns = walk.corner().j + 2;
        let cell_width = LARGE_DIGIT * (walk.model.value_width() + 1) * scale;
        let least_pitch = cell_width.max(labels.x.max(labels.y) + 1);
        let least = Position { x: least_pitch * columns, y: rows * LARGE_ROW * scale };
        let mut area = self.body;
        let strip_widths = [LARGE_LETTER, USUAL_LETTER].map(|letter| self.strip_width(letter));
        let side =
            strip_widths.into_iter().find(|strip| least.x + strip <= area.width).unwrap_or(0);
        let below = area.cut_bottom(if side > 0 { 0 } else { STRIP_ROWS });
        if area.height <= least.y || area.width < least.x {
            return None;
        }
        let line = area.cut_bottom(if area.height >= least.y + LARGE_ROW { LARGE_ROW } else { 1 });
        let pitch = Position {
            x: ((area.width - side) / columns).min(least_pitch + MOST_SPARE.x * scale),
            y: (area.height / rows).min((LARGE_ROW + MOST_SPARE.y) * scale),
        };
        area = area.centred(pitch.x * columns + side, pitch.y * rows);
        let grid = area.cut_left(pitch.x * columns);
        let strip = if side > 0 { area } else { below };
        Some(Plan { size: Size::Large { scale, pitch }, grid, line, strip, note: self.note })
    }

    /// With the solution's picture in so many columns beside the grid, or with none under it.
    fn usual(&self, grid: Grid<'w>, side: usize) -> Option<Plan<'w>> {
        let mut area = self.body;
        let below = area.cut_bottom(if side > 0 { 0 } else { STRIP_ROWS });
        let line = area.cut_bottom(if area.height > grid.full_height() + 2 { 2 } else { 1 });
        if grid.full_width() + side > area.width || grid.full_height() > area.height {
            return None;
        }
        area = area.centred(grid.full_width() + side, grid.full_height());
        let grid_area = area.cut_left(grid.full_width());
        let strip = if side > 0 { area } else { below };
        Some(Plan { size: Size::Usual(grid), grid: grid_area, line, strip, note: self.note })
    }

    fn grid(&self, spacing: Spacing) -> Grid<'w> {
        Grid::new(self.narrator, self.player.labels, spacing, false)
    }

    fn scrolling(&self) -> Plan<'w> {
        let mut grid = self.body;
        let strip = grid.cut_bottom(STRIP_ROWS);
        let line = grid.cut_bottom(1);
        Plan { size: Size::Usual(self.grid(Spacing::Compact)), grid, line, strip, note: self.note }
    }

    /// The largest that fits.
    fn plan(&self) -> Plan<'w> {
        let scales = (1..=LARGEST_SCALE).rev().filter(|_| !self.narrator.words.ascii);
        let large = scales.filter_map(|scale| self.large(scale));
        let usual = SPACINGS.into_iter().filter_map(|spacing| {
            let grid = self.grid(spacing);
            self.usual(grid, 0).or_else(|| self.usual(grid, self.strip_width(USUAL_LETTER)))
        });
        large.chain(usual).next().unwrap_or_else(|| self.scrolling())
    }
}

impl Plan<'_> {
    fn window(&self, scene: &Scene) -> Window {
        let walk = scene.figure.moment.walk;
        let pitch = match self.size {
            Size::Usual(grid) => return Window::onto(&grid, self.grid, walk, scene.centre()),
            Size::Large { pitch, .. } => pitch,
        };
        let bottom_up = walk.notation().is_bottom_up();
        let headings_above = if bottom_up { 0 } else { pitch.y };
        Window {
            layer: scene.centre().layer,
            rows: 0..walk.corner().i + 1,
            columns: 0..walk.corner().j + 1,
            first: Position { x: self.grid.x + pitch.x, y: self.grid.y + headings_above },
            pitch,
            bottom_up,
        }
    }
}

pub fn window(player: &Player, narrator: Narrator, body: Area) -> Window {
    Planner::new(player, narrator, body).plan().window(&Scene::new(player, narrator))
}

fn has_large_letters(column: &StripColumn) -> bool {
    let fits =
        |text: &&String| Bitmap::of(text).is_some_and(|bitmap| bitmap.width() < LARGE_LETTER);
    [&column.top, &column.middle, &column.bottom].iter().all(fits)
}

fn draw_strip(canvas: &mut Canvas, scene: &Scene, area: Area, may_be_large: bool) {
    let columns = strip::columns(scene, area.width.saturating_sub(STRIP_MARGIN));
    let large = Position { x: columns.len() * LARGE_LETTER, y: STRIP_ROWS * LARGE_ROW };
    let has_room = may_be_large && large.x <= area.width && large.y <= area.height;
    if !has_room || !columns.iter().all(has_large_letters) {
        return canvas.centred(area.centred(area.width, STRIP_ROWS), strip_rows(&columns).into());
    }
    let mut area = area.centred(large.x, large.y);
    for column in &columns {
        let mut place = area.cut_left(LARGE_LETTER);
        for text in
            [&column.top, &column.middle, &column.bottom].into_iter().filter(|_| column.shown)
        {
            draw_symbol(canvas, place.cut_top(LARGE_ROW), text, 1, column.colour().into());
        }
    }
}

/// The part of the step's line that is worth setting in large letters. It may be empty.
fn gist(scene: &Scene, whole: &Line) -> Line {
    let wording = scene.figure.narrator.wording();
    if scene.player.quiz_state.is_some() {
        return Line::default();
    }
    let mut gist = match scene.player.focus() {
        Some(cell) => wording.working(cell, scene.player.reveal()),
        None => whole.clone(),
    };
    if scene.figure.moment.phase() == Phase::Traceback {
        // Large letters are capitals, which would misquote a string that has small ones.
        let inputs = wording.strings(SAMPLED_COLUMNS);
        let has_small_letters =
            inputs.split([' ', '→']).next().is_some_and(|x| x.to_uppercase() != x);
        gist.0.truncate(usize::from(!has_small_letters));
    }
    gist
}

fn draw_step_line(canvas: &mut Canvas, scene: &Scene, area: Area) {
    let narrator = scene.figure.narrator;
    let player = scene.player;
    let whole = match (&player.quiz_state, player.focus()) {
        (Some(quiz_state), _) => quiz::question(quiz_state, narrator),
        (None, Some(cell)) => narrator.recurrence_line(cell, player.reveal()),
        (None, None) => narrator.step_line(scene.figure.moment, player.reveal()),
    };
    let gist = gist(scene, &whole);
    if gist.0.is_empty() || !large::line(canvas, area, &gist) {
        canvas.centred(area.centred(area.width, 1), vec![whole]);
    }
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, body: Area) {
    let plan = Planner::new(player, narrator, body).plan();
    let scene = Scene::new(player, narrator);
    match plan.size {
        Size::Usual(grid) => {
            scene.draw_grid(canvas, grid, plan.grid, |cell| scene.strong_look(cell))
        }
        Size::Large { scale, .. } => {
            LargeGrid { scene: &scene, window: plan.window(&scene), scale }.draw(canvas)
        }
    }
    draw_step_line(canvas, &scene, plan.line);
    if let Some(quiz_state) = &player.quiz_state {
        return canvas.lines(plan.note, quiz::remarks(quiz_state, narrator, plan.note.width));
    }
    draw_strip(canvas, &scene, plan.strip, matches!(plan.size, Size::Large { .. }));
    notes::note(canvas, player, plan.note);
}
