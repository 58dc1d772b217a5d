//! Where the grid, the panel and the note go. It depends on the example and the window,
//! never on the step, so nothing jumps.

use std::ops::Range;

use super::canvas::{Area, Position, first_shown};
use super::chrome::{MEASURE, note_height};
use super::panel::STRIP_LINES;
use crate::engine::Cell;
use crate::explain::Narrator;
use crate::export::chars::{Grid, Spacing};
use crate::lesson::{Origin, View, Walkthrough};
use crate::tui::state::Player;

/// From the roomiest down.
pub const ROOMY_SPACINGS: [Spacing; 3] = [
    Spacing::Open { gap: 3, padding: 2, cell_lines: 3 },
    Spacing::Open { gap: 3, padding: 2, cell_lines: 1 },
    Spacing::Open { gap: 3, padding: 1, cell_lines: 1 },
];
const NARROWEST_PANEL: usize = 30;
const ROOMY_PANEL: usize = 48;
const RULE: usize = 3;

pub struct Layout<'w> {
    pub grid: Grid<'w>,
    pub grid_area: Area,
    /// Between the grid and a panel beside it.
    pub rule: Area,
    pub panel: Area,
    /// Under the grid. It has no height if the alignment must go in the panel.
    pub strip: Area,
    pub note: Area,
}

pub fn grid_size(grid: &Grid, corner: Cell) -> Position {
    Position {
        x: grid.margin() + grid.pitch() * (corner.j + 1),
        y: grid.heading_lines() + grid.height_of(corner.i + 1),
    }
}

struct Planner<'a> {
    player: &'a Player,
    narrator: Narrator<'a>,
    body: Area,
    /// The lines of a note that runs across the window.
    wide_note: usize,
}

impl<'a> Planner<'a> {
    fn size(&self, grid: &Grid) -> Position {
        grid_size(grid, self.narrator.walk.table().corner())
    }

    /// The lines that the panel would like, beside the grid.
    fn panel_lines(&self) -> usize {
        if self.player.view == View::Tree { self.body.height } else { 22 }
    }

