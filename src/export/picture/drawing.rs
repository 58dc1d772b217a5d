//! A figure as shapes on paper. Lengths are in points, and y grows downward.

use crate::engine::{Cell, Op, Phase};
use crate::explain::{Emphasis, Line, Tone, Words, width};
use crate::export::chars::LabelWidths;
use crate::export::{Figure, Handout, Role};
use crate::lesson::{Arrows, Origin};

pub const TEXT_SIZE: i32 = 12;
/// A little more than the usual width of a character, since fonts differ.
const CHARACTER: i32 = 8;
const ROW: i32 = 34;
const LINE: i32 = 18;
/// Between lines that are written on by hand.
const WRITING_LINE: i32 = 26;
const NAME_LENGTH: i32 = 240;
const ANSWER_LENGTH: i32 = 140;
/// What a student's header takes of the page, and the space between two rows of figures.
const HEADER_HEIGHT: i32 = 40;
const ROW_GAP: i32 = 26;
/// With more rows than this on a page, the cells would be too small to write in.
const MOST_ROWS: usize = 2;
pub const RULE_COLOUR: Colour = Colour(0x808080);
const LABEL_ROOM: usize = 24;
const CAPTION_COLUMNS: usize = 44;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

/// Red, green and blue, as `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour(pub u32);

impl Colour {
    /// Darker forms of Okabe and Ito's colours, which stay apart for colour-blind readers.
    pub const fn of(tone: Tone) -> Self {
        Self(match tone {
            Tone::Plain => 0x1a1a1a,
            Tone::Muted | Tone::Faint => 0x808080,
            Tone::Accent => 0x4a3fa0,
            Tone::Op(Op::Match) | Tone::Good => 0x00805f,
            Tone::Op(Op::Substitute) | Tone::Bad => 0xc85a00,
            Tone::Op(Op::Delete) => 0xb0407f,
            Tone::Op(Op::Insert) => 0x0068b0,
            Tone::Op(Op::Transpose) => 0x857000,
        })
    }

    /// Mixed with white, to lie behind text.
    pub fn tint(self) -> Self {
        Self(u32::from_be_bytes(self.0.to_be_bytes().map(|part| 255 - (255 - part) / 6)) & 0xffffff)
    }
}

impl std::fmt::Display for Colour {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:06X}", self.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A rounded box, tinted or not.
    Frame {
        corner: Point,
        size: Point,
        colour: Colour,
        tinted: bool,
    },
    Arrow {
        from: Point,
        to: Point,
        colour: Colour,
        heavy: bool,
    },
    /// A line to write on.
    Rule {
        from: Point,
        to: Point,
    },
    /// `at` is on the baseline.
    Text {
        at: Point,
        line: Line,
        centred: bool,
    },
}

pub fn is_bold(emphasis: Emphasis) -> bool {
    emphasis != Emphasis::Normal
}

pub struct Drawing {
    pub size: Point,
    pub shapes: Vec<Shape>,
    /// What a screen reader says.
    pub description: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Page,
    HalfPage,
    /// The caption stands beside the table, and the heading is the slide's own.
    Slide,
}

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

    /// A4 or a 16:9 slide, less the margins and the title.
    pub const fn room(self) -> Point {
        match self {
            Self::Page => Point { x: 478, y: 660 },
            Self::HalfPage => Point { x: 228, y: 660 },
            Self::Slide => Point { x: 396, y: 205 },
        }
    }

    /// The room for each of some figures. A student's own are shrunk to fit one page, if they can be.
    pub fn room_among(self, figures: &[Figure]) -> Point {
        let room = self.room();
        let rows = figures.len().div_ceil(self.abreast());
        if self == Self::Slide || figures[0].handout.is_none() {
            return room;
        }
        let rows = rows.min(MOST_ROWS) as i32;
        Point { y: (room.y - HEADER_HEIGHT) / rows - ROW_GAP / 2, ..room }
    }

    pub const fn abreast(self) -> usize {
        if matches!(self, Self::HalfPage) { 2 } else { 1 }
    }
}

/// Where the cells stand.
struct Lattice {
    first: Point,
    pitch: i32,
    half_width: i32,
}

impl Drawing {
    fn empty(description: String) -> Self {
        Self { size: Point { x: 0, y: 0 }, shapes: Vec::new(), description }
    }

