//! Lays a figure out: its heading, its table, and what is written under or beside it.

use super::drawing::{CHARACTER, LINE};
use super::lattice::Lattice;
use super::{Drawing, Point, Setting};
use crate::explain::{ColourRole, Line, Words, width};
use crate::figure::{Figure, Handout};
use crate::stepping::StripColumn;

/// The characters of a line of text under a table, at least, and of one beside it on a slide.
const CAPTION_COLUMNS: usize = 44;
const HALF_PAGE_COLUMNS: usize = 34;
const SLIDE_COLUMNS: usize = 46;
/// About how many lines the text of a slide takes.
const SLIDE_LINES: i32 = 15;
const NOTE_LINES: i32 = 4;
/// Beamer's font is known, and narrow.
const SLIDE_LETTER: i32 = 6;
/// About how many characters fit under one column of a table.
const COLUMNS_PER_CELL: usize = 4;
/// The most characters of each input in a cell's meaning.
const MEANING_ROOM: usize = 20;
/// Between a table and the text above or under it.
const TEXT_GAP: i32 = 4;
/// Round a column of a solution's picture, and from one of its rows to the next.
const STRIP_GAP: i32 = 10;
const STRIP_ROW: i32 = 15;
/// Between lines that are written on by hand.
const WRITING_LINE: i32 = 26;
const NAME_LENGTH: i32 = 240;
const ANSWER_LENGTH: i32 = 140;

impl Setting {
    /// Small tables stand two abreast, which halves the paper of a worksheet.
    pub fn on_paper(figures: &[Figure]) -> Self {
        let is_small = |figure: &Figure| {
            // A student's own may shrink further, so that four fit one page.
            let most_percent = if figure.handout.is_some() { 150 } else { 125 };
            100 * Drawing::of(figure, Self::HalfPage).size.x
                <= most_percent * Self::HalfPage.room().x
        };
        if figures.len() > 1 && figures.iter().all(is_small) { Self::HalfPage } else { Self::Page }
    }
}

impl Drawing {
    pub fn of(figure: &Figure, setting: Setting) -> Self {
        let mut drawing = Self::empty(Self::description(figure));
        if setting == Setting::Slide {
            return drawing.with_slide(figure);
        }
        let mut caption = figure.caption();
        // Under a title of its own, an empty table would not say what is to be worked out.
        let algorithm = figure.narrator.wording().heading();
        if figure.step() == 0 && !figure.heading().contains(&algorithm) {
            caption.insert(0, Line::plain(algorithm));
        }
        let least = if setting == Setting::HalfPage { HALF_PAGE_COLUMNS } else { CAPTION_COLUMNS };
        let columns = least.max(match figure.moment.walk.shape().layers() {
            [_] if figure.moment.walk.shape().is_of_strings() => {
                COLUMNS_PER_CELL * figure.moment.walk.corner().j
            }
            _ => (Lattice::new(figure, 0, false).right_edge() / CHARACTER) as usize,
        });
        let heading = Line::of(figure.heading(), ColourRole::Plain.bold());
        let heading_end = drawing.paragraphs([heading], Point { x: 0, y: 0 }, columns);
        Lattice::new(figure, heading_end + TEXT_GAP, figure.shows_indices()).draw(&mut drawing);
        let under = Point { x: 0, y: drawing.size.y + TEXT_GAP };
        drawing.remarks(figure, caption, under, columns);
        drawing
    }

    /// The numbered table alone.
    pub fn of_table(figure: &Figure) -> Self {
        let mut drawing = Self::empty(Self::description(figure));
        Lattice::new(figure, 0, true).draw(&mut drawing);
        drawing
    }

