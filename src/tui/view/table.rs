//! The grid with its panel: the main screen.

use super::canvas::{Area, Canvas};
use super::layout::{Layout, Window};
use super::{calls, chrome, panel, quiz, two_rows};
use crate::engine::{Cell, Phase};
use crate::explain::{Line, Narrator, Tone};
use crate::export::chars::Grid;
use crate::export::{Figure, Role, Spot};
use crate::lesson::View;
use crate::tui::state::Player;

/// How the cells look on the screen, which hides and marks more than an export does.
pub struct Scene<'a> {
    pub player: &'a Player,
    pub figure: Figure<'a>,
    /// The inspected cell's own path, as far as a window could show it.
    inspected_path: Vec<crate::engine::Move>,
}

impl<'a> Scene<'a> {
    pub fn new(player: &'a Player, narrator: Narrator<'a>) -> Self {
        const LONGEST_SHOWN: usize = 300;
        let figure = Figure::new(narrator, player.step).focused(player.focus(), player.reveal());
        let inspected =
            player.inspected.filter(|_| !player.hidden && narrator.walk.notation.show_path);
        let inspected_path = inspected
            .iter()
            .flat_map(|&cell| narrator.walk.traceback.moves_from(cell).take(LONGEST_SHOWN));
        Self { player, figure, inspected_path: inspected_path.collect() }
    }

    /// The cell that the window follows.
    pub fn centre(&self) -> Cell {
        self.player.centre().filter(|_| self.player.step > 0).unwrap_or_default()
    }

    pub fn compared(&self) -> Option<Cell> {
        self.player.focus().or(self.figure.moment.current())
    }

    pub fn spot(&self, cell: Cell) -> Spot {
        let (mut spot, moment) = (self.figure.spot(cell), self.figure.moment);
        if let Ok(place) = self.inspected_path.binary_search_by(|step| cell.cmp(&step.to))
            && place > 0
        {
            let op = self.inspected_path[place].op;
            (spot.ink, spot.lit) = (Tone::Op(op).filled(), [op].into_iter().collect());
        }
        if let Some(sitting) = &self.player.sitting {
            return quiz::disguise(spot, cell, sitting, moment);
        }
        let is_best = || {
            moment.phase() == Phase::Fill
                && moment.walk.running_best(self.cells_known()) == Some(cell)
        };
        if spot.role == Role::Plain && cell != Cell::ORIGIN && is_best() {
            (spot.role, spot.ink) = (Role::Hit, Tone::Accent.bold());
        }
        if self.player.view == View::TwoRows { two_rows::fade(spot, cell, moment) } else { spot }
    }

    /// With the sources filled too, where the cells are large enough to carry it.
    pub fn strong_spot(&self, cell: Cell) -> Spot {
        let spot = self.spot(cell);
        if spot.role == Role::Source { Spot { ink: spot.ink.tone.filled(), ..spot } } else { spot }
    }

    /// How many cells the class has been shown.
    pub fn cells_known(&self) -> usize {
        self.figure.moment.cells_filled().saturating_sub(self.player.hidden.into())
    }

    pub fn draw_grid(
        &self,
        canvas: &mut Canvas,
        mut grid: Grid,
        area: Area,
        spot: impl Fn(Cell) -> Spot,
    ) {
        let walk = self.figure.moment.walk;
        let Window { rows, columns, bottom_up, .. } =
            Window::onto(&grid, area, walk, self.centre());
        (grid.compared, grid.bracketed) = (self.compared(), false);
        let mut rest = area;
        for line in grid.lines(rows.clone(), columns.clone(), spot).take(area.height) {
            canvas.put(rest.cut_top(1), &line);
        }
        // The empty corner of the headings says in which directions the table goes on.
        let corner = walk.table().corner();
        let [up, down] = [rows.start > 0, rows.end <= corner.i];
        let [up, down] = if bottom_up { [down, up] } else { [up, down] };
        let more =
            [(columns.start > 0, '‹'), (up, '▲'), (down, '▼'), (columns.end <= corner.j, '›')];
        let signs =
            String::from_iter(more.into_iter().filter_map(|(more, sign)| more.then_some(sign)));
        let y = if bottom_up {
            rest.y.saturating_sub(grid.heading_lines())
        } else {
            area.y + grid.heading_lines() - 1
        };
        canvas.put(Area { y, ..area }, &Line::of(canvas.words.sign(&signs), Tone::Muted));
    }
}

pub fn window(player: &Player, narrator: Narrator, body: Area) -> Window {
    let layout = Layout::new(player, narrator, body);
    Window::onto(
        &layout.grid,
        layout.grid_area,
        narrator.walk,
        Scene::new(player, narrator).centre(),
    )
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, body: Area) {
    let (layout, scene) = (Layout::new(player, narrator, body), Scene::new(player, narrator));
    let is_tall = layout.grid.row_pitch() > 2;
    scene.draw_grid(canvas, layout.grid, layout.grid_area, |cell| {
        if is_tall { scene.strong_spot(cell) } else { scene.spot(cell) }
    });
    canvas.rule_down(layout.rule);
    match (&player.sitting, player.view) {
        (Some(sitting), _) => {
            // The note is not shown, so a panel above its place may use it.
            let joined = layout.note.x == layout.panel.x && layout.note.height > 0;
            let height = if joined {
                layout.note.y + layout.note.height - layout.panel.y
            } else {
                layout.panel.height
            };
            quiz::draw(canvas, sitting, narrator, Area { height, ..layout.panel });
        }
        (None, View::Recurrence) => {
            panel::draw(canvas, &scene, layout.panel, layout.strip.height == 0)
        }
        (None, View::Code) => panel::draw_code(canvas, &scene, layout.panel),
        (None, View::Tree) => calls::draw(canvas, player, narrator, layout.panel),
        (None, View::TwoRows) => two_rows::draw(canvas, scene.figure.moment, layout.panel),
    }
    if player.sitting.is_none() && player.view != View::TwoRows {
        panel::draw_strip(canvas, &scene, layout.strip);
    }
    chrome::note(canvas, player, layout.note);
}
