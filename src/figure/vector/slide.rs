//! Lays a slide out. Each part has a place that stays from step to step.

use super::drawing::LINE;
use super::lattice::Lattice;
use super::{Drawing, Point, Setting};
use crate::explain::Line;
use crate::figure::Figure;

/// The characters of a line of a slide's text, at least.
const SLIDE_COLUMNS: usize = 46;
/// About how many lines that text takes beside a table, and in two halves under one.
const LINES_BESIDE: i32 = 15;
const LINES_UNDER: i32 = 11;
const NOTE_LINES: i32 = 4;
/// Beamer's font is known, and narrow.
const SLIDE_LETTER: i32 = 6;
const TEXT_WIDTH: i32 = SLIDE_COLUMNS as i32 * SLIDE_LETTER;
/// The most characters of each input in a cell's meaning.
const MEANING_ROOM: usize = 20;

/// Whether a slide comes out larger with its text under a table of this size than beside it.
fn is_larger_with_text_under(table: Point) -> bool {
    let beside = Point { x: table.x + TEXT_WIDTH, y: table.y.max(LINES_BESIDE * LINE) };
    let under = Point { x: table.x.max(2 * TEXT_WIDTH), y: table.y + LINES_UNDER * LINE };
    let scale = |size| Drawing::scale_to_fit(size, Setting::Slide.room());
    scale(under) > scale(beside)
}

fn meaning(figure: &Figure) -> Line {
    let narrator = figure.narrator;
    Line::plain(match figure.focus {
        Some(cell) => {
            format!("{}: {}", narrator.entry(cell), narrator.wording().meaning(cell, MEANING_ROOM))
        }
        None => narrator.general_meaning().join(": "),
    })
}

impl Drawing {
    pub(super) fn with_slide(mut self, figure: &Figure) -> Self {
        let is_exercise = figure.blanks.is_some();
        // Most steps name a cell, and the table must not move between them.
        Lattice::new(figure, 0, !is_exercise || figure.shows_indices()).draw(&mut self);
        let right = self.size.x.max(Lattice::new(figure, 0, true).right_edge());
        let table = Point { x: right + LINE, y: self.size.y };
        self.letter_width = SLIDE_LETTER;
        let room = Setting::Slide.room();
        let height = table.y.max(LINES_BESIDE * LINE);
        let spare_width = (height * room.x / room.y - table.x).max(0);
        let columns = SLIDE_COLUMNS.max((spare_width / SLIDE_LETTER) as usize);
        if is_exercise || figure.staged.is_some() {
            self.remarks(figure, figure.caption(), Point { x: table.x, y: 0 }, columns);
        } else if figure.layers().count() > 1 && is_larger_with_text_under(table) {
            self.text_under(figure, table);
        } else {
            self.text_beside(figure, table, columns);
        }
        self
    }

    /// This step's sum or result, and its picture. Gives the y at which they end.
    fn working(&mut self, figure: &Figure, mut at: Point, columns: usize) -> i32 {
        let caption = if figure.moment.step == 0 { Vec::new() } else { figure.caption() };
        at.y = self.paragraphs(caption, at, columns).max(at.y + LINE);
        let strips = match figure.focus {
            Some(cell) => vec![figure.narrator.wording().picture_into(cell, columns * 3 / 4)],
            None => figure.placed_strips(columns * 3 / 4),
        };
        for strip in strips {
            self.strip(&strip, at);
            at.y += 3 * LINE;
        }
        at.y
    }

    fn text_beside(&mut self, figure: &Figure, table: Point, columns: usize) {
        let mut at = Point { x: table.x, y: 0 };
        let formula = figure.narrator.wording().formula(columns);
        let formula_lines = formula.len() as i32;
        // A rule's meanings are sentences of any length.
        let is_short = figure.moment.walk.shape().is_of_strings() && figure.layers().count() == 1;
        let meaning_lines = if is_short { 1 } else { 2 };
        self.paragraphs([meaning(figure)], at, if is_short { usize::MAX } else { columns });
        self.paragraphs(formula, Point { y: meaning_lines * LINE, ..at }, usize::MAX);
        at.y = (meaning_lines + formula_lines) * LINE + LINE / 2;
        at.y = self.working(figure, at, columns);

        let notes = figure.notes.iter().map(Line::plain);
        // A flat table leaves room for the notes under it.
        if table.y + NOTE_LINES * LINE <= LINES_BESIDE * LINE {
            let under = Point { x: 0, y: table.y + LINE };
            self.paragraphs(notes, under, (table.x / SLIDE_LETTER - 2) as usize);
        } else {
            self.paragraphs(notes, Point { y: at.y + LINE / 2, ..at }, columns);
        }
    }

    /// For layers that stand abreast: the step on the left, and the recurrence on the right.
    fn text_under(&mut self, figure: &Figure, table: Point) {
        let half = (table.x / 2).max(TEXT_WIDTH);
        let columns = ((half - LINE) / SLIDE_LETTER) as usize;
        let top = Point { x: 0, y: table.y + LINE / 2 };
        self.paragraphs([meaning(figure)], top, 2 * columns);
        let left = Point { y: top.y + LINE + LINE / 2, ..top };
        let formula = figure.narrator.wording().formula(columns);
        self.paragraphs(formula, Point { x: half, ..left }, usize::MAX);
        let y = self.working(figure, left, columns) + LINE / 2;
        self.paragraphs(figure.notes.iter().map(Line::plain), Point { y, ..left }, columns);
    }
}
