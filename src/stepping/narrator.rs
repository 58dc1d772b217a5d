//! The sentences and lines that are the same for every kind of table.

use std::sync::Arc;

use super::{
    AlignmentWording, Arrow, Candidate, CellId, LongSums, Moment, Outcome, Pointer, Pointers,
    Reveal, SolutionOrder, Texts, TitleRoom, TracedMove, Value, Walkthrough, Wording,
};
use crate::engine::Side;
use crate::explain::{ColourRole, Line, Locale, say, width};
use crate::lesson::{Arrows, Ties};

const SAMPLED_LABELS: usize = 40;

#[derive(Clone, Copy)]
pub struct Narrator<'w> {
    pub walk: &'w Walkthrough,
    pub locale: Locale,
}

impl<'w> Narrator<'w> {
    pub fn wording(&self) -> Box<dyn Wording + 'w> {
        self.walk.model.wording(self.locale)
    }

    pub fn texts(&self) -> Arc<Texts> {
        self.walk.texts(self.locale)
    }

    pub fn outcome(&self) -> Arc<Outcome> {
        let order =
            if self.locale.is_for_scripts { SolutionOrder::OfFill } else { SolutionOrder::OfInput };
        self.walk.outcome(order, self.locale)
    }

    pub fn task(&self) -> String {
        if self.locale.is_for_scripts {
            self.texts().short_task.clone()
        } else {
            self.texts().task.clone()
        }
    }

    pub fn title_room(&self) -> TitleRoom {
        TitleRoom { matrix: if self.locale.is_for_scripts { 90 } else { 30 }, ..TitleRoom::USUAL }
    }

    pub fn alignment(&self) -> Option<Box<dyn AlignmentWording + 'w>> {
        self.walk.model.alignment(self.locale)
    }

    /// The algorithm and its inputs.
    pub fn title(&self) -> String {
        format!("{}: {}", self.texts().heading.clone(), self.inputs())
    }

    pub fn inputs(&self) -> String {
        self.walk.title_inputs(self.title_room(), self.locale)
    }

    /// The heading of a row or column: its own, or else its index. A lone row has its table's name.
    pub fn label(&self, layer: usize, side: Side, place: usize) -> String {
        let own = &self.walk.shape().layers()[layer];
        match own.axis(side) {
            None => own.table.clone(),
            Some(axis) if axis.count == 0 => String::new(),
            Some(axis) if axis.has_headings() => {
                self.walk.model.heading(layer, side, place, self.locale)
            }
            Some(axis) => axis.index(place).to_string(),
        }
    }

    /// What stands over a layer, if there are several. Scripts get it without its heading.
    pub fn layer_name(&self, layer: usize) -> Option<String> {
        let name = self.walk.shape().layer_name(layer)?;
        let heading = if self.locale.is_for_scripts {
            String::new()
        } else {
            self.wording().layer_heading(layer)
        };
        Some(if heading.is_empty() { name } else { format!("{name}: {heading}") })
    }

    /// The columns of the widest among the first headings, to judge how wide a picture will be.
    pub fn widest_label(&self) -> usize {
        let widths = |side| {
            let measured = self.walk.shape().corner_of(0).along(side).min(SAMPLED_LABELS);
            (0..=measured).map(move |place| width(&self.label(0, side, place)))
        };
        [Side::X, Side::Y].into_iter().flat_map(widths).max().unwrap_or(1)
    }

    /// `M[4,3]`
    pub fn entry(&self, cell: CellId) -> String {
        self.walk.shape().entry(cell)
    }

    /// `M[i,j]`, with the sub-problem that it answers.
    pub fn general_meaning(&self) -> [String; 2] {
        let usual = || self.walk.shape().general_entry(self.walk.corner().layer);
        let texts = self.texts();
        [texts.general_entry.clone().unwrap_or_else(usual), texts.general_meaning.clone()]
    }

    /// What there is to say of the result, after the headline.
    pub fn findings(&self) -> Vec<String> {
        let outcome = self.outcome();
        if self.locale.is_for_scripts {
            outcome.findings.clone()
        } else {
            outcome.sentences().cloned().collect()
        }
    }

    /// What an exercise asks for.
    pub fn task_line(&self) -> String {
        let has_traceback = self.alignment().is_some() || self.walk.answer_cell().is_some();
        if has_traceback {
            say!(self.locale, ExerciseTask)
        } else {
            say!(self.locale, ExerciseFill)
        }
    }

    /// The captions of a sheet's lines for the result and for the solution.
    pub fn answer_captions(&self) -> [String; 2] {
        let solution = match self.alignment() {
            Some(_) => say!(self.locale, SheetAlignment),
            None => say!(self.locale, SheetSolution),
        };
        [say!(self.locale, SheetResult), solution]
    }

    pub fn entries(&self, cells: &[CellId]) -> String {
        Vec::from_iter(cells.iter().map(|&cell| self.entry(cell))).join(" ")
    }

    /// Scripts get the arrows that are not plain only by option.
    pub fn draws(&self, arrow: Arrow) -> bool {
        arrow.is_plain() || !self.locale.is_for_scripts || self.walk.notation().show_all_arrows
    }

    /// `None` unless arrows that are not plain are drawn.
    pub fn other_arrow_columns(&self) -> Option<usize> {
        self.walk.profile.other_arrow_columns.filter(|_| self.draws(Arrow::Jump))
    }

    /// Fixed arrows are labels. Between two cells they would seem to point at one.
    pub fn has_arrows_inside_cells(&self) -> bool {
        let notation = self.walk.notation();
        let is_drawn = notation.show_arrows && self.has_arrows() && !notation.show_sums;
        let are_labels = notation.arrows == Arrows::Fixed && self.other_arrow_columns().is_none();
        is_drawn && are_labels && !self.locale.is_for_scripts
    }

    pub fn has_arrows(&self) -> bool {
        !self.walk.profile.arrows.is_empty() || self.other_arrow_columns().is_some()
    }

    pub fn drawn_pointers(&self, cell: CellId, ties: Ties) -> Pointers {
        if !self.has_arrows() {
            return Pointers::default();
        }
        let all = self.walk.model.pointers(cell, ties);
        if self.draws(Arrow::Jump) {
            all
        } else {
            all.iter().filter(|it| it.arrow.is_plain()).collect()
        }
    }

    pub fn arrow(&self, pointer: Pointer) -> &'static str {
        self.walk.notation().arrow(if self.draws(pointer.arrow) {
            pointer.arrow
        } else {
            Arrow::Jump
        })
    }

    /// A space for a candidate that has no arrow.
    pub fn candidate_arrow(&self, candidate: &Candidate) -> &'static str {
        candidate.pointer.map_or(" ", |pointer| self.arrow(pointer))
    }

    /// An arrow and what following it does.
    pub fn move_text(&self, pointer: Pointer, label: &str) -> String {
        format!("{} {label}", self.arrow(pointer))
    }

    /// The candidates that the chosen form of the recurrence lists.
    pub fn shown_candidates(&self, cell: CellId, reveal: Reveal) -> Vec<Candidate> {
        if reveal == Reveal::Nothing {
            return Vec::new();
        }
        let mut candidates = self.walk.model.candidates(cell, self.locale);
        candidates.retain(|it| it.is_stated || it.is_shown_to_win(reveal));
        candidates
    }

    /// `2 + 1 = 3 ✓`, as far as it is revealed.
    pub fn candidate_sum(&self, candidate: &Candidate, reveal: Reveal) -> String {
        let tick = self.locale.sign(if candidate.wins { " ✓" } else { "" });
        match reveal == Reveal::Everything {
            true => candidate.equation(self.locale) + &tick,
            false => format!("{} = ?", candidate.sum),
        }
    }

    /// The recurrence on one line, with this cell's numbers.
    pub fn recurrence_line(&self, cell: CellId, reveal: Reveal) -> Line {
        self.equation(cell, reveal, self.wording().working(cell, reveal, LongSums::ByTotals))
    }

    /// The same with all its sums, however long they are.
    pub fn full_recurrence_line(&self, cell: CellId, reveal: Reveal) -> Line {
        self.equation(cell, reveal, self.wording().working(cell, reveal, LongSums::InFull))
    }

    fn equation(&self, cell: CellId, reveal: Reveal, working: Option<Line>) -> Line {
        let of_winner = || {
            let mut candidates = self.shown_candidates(cell, reveal).into_iter();
            let winner = candidates.find(|it| it.is_shown_to_win(reveal));
            Line::plain(winner.map_or("?".into(), |it| it.equation(self.locale)))
        };
        let entry = Line::bold(self.entry(cell));
        entry.with(" = ", ColourRole::Plain).then(working.unwrap_or_else(of_winner))
    }

    /// The latest move of the traceback, or where it begins.
    pub fn move_line(&self, moment: Moment) -> Line {
        let model = &self.walk.model;
        if self.walk.answer_cell().is_none() {
            return Line::default();
        }
        let here = moment.traced().unwrap_or(0);
        let with_move = |number| Some((number, model.traced_move(number, self.locale)?));
        let Some((number, latest)) = model.traced_parent(here).and_then(with_move) else {
            let start = model.traced_cell(here);
            let value = self.locale.result(&model.value(start));
            return Line::plain(say!(self.locale, TraceStart, cell: self.entry(start), value));
        };
        let from = self.entry(model.traced_cell(number));
        let places = say!(self.locale, TraceMove, from, to: self.entries(&latest.sources));
        let loss = model.paths().traced_loss(number).filter(|loss| *loss != Value::ZERO);
        let TracedMove { pointer, label, .. } = latest;
        let action = match loss {
            Some(loss) => {
                let text = say!(self.locale, TraceLoss, action: label, loss: loss.abs());
                Line::of(text, ColourRole::Bad.bold())
            }
            None => Line::of(self.move_text(pointer, &label), pointer.colour().bold()),
        };
        action.with(format!("  {places}"), ColourRole::Plain)
    }

    /// What the traceback does next, from the cell that it stands on.
    pub fn outlook(&self, moment: Moment) -> String {
        let model = &self.walk.model;
        let Some(number) = moment.traced() else { return String::new() };
        if let Some(outlook) = self.wording().outlook(number) {
            return outlook;
        }
        let pointers = self.walk.pointers(model.traced_cell(number));
        let cell = self.entry(model.traced_cell(number));
        let Some(next) = self.walk.traced_pointer(number) else {
            return say!(self.locale, TraceEnd, cell);
        };
        let arrow = self.arrow(next);
        let loss = model.paths().traced_loss(number);
        match pointers.len() {
            _ if loss == Some(Value::ZERO) => say!(self.locale, TraceAside, cell, arrow),
            _ if loss.is_some() => say!(self.locale, TraceAstray, cell, arrow),
            1 => say!(self.locale, TraceSingle, cell, arrow),
            n => say!(self.locale, TraceFork, cell, n, arrow),
        }
    }
}
