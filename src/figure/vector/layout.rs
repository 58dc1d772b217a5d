//! Lays a figure out: its heading, its table, and what is written under or beside it.

use super::drawing::{CHARACTER, LINE};
use super::lattice::Lattice;
use super::strip::StripSpacing;
use super::{Drawing, Point, Setting};
use crate::explain::{Line, Locale, width};
use crate::figure::{Figure, Handout, ListedSolution};
use crate::step::{Block, Flow, Role, StripColumn};

/// The characters of a line of text under a table, at least.
const CAPTION_COLUMNS: usize = 44;
const HALF_PAGE_COLUMNS: usize = 34;
/// About how many characters fit under one column of a table.
const COLUMNS_PER_CELL: usize = 4;
/// Between a table and the text above or under it.
const TEXT_GAP: i32 = 4;
const STRIP: StripSpacing = StripSpacing { gap: 10, row: 15 };
/// Between two solutions that stand abreast.
const SOLUTION_GAP: i32 = 20;
/// Between lines that are written on by hand.
const WRITING_LINE: i32 = 26;
const NAME_LENGTH: i32 = 240;
const ANSWER_LENGTH: i32 = 140;

/// A column of an alignment is a third wider than a character and its space.
fn strip_room(columns: usize) -> usize {
    columns * 3 / 4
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
}

impl Drawing {
    pub fn of(figure: &Figure, setting: Setting) -> Self {
        let mut drawing = Self::empty(Self::description(figure));

        let mut caption = figure.caption_blocks();
        // Under a title of its own, an empty table would not say what is to be worked out.
        if figure.step == 0 && !figure.heading.contains(&figure.algorithm) {
            caption.insert(0, Block::sentence(Role::Headline, Line::plain(&figure.algorithm)));
        }
        let least = if setting == Setting::HalfPage { HALF_PAGE_COLUMNS } else { CAPTION_COLUMNS };
        let is_under_way = !figure.is_exercise && (1..figure.last_step).contains(&figure.step);
        let in_use = figure.grid.layers_in_use().filter(|_| is_under_way);
        let shape = figure.shape();
        let columns = least.max(match shape.layers() {
            [_] if shape.has_symbol_headings() => COLUMNS_PER_CELL * shape.corner().j,
            _ => (Lattice::new(figure, 0, false, in_use.clone()).right_edge() / CHARACTER) as usize,
        });
        let heading = figure.heading_lines(columns).into_iter().map(Line::bold).collect();
        let mut heading_end = drawing.paragraphs(heading, Point::ORIGIN, columns);
        if let Some(intro) = figure.intro {
            let (lines, at) =
                (intro.lines().map(Line::plain), Point { x: 0, y: heading_end + TEXT_GAP });
            heading_end = drawing.paragraphs(lines.collect(), at, columns) + TEXT_GAP;
        }
        Lattice::new(figure, heading_end + TEXT_GAP, figure.shows_indices(), in_use)
            .draw(&mut drawing);
        let under = Point { x: 0, y: drawing.size.y + TEXT_GAP };
        drawing.remarks(figure, caption, under, columns);
        drawing
    }

    /// The numbered table alone.
    pub fn of_table(figure: &Figure) -> Self {
        let mut drawing = Self::empty(Self::description(figure));
        Lattice::new(figure, 0, true, figure.grid.layers_in_use()).draw(&mut drawing);
        drawing
    }

    /// The same with every layer, and not only those that its step uses.
    pub fn of_all_layers(figure: &Figure) -> Self {
        let mut drawing = Self::empty(figure.heading.clone());
        Lattice::new(figure, 0, true, None).draw(&mut drawing);
        drawing
    }

    /// The caption, the solution's picture, the lines to write on, and the notes.
    fn remarks(&mut self, figure: &Figure, caption: Vec<Block>, mut at: Point, columns: usize) {
        for block in &caption {
            at.y = self.block(block, at, columns);
        }
        at.y = self.strips(figure.strips(strip_room(columns)), at);
        at.y = self.titled_scene(figure, at, columns);
        at.y = self.solutions(&figure.listed, at, columns);
        at.y = self.answer_lines(figure, at) + LINE / 2;
        self.paragraphs(figure.notes(), at, columns);
    }