    pub fn of(figure: &Figure, setting: Setting) -> Self {
        let slide = setting == Setting::Slide;
        let mut drawing = Self::empty(Self::description(figure));
        let mut top = 0;
        let least =
            if setting == Setting::HalfPage { CAPTION_COLUMNS - 10 } else { CAPTION_COLUMNS };
        let columns = least.max(4 * figure.moment.walk.table().corner().j);
        if !slide {
            top = drawing.paragraphs(
                [Line::of(figure.heading(), Tone::Plain.bold())],
                Point { x: 0, y: 0 },
                columns,
            ) + 4;
        }
        drawing.table(figure, top);
        let (corner, columns) = match slide {
            true => (Point { x: drawing.size.x + LINE, y: ROW }, CAPTION_COLUMNS - 6),
            false => (Point { x: 0, y: drawing.size.y + 4 }, columns),
        };
        let focus = figure.focus().filter(|_| slide && figure.blanks.is_none());
        let meaning = focus.map(|cell| Line::of(figure.narrator.meaning(cell, 20), Tone::Muted));
        let mut y =
            drawing.paragraphs(figure.caption().into_iter().chain(meaning), corner, columns);
        for strip in
            figure.strips(columns * 3 / 4).take_while(|_| figure.moment.phase() >= Phase::Traceback)
        {
            let mut x = corner.x;
            for column in strip {
                let room = column.width() as i32 * CHARACTER + 10;
                for (row, text) in (0..).zip(column.texts()) {
                    let line = Line::of(text, column.tone().bold_if(row != 1));
                    drawing.text(Point { x: x + room / 2, y: y + LINE + 4 + 15 * row }, line, true);
                }
                x += room;
            }
            y += 3 * LINE;
        }
        y = drawing.answer_lines(figure, Point { y, ..corner });
        drawing.paragraphs(
            figure.notes.iter().map(Line::plain),
            Point { y: y + LINE / 2, ..corner },
            columns,
        );
        drawing
    }

    /// A student's title and name line, to stand above their exercises.
    pub fn of_header(handout: &Handout, words: Words) -> Self {
        let mut drawing = Self::empty(handout.title.clone());
        let title = Line::of(&handout.title, Tone::Plain.bold());
        drawing.text(Point { x: 0, y: LINE }, title, false);
        let at = Point { x: 0, y: LINE + WRITING_LINE };
        let name_line = Line::plain(handout.name_line("", words));
        if handout.student.name().is_none() {
            drawing.rule(Point { x: name_line.width() as i32 * CHARACTER, ..at }, NAME_LENGTH);
        }
        drawing.text(at, name_line, false);
        drawing
    }

    fn rule(&mut self, baseline: Point, length: i32) {
        let from = Point { y: baseline.y + 2, ..baseline };
        let to = Point { x: from.x + length, ..from };
        self.reach(to.x, to.y + 2);
        self.shapes.push(Shape::Rule { from, to });
    }

    /// Gives the y at which they end. The alignment gets two.
    fn answer_lines(&mut self, figure: &Figure, mut at: Point) -> i32 {
        let mut captions = Vec::from_iter(figure.answer_captions().into_iter().map(Line::plain));
        let margin = Line::widest(&captions) as i32 * CHARACTER;
        let length = ANSWER_LENGTH.max(self.size.x - at.x - margin);
        captions.extend((!captions.is_empty()).then(Line::default));
        for caption in captions {
            at.y += WRITING_LINE;
            self.text(at, caption, false);
            self.rule(Point { x: at.x + margin, ..at }, length);
        }
        at.y
    }

    fn reach(&mut self, x: i32, y: i32) {
        self.size = Point { x: self.size.x.max(x), y: self.size.y.max(y) };
    }

    fn text(&mut self, at: Point, line: Line, centred: bool) {
        let length = line.width() as i32 * CHARACTER;
        self.reach(at.x + if centred { length / 2 + 2 } else { length * 7 / 8 + 8 }, at.y + 5);
        self.shapes.extend((!line.0.is_empty()).then_some(Shape::Text { at, line, centred }));
    }

    /// Gives the y at which they end.
    fn paragraphs(
        &mut self,
        lines: impl IntoIterator<Item = Line>,
        mut at: Point,
        columns: usize,
    ) -> i32 {
        for line in lines.into_iter().flat_map(|line| line.wrapped(columns)) {
            at.y += LINE;
            self.text(at, line, false);
        }
        at.y
    }

