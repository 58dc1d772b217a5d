//! The grid with its panel: the main screen.

use super::canvas::{Area, Canvas};
use super::layout::Layout;
use super::scene::Scene;
use super::staged;
use super::strip::Part;
use super::window::Window;
use super::{calls, code, notes, panel, quiz, strip, two_rows, why};
use crate::lesson::View;
use crate::stepping::Narrator;
use crate::tui::state::Player;

pub fn windows(player: &Player, narrator: Narrator, body: Area) -> Vec<Window> {
    let layout = Layout::new(player, narrator, body);
    Scene::new(player, narrator).windows(&layout.grid, layout.grid_area)
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, body: Area) {
    let (layout, scene) = (Layout::new(player, narrator, body), Scene::new(player, narrator));
    let is_tall = layout.grid.row_pitch() > 2;
    scene.draw_grid(canvas, layout.grid, layout.grid_area, |cell| {
        if is_tall { scene.strong_look(cell) } else { scene.look(cell) }
    });
    canvas.rule_down(layout.rule);
    let legend = strip::legend(narrator, layout.legend.width);
    let has_legend_place = legend.len() <= layout.legend.height;
    let panel_part = match (layout.strip.height, has_legend_place) {
        (_, true) if !narrator.walk.shape().is_of_strings() => Part::Nothing,
        (0, true) => Part::Picture,
        (0, false) => Part::Both,
        _ => Part::Nothing,
    };
    match (&player.quiz_state, player.view) {
        (Some(quiz_state), _) => {
            // The note is not shown, so a panel above its place may use it.
            let joined = layout.note.x == layout.panel.x && layout.note.height > 0;
            let height = if joined {
                layout.note.y + layout.note.height - layout.panel.y
            } else {
                layout.panel.height
            };
            quiz::draw(canvas, quiz_state, narrator, Area { height, ..layout.panel });
        }
        (None, _) if let Some(staged) = &scene.figure.staged => {
            staged::draw(canvas, &staged.staging, layout.panel)
        }
        (None, View::Recurrence | View::Hirschberg) => {
            panel::draw(canvas, &scene, layout.panel, panel_part)
        }
        (None, View::Why) => why::draw(canvas, &scene, layout.panel, panel_part),
        (None, View::Code) => code::draw(canvas, &scene, layout.panel),
        (None, View::Tree) => calls::draw(canvas, player, narrator, layout.panel),
        (None, View::TwoRows) => two_rows::draw(canvas, narrator, player.step, layout.panel),
    }
    if player.quiz_state.is_none() && player.view != View::TwoRows && scene.figure.staged.is_none()
    {
        strip::draw(canvas, &scene, layout.strip, Part::Both);
    }
    if player.quiz_state.is_none()
        && has_legend_place
        && matches!(player.view, View::Recurrence | View::Why)
    {
        let mut area = layout.legend;
        area.cut_top(usize::from(area.height > legend.len()));
        canvas.lines(area, legend);
    }
    notes::note(canvas, player, layout.note);
}
