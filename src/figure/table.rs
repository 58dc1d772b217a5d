//! A step that has a grid, made ready for paper: with a title, and perhaps cells left blank.

use super::{BLANK_LINE, Handout, ListedSolution};
use crate::explain::{ColourRole, Line, visible};
use crate::stepping::scene::{Scene, Spotlight};
use crate::stepping::{
    Alignment, Block, CellId, CellLook, CellRole, Grid, MatrixInput, Narrator, Request, Role, Room,
    Shape, Step, Steppable, StripColumn, Value,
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

pub struct Figure<'w> {
    pub subject: &'w (dyn Steppable + 'static),
    pub request: Request,
    pub narrator: Narrator<'w>,
    pub grid: Grid<'w>,
    /// All of the step but its grid.
    pub text: Step<'w>,
    pub title: Option<String>,
    /// The author's wording of the question, a paragraph a line.
    pub intro: Option<&'w str>,
    /// In an exercise, which cells are left to the student, in their order.
    pub blanks: Option<&'w [bool]>,
    pub handout: Option<&'w Handout>,
    /// Weights that are not the usual ones are stated. The formats that scripts read leave them out.
    pub states_weights: bool,
    pub has_legend: bool,
    /// If there are any, they stand in place of the one solution that is traced.
    pub listed: Vec<ListedSolution>,
}

