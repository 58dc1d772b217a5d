//! Draws each step of a table by the slide's plan.

use super::contents::{
    Contents, Item, NOTE_INDENT, PART_GAP, STRIP, STRIP_HEIGHT, StepContents, Text, strips,
};
use super::paragraph::{Paragraph, SLIDE_LINE};
use super::plan::{Extras, Place, Plan, Planner, sizes};
use crate::explain::{ColourRole, Locale};
use crate::figure::Figure;
use crate::figure::vector::spacing::Spacing;
use crate::figure::vector::{Drawing, Lattice, Point, Rgb, Shape};
use crate::step::{Alignment, Block};

/// From the top of a line to its baseline.
const ASCENT: i32 = 11;
const NOTE_BAR: f64 = 1.5;

/// The steps of one table. All have one size.
pub struct Slides {
    /// In per cent.
    pub scale: i32,
    pub size: Point,
    pub steps: Vec<Vec<Shape>>,
}

fn lattice<'f>(figure: &'f Figure, spacing: Spacing) -> Lattice<'f> {
    let is_exercise = figure.is_exercise;
    let in_use = figure.grid.layers_in_use().filter(|_| !is_exercise);
    // Most steps name a cell, and the table must not move between them.
    Lattice::spaced(figure, 0, !is_exercise || figure.shows_indices(), in_use, spacing)
}

/// One of a slide's three places, which is written from the top down.
struct Column<'d> {
    drawing: &'d mut Drawing,
    at: Point,
    width: i32,
}

impl Column<'_> {
    fn text(&mut self, text: &Text) {
        for item in &text.0 {
            match item {
                Item::Prose(paragraph) => self.paragraph(paragraph),
                Item::Columns(line) => {
                    self.drawing.columns(line, self.at + Point { x: 0, y: ASCENT });
                    self.at.y += SLIDE_LINE;
                }
            }
        }
    }

    fn paragraph(&mut self, paragraph: &Paragraph) {
        for line in paragraph.wrapped(self.width) {
            self.drawing
                .reach(self.at.x + Paragraph::new(line.clone()).width(), self.at.y + SLIDE_LINE);
            let at = self.at + Point { x: 0, y: ASCENT };
            self.drawing.shapes.push(Shape::Text { at, line, centred: false });
            self.at.y += SLIDE_LINE;
        }
    }

    fn alignment(&mut self, alignment: &Alignment) {
        for strip in strips(alignment, self.width).into_iter().flatten() {
            self.drawing.strip(&strip, self.at + Point { x: 0, y: STRIP.row - 1 }, STRIP);
            self.at.y += STRIP_HEIGHT;
        }
    }

    fn note(&mut self, note: &Text) {
        let from = self.at + Point { x: 1, y: 0 };
        let at = self.at + Point { x: NOTE_INDENT, y: 0 };
        let mut indented = Column { drawing: self.drawing, at, width: self.width - NOTE_INDENT };
        indented.text(note);
        self.at.y = indented.at.y;
        if self.at.y > from.y {
            let (to, colour) = (Point { y: self.at.y, ..from }, Rgb::of(ColourRole::Accent));
            self.drawing.shapes.push(Shape::Stroke { from, to, colour, width: NOTE_BAR });
        }
    }

    /// Leaves a gap under a part, unless that is empty.
    fn part(&mut self, is_there: bool, write: impl FnOnce(&mut Self)) {
        let top = self.at.y;
        if is_there {
            write(self);
        }
        self.at.y += if self.at.y > top { PART_GAP } else { 0 };
    }
}

struct SlidePainter<'c, 'f> {
    contents: &'c Contents<'f>,
    plan: Plan,
    locale: Locale,
}

impl SlidePainter<'_, '_> {
    fn fill(
        &self,
        drawing: &mut Drawing,
        place: Place,
        top: i32,
        step: &StepContents,
        extras: Extras,
    ) {
        let Self { contents, plan, locale } = self;
        let at = Point { x: if place == Place::Right { plan.split } else { 0 }, y: top };
        let mut column = Column { drawing, at, width: plan.width(place) };
        column.part(extras.scene && plan.scene == place, |column| {
            step.scene.iter().for_each(|scene| _ = column.drawing.scene(scene, column.at, *locale));
            column.at.y += contents.scene_size.y;
        });
        column.part(extras.formula && plan.formula == place, |column| {
            column.text(&contents.formula(column.width));
        });
        column.part(plan.working == place, |column| {
            if extras.meaning {
                column.text(&step.meaning);
            }
            column.text(&step.working);
            let alignment = step.alignment.filter(|_| extras.partial_alignment || !step.is_filling);
            alignment.into_iter().for_each(|alignment| column.alignment(alignment));
        });
        column.part(plan.note == place, |column| column.note(&step.note));
    }
}

fn size_of_all(drawings: &[Drawing]) -> Point {
    drawings.iter().map(|drawing| drawing.size).fold(Point::ORIGIN, Point::max)
}

impl Slides {
    /// The figures are the steps of one table, and at least one. `room` is in points.
    pub fn of<'f>(figures: &'f [Figure<'f>], formula: Option<Block<'f>>, room: Point) -> Self {
        let contents = Contents::of(figures, formula);
        let planner = Planner::new(&contents);
        let ends = [&figures[0], &figures[figures.len() - 1]];
        let table = |spacing| {
            ends.map(|it| lattice(it, spacing).size()).into_iter().fold(Point::ORIGIN, Point::max)
        };
        let plan = planner.plan(sizes(room, table));
        let painter = SlidePainter { contents: &contents, plan, locale: figures[0].grid.locale };
        let bottom = plan.size.room.y - planner.foot_height(&plan);
        let mut drawings = Vec::new();
        for (number, (figure, step)) in figures.iter().zip(&contents.steps).enumerate() {
            let mut drawing = Drawing::empty(String::new());
            lattice(figure, plan.size.spacing).draw(&mut drawing);
            drawing.size = plan.size.table;
            let extras = planner.extras_at(&plan, number, bottom).unwrap_or(plan.extras);
            for place in [Place::Right, Place::Under] {
                painter.fill(&mut drawing, place, plan.top(place), step, extras);
            }
            drawings.push(drawing);
        }
        let foot = size_of_all(&drawings).y.min(bottom) + PART_GAP;
        for (drawing, step) in drawings.iter_mut().zip(&contents.steps) {
            let at = Point { x: 0, y: foot };
            let mut column = Column { drawing, at, width: plan.width(Place::Foot) };
            column.part(true, |column| column.text(&contents.footer));
            let top = column.at.y;
            painter.fill(drawing, Place::Foot, top, step, plan.extras);
        }
        Self {
            scale: plan.size.scale,
            size: size_of_all(&drawings).min(plan.size.room),
            steps: drawings.into_iter().map(|drawing| drawing.shapes).collect(),
        }
    }
}

/// A table alone, as large as it fits.
pub fn table_within(figure: &Figure, room: Point) -> Slides {
    let all = sizes(room, |spacing| lattice(figure, spacing).size()).concat();
    let size = all.iter().find(|size| size.holds_table()).unwrap_or(&all[all.len() - 1]);
    let mut drawing = Drawing::empty(String::new());
    lattice(figure, size.spacing).draw(&mut drawing);
    Slides { scale: size.scale, size: size.table, steps: vec![drawing.shapes] }
}
