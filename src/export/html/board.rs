//! A table's picture in the page: the SVG figure, and the steps at which each cell's look changes.

use super::markup::escaped;
use super::pieces::{PieceId, Pieces};
use crate::engine::{Interrupted, Phase, Progress};
use crate::export::svg::{FONTS, element};
use crate::figure::vector::{Drawing, Lattice, Point, TEXT_SIZE};
use crate::figure::{CellLook, Figure, two_rows};
use crate::lesson::View;
use crate::stepping::{CellId, Narrator, Reveal, Steppable};

const ORIGIN: Point = Point { x: 0, y: 0 };

/// A cell's shapes, round its own centre.
pub type Look = Vec<PieceId>;

pub struct Board<'f> {
    finished: &'f Figure<'f>,
    lattice: Lattice<'f>,
    /// The headings, and the size of the whole.
    frame: Drawing,
}

pub fn view_at(subject: &(dyn Steppable + 'static), step: usize) -> View {
    subject.noted_view(step).or(subject.options().view).unwrap_or_default()
}

/// With two rows kept, the traceback can make no move.
pub fn has_lost_path(narrator: Narrator, step: usize) -> bool {
    view_at(narrator.walk, step) == View::TwoRows && narrator.walk.model.kept_lines().is_some()
}

impl<'f> Board<'f> {
    pub fn new(finished: &'f Figure<'f>) -> Self {
        let mut whole = Drawing::empty(String::new());
        let mut frame = Drawing::empty(Drawing::of_table(finished).description);
        let lattice = Lattice::new(finished, 0, true);
        lattice.draw(&mut whole);
        lattice.draw_headings(&mut frame);
        frame.size = whole.size;
        Self { finished, lattice, frame }
    }

    fn narrator(&self) -> Narrator<'f> {
        self.finished.narrator
    }

    /// Where a cell stands among the page's cells.
    pub fn place(&self, cell: CellId) -> usize {
        cell.index_in(self.narrator().walk.corner())
    }

    /// `row` is given for the last cell of a row, which carries what is lost in it.
    pub fn look(&self, look: &CellLook, row: &[CellLook], pieces: &mut Pieces) -> Look {
        let mut drawing = Drawing::empty(String::new());
        self.lattice.draw_cell(&mut drawing, ORIGIN, look);
        self.lattice.draw_losses(&mut drawing, ORIGIN, row);
        pieces.ids(drawing.shapes.iter().map(element))
    }

    /// With no cell's working shown.
    fn plain_look(&self, cell: CellId, step: usize, pieces: &mut Pieces) -> Look {
        let narrator = self.narrator();
        let walk = narrator.walk;
        let last =
            if has_lost_path(narrator, step) { walk.first_step_of(Phase::Traceback) } else { step };
        let figure = Figure::focused(narrator, step.min(last), None, Reveal::Everything);
        let mut look = figure.look(cell);
        if view_at(walk, step) == View::TwoRows {
            look = two_rows::fade(look, cell, figure.moment);
        }
        let carries_losses = cell.j == walk.corner().j && !walk.model.choice().is_optimal;
        let row =
            (0..=cell.j).filter(|_| carries_losses).map(|j| figure.look(CellId { j, ..cell }));
        self.look(&look, &Vec::from_iter(row), pieces)
    }

    /// Whether a step may change more than the cell that it fills.
    fn changes_many(&self, step: usize) -> bool {
        let walk = self.narrator().walk;
        let model = &walk.model;
        if step <= 1 || step >= model.cell_count() || view_at(walk, step) != view_at(walk, step - 1)
        {
            return true;
        }
        let line = |step| model.line_of(model.cell_at(step));
        let starts_line = line(step) != line(step - 1) || step == model.base_count() + 1;
        view_at(walk, step) == View::TwoRows && starts_line
    }

    /// For each cell, every step at which its look changes, with that look.
    pub fn changes(
        &self,
        pieces: &mut Pieces,
        progress: &Progress,
    ) -> Result<Vec<Vec<(usize, Look)>>, Interrupted> {
        let walk = self.narrator().walk;
        let mut changes = vec![Vec::<(usize, Look)>::new(); walk.corner().area()];
        for step in 0..=walk.last_step() {
            progress.report(step, walk.last_step())?;
            let cells = match self.changes_many(step) {
                true => walk.corner().all_within().collect(),
                false => vec![walk.model.cell_at(step)],
            };
            for cell in cells {
                let look = self.plain_look(cell, step, pieces);
                let own = &mut changes[self.place(cell)];
                if own.last().is_none_or(|(_, before)| *before != look) {
                    own.push((step, look));
                }
            }
        }
        Ok(changes)
    }

    /// Its layers stand abreast, and would be small with the panel beside them.
    pub fn is_row_of_layers(&self) -> bool {
        let size = self.frame.size;
        self.narrator().walk.corner().layer > 0 && size.x > 2 * size.y
    }

    /// The finished table, which is what shows without scripts.
    pub fn svg(&self, pieces: &mut Pieces) -> String {
        let walk = self.narrator().walk;
        let Point { x: width, y: height } = self.frame.size;
        let mut svg = format!(
            "<svg role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {width} {height}\" \
             style=\"--width:{width};--height:{height}\" font-family=\"{FONTS}\" font-size=\"{TEXT_SIZE}\">\n{}\n",
            escaped(&self.frame.description),
            String::from_iter(self.frame.shapes.iter().map(element)),
        );
        for cell in walk.corner().all_within() {
            let Point { x, y } = self.lattice.centre(cell);
            let look = self.plain_look(cell, walk.last_step(), pieces);
            svg += &format!("<g transform=\"translate({x},{y})\">{}</g>\n", pieces.joined(&look));
        }
        svg + "</svg>\n"
    }

    /// An invisible box as large as a cell's share of the table, for a finger to hit.
    pub fn target(&self, pieces: &mut Pieces) -> PieceId {
        let Point { x: width, y: height } = self.lattice.pitch();
        let (x, y) = (-width / 2, -height / 2);
        pieces.id(format!(
            "<rect x='{x}' y='{y}' width='{width}' height='{height}' fill='transparent'/>"
        ))
    }
}