impl<'w> Figure<'w> {
    /// `None` if the step has no grid.
    pub fn new(subject: &'w (dyn Steppable + 'static), request: &Request) -> Option<Self> {
        Self::of(subject, request.clone(), subject.describe(request))
    }

    pub fn of(
        subject: &'w (dyn Steppable + 'static),
        request: Request,
        mut text: Step<'w>,
    ) -> Option<Self> {
        let grid = text.grid.take()?;
        Some(Self {
            subject,
            states_weights: !request.locale.is_for_scripts,
            has_legend: false,
            listed: Vec::new(),
            request,
            narrator: grid.narrator,
            grid,
            text,
            title: None,
            intro: None,
            blanks: None,
            handout: None,
        })
    }

    pub fn heading(&self) -> String {
        self.title.clone().unwrap_or_else(|| {
            format!("{}: {}", self.subject.heading(self.narrator.locale), self.narrator.inputs())
        })
    }

    /// `None` in a cell that is empty at this step.
    pub fn value(&self, cell: CellId) -> Option<Value> {
        let corner = self.narrator.walk.corner();
        (self.grid.value)(cell)
            .filter(|_| self.blanks.is_none_or(|blanks| !blanks[cell.index_in(corner)]))
    }

    /// An exercise shows bare numbers.
    pub fn look(&self, cell: CellId) -> CellLook {
        if self.blanks.is_none() || !self.narrator.walk.model.exists(cell) {
            return (self.grid.look)(cell);
        }
        match self.value(cell) {
            Some(value) => {
                CellLook { text: self.narrator.locale.value(&value), ..CellLook::default() }
            }
            None => {
                let style = ColourRole::Muted.into();
                CellLook { role: CellRole::Blank, style, ..CellLook::default() }
            }
        }
    }

    /// What stands under a table that is still to be filled.
    fn task(&self) -> Option<[Line; 2]> {
        let is_unfilled =
            self.blanks.is_some() || (self.request.step == 0 && self.subject.table().is_some());
        is_unfilled.then(|| [self.narrator.task_line(), self.narrator.task()].map(Line::plain))
    }

    pub fn caption_blocks(&self) -> Vec<Block<'w>> {
        let of_task =
            |task: [Line; 2]| task.map(|line| Block::sentence(Role::Headline, line)).into();
        let weights = self.unusual_weights().map(|line| Block::sentence(Role::Inputs, line));
        let of_step = || weights.into_iter().chain(self.text.caption.clone()).collect();
        let mut blocks: Vec<Block> = self.task().map_or_else(of_step, of_task);
        blocks.extend(self.untitled_inputs().map(|line| Block::sentence(Role::Inputs, line)));
        blocks
    }

    pub fn unusual_weights(&self) -> Option<Line> {
        self.narrator
            .texts()
            .unusual_weights
            .clone()
            .filter(|_| self.states_weights)
            .map(Line::plain)
    }

    /// The heading on lines of so many columns.
    pub fn heading_lines(&self, columns: usize) -> Vec<String> {
        let lines = Line::plain(unbroken(&self.heading())).wrapped(columns);
        lines.iter().map(|line| line.to_string().replace(HARD_SPACE, " ")).collect()
    }

    /// What the usual title leaves out.
    fn untitled_inputs(&self) -> impl Iterator<Item = Line> {
        let narrator = self.narrator;
        let is_wanted = |it: &&MatrixInput| {
            self.title.is_none()
                && it.columns > narrator.title_room().matrix
                && (narrator.locale.is_for_scripts || !it.is_in_scene)
        };
        Vec::from_iter(
            narrator.texts().matrices.iter().filter(is_wanted).map(|it| Line::plain(&it.line)),
        )
        .into_iter()
    }

    pub fn lines_of(block: &Block) -> Vec<Line> {
        block.unwrapped(CAPTION_ROOM)
    }

    pub fn caption(&self) -> Vec<Line> {
        match self.task() {
            Some(task) => task.into_iter().chain(self.untitled_inputs()).collect(),
            None => self
                .unusual_weights()
                .into_iter()
                .chain(self.text.caption.iter().flat_map(Self::lines_of))
                .collect(),
        }
    }

    pub fn notes(&self) -> Vec<Line> {
        self.text.note.iter().map(|paragraph| paragraph.line(self.narrator.locale)).collect()
    }

    /// The table's own solution, as far as it is traced.
    pub fn solution(&self) -> Option<&Alignment<'w>> {
        self.text.alignment().filter(|it| it.is_solution)
    }

    /// An exercise shows the input alone.
    pub fn scene(&self) -> Option<Scene> {
        match self.blanks {
            Some(_) => self.narrator.walk.model.scene(Spotlight::Nothing, self.narrator.locale),
            None => self.text.scene().cloned(),
        }
    }

    /// That solution in strips of at most so many columns.
    pub fn strips(&self, columns: usize) -> Vec<Vec<StripColumn>> {
        let unlisted = self.solution().filter(|_| self.listed.is_empty());
        unlisted.map(|it| it.printed(columns)).unwrap_or_default()
    }

    pub fn layers(&self) -> std::ops::RangeInclusive<usize> {
        0..=self.narrator.walk.corner().layer
    }

    pub fn shape(&self) -> &'w Shape {
        self.narrator.walk.shape()
    }

    /// What stands over a layer, if the table has several.
    pub fn layer_name(&self, layer: usize) -> Option<String> {
        self.narrator.layer_name(layer)
    }

    /// The rows of a layer, from its top to its foot.
    pub fn rows(&self, layer: usize) -> impl Iterator<Item = usize> + use<'w> {
        let walk = self.narrator.walk;
        let last = walk.shape().corner_of(layer).i;
        (0..=last).map(move |place| walk.notation().drawn_row(place, last))
    }

    /// Whether a drawn figure numbers its rows and columns: it must if its caption names a cell.
    pub fn shows_indices(&self) -> bool {
        let walk = self.narrator.walk;
        let names_cell = |line: &Line| {
            let (text, layers) = (line.to_string(), walk.shape().layers());
            let bracket = walk.notation().brackets.opening();
            layers.iter().any(|it| text.contains(&format!("{}{bracket}", visible(&it.table))))
        };
        walk.notation().show_indices || self.caption().iter().any(names_cell)
    }

    /// The captions of the lines that a student writes on, under an exercise of their own.
    pub fn answer_captions(&self) -> Vec<String> {
        let is_form = self.handout.is_some() && self.blanks.is_some();
        self.narrator.answer_captions().into_iter().filter(|_| is_form).collect()
    }

    /// An alignment takes two lines.
    pub fn has_second_answer_row(&self) -> bool {
        !self.answer_captions().is_empty() && self.narrator.alignment().is_some()
    }

    /// The lines to write answers on, as text.
    pub fn answer_lines(&self) -> Vec<Line> {
        let captions = Vec::from_iter(self.answer_captions().into_iter().map(Line::plain));
        let margin = Line::widest(&captions) + 1;
        let second_row = self.has_second_answer_row().then(Line::default);
        let line = |caption: Line| caption.padded(margin).with(BLANK_LINE, ColourRole::Plain);
        captions.into_iter().chain(second_row).map(line).collect()
    }

    /// The figures grouped by student. Figures without a student form one group.
    pub fn by_handout(figures: &[Self]) -> impl Iterator<Item = &[Self]> {
        figures.chunk_by(|a, b| Handout::is_same(a.handout, b.handout))
    }
}
