//! The recurrence written out, from the same terms that fill the table.

use super::narrator::{StringNarrator, plus};
use super::operations::op_colour;
use crate::engine::{
    Border, Cell, Cost, Family, FillOrder, Goal, Op, Reach, ScoredCandidate, When,
};
use crate::explain::{ColourRole, Line, say};
use crate::lesson::{FormulaForm, Matrix};
use crate::subjects::Reveal;

/// The terms that hold under one condition.
pub(super) struct TermGroup {
    pub when: When,
    /// A cost that all its terms share, written once in front.
    pub shared: Option<Cost>,
    pub terms: Vec<WrittenTerm>,
}

pub(super) struct WrittenTerm {
    pub reach: Reach,
    pub op: Option<Op>,
    pub text: String,
}

/// The rule for row 0 or column 0.
pub(super) struct BorderRule {
    pub index: &'static str,
    pub last: &'static str,
    pub text: String,
    pub gives: fn(Cell) -> bool,
}

impl WrittenTerm {
    pub fn colour(&self) -> ColourRole {
        self.op.map_or(ColourRole::Plain, op_colour)
    }
}

impl StringNarrator<'_> {
    fn by_cases(&self) -> bool {
        self.model.notation().form == FormulaForm::Cases
            && self.model.recurrence().family == Family::Costs
    }

    pub(super) fn pair_letter(&self) -> &'static str {
        if self.model.recurrence().family == Family::Scores { "s" } else { "p" }
    }

    fn written(&self, reach: Reach, when: When) -> WrittenTerm {
        let (op, source) = match reach {
            Reach::Restart => return WrittenTerm { reach, op: None, text: "0".into() },
            Reach::Diagonal => (Op::pairing(when == When::Equal), "i-1,j-1"),
            Reach::Up => (Op::Delete, "i-1,j"),
            Reach::Left => (Op::Insert, "i,j-1"),
            Reach::Swap => (Op::Transpose, "i-2,j-2"),
            Reach::DistantSwap => (Op::Transpose, "k-1,l-1"),
        };
        let cost = match self.model.problem().weights.of(op) {
            _ if reach == Reach::Diagonal && when == When::Always => {
                format!(" + {}", self.pair_letter())
            }
            cost if cost == Cost::ZERO || self.by_cases() => String::new(),
            cost => plus(cost),
        };
        let gaps = if reach == Reach::DistantSwap { " + g" } else { "" };
        WrittenTerm { reach, op: Some(op), text: format!("{}{cost}{gaps}", self.term(source)) }
    }

    pub(super) fn clauses(&self) -> Vec<TermGroup> {
        let terms = self.model.recurrence().terms;
        let conditional = self.by_cases() || terms.iter().any(|term| term.when != When::Always);
        let conditions =
            if conditional { &[When::Equal, When::Unequal][..] } else { &[When::Always] };
        let clause = |&when: &When| {
            let copies = self.by_cases() && when == When::Equal;
            let terms = terms.iter().filter(|term| term.when.holds(when == When::Equal));
            let terms = terms.filter(|term| !copies || term.reach == Reach::Diagonal);
            TermGroup {
                when,
                shared: (self.by_cases() && !copies)
                    .then_some(self.model.problem().weights.substitute),
                terms: terms.map(|term| self.written(term.reach, when)).collect(),
            }
        };
        conditions.iter().map(clause).collect()
    }

    /// "min", or "1 + min".
    pub(super) fn chooser(&self, shared: Option<Cost>) -> String {
        let goal = if self.model.recurrence().goal == Goal::Min { "min" } else { "max" };
        shared.map_or(goal.into(), |cost| format!("{cost} + {goal}"))
    }

    fn matrix_name(&self) -> String {
        match self.model.options().matrix {
            Some(Matrix::Builtin { name, .. }) => name.into(),
            _ => say!(self.locale, MatrixName),
        }
    }

    /// What the letter for a pair's weight stands for.
    pub(super) fn pair_legend(&self) -> String {
        let (problem, name) = (self.model.problem(), self.pair_letter());
        let (equal, unequal) = (problem.weights.matched, problem.weights.substitute);
        let [x, y] = self.general_symbols();
        match problem.has_matrix() {
            true => say!(self.locale, LegendMatrix, name, matrix: self.matrix_name(), x, y),
            false => say!(self.locale, LegendPair, name, equal, unequal, x, y),
        }
    }

    /// What the letters in the terms stand for, and the band.
    pub(super) fn legend_lines(&self) -> Vec<Line> {
        let (locale, recurrence) = (self.locale, self.model.recurrence());
        let mut texts = Vec::from_iter((self.clauses().len() == 1).then(|| self.pair_legend()));
        if recurrence.has(Reach::Swap) {
            texts.push(say!(locale, LegendSwap, arrow: self.arrow(Op::Transpose)));
        }
        if recurrence.has(Reach::DistantSwap) {
            let [x, y] = self.general_symbols();
            texts.extend([say!(locale, LegendDistantSwap, x, y), say!(locale, LegendGaps)]);
        }
        texts.extend(self.band_legend());
        texts.iter().map(Line::muted).collect()
    }

    /// How many symbols the one gap of a border cell has: "j", or over suffixes "n-j".
    pub(super) fn gap_length(&self, index: &str, last: &str) -> String {
        if self.model.is_over_suffixes() { format!("{last}-{index}") } else { index.into() }
    }

    /// The rules for row 0 and column 0, in the order of the fill.
    pub(super) fn border_rules(&self) -> Vec<BorderRule> {
        let (recurrence, weights) = (self.model.recurrence(), self.model.problem().weights);
        let rule = |border, gap: Cost, [index, last, place]: [&'static str; 3], gives| {
            let rewarded = recurrence.goal.better(gap, Cost::ZERO) != Cost::ZERO;
            let gaps = self.gap_length(index, last);
            let value = match border {
                Border::Unused => return None,
                Border::Free if !rewarded => "0".into(),
                _ if gap == Cost::ONE => gaps,
                _ if self.model.is_over_suffixes() => format!("{gap} * ({gaps})"),
                _ => format!("{gap} * {gaps}"),
            };
            Some(BorderRule { index, last, text: format!("{} = {value}", self.term(place)), gives })
        };
        let in_row: fn(Cell) -> bool = |cell| cell.i == 0 && cell.j > 0;
        let in_column = |cell: Cell| cell.j == 0 && cell.i > 0;
        let mut rules = [
            rule(recurrence.row_zero, weights.insert, ["j", "n", "0,j"], in_row),
            rule(recurrence.column_zero, weights.delete, ["i", "m", "i,0"], in_column),
        ];
        rules.rotate_left(usize::from(self.model.timeline.order == FillOrder::Columns));
        rules.into_iter().flatten().collect()
    }

    /// The general recurrence.
    pub(super) fn formula_lines(&self) -> Vec<Line> {
        let mut lines = Vec::new();
        for TermGroup { when, shared, terms } in self.clauses() {
            let head = match when {
                When::Always => format!("{} =", self.term("i,j")),
                When::Equal => say!(self.locale, FormulaEqual),
                When::Unequal => say!(self.locale, FormulaUnequal),
            };
            let term = |term: &WrittenTerm| {
                let arrow = term.op.map_or(" ", |op| self.arrow(op));
                Line::of(format!("{arrow} {}", term.text), term.colour())
            };
            match (&terms[..], shared) {
                ([only], None) => lines.push(Line::plain(head + " ").then(term(only))),
                _ => {
                    let choice = say!(self.locale, FormulaChoice, goal: self.chooser(shared));
                    lines.push(Line::plain(format!("{head} {choice}")));
                    lines.extend(terms.iter().map(|written| term(written).indented(2)));
                }
            }
        }
        lines.extend(self.legend_lines());
        lines
    }

    /// The right-hand side for one cell: `min(2 + 1, 2 + 1, 3 + 1) = 3`.
    pub(super) fn working_line(&self, cell: Cell, reveal: Reveal) -> Line {
        let known = reveal == Reveal::Everything;
        let value = if known { self.model.table().value(cell).to_string() } else { "?".into() };
        let value = Line::of(value, ColourRole::Accent.bold());
        let mut ways = self.model.table().weigh(cell);
        ways.retain(|way| self.is_stated(cell, way));
        if reveal < Reveal::Numbers || ways.iter().all(|way| way.candidate.step.is_none()) {
            return value;
        }
        let shared =
            (self.by_cases() && ways.len() > 1).then_some(self.model.problem().weights.substitute);
        let part = |way: &ScoredCandidate| {
            let text = shared.map_or_else(|| self.sum(way), |cost| (way.total - cost).to_string());
            let colour = way.candidate.step.map_or(ColourRole::Plain, |step| op_colour(step.op));
            Line::of(text, colour.bold_if(known && way.wins))
        };
        let mut line = Line::joined(ways.iter().map(part), ", ");
        if ways.len() > 1 {
            line = Line::plain(self.chooser(shared) + "(").then(line).with(")", ColourRole::Plain);
        }
        line.with(" = ", ColourRole::Plain).then(value)
    }
}