    /// The table on the left. On the right, each part has a place that stays from step to step.
    fn with_slide(mut self, figure: &Figure) -> Self {
        let is_exercise = figure.blanks.is_some();
        // Most steps name a cell, and the table must not move between them.
        Lattice::new(figure, 0, !is_exercise || figure.shows_indices()).draw(&mut self);
        let left = self.size.x.max(Lattice::new(figure, 0, true).right_edge()) + LINE;
        self.letter_width = SLIDE_LETTER;
        let room = Setting::Slide.room();
        let table_height = self.size.y;
        let height = table_height.max(SLIDE_LINES * LINE);
        let columns =
            SLIDE_COLUMNS.max(((height * room.x / room.y - left).max(0) / SLIDE_LETTER) as usize);
        let mut at = Point { x: left, y: 0 };
        if is_exercise {
            self.remarks(figure, figure.caption(), at, columns);
            return self;
        }
        if figure.staged.is_some() {
            self.remarks(figure, figure.caption(), at, columns);
            return self;
        }
        let wording = figure.narrator.wording();
        let meaning = match figure.focus {
            Some(cell) => {
                format!("{}: {}", figure.narrator.entry(cell), wording.meaning(cell, MEANING_ROOM))
            }
            None => figure.narrator.general_meaning().join(": "),
        };
        let formula = wording.formula(columns);
        let formula_lines = formula.len() as i32;
        // A rule's meanings are sentences of any length.
        let meaning_lines =
            if figure.moment.walk.shape().is_of_strings() && figure.layers().count() == 1 {
                1
            } else {
                2
            };
        self.paragraphs(
            [Line::plain(meaning)],
            at,
            if meaning_lines > 1 { columns } else { usize::MAX },
        );
        self.paragraphs(formula, Point { y: meaning_lines * LINE, ..at }, usize::MAX);
        at.y = (meaning_lines + formula_lines) * LINE + LINE / 2;
        let caption = if figure.moment.step == 0 { Vec::new() } else { figure.caption() };
        at.y = self.paragraphs(caption, at, columns).max(at.y + LINE);
        let strips = match figure.focus {
            Some(cell) => vec![wording.picture_into(cell, columns * 3 / 4)],
            None => figure.placed_strips(columns * 3 / 4),
        };
        for strip in strips {
            self.strip(&strip, at);
            at.y += 3 * LINE;
        }
        // A flat table leaves room for the notes under it.
        let (at, columns) = match table_height + NOTE_LINES * LINE <= height {
            true => (Point { x: 0, y: table_height + LINE }, (left / SLIDE_LETTER - 2) as usize),
            false => (Point { y: at.y + LINE / 2, ..at }, columns),
        };
        self.paragraphs(figure.notes.iter().map(Line::plain), at, columns);
        self
    }

    /// The caption, the solution's picture, the lines to write on, and the notes.
    fn remarks(&mut self, figure: &Figure, caption: Vec<Line>, mut at: Point, columns: usize) {
        at.y = self.paragraphs(caption, at, columns);
        // A column of the picture is a third wider than a character and its space.
        for strip in figure.placed_strips(columns * 3 / 4) {
            self.strip(&strip, at);
            at.y += 3 * LINE;
        }
        at.y = self.answer_lines(figure, at) + LINE / 2;
        self.paragraphs(figure.notes.iter().map(Line::plain), at, columns);
    }

    fn strip(&mut self, strip: &[StripColumn], mut at: Point) {
        for column in strip {
            let room = column.width() as i32 * CHARACTER + STRIP_GAP;
            for (row, line) in (0..).zip(column.lines()).filter(|_| column.shown) {
                let y = at.y + LINE + TEXT_GAP + STRIP_ROW * row;
                self.text(Point { x: at.x + room / 2, y }, line, true);
            }
            at.x += room;
        }
    }

    /// A student's title and name line, to stand above their exercises.
    pub fn of_header(handout: &Handout, words: Words) -> Self {
        let mut drawing = Self::empty(handout.title.clone());
        let title = Line::of(&handout.title, ColourRole::Plain.bold());
        drawing.text(Point { x: 0, y: LINE }, title, false);
        let at = Point { x: 0, y: LINE + WRITING_LINE };
        let name_line = Line::plain(handout.name_line("", words));
        if handout.student.name().is_none() {
            drawing.rule(Point { x: name_line.width() as i32 * CHARACTER, ..at }, NAME_LENGTH);
        }
        drawing.text(at, name_line, false);
        drawing
    }

    /// Gives the y at which they end. The alignment gets two.
    fn answer_lines(&mut self, figure: &Figure, mut at: Point) -> i32 {
        let mut captions = Vec::from_iter(figure.answer_captions().into_iter().map(Line::plain));
        let margin = Line::widest(&captions) as i32 * CHARACTER;
        let length = ANSWER_LENGTH.max(self.size.x - at.x - margin);
        captions.extend(figure.has_second_answer_row().then(Line::default));
        for caption in captions {
            at.y += WRITING_LINE;
            self.text(at, caption, false);
            self.rule(Point { x: at.x + margin, ..at }, length);
        }
        at.y
    }

    fn description(figure: &Figure) -> String {
        let lines = figure.caption().into_iter().map(|line| line.to_string());
        Vec::from_iter([figure.heading()].into_iter().chain(lines).filter(|text| width(text) > 0))
            .join(". ")
            .replace(".. ", ". ")
    }
}