    fn table(&mut self, figure: &Figure, top: i32) {
        let (narrator, walk) = (figure.narrator, figure.moment.walk);
        let (labels, corner) = (LabelWidths::of(narrator, LABEL_ROOM), walk.table().corner());
        let half_width = walk.table().value_width() as i32 * CHARACTER / 2 + 6;
        let pitch = (2 * half_width + 14).max(labels.y as i32 * CHARACTER + 6);
        let margin = labels.x as i32 * CHARACTER + 8;
        let on_top = walk.notation.origin == Origin::Top;
        let first =
            Point { x: margin + pitch / 2, y: top + if on_top { ROW + 6 } else { ROW / 2 } };
        let lattice = Lattice { first, pitch, half_width };
        let label = |symbols, position| {
            Line::of(narrator.label(symbols, position), Tone::Plain.bold())
                .clipped(LABEL_ROOM, narrator.words)
        };
        let heading_y =
            if on_top { first.y - ROW + 12 } else { first.y + ROW * (corner.i as i32 + 1) - 4 };
        for j in 0..=corner.j {
            self.text(
                Point { x: first.x + pitch * j as i32, y: heading_y },
                label(walk.problem().y(), j),
                true,
            );
        }
        for (place, i) in (0..).zip(figure.rows()) {
            self.text(
                Point { x: margin / 2, y: first.y + ROW * place + 4 },
                label(walk.problem().x(), i),
                true,
            );
            (0..=corner.j).for_each(|j| self.cell(figure, Cell::new(i, j), &lattice));
        }
    }

    fn cell(&mut self, figure: &Figure, cell: Cell, lattice: &Lattice) {
        let (walk, spot) = (figure.moment.walk, figure.spot(cell));
        let row = walk.notation.drawn_row(cell.i, walk.table().corner().i) as i32;
        let centre = Point {
            x: lattice.first.x + lattice.pitch * cell.j as i32,
            y: lattice.first.y + ROW * row,
        };
        let half = Point { x: lattice.half_width, y: 10 };
        self.reach(centre.x + half.x + 2, centre.y + half.y + 2);
        if spot.role != Role::Plain {
            let (corner, size) = (
                Point { x: centre.x - half.x, y: centre.y - half.y },
                Point { x: 2 * half.x, y: 2 * half.y },
            );
            let colour =
                if spot.role == Role::Blank { Colour(0xc0c0c0) } else { Colour::of(spot.ink.tone) };
            self.shapes.push(Shape::Frame {
                corner,
                size,
                colour,
                tinted: spot.ink.emphasis == Emphasis::Filled,
            });
        }
        let ink = Tone::Plain.bold_if(is_bold(spot.ink.emphasis));
        self.text(Point { y: centre.y + 4, ..centre }, Line::of(&spot.text, ink), true);
        let toward_row_zero = if walk.notation.origin == Origin::Top { -1 } else { 1 };
        for op in spot.arrows.iter() {
            let (left, rows) = (op.columns().min(1) as i32, op.rows().min(1) as i32);
            let middle = Point {
                x: centre.x - left * lattice.pitch / 2,
                y: centre.y + rows * toward_row_zero * ROW / 2,
            };
            let down = match (walk.notation.arrows, op) {
                (Arrows::Fixed, Op::Delete) => 1,
                (Arrows::Fixed, _) => -rows,
                _ => rows * toward_row_zero,
            };
            let end = |middle: Point, sign: i32| Point {
                x: middle.x - sign * 5 * left,
                y: middle.y + sign * 5 * down,
            };
            let colour = Colour::of(spot.arrow_ink(op).tone);
            // A transposition is a double arrow.
            for &shift in if op == Op::Transpose { &[-3, 3][..] } else { &[0] } {
                let middle = Point { x: middle.x + shift, ..middle };
                self.shapes.push(Shape::Arrow {
                    from: end(middle, -1),
                    to: end(middle, 1),
                    colour,
                    heavy: spot.lit.contains(op),
                });
            }
        }
    }

    /// In per cent, at most 100.
    pub fn scale_to_fit(size: Point, room: Point) -> i32 {
        (100 * room.x / size.x.max(1)).min(100 * room.y / size.y.max(1)).clamp(1, 100)
    }

    fn description(figure: &Figure) -> String {
        let lines = figure.caption().into_iter().map(|line| line.to_string());
        Vec::from_iter([figure.heading()].into_iter().chain(lines).filter(|text| width(text) > 0))
            .join(". ")
            .replace(".. ", ". ")
    }
}

/// The three corners of an arrow's head, to a tenth of a point.
pub fn arrow_head(from: Point, to: Point, heavy: bool) -> [[f64; 2]; 3] {
    let (dx, dy) = (f64::from(to.x - from.x), f64::from(to.y - from.y));
    let unit = if heavy { 5.5 } else { 4.0 } / dx.hypot(dy);
    let (x, y) = (f64::from(to.x) + dx * unit * 0.25, f64::from(to.y) + dy * unit * 0.25);
    let barb = |side: f64| [x - (dx + side * dy) * unit, y - (dy - side * dx) * unit];
    [[x, y], barb(0.5), barb(-0.5)]
        .map(|corner| corner.map(|length| (length * 10.0).round() / 10.0))
}

pub const fn stroke(heavy: bool) -> f64 {
    if heavy { 1.6 } else { 0.7 }
}
