//! The grid alone, as large as the window allows, for the back row.

use super::canvas::{Area, Canvas, Position};
use super::chrome::{self, MEASURE};
use super::large::{self, Bitmap};
use super::layout::{ROOMY_SPACINGS, Window, grid_size};
use super::table::Scene;
use super::{panel, quiz};
use crate::engine::{Cell, Op, Phase};
use crate::explain::{Emphasis, Ink, Line, Narrator, StripColumn, Tone, strip_rows};
use crate::export::Role;
use crate::export::chars::{Grid, Spacing};
use crate::lesson::Origin;
use crate::tui::state::Player;

/// Lines for a large glyph and the gap under it, at scale 1.
const LARGE_ROW: usize = 4;
const LARGE_LETTER: usize = 6;

enum Size<'w> {
    Usual(Grid<'w>),
    Large { scale: usize, pitch: Position },
}

struct Plan<'w> {
    size: Size<'w>,
    grid: Area,
    line: Area,
    strip: Area,
    note: Area,
}

fn plan<'w>(player: &Player, narrator: Narrator<'w>, mut body: Area) -> Plan<'w> {
    let (walk, corner) = (narrator.walk, narrator.walk.table().corner());
    let note_lines = match player.sitting {
        Some(_) => 4,
        None => chrome::note_height(&player.subject, narrator.words, body.width.min(MEASURE))
            .min(body.height / 5),
    };
    let note = body.cut_bottom(note_lines).centred(MEASURE, note_lines);
    let (rows, columns) = (corner.i + 2, corner.j + 2);
    // An alignment is seldom much longer than the longer string.
    let strip_columns = corner.i.max(corner.j) + 2;
    for scale in (1..=3).rev().filter(|_| !narrator.words.ascii) {
        let least_pitch = ((4 * walk.table().value_width() + 4) * scale)
            .max(player.labels.x.max(player.labels.y) + 1);
        let beside = [LARGE_LETTER, 2]
            .map(|each| each * strip_columns + 2)
            .into_iter()
            .find(|strip| least_pitch * columns + strip <= body.width);
        let mut area = body;
        let mut strip = area.cut_bottom(if beside.is_some() { 0 } else { 3 });
        if area.height <= rows * LARGE_ROW * scale || area.width < least_pitch * columns {
            continue;
        }
        let line = area.cut_bottom(if area.height >= rows * LARGE_ROW * scale + LARGE_ROW {
            LARGE_ROW
        } else {
            1
        });
        let pitch = Position {
            x: ((area.width - beside.unwrap_or(0)) / columns).min(least_pitch + 6 * scale),
            y: (area.height / rows).min((LARGE_ROW + 2) * scale),
        };
        area = area.centred(pitch.x * columns + beside.unwrap_or(0), pitch.y * rows);
        let grid = area.cut_left(pitch.x * columns);
        if beside.is_some() {
            strip = area;
        }
        return Plan { size: Size::Large { scale, pitch }, grid, line, strip, note };
    }
    let tall = Spacing::Open { gap: 5, padding: 3, cell_lines: 3 };
    let wide = [7, 5].map(|gap| Spacing::Open { gap, padding: 2, cell_lines: 1 });
    let spacings = [
        &[tall, ROOMY_SPACINGS[0]],
        &wide,
        &ROOMY_SPACINGS[1..],
        &[Spacing::TEXTBOOK, Spacing::Compact],
    ]
    .concat();
    let spacings = spacings.iter();
    let grids =
        Vec::from_iter(spacings.map(|&spacing| Grid::new(narrator, player.labels, spacing, false)));
    for (grid, beside) in grids.iter().flat_map(|&grid| [(grid, false), (grid, true)]) {
        let (size, mut area) = (grid_size(&grid, corner), body);
        let side = if beside { 2 * strip_columns + 2 } else { 0 };
        let mut strip = area.cut_bottom(if beside { 0 } else { 3 });
        let line = area.cut_bottom(if area.height > size.y + 2 { 2 } else { 1 });
        if size.x + side <= area.width && size.y <= area.height {
            area = area.centred(size.x + side, size.y);
            let grid_area = area.cut_left(size.x);
            if beside {
                strip = area;
            }
            return Plan { size: Size::Usual(grid), grid: grid_area, line, strip, note };
        }
    }
    let (strip, line) = (body.cut_bottom(3), body.cut_bottom(1));
    Plan { size: Size::Usual(grids[grids.len() - 1]), grid: body, line, strip, note }
}

