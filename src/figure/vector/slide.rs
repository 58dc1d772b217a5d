//! Lays a slide out. Each part has a place that stays from step to step.

use super::drawing::LINE;
use super::lattice::Lattice;
use super::{Drawing, Point, Setting};
use crate::explain::Line;
use crate::figure::Figure;
use crate::stepping::{Block, Request, Role, Room};

/// The characters of a line of a slide's text, at least.
const SLIDE_COLUMNS: usize = 46;
/// About how many lines that text takes beside a table, and in two halves under one.
const LINES_BESIDE: i32 = 15;
const LINES_UNDER: i32 = 11;
const NOTE_LINES: i32 = 4;
/// Beamer's font is known, and narrow.
const SLIDE_LETTER: i32 = 6;
const TEXT_WIDTH: i32 = SLIDE_COLUMNS as i32 * SLIDE_LETTER;
/// A sentence that is not to be wrapped.
const UNWRAPPED: usize = usize::MAX;

/// Whether a slide comes out larger with its text under a table of this size than beside it.
fn is_larger_with_text_under(table: Point) -> bool {
    let beside = Point { x: table.x + TEXT_WIDTH, y: table.y.max(LINES_BESIDE * LINE) };
    let under = Point { x: table.x.max(2 * TEXT_WIDTH), y: table.y + LINES_UNDER * LINE };
    let scale = |size| Drawing::scale_to_fit(size, Setting::Slide.room());
    scale(under) > scale(beside)
}

/// What stays beside a table from step to step: the recurrence of its opening, and a meaning.
struct FixedBlocks<'w> {
    meaning: Block<'w>,
    formula: Block<'w>,
}

impl<'w> FixedBlocks<'w> {
    fn of(figure: &Figure<'w>) -> Option<Self> {
        let opening = figure.subject.describe(&Request::at(0, figure.narrator.locale)).panel;
        let find = |blocks: &[Block<'w>], role| blocks.iter().find(|it| it.role == role).cloned();
        Some(Self {
            meaning: find(&figure.text.panel, Role::Meaning)
                .or_else(|| find(&opening, Role::Meaning))?,
            formula: find(&opening, Role::OpeningFormula)?,
        })
    }
}

fn lines(block: &Block, columns: usize) -> Vec<Line> {
    block.unwrapped(Room { columns, lines: LINES_BESIDE as usize })
}

impl Drawing {
    pub(super) fn with_slide(mut self, figure: &Figure) -> Self {
        let is_exercise = figure.blanks.is_some();
        let in_use = figure.grid.layers_in_use().filter(|_| !is_exercise);
        // Most steps name a cell, and the table must not move between them.
        Lattice::new(figure, 0, !is_exercise || figure.shows_indices(), in_use.clone())
            .draw(&mut self);
        let right = self.size.x.max(Lattice::new(figure, 0, true, in_use).right_edge());
        let table = Point { x: right + LINE, y: self.size.y };
        self.letter_width = SLIDE_LETTER;
        let room = Setting::Slide.room();
        let height = table.y.max(LINES_BESIDE * LINE);
        let spare_width = (height * room.x / room.y - table.x).max(0);
        let columns = SLIDE_COLUMNS.max((spare_width / SLIDE_LETTER) as usize);
        match FixedBlocks::of(figure).filter(|_| !is_exercise) {
            None => {
                self.remarks(figure, figure.caption_blocks(), Point { x: table.x, y: 0 }, columns)
            }
            Some(fixed)
                if figure.layers().count() > 1
                    && figure.scene().is_none()
                    && is_larger_with_text_under(table) =>
            {
                self.text_under(figure, &fixed, table)
            }
            Some(fixed) => self.text_beside(figure, &fixed, table, columns),
        }
        self
    }

    /// This step's sum or result, and its picture. Gives the y at which they end.
    fn working(&mut self, figure: &Figure, mut at: Point, columns: usize) -> i32 {
        let caption = if figure.request.step == 0 { Vec::new() } else { figure.caption() };
        at.y = self.paragraphs(caption, at, columns).max(at.y + LINE);
        for strip in figure.text.alignment().iter().flat_map(|it| it.printed(columns * 3 / 4)) {
            self.strip(&strip, at);
            at.y += 3 * LINE;
        }
        at.y
    }

    fn text_beside(&mut self, figure: &Figure, fixed: &FixedBlocks, table: Point, columns: usize) {
        let mut at = Point { x: table.x, y: 0 };
        let formula = lines(&fixed.formula, columns);
        let formula_lines = formula.len() as i32;
        // The meaning keeps the lines that its longest form needs.
        let first = figure.subject.describe(&Request::at(1, figure.narrator.locale)).panel;
        let room = Room { columns, lines: LINES_BESIDE as usize };
        let meanings = first.iter().filter(|it| it.role == Role::Meaning).chain([&fixed.meaning]);
        let meaning_lines = meanings.map(|it| it.wrapped(room).len()).max().unwrap_or(1) as i32;
        self.paragraphs(lines(&fixed.meaning, columns), at, columns);
        self.paragraphs(formula, Point { y: meaning_lines * LINE, ..at }, UNWRAPPED);
        at.y = (meaning_lines + formula_lines) * LINE + LINE / 2;
        at.y = self.working(figure, at, columns);

        let notes = figure.notes();
        // The scene stands under the table, where it holds still.
        if let Some(scene) = figure.scene() {
            self.scene(&scene, Point { x: 0, y: table.y + LINE / 2 }, figure.narrator.locale);
        }
        // A flat table leaves room for the notes under it.
        if figure.scene().is_none() && table.y + NOTE_LINES * LINE <= LINES_BESIDE * LINE {
            let under = Point { x: 0, y: table.y + LINE };
            self.paragraphs(notes, under, (table.x / SLIDE_LETTER - 2) as usize);
        } else {
            self.paragraphs(notes, Point { y: at.y + LINE / 2, ..at }, columns);
        }
    }

    /// For layers that stand abreast: the step on the left, and the recurrence on the right.
    fn text_under(&mut self, figure: &Figure, fixed: &FixedBlocks, table: Point) {
        let half = (table.x / 2).max(TEXT_WIDTH);
        let columns = ((half - LINE) / SLIDE_LETTER) as usize;
        let top = Point { x: 0, y: table.y + LINE / 2 };
        self.paragraphs(lines(&fixed.meaning, 2 * columns), top, 2 * columns);
        let left = Point { y: top.y + LINE + LINE / 2, ..top };
        let formula = lines(&fixed.formula, columns);
        self.paragraphs(formula, Point { x: half, ..left }, UNWRAPPED);
        let y = self.working(figure, left, columns) + LINE / 2;
        self.paragraphs(figure.notes(), Point { y, ..left }, columns);
    }
}
