//! A dictionary structure at one step, under its rule.

use super::canvas::{Area, Canvas, first_shown};
use super::chrome::{self, MEASURE};
use crate::dictionary::{Picture, Task};
use crate::explain::{Line, Tone, Words, say};
use crate::export::chars::sketch;
use crate::lesson::Tour;
use crate::tui::state::Player;

/// The keys in their order, scrolled to the one that is being inserted.
fn queue(tour: &Tour, task: Task, room: usize, words: Words) -> Line {
    let keys = &tour.setup.keys;
    let current = match task {
        Task::Insert(place) => Some(place),
        Task::Begin => None,
        _ => Some(keys.len()),
    };
    let key = |(place, key): (usize, &crate::dictionary::Word)| {
        let ink = match Some(place).cmp(&current) {
            std::cmp::Ordering::Less => Tone::Muted.into(),
            std::cmp::Ordering::Equal => Tone::Accent.filled(),
            std::cmp::Ordering::Greater => Tone::Plain.into(),
        };
        Line::of(words.symbol(&key.to_string()), ink)
    };
    let upto = |count| Line::joined(keys.iter().enumerate().take(count).map(key), " ");
    let all = upto(keys.len());
    let first =
        first_shown(upto(current.map_or(0, |place| place + 1)).width(), room, all.width() + 1);
    all.columns(first..first + room)
}

pub fn draw(canvas: &mut Canvas, player: &Player, tour: &Tour, body: Area) {
    let (words, step) = (canvas.words, player.step);
    let mut area = body.centred(body.width.min(MEASURE + 40), 40);
    chrome::note_below(canvas, player, &mut area);
    let rule = Line::of(tour.rule(words), Tone::Muted).wrapped(area.width);
    canvas.lines(area.cut_top(rule.len().min(2) + usize::from(area.height > 17)), rule);
    canvas.put(area.cut_top(2), &queue(tour, tour.run.steps[step].task, area.width, words));
    let mut told = area.cut_bottom(3);
    let count = Line::of(tour.comparisons(step, words), Tone::Muted);
    let task = Line::of(tour.task(step, words), Tone::Plain.bold());
    let room = told.width.saturating_sub(count.width());
    canvas.lines(told.cut_top(1), [task.clipped(room, words).padded(room).then(count)]);
    canvas.paragraph(told, &Line::plain(tour.sentence(step, words)));
    area.cut_bottom(usize::from(area.height > 12));

    let picture = tour.setup.picture(step);
    if let Picture::Tree { reversed: true, .. } = picture {
        canvas.lines(area.cut_top(1), [Line::of(say!(words, TaskReverse), Tone::Muted)]);
    }
    let drawing = sketch(&picture, area.width.saturating_sub(2), area.height, words);
    // A tree hangs from the middle. Lists and tries grow from the left, and so hold still.
    if matches!(picture, Picture::Tree { .. }) && drawing.fits(area.width, area.height) {
        canvas.centred(area, drawing.lines);
    } else {
        area.cut_left(2);
        canvas.sketch(area, &drawing);
    }
}