impl Plan<'_> {
    fn window(&self, scene: &Scene) -> Window {
        let (walk, area) = (scene.figure.moment.walk, self.grid);
        match self.size {
            Size::Usual(grid) => Window::onto(&grid, area, walk, scene.centre()),
            Size::Large { pitch, .. } => {
                let (corner, bottom_up) =
                    (walk.table().corner(), walk.notation.origin == Origin::Bottom);
                let first = Position {
                    x: area.x + pitch.x,
                    y: area.y + if bottom_up { 0 } else { pitch.y },
                };
                Window { rows: 0..corner.i + 1, columns: 0..corner.j + 1, first, pitch, bottom_up }
            }
        }
    }
}

pub fn window(player: &Player, narrator: Narrator, body: Area) -> Window {
    plan(player, narrator, body).window(&Scene::new(player, narrator))
}

/// In large letters if it has them, and otherwise as it is.
fn symbol(canvas: &mut Canvas, area: Area, text: &str, scale: usize, ink: Ink) {
    match Bitmap::of(text).filter(|bitmap| bitmap.width() * scale <= area.width) {
        Some(bitmap) => bitmap.stamp(canvas, area, scale, ink),
        None => canvas.centred(area.centred(area.width, 1), vec![Line::of(text, ink)]),
    }
}

fn large_grid(canvas: &mut Canvas, scene: &Scene, window: &Window, scale: usize) {
    let (narrator, pitch) = (scene.figure.narrator, window.pitch);
    let (problem, corner) = (narrator.walk.problem(), narrator.walk.table().corner());
    let width = ((4 * narrator.walk.table().value_width() + 3) * scale)
        .max(pitch.x.saturating_sub(5 * scale));
    let place = |x, y| Area { x, y, width: pitch.x, height: LARGE_ROW * scale };
    let left = |j: usize| window.first.x + j * pitch.x;
    let top = |i: usize| window.first.y + narrator.walk.notation.drawn_row(i, corner.i) * pitch.y;
    let heading = |lit: bool| match scene.compared().filter(|cell| lit && !cell.on_border()) {
        Some(cell) => Tone::Op(Op::pairing(problem.equal_at(cell))).filled(),
        None => Tone::Plain.bold(),
    };
    let compared = scene.compared().unwrap_or_default();
    let headings_y = if window.bottom_up { top(0) + pitch.y } else { top(0) - pitch.y };
    let room = |text: &str| width.max(text.len().min(pitch.x));
    for j in 0..=corner.j {
        let label = narrator.label(problem.y(), j);
        symbol(
            canvas,
            place(left(j), headings_y).centred(room(&label), pitch.y),
            &label,
            scale,
            heading(j == compared.j),
        );
    }
    for i in 0..=corner.i {
        let label = narrator.label(problem.x(), i);
        symbol(
            canvas,
            place(left(0) - pitch.x, top(i)).centred(room(&label), pitch.y),
            &label,
            scale,
            heading(i == compared.i),
        );
    }
    let spots = Vec::from_iter(problem.cells().map(|cell| (cell, scene.strong_spot(cell))));
    for (Cell { i, j }, spot) in &spots {
        let text = if spot.role == Role::Blank { "·" } else { &spot.text };
        let area = place(left(*j), top(*i)).centred(width, pitch.y);
        symbol(
            canvas,
            area,
            text,
            scale,
            if spot.role == Role::Hit { Tone::Muted.filled() } else { spot.ink },
        );
    }
    for (Cell { i, j }, spot) in &spots {
        let gap = (pitch.y - LARGE_ROW * scale).div_ceil(2);
        let between =
            if window.bottom_up { top(*i) + pitch.y - 1 - gap / 2 } else { top(*i) - 1 - gap / 2 };
        for op in spot.arrows.iter() {
            let (x, y) = match op {
                Op::Insert => (left(*j) - 1, top(*i) + 7 * scale / 4),
                Op::Delete => (left(*j) + (pitch.x - width) / 2 + width / 2, between),
                Op::Transpose => (left(*j) + 1, between),
                Op::Match | Op::Substitute => (left(*j) - 1, between),
            };
            // With no line of its own, it takes the colour of the box whose edge it stands on.
            let boxed = Cell::new(if window.bottom_up { *i } else { i.saturating_sub(1) }, *j);
            let edge = (op == Op::Delete && gap == 0).then(|| scene.strong_spot(boxed).ink);
            let own = if spot.lit.contains(op) { Tone::Op(op) } else { Tone::Plain }.bold();
            let ink = edge.filter(|ink| ink.emphasis == Emphasis::Filled).unwrap_or(own);
            canvas.put(Area { x, y, width: 1, height: 1 }, &Line::of(narrator.arrow(op), ink));
        }
    }
}

