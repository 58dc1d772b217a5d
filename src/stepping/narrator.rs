//! The sentences and lines that are the same for every kind of table.

use super::{Candidate, CellId, Moment, Pointer, Reveal, Value, Walkthrough, Wording};
use crate::engine::{Phase, Side};
use crate::explain::{ColourRole, Line, Words, say, visible, width};

/// The most columns of each input in a table's title.
const TITLE_INPUT_ROOM: usize = 30;
/// What a candidate's line needs besides its numbers, to name its source as well.
const ROOM_FOR_SIGNS_AND_LABEL: usize = 32;
/// Such as " + 1", and " = ".
const TERM_WIDTH: usize = 4;
const EQUALS_WIDTH: usize = 3;
/// An arrow and the space after it.
const ARROW_WIDTH: usize = 2;

#[derive(Clone, Copy)]
pub struct Narrator<'w> {
    pub walk: &'w Walkthrough,
    pub words: Words,
}

/// The widths that line up the candidates of one cell.
struct CandidateColumns {
    /// `None` if the sources are not named.
    source: Option<usize>,
    sum: usize,
    total: usize,
    line: usize,
}

impl<'w> Narrator<'w> {
    /// What this kind of table says in its own words.
    pub fn wording(&self) -> Box<dyn Wording + 'w> {
        self.walk.model.wording(self.words)
    }

    /// The algorithm and its inputs.
    pub fn title(&self) -> String {
        format!("{}: {}", self.wording().heading(), self.inputs())
    }

    pub fn inputs(&self) -> String {
        self.wording().strings(TITLE_INPUT_ROOM)
    }

    /// The heading of a row or column.
    pub fn label(&self, side: Side, index: usize) -> String {
        self.walk.notation().heading(self.walk.model.symbol(side, index), self.words)
    }

    /// `M[4,3]`
    pub fn entry(&self, cell: CellId) -> String {
        format!("{}[{cell}]", visible(&self.walk.model.shape().layers[cell.layer]))
    }

    fn entries(&self, cells: &[CellId]) -> String {
        Vec::from_iter(cells.iter().map(|&cell| self.entry(cell))).join(" ")
    }

    pub fn arrow(&self, pointer: Pointer) -> &'static str {
        self.walk.notation().arrow(pointer.arrow)
    }

    /// An arrow and what following it does.
    pub fn move_text(&self, pointer: Pointer, label: &str) -> String {
        format!("{} {label}", self.arrow(pointer))
    }

    /// The candidates that the course's form of the recurrence shows.
    pub fn shown_candidates(&self, cell: CellId, reveal: Reveal) -> Vec<Candidate> {
        if reveal == Reveal::Nothing {
            return Vec::new();
        }
        let mut candidates = self.walk.model.candidates(cell, self.words);
        candidates.retain(|it| it.is_stated || (it.wins && reveal == Reveal::Everything));
        candidates
    }

    /// `2 + 1 = 3 ✓`, as far as it is revealed.
    pub fn candidate_sum(&self, candidate: &Candidate, reveal: Reveal) -> String {
        let is_known = reveal == Reveal::Everything;
        let tick = self.words.sign(if candidate.wins && is_known { " ✓" } else { "" });
        match is_known {
            true => candidate.equation() + &tick,
            false => format!("{} = ?", candidate.sum),
        }
    }

    fn candidate_line(
        &self,
        candidate: &Candidate,
        reveal: Reveal,
        columns: &CandidateColumns,
    ) -> Line {
        let is_known = reveal == Reveal::Everything;
        let wins = candidate.wins && is_known;
        let style = candidate.colour().bold_if(wins);
        let arrow = candidate.pointer.map_or(" ", |pointer| self.arrow(pointer));
        let mut line = Line::of(arrow, style).padded(ARROW_WIDTH);
        if let Some(room) = columns.source {
            line =
                line.with(self.entries(&candidate.sources), style).padded(room + 2 * ARROW_WIDTH);
        }
        if reveal >= Reveal::Numbers {
            let total = if is_known { candidate.total.to_string() } else { "?".into() };
            let mut sum = candidate.sum.clone();
            // A lone number needs no total.
            if sum.contains(' ') {
                sum += &format!(" = {total:>0$}", columns.total);
            }
            let tick = self.words.sign(if wins { "✓" } else { " " });
            line.push(
                format!("{sum:>0$} {tick} ", columns.sum + EQUALS_WIDTH + columns.total),
                style,
            );
        }
        let fits = line.width() + width(&candidate.label) <= columns.line;
        let label = if fits { &candidate.label } else { &candidate.short_label };
        line.with(label, style).clipped(columns.line, self.words)
    }

    /// A line for each way into the cell. Narrow lines leave out the source's name.
    pub fn candidate_lines(&self, cell: CellId, reveal: Reveal, room: usize) -> Vec<Line> {
        let candidates = self.shown_candidates(cell, reveal);
        let name_width = width(&self.entry(self.walk.corner()));
        let total = self.walk.model.value_width();
        let names_sources =
            reveal == Reveal::Sources || room >= name_width + 2 * total + ROOM_FOR_SIGNS_AND_LABEL;
        let columns = CandidateColumns {
            source: names_sources.then_some(name_width),
            sum: candidates.iter().map(|it| it.sum.len()).fold(total + TERM_WIDTH, usize::max),
            total,
            line: room,
        };
        candidates
            .iter()
            .map(|candidate| self.candidate_line(candidate, reveal, &columns))
            .collect()
    }

    /// The recurrence on one line, with this cell's numbers.
    pub fn recurrence_line(&self, cell: CellId, reveal: Reveal) -> Line {
        Line::of(self.entry(cell), ColourRole::Plain.bold())
            .with(" = ", ColourRole::Plain)
            .then(self.wording().working(cell, reveal))
    }

    /// The latest move of the traceback, or where it begins.
    pub fn move_line(&self, moment: Moment) -> Line {
        let model = &self.walk.model;
        let Some(end) = self.walk.answer_cell() else { return Line::default() };
        let earlier = (0..moment.traced().unwrap_or(0)).rev();
        let mut moves =
            earlier.filter_map(|number| Some((number, model.traced_move(number, self.words)?)));
        let Some((number, latest)) = moves.next() else {
            let value = model.value(end);
            return Line::plain(say!(self.words, TraceStart, cell: self.entry(end), value));
        };
        let from = self.entry(model.traced_cell(number));
        let places = say!(self.words, TraceMove, from, to: self.entries(&latest.sources));
        let action = match model.traced_loss(number).filter(|&loss| loss != Value::ZERO) {
            Some(loss) => {
                let text = say!(self.words, TraceLoss, action: latest.label, loss: loss.abs());
                Line::of(text, ColourRole::Bad.bold())
            }
            None => Line::of(
                self.move_text(latest.pointer, &latest.label),
                latest.pointer.colour().bold(),
            ),
        };
        action.with(format!("  {places}"), ColourRole::Plain)
    }

    /// What the traceback does next, from the cell that it stands on.
    pub fn outlook(&self, moment: Moment) -> String {
        let model = &self.walk.model;
        let Some(number) = moment.traced() else { return String::new() };
        let pointers = model.pointers(model.traced_cell(number));
        let cell = self.entry(model.traced_cell(number));
        let Some(next) = model.traced_pointer(number) else {
            return say!(self.words, TraceEnd, cell);
        };
        let arrow = self.arrow(next);
        let loss = model.traced_loss(number);
        match pointers.len() {
            _ if loss == Some(Value::ZERO) => say!(self.words, TraceAside, cell, arrow),
            _ if loss.is_some() => say!(self.words, TraceAstray, cell, arrow),
            1 => say!(self.words, TraceSingle, cell, arrow),
            n => say!(self.words, TraceFork, cell, n, arrow),
        }
    }

    /// One line for any step: the cell's recurrence, the move, or the result.
    pub fn step_line(&self, moment: Moment, reveal: Reveal) -> Line {
        match (moment.phase(), moment.filling()) {
            (_, Some(cell)) => self.recurrence_line(cell, reveal),
            (Phase::Traceback, _) => self.move_line(moment),
            (Phase::Result, _) => Line::of(self.wording().headline(), ColourRole::Plain.bold()),
            _ => Line::default(),
        }
    }

    /// The best value so far, where the answer may be in any cell.
    pub fn running_best(&self, cells: usize) -> Option<String> {
        let cell = self.walk.model.running_best(cells)?;
        let value = self.walk.model.value(cell);
        Some(say!(self.words, RunningBest, value, cell: self.entry(cell)))
    }
}