    /// One of several, under its title. Gives the y at which it ends.
    fn solution(&mut self, solution: &ListedSolution, mut at: Point, columns: usize) -> i32 {
        let words = [Line::muted(&solution.title)].into_iter().chain(solution.findings.clone());
        at.y = self.paragraphs(words.collect(), at + Point { x: 0, y: LINE / 2 }, columns);
        self.strips(solution.strips(strip_room(columns)), at)
    }

    /// One under another. Gives the y at which they end.
    fn strips(&mut self, strips: impl IntoIterator<Item = Vec<StripColumn>>, mut at: Point) -> i32 {
        for strip in strips {
            self.strip(&strip, at + Point { x: 0, y: LINE + TEXT_GAP }, STRIP);
            at.y += 3 * LINE;
        }
        at.y
    }

    /// Abreast as far as they fit. Many stand in a wider block, so that a page can hold them.
    fn solutions(&mut self, solutions: &[ListedSolution], mut at: Point, columns: usize) -> i32 {
        let size_of = |solution| {
            let mut alone = Self::empty(String::new());
            alone.solution(solution, Point::ORIGIN, columns);
            alone.size
        };
        let size = solutions.iter().map(size_of).fold(Point::ORIGIN, Point::max);
        let pitch = size.x + SOLUTION_GAP;
        let fitting = (columns as i32 * CHARACTER + SOLUTION_GAP) / pitch;
        let as_square = (solutions.len() as i32 * size.y / pitch).isqrt() + 1;
        for row in solutions.chunks(fitting.max(as_square) as usize) {
            let top = at;
            for (place, solution) in (0..).zip(row) {
                let corner = top + Point { x: place * pitch, y: 0 };
                at.y = at.y.max(self.solution(solution, corner, columns));
            }
        }
        at.y
    }

    /// Gives the y at which it ends.
    fn titled_scene(&mut self, figure: &Figure, mut at: Point, columns: usize) -> i32 {
        let Some(scene) = figure.text.scene() else { return at.y };
        if scene.title().width() > 0 {
            at.y = self.paragraphs(vec![scene.title()], at, columns);
        }
        self.scene(scene, Point { y: at.y + LINE / 2, ..at }, figure.grid.locale)
    }

    /// Gives the y at which it ends.
    fn block(&mut self, block: &Block, mut at: Point, columns: usize) -> i32 {
        let lines = Figure::lines_of(block);
        if block.flow == Flow::Prose {
            return self.paragraphs(lines, at, columns);
        }
        for line in lines {
            at.y += LINE;
            self.columns(&line, at);
        }
        at.y
    }

    /// A student's title and name line, to stand above their exercises.
    pub fn of_header(handout: &Handout, locale: Locale) -> Self {
        let mut drawing = Self::empty(handout.title.clone());
        let title = Line::bold(&handout.title);
        drawing.text(Point { x: 0, y: LINE }, title, false);
        let at = Point { x: 0, y: LINE + WRITING_LINE };
        let name_line = Line::plain(handout.name_line("", locale));
        if handout.name.is_none() {
            drawing.rule(Point { x: name_line.width() as i32 * CHARACTER, ..at }, NAME_LENGTH);
        }
        drawing.text(at, name_line, false);
        drawing
    }

    /// Draws the lines to write on, two for an alignment. Gives the y at which they end.
    fn answer_lines(&mut self, figure: &Figure, mut at: Point) -> i32 {
        let mut captions = Vec::from_iter(figure.answer_captions.iter().map(Line::plain));
        let margin = Line::widest(&captions) as i32 * CHARACTER;
        let length = ANSWER_LENGTH.max(self.size.x - at.x - margin);
        captions.extend(figure.has_second_answer_row.then(Line::default));
        for caption in captions {
            at.y += WRITING_LINE;
            self.text(at, caption, false);
            self.rule(Point { x: at.x + margin, ..at }, length);
        }
        at.y
    }

    fn description(figure: &Figure) -> String {
        let lines = figure.caption().into_iter().map(|line| line.to_string());
        let texts =
            [figure.heading.clone()].into_iter().chain(lines).filter(|text| width(text) > 0);
        Vec::from_iter(texts).join(". ").replace(".. ", ". ")
    }
}