fn strip(canvas: &mut Canvas, scene: &Scene, area: Area, may_be_large: bool) {
    let columns: Vec<StripColumn> = panel::strip_columns(scene, area.width.saturating_sub(2));
    let fits = |column: &StripColumn| {
        column.texts().iter().all(|text| Bitmap::of(text).is_some_and(|b| b.width() < LARGE_LETTER))
    };
    if scene.player.sitting.is_some() {
        return;
    }
    if !(may_be_large
        && area.height >= 3 * LARGE_ROW
        && columns.len() * LARGE_LETTER <= area.width
        && columns.iter().all(fits))
    {
        return canvas.centred(area.centred(area.width, 3), strip_rows(&columns).into());
    }
    let mut area = area.centred(columns.len() * LARGE_LETTER, 3 * LARGE_ROW);
    for column in &columns {
        let mut place = area.cut_left(LARGE_LETTER);
        for text in column.texts().iter().filter(|_| column.shown) {
            symbol(canvas, place.cut_top(LARGE_ROW), text, 1, column.tone().into());
        }
    }
}

fn recurrence_line(canvas: &mut Canvas, scene: &Scene, area: Area) {
    let (narrator, moment, player) = (scene.figure.narrator, scene.figure.moment, scene.player);
    let reveal = player.reveal();
    let (whole, mut short) = match (&player.sitting, player.focus()) {
        (Some(sitting), _) => (quiz::question(sitting, narrator), Line::default()),
        (None, Some(cell)) => {
            (narrator.recurrence_line(cell, reveal), narrator.working(cell, reveal))
        }
        (None, None) => {
            let line = narrator.step_line(moment, reveal);
            (line.clone(), line)
        }
    };
    // Large letters are capitals, which would misquote a string that has small ones.
    let quotes_small = moment.phase() == Phase::Traceback
        && narrator.strings(40).split([' ', '→']).next().is_some_and(|x| x.to_uppercase() != x);
    short.0.truncate(if quotes_small {
        0
    } else if moment.phase() == Phase::Traceback {
        1
    } else {
        usize::MAX
    });
    if short.0.is_empty() || !large::line(canvas, area, &short) {
        canvas.centred(area.centred(area.width, 1), vec![whole]);
    }
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, body: Area) {
    let (plan, scene) = (plan(player, narrator, body), Scene::new(player, narrator));
    match plan.size {
        Size::Usual(grid) => {
            scene.draw_grid(canvas, grid, plan.grid, |cell| scene.strong_spot(cell))
        }
        Size::Large { scale, .. } => large_grid(canvas, &scene, &plan.window(&scene), scale),
    }
    recurrence_line(canvas, &scene, plan.line);
    strip(canvas, &scene, plan.strip, matches!(plan.size, Size::Large { .. }));
    match &player.sitting {
        Some(sitting) => canvas.lines(plan.note, quiz::remarks(sitting, narrator, plan.note.width)),
        None => chrome::note(canvas, player, plan.note),
    }
}
