//! What a cell of a layer means and how it got its value. The result is told as for linear gaps.

use super::table::{AffineTable, hue, jump};
use crate::engine::{Cost, GapLayer, LayerCandidate, LayerCell};
use crate::explain::{ColourRole, Line, Locale, say};
use crate::step::CellId;
use crate::subjects::strings::narrator::{StringNarrator, plus};
use crate::subjects::table::{AlignmentWording, Candidate, Case, ReasonWording, TableModel};
use crate::subjects::{Reveal, Values};

#[derive(Clone, Copy)]
pub struct AffineNarrator<'w> {
    pub table: &'w AffineTable,
    /// Says all that is the same as with linear gaps.
    pub plain: StringNarrator<'w>,
    pub locale: Locale,
}

impl<'w> AffineNarrator<'w> {
    pub fn new(table: &'w AffineTable, locale: Locale) -> Self {
        Self { table, plain: table.strings.narrator(locale), locale }
    }

    pub fn entry(&self, cell: CellId) -> String {
        self.table.shape.entry(cell)
    }

    pub(super) fn column(&self, layer: GapLayer) -> String {
        match layer {
            GapLayer::Pair => say!(self.locale, ColumnPair),
            GapLayer::Delete => say!(self.locale, ColumnDelete),
            GapLayer::Insert => say!(self.locale, ColumnInsert),
        }
    }

    /// A sub-problem, narrowed to the alignments that have this column at their open end.
    pub(super) fn narrowed(&self, meaning: String, column: String) -> String {
        if self.table.strings.is_over_suffixes() {
            say!(self.locale, LayerFirst, meaning, column)
        } else {
            say!(self.locale, LayerLast, meaning, column)
        }
    }

    fn label(&self, own: LayerCell, way: LayerCandidate) -> String {
        match way.source {
            None => say!(self.locale, DoStart),
            Some(_) if own.layer == GapLayer::Pair => {
                say!(self.locale, DoPair, x: self.plain.x(own.cell.i), y: self.plain.y(own.cell.j))
            }
            Some(source) if source.layer == own.layer => say!(self.locale, DoExtendGap),
            Some(_) => say!(self.locale, DoOpenGap),
        }
    }

    fn sum(&self, way: LayerCandidate, value: Values) -> String {
        way.source.map_or("0".into(), |source| {
            self.locale.value(&value(self.table.outer(source))) + &plus(way.cost)
        })
    }

    pub fn candidates(&self, cell: CellId) -> Vec<Candidate> {
        let table = self.table;
        let (own, value) = (table.strings.layer_cell(cell), |cell| table.value(cell));
        let last_move = table.strings.last_move(cell);
        let sources = last_move.map(|step| table.table().ways_before(step)).unwrap_or_default();
        // Where a path may as well start, it does.
        let wins = |way: LayerCandidate| match way.source {
            None => table.table().starts_at(own),
            Some(source) if sources.is_empty() => {
                last_move.is_some() && source.layer == GapLayer::Pair
            }
            Some(source) => sources.iter().any(|step| GapLayer::of(step.op) == source.layer),
        };
        let candidate = |way: LayerCandidate| {
            let (sum, total) = (self.sum(way, &value), table.total(way, &value));
            let mut candidate = Candidate::new(self.label(own, way), sum, total, wins(way));
            let Some(source) = way.source else { return candidate };
            if own.layer == GapLayer::Pair {
                candidate.short_label = self.column(own.layer);
            }
            candidate.reading(vec![table.outer(source)], Some(jump(hue(source.layer))))
        };
        table.ways(cell).map(candidate).collect()
    }

    /// `max(2 - 4, 1 - 1, 0 - 4) = 0`, over these values.
    pub fn working_line(&self, cell: CellId, reveal: Reveal, value: Values) -> Line {
        let best = self.table.best(cell, value);
        let is_known = reveal == Reveal::Everything;
        let result = Line::of(reveal.value(&best, self.locale), ColourRole::Accent.bold());
        if reveal < Reveal::Numbers || self.table.ways(cell).all(|way| way.source.is_none()) {
            return result;
        }
        let part = |way: LayerCandidate| {
            let colour =
                way.source.map_or(ColourRole::Plain, |source| ColourRole::Way(hue(source.layer)));
            let wins = is_known && self.table.total(way, value) == best;
            Line::of(self.sum(way, value), colour.bold_if(wins))
        };
        let parts = Line::joined(self.table.ways(cell).map(part), ", ");
        Line::plain("max(").then(parts).with(") = ", ColourRole::Plain).then(result)
    }

    /// `-4 + (k-1) × (-1)`, where `further` is the text for `k-1`.
    pub fn gap_sum(&self, further: &str) -> String {
        let problem = self.table.table().problem();
        let (open, extend) = (problem.gap_open.unwrap_or_default(), problem.weights.delete);
        let extend = if extend < Cost::ZERO { format!("({extend})") } else { extend.to_string() };
        format!("{open} + {further} {} {extend}", self.locale.sign("×"))
    }

    pub(super) fn verdict(&self, cell: CellId) -> String {
        let (locale, own, value) =
            (self.locale, self.table.strings.layer_cell(cell), self.table.value(cell));
        if !value.is_finite() {
            return say!(locale, LayerImpossible, value: locale.value(&value));
        }
        if self.table.strings.last_move(cell).is_none() {
            return match own.cell.on_border() {
                true => self.plain.verdict(cell),
                false => say!(locale, VerdictRestart, comparison: self.plain.comparison(cell)),
            };
        }
        if own.cell.on_border() {
            let n = own.cell.i + own.cell.j;
            return say!(locale, LayerOneGap, n, sum: self.gap_sum(&(n - 1).to_string()), value);
        }
        let result = format!("{} = {value}", self.entry(cell));
        let candidates = self.candidates(cell);
        match candidates.iter().filter(|it| it.wins).count() {
            _ if candidates.iter().any(|it| !it.wins && it.total == value) => {
                say!(locale, LayerTieAtStart, result)
            }
            1 => say!(locale, RuleWinner, result),
            n => say!(locale, RuleTie, n, result),
        }
    }
}

impl ReasonWording for AffineNarrator<'_> {
    fn reason(&self, cell: CellId) -> String {
        let has_no_choice = self.table.is_base_case(cell) || !self.table.value(cell).is_finite();
        match cell.layer {
            _ if has_no_choice => self.verdict(cell),
            0 => say!(self.locale, WhyLayerPair),
            _ => say!(self.locale, WhyLayerGap),
        }
    }

    fn cases(&self, cell: CellId, _: usize, picture_room: usize) -> Vec<Case> {
        let (table, locale) = (self.table, self.locale);
        let own = table.strings.layer_cell(cell);
        let case = |way: LayerCandidate| {
            let Some((source, step)) = way.source.zip(table.table().problem().move_into(own))
            else {
                return self.plain.empty_case();
            };
            let (from, column) = (table.outer(source), self.column(source.layer));
            let value = locale.value(&table.value(from));
            Case {
                premise: format!("{}, {column}: {value};", self.entry(from)),
                ending: self.plain.ending(self.label(own, way)),
                before: self.plain.picture_into(from, picture_room),
                last: step.columns().map(|column| self.plain.strip_column(column)).collect(),
            }
        };
        table.ways(cell).map(case).collect()
    }
}
