//! The solution's picture, such as an alignment, with its title and its legend.

use super::canvas::{Area, Canvas};
use super::scene::Scene;
use crate::explain::{ColourRole, Line, say};
use crate::stepping::{Reveal, StripColumn, strip_rows};

/// The title and the three rows.
pub const STRIP_LINES: usize = 4;
const LEGEND_GAP: &str = "  ";

/// The picture that belongs to this step.
pub fn columns(scene: &Scene, room: usize) -> Vec<StripColumn> {
    let wording = scene.figure.narrator.wording();
    match (scene.player.focus(), scene.figure.moment.traced()) {
        (Some(cell), _) if scene.player.reveal() == Reveal::Everything => {
            wording.picture_into(cell, room)
        }
        (None, Some(moves)) => wording.picture(moves, room),
        _ => Vec::new(),
    }
}

/// The picture under its title.
pub fn lines(scene: &Scene, room: usize) -> Vec<Line> {
    let narrator = scene.figure.narrator;
    let columns = columns(scene, room);
    let title = match scene.player.focus() {
        _ if columns.is_empty() => return Vec::new(),
        Some(_) => say!(narrator.words, OneWay),
        None => narrator.wording().position(scene.player.solutions.known()),
    };
    [Line::of(title, ColourRole::Muted)].into_iter().chain(strip_rows(&columns)).collect()
}

/// What the picture's letters stand for, with no entry broken across lines.
fn legend(scene: &Scene, room: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for entry in scene.figure.narrator.wording().picture_legend() {
        match lines
            .last_mut()
            .filter(|line| line.width() + LEGEND_GAP.len() + entry.width() <= room)
        {
            Some(line) => *line = Line::joined([std::mem::take(line), entry], LEGEND_GAP),
            None => lines.push(entry),
        }
    }
    lines
}

/// The picture, over its legend if there is room. At the start there is only the legend.
pub fn draw(canvas: &mut Canvas, scene: &Scene, mut area: Area) {
    if scene.player.step > 0 {
        canvas.lines(area.cut_top(STRIP_LINES), lines(scene, area.width));
    }
    let legend = legend(scene, area.width);
    if legend.len() <= area.height {
        canvas.lines(area, legend);
    }
}
