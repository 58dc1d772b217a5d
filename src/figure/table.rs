//! A step that has a grid, made ready for paper: with a title, and perhaps cells left blank.

use super::{BLANK_LINE, Handout, ListedSolution};
use crate::engine::Value;
use crate::explain::{ColourRole, Line, visible};
use crate::step::{
    Alignment, Block, CellId, CellLook, Grid, MoveName, Role, Room, Shape, Step, StripColumn,
};

/// A caption's sentences are not cut short.
const CAPTION_ROOM: Room = Room { columns: 1000, lines: 1000 };

const HARD_SPACE: &str = "\u{a0}";

/// A title that can only be broken between its parts: not in `capacity = 11`, nor in "(4 points)".
pub fn unbroken(title: &str) -> String {
    let opening =
        title.rfind(" (").filter(|_| title.ends_with(')')).map_or(title.len(), |at| at + 1);
    let (body, remark) = title.split_at(opening);
    body.replace(" = ", &format!("{HARD_SPACE}={HARD_SPACE}")) + &remark.replace(' ', HARD_SPACE)
}

/// What lets a table in text stand alone.
pub struct LegendText {
    /// The algorithm, its inputs and weights, and what a cell means.
    pub task: Vec<String>,
    /// Its spaces keep their columns.
    pub formula: Vec<Line>,
    pub moves: Vec<MoveName>,
}

pub struct Figure<'w> {
    pub grid: Grid<'w>,
    /// All of the step but its grid.
    pub text: Step<'w>,
    pub heading: String,
    /// The algorithm's name, which a title of the author's own may lack.
    pub algorithm: String,
    pub step: usize,
    pub last_step: usize,
    /// Its steps fill the table and trace it back. Those of Hirschberg's method do not.
    pub shows_fill: bool,
    /// The author's wording of the question, a paragraph a line.
    pub intro: Option<&'w str>,
    /// Some of its cells are left to the student.
    pub is_exercise: bool,
    pub handout: Option<&'w Handout>,
    /// What stands in place of the caption, under a table that is still to be filled.
    pub task: Option<[Line; 2]>,
    /// The weights, if they are not the usual ones.
    pub weights: Option<Line>,
    /// The inputs that the heading leaves out.
    pub other_inputs: Vec<Line>,
    /// The captions of the lines that a student writes on, under an exercise of their own.
    pub answer_captions: Vec<String>,
    /// An alignment takes two such lines.
    pub has_second_answer_row: bool,
    pub legend: Option<LegendText>,
    /// If there are any, they stand in place of the one solution that is traced.
    pub listed: Vec<ListedSolution>,
    /// It is the result, and other solutions are shown after it in turn.
    pub has_turns: bool,
}

impl<'w> Figure<'w> {
    /// With nothing round its grid but the step's own words. `None` if the step has no grid.
    pub fn bare(mut text: Step<'w>) -> Option<Self> {
        Some(Self {
            grid: text.grid.take()?,
            text,
            heading: String::new(),
            algorithm: String::new(),
            step: 0,
            last_step: 0,
            shows_fill: false,
            intro: None,
            is_exercise: false,
            handout: None,
            task: None,
            weights: None,
            other_inputs: Vec::new(),
            answer_captions: Vec::new(),
            has_second_answer_row: false,
            legend: None,
            listed: Vec::new(),
            has_turns: false,
        })
    }

    /// `None` in a cell that is empty at this step.
    pub fn value(&self, cell: CellId) -> Option<Value> {
        (self.grid.value)(cell)
    }

    pub fn look(&self, cell: CellId) -> CellLook {
        (self.grid.look)(cell)
    }

    pub fn caption_blocks(&self) -> Vec<Block<'w>> {
        let input = |line: &Line| Block::sentence(Role::Inputs, line.clone());
        let mut blocks: Vec<Block> = match self.task.clone() {
            Some(task) => task.map(|line| Block::sentence(Role::Headline, line)).into(),
            None => self.weights.iter().map(input).chain(self.text.caption.clone()).collect(),
        };
        blocks.extend(self.other_inputs.iter().map(input));
        blocks
    }

    /// The heading on lines of `columns` columns.
    pub fn heading_lines(&self, columns: usize) -> Vec<String> {
        let lines = Line::plain(unbroken(&self.heading)).wrapped(columns);
        lines.iter().map(|line| line.to_string().replace(HARD_SPACE, " ")).collect()
    }

    pub fn lines_of(block: &Block) -> Vec<Line> {
        block.unwrapped(CAPTION_ROOM)
    }

    pub fn caption(&self) -> Vec<Line> {
        let of_step = self.text.caption.iter().flat_map(Self::lines_of);
        match &self.task {
            Some(task) => task.iter().chain(&self.other_inputs).cloned().collect(),
            None => self.weights.iter().cloned().chain(of_step).collect(),
        }
    }

    pub fn notes(&self) -> Vec<Line> {
        self.text.note.iter().map(|paragraph| paragraph.line(self.grid.locale)).collect()
    }

    /// The table's own solution, as far as it is traced.
    pub fn solution(&self) -> Option<&Alignment<'w>> {
        self.text.alignment().filter(|it| it.is_solution)
    }

    /// That solution in strips that are at most `columns` wide.
    pub fn strips(&self, columns: usize) -> Vec<Vec<StripColumn>> {
        let unlisted = self.solution().filter(|_| self.listed.is_empty());
        unlisted.map(|it| it.printed(columns)).unwrap_or_default()
    }

    pub fn layers(&self) -> std::ops::RangeInclusive<usize> {
        0..=self.shape().corner().layer
    }

    pub fn shape(&self) -> &'w Shape {
        self.grid.shape
    }

    /// The rows of a layer, from its top to its foot.
    pub fn rows(&self, layer: usize) -> impl Iterator<Item = usize> + use<'w> {
        let shape = self.shape();
        let last = shape.corner_of(layer).i;
        (0..=last).map(move |place| shape.notation.drawn_row(place, last))
    }

    /// Whether a drawn figure numbers its rows and columns: it must if its caption names a cell.
    pub fn shows_indices(&self) -> bool {
        let names_cell = |line: &Line| {
            let (text, layers) = (line.to_string(), self.shape().layers());
            let bracket = self.grid.notation().brackets.opening();
            layers.iter().any(|it| text.contains(&format!("{}{bracket}", visible(&it.table))))
        };
        self.grid.notation().show_indices || self.caption().iter().any(names_cell)
    }

    /// The lines to write answers on, as text.
    pub fn answer_lines(&self) -> Vec<Line> {
        let captions = Vec::from_iter(self.answer_captions.iter().map(Line::plain));
        let margin = Line::widest(&captions) + 1;
        let second_row = self.has_second_answer_row.then(Line::default);
        let line = |caption: Line| caption.padded(margin).with(BLANK_LINE, ColourRole::Plain);
        captions.into_iter().chain(second_row).map(line).collect()
    }

    /// The figures grouped by student. Figures without a student form one group.
    pub fn by_handout(figures: &[Self]) -> impl Iterator<Item = &[Self]> {
        figures.chunk_by(|a, b| Handout::is_same(a.handout, b.handout))
    }
}
