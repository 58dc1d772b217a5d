//! The lessons as a course, with a glimpse of the chosen one.

use super::canvas::{Area, Canvas, Position, first_shown};
use crate::engine::{Choice, Progress};
use crate::explain::{ColourRole, Line};
use crate::figure::chars::{Grid, LabelWidths, Spacing, sketch};
use crate::figure::{CellLook, Figure};
use crate::lesson::Lesson;
use crate::stepping::{Narrator, Pointers};
use crate::subjects::Subject;
use crate::tui::state::{App, Picker};

const LIST_WIDTH: usize = 38;
const WIDEST: usize = 120;
/// A narrower window has the list alone.
const WIDTH_FOR_PREVIEW: usize = 60;
const PREVIEW_LABEL_ROOM: usize = 8;

/// A line of the list: a chapter's heading, or the lesson at this place.
#[derive(Clone, Copy, PartialEq)]
enum Row {
    Chapter(usize),
    Lesson(usize),
}

struct List {
    area: Area,
    preview: Area,
    rows: Vec<Row>,
    first: usize,
}

fn list(picker: &Picker, body: Area) -> List {
    let mut rows = Vec::new();
    for (place, listed) in picker.lessons.iter().enumerate() {
        let opens = place == 0 || picker.lessons[place - 1].chapter != listed.chapter;
        rows.extend(opens.then_some(Row::Chapter(place)).into_iter().chain([Row::Lesson(place)]));
    }
    let mut preview = body.centred(WIDEST, rows.len() + 2);
    let area = preview.cut_left(if body.width < WIDTH_FOR_PREVIEW {
        body.width
    } else {
        LIST_WIDTH.max(preview.width * 2 / 5)
    });
    let chosen = rows.iter().position(|&row| row == Row::Lesson(picker.chosen)).unwrap_or(0);
    List { area, preview, first: first_shown(chosen, area.height, rows.len()), rows }
}

pub fn lesson_at(picker: &Picker, body: Area, at: Position) -> Option<usize> {
    let List { area, rows, first, .. } = list(picker, body);
    let line =
        at.y.checked_sub(area.y)
            .filter(|&line| line < area.height && at.x < area.x + area.width)?;
    if let Row::Lesson(place) = rows.get(first + line)? { Some(*place) } else { None }
}

pub fn draw(canvas: &mut Canvas, app: &App, picker: &Picker, body: Area) {
    let (words, List { area, mut preview, rows, first }) = (canvas.words, list(picker, body));
    let line = |row: &Row| match *row {
        Row::Chapter(place) => Line::of(
            words.name("chapter", picker.lessons[place].chapter.name()),
            ColourRole::Muted.bold(),
        ),
        Row::Lesson(place) => {
            let title = picker.lessons[place]
                .lesson
                .title
                .as_ref()
                .map(|title| words.title(title))
                .unwrap_or_default();
            match place == picker.chosen {
                true => Line::of(
                    Line::plain(words.sign("▶ ") + &title)
                        .padded(area.width.saturating_sub(1))
                        .to_string(),
                    ColourRole::Accent.filled(),
                ),
                false => Line::plain(title).indented(2),
            }
        }
    };
    canvas.lines(area, rows.iter().skip(first).map(line));
    canvas.scroll_marks(area, first > 0, first + area.height < rows.len());
    canvas.rule_down(preview.cut_left(3).inset(1, 0));
    if let Some(listed) = picker.lessons.get(picker.chosen).filter(|_| preview.width > 0) {
        glimpse(canvas, &listed.lesson.clone().with_flags(&app.lasting_flags()), preview);
    }
}

fn glimpse(canvas: &mut Canvas, lesson: &Lesson, mut area: Area) {
    let words = canvas.words;
    let intro = lesson.examples[0]
        .intro
        .iter()
        .flat_map(|intro| Line::plain(words.text(intro)).wrapped(area.width));
    let intro = Vec::from_iter(intro);
    canvas.lines(area.cut_top(intro.len() + 1), intro);
    let Ok(subject) = Subject::new(lesson.examples[0].clone(), &Progress::default()) else {
        return;
    };
    if let Some(walk) = subject.table() {
        canvas.centred(area, finished_table(Narrator { walk, words }, area));
    } else if let Some(picture) = subject.final_picture() {
        canvas.sketch(area, &sketch(&picture, area.width, area.height, words));
    }
}

/// With its arrows, if there is room for them.
fn finished_table(narrator: Narrator, area: Area) -> Vec<Line> {
    let figure = Figure::new(narrator, narrator.walk.last_step());
    let labels = LabelWidths::of(narrator, PREVIEW_LABEL_ROOM);
    let mut grid = Grid::new(narrator, labels, Spacing::TEXTBOOK, false);
    let has_room = grid.full_width() <= area.width && grid.full_height() <= area.height;
    if !has_room {
        grid = Grid::new(narrator, labels, Spacing::Compact, false).without_arrows();
    }
    grid.bracketed = false;
    let look = |cell| match figure.look(cell) {
        look if has_room => look,
        look => CellLook { pointers: Pointers::default(), ..look },
    };
    let corner = narrator.walk.corner();
    grid.lines(0..corner.i + 1, 0..grid.columns_in(area.width).min(corner.j + 1), look).collect()
}
