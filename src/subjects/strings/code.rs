//! The recurrence as pseudocode, with its current line.

use super::formula::TermGroup;
use super::narrator::StringNarrator;
use super::operations::op_colour;
use crate::engine::{Cell, Ends, FillOrder, When};
use crate::explain::{ColourRole, Line, say};
use crate::subjects::Reveal;
use crate::subjects::table::{CodeLine, CodePosition};

/// The columns of a term, before the number that it comes to.
const TERM_ROOM: usize = 18;

#[derive(Default)]
pub(super) struct Listing(pub Vec<CodeLine>);

impl Listing {
    pub fn add(&mut self, depth: usize, text: String, is_current: bool) {
        let line = Line::of(text, ColourRole::Plain.bold_if(is_current)).indented(2 * depth);
        self.0.push(CodeLine { line, is_current });
    }
}

impl StringNarrator<'_> {
    fn each(&self, index: &str, last: &str) -> String {
        match self.model.is_over_suffixes() {
            true => say!(self.locale, CodeBackward, index, first: format!("{last}-1"), last: 0),
            false => say!(self.locale, CodeFor, index, first: 1, last),
        }
    }

    /// Adds the loops of the fill, and gives the depth of their body.
    pub(super) fn add_loops(&self, code: &mut Listing) -> usize {
        let (locale, order) = (self.locale, self.model.timeline.order);
        let is_diagonal = self.model.recurrence().diagonal_only();
        let diagonals = match self.model.is_over_suffixes() {
            true => say!(locale, CodeBackward, index: "d", first: "m+n-2", last: 0),
            false => say!(locale, CodeFor, index: "d", first: 2, last: "m+n"),
        };
        let loops = match order {
            _ if is_diagonal => [self.each("i", "m"), "j = i".into()],
            FillOrder::Recursion => {
                [say!(locale, CodeSolve, cell: self.term("i,j")), say!(locale, CodeSolveSources)]
            }
            FillOrder::Rows => [self.each("i", "m"), self.each("j", "n")],
            FillOrder::Columns => [self.each("j", "n"), self.each("i", "m")],
            FillOrder::Diagonals => [diagonals, say!(locale, CodeDiagonal)],
        };
        (0..).zip(loops).for_each(|(depth, text)| code.add(depth, text, false));
        let depth = if is_diagonal || order == FillOrder::Recursion { 1 } else { 2 };
        self.band_legend().into_iter().for_each(|text| code.add(depth, text, false));
        depth
    }

    pub(super) fn add_traceback(&self, code: &mut Listing, position: CodePosition) {
        let (locale, is_over_suffixes) = (self.locale, self.model.is_over_suffixes());
        let end = match self.model.recurrence().ends {
            Ends::Corner => if is_over_suffixes { "i, j = 0, 0" } else { "i, j = m, n" }.into(),
            Ends::LastRow => say!(locale, CodeEndLastRow),
            Ends::Edges { .. } => say!(locale, CodeEndEdges),
            Ends::Anywhere => say!(locale, CodeEndAnywhere),
        };
        code.add(0, end, position == CodePosition::TracebackStart);
        let is_move = position == CodePosition::TracebackMove;
        if self.model.is_affine() {
            code.add(0, say!(locale, CodeFollowWinners), is_move);
        } else {
            code.add(0, say!(locale, CodeWhile, cell: self.term("i,j")), false);
            code.add(1, say!(locale, CodeFollow), is_move);
        }
        let moves = match is_over_suffixes {
            true => say!(locale, CodeReturnForward),
            false => say!(locale, CodeReturn),
        };
        code.add(0, moves, position == CodePosition::Result);
    }

    fn assignment(
        &self,
        code: &mut Listing,
        mut depth: usize,
        clause: TermGroup,
        cell: Option<Cell>,
        reveal: Reveal,
    ) {
        let (locale, problem) = (self.locale, self.model.problem());
        let cell = cell.filter(|&cell| clause.when.holds(problem.equal_at(cell)));
        let [x, y] = self.general_symbols();
        let condition = match clause.when {
            When::Always => self.pair_legend(),
            When::Equal => say!(locale, CodeIfEqual, x, y),
            When::Unequal => say!(locale, CodeElse),
        };
        code.add(depth, condition, false);
        depth += usize::from(clause.when != When::Always);
        let target = self.term("i,j");
        if let ([only], None) = (&clause.terms[..], clause.shared) {
            return code.add(depth, format!("{target} = {}", only.text), cell.is_some());
        }
        code.add(depth, format!("{target} = {}(", self.chooser(clause.shared)), cell.is_some());
        let ways =
            cell.filter(|_| reveal == Reveal::Everything).map(|cell| self.stated_or_winning(cell));
        for (place, term) in (1..).zip(&clause.terms) {
            let way = ways.iter().flatten().find(|way| way.candidate.reach == term.reach);
            let step = way.and_then(|way| way.candidate.step);
            let colour = step.map_or(term.colour(), |step| op_colour(step.op));
            let style = colour.bold_if(way.is_some_and(|way| way.wins));
            let close = if place == clause.terms.len() { ")" } else { "," };
            let mut line =
                Line::of(&term.text, style).with(close, ColourRole::Plain).padded(TERM_ROOM);
            if let Some(way) = way {
                let offer = way.total - clause.shared.unwrap_or_default();
                let tick = locale.sign(if way.wins { "✓" } else { "" });
                line.push(format!(" {offer} {tick}"), style);
            }
            code.0.push(CodeLine { line: line.indented(2 * depth + 2), is_current: false });
        }
    }

    pub(super) fn listing(&self, position: CodePosition, reveal: Reveal) -> Listing {
        let cell = position.cell().map(|cell| self.model.inner(cell));
        let mut code = Listing::default();
        code.add(0, format!("{} = 0", self.term("0,0")), cell == Some(Cell::ORIGIN));
        for rule in self.border_rules() {
            let text = format!("{} {}", self.each(rule.index, rule.last), rule.text);
            code.add(0, text, cell.is_some_and(rule.gives));
        }
        let depth = self.add_loops(&mut code);
        let inner_cell = cell.filter(|cell| !cell.on_border());
        for clause in self.clauses() {
            self.assignment(&mut code, depth, clause, inner_cell, reveal);
        }
        self.add_traceback(&mut code, position);
        code
    }
}