    fn beside(&self, grid: Grid<'a>) -> Layout<'a> {
        let size = self.size(&grid);
        let least_panel = (self.body.width / 3).clamp(NARROWEST_PANEL, ROOMY_PANEL);
        let grid_width = size.x.min(self.body.width.saturating_sub(RULE + least_panel));
        let most_panel = if self.player.view == View::Tree { self.body.width } else { 58 };
        let gap =
            usize::from(self.wide_note > 0 && self.body.height > self.wide_note + size.y.max(18));
        let below = self.body.height >= size.y.max(12) + self.wide_note;
        let note_lines = if below { self.wide_note + gap } else { 0 };
        let width = (grid_width + RULE + most_panel).max(if note_lines > 0 { MEASURE } else { 0 });
        let mut area =
            self.body.centred(width, size.y.max(self.panel_lines()).saturating_add(note_lines));
        let mut note = area.cut_bottom(note_lines);
        note.cut_top(gap);
        note.width = note.width.min(MEASURE);
        let mut strip = area.cut_left(grid_width);
        let grid_area = strip.cut_top(size.y);
        strip.cut_top(1);
        let corner = self.narrator.walk.table().corner();
        if strip.height < STRIP_LINES
            || strip.width
                < ((self.player.labels.x.max(self.player.labels.y) + 1)
                    * (corner.i.max(corner.j) + 3))
                    .max(22)
        {
            strip.height = 0;
        }
        let rule = area.cut_left(RULE).inset(1, 0);
        if !below {
            let lines = note_height(&self.player.subject, self.narrator.words, area.width);
            note = area.cut_bottom(lines.min(area.height.saturating_sub(12)));
            area.cut_bottom(note.height.min(1));
        }
        if self.player.view != View::Tree {
            area.height = area.height.min(self.panel_lines());
        }
        Layout { grid, grid_area, rule, panel: area, strip, note }
    }

    /// The least lines of a panel under the grid.
    fn low_panel(&self) -> usize {
        match self.player.view {
            View::Recurrence => 2 + self.narrator.walk.recurrence().terms.len().max(3),
            _ => 9,
        }
    }

    fn stacked(&self, grid: Grid<'a>) -> Layout<'a> {
        let size = self.size(&grid);
        let note_lines = self.wide_note.min(self.body.height / 5);
        let mut area =
            self.body.centred(size.x.max(MEASURE), size.y.saturating_add(16 + note_lines));
        let mut note = area.cut_bottom(note_lines);
        note.width = note.width.min(MEASURE);
        let lines =
            size.y.min(area.height.saturating_sub(self.low_panel() + 1).max(area.height / 2));
        let grid_area = area.cut_top(lines);
        area.cut_top(usize::from(area.height > self.low_panel()));
        area.width = area.width.min(MEASURE);
        Layout {
            grid,
            grid_area: grid_area.centred(size.x, lines),
            rule: Area::default(),
            panel: area,
            strip: Area::default(),
            note,
        }
    }
}

impl<'a> Layout<'a> {
    pub fn new(player: &'a Player, narrator: Narrator<'a>, body: Area) -> Self {
        let wide_note = note_height(&player.subject, narrator.words, body.width.min(MEASURE))
            .min(body.height / 4);
        let planner = Planner { player, narrator, body, wide_note };
        let grid = |spacing, numbered| Grid::new(narrator, player.labels, spacing, numbered);
        let tight = [Spacing::TEXTBOOK, Spacing::Compact]
            .map(|spacing| [grid(spacing, true), grid(spacing, false)]);
        let shown = |layout: &Layout| {
            let (corner, area) = (narrator.walk.table().corner(), layout.grid_area);
            layout.grid.rows_in(area.height).min(corner.i + 1)
                * layout.grid.columns_in(area.width).min(corner.j + 1)
        };
        // A roomier grid is not worth a cramped panel or note.
        let affordable = |grid: &Grid| {
            let size = planner.size(grid);
            size.x + RULE + ROOMY_PANEL <= body.width && size.y + wide_note <= body.height
        };
        let roomy =
            ROOMY_SPACINGS.map(|spacing| grid(spacing, true)).into_iter().filter(affordable);
        for grid in roomy.chain(tight.into_iter().flatten()) {
            let whole = |layout: &Layout| shown(layout) == narrator.walk.problem().area();
            if let Some(layout) =
                [planner.beside(grid), planner.stacked(grid)].into_iter().find(whole)
            {
                return layout;
            }
        }
        // It must scroll. Take whatever shows the most cells.
        let [compact, open] = [grid(Spacing::Compact, true), grid(Spacing::TEXTBOOK, true)];
        let others = [planner.beside(compact), planner.stacked(open), planner.beside(open)];
        others.into_iter().fold(planner.stacked(compact), |best, next| {
            if shown(&next) > shown(&best) { next } else { best }
        })
    }
}

/// The part of the table that is on the screen, and where.
pub struct Window {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Where the first drawn cell begins.
    pub first: Position,
    pub pitch: Position,
    pub bottom_up: bool,
}

impl Window {
    pub fn onto(grid: &Grid, area: Area, walk: &Walkthrough, focus: Cell) -> Self {
        let corner = walk.table().corner();
        let span = |focus, shown: usize, total: usize| {
            let first = first_shown(focus, shown, total);
            first..(first + shown).min(total)
        };
        let bottom_up = walk.notation.origin == Origin::Bottom;
        Self {
            rows: span(focus.i, grid.rows_in(area.height), corner.i + 1),
            columns: span(focus.j, grid.columns_in(area.width), corner.j + 1),
            first: Position {
                x: area.x + grid.margin(),
                y: area.y + if bottom_up { 0 } else { grid.heading_lines() },
            },
            pitch: Position { x: grid.pitch(), y: grid.row_pitch() },
            bottom_up,
        }
    }

    pub fn cell_at(&self, at: Position) -> Option<Cell> {
        let column = at.x.checked_sub(self.first.x)? / self.pitch.x;
        let place = at.y.checked_sub(self.first.y)? / self.pitch.y;
        let i = if self.bottom_up {
            self.rows.clone().nth_back(place)
        } else {
            self.rows.clone().nth(place)
        };
        Some(Cell::new(i?, self.columns.clone().nth(column)?))
    }
}
