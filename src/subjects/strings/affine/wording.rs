//! The three layers' wording. All that is not about a layer is that of linear gaps.

use super::narrator::AffineNarrator;
use super::table::hue;
use crate::engine::{Cell, GapLayer};
use crate::explain::{ColourRole, Line, say};
use crate::step::CellId;
use crate::subjects::Reveal;
use crate::subjects::table::{
    CellRemarks, CodeLine, CodePosition, FormulaPart, Given, LongSums, Paths, TableModel, Texts,
    Wording,
};

impl AffineNarrator<'_> {
    fn general_formula(&self) -> Vec<Line> {
        let layers = GapLayer::ALL.into_iter().flat_map(|layer| self.layer_lines(layer));
        layers.chain([Line::plain(self.gap_legend())]).chain(self.plain.legend_lines()).collect()
    }
}

impl Wording for AffineNarrator<'_> {
    fn texts(&self) -> Texts {
        let plain = self.plain.texts();
        let [pair, delete, insert] = GapLayer::ALL.map(|layer| self.column(layer));
        let letter = &self.table.shape.layers()[0].table;
        let layers = say!(self.locale, LayerKinds, pair, delete, insert, letter);
        let with_gaps = |task: &str| format!("{task}. {}", self.gap_legend());
        Texts {
            heading: say!(self.locale, WithAffineGaps, algorithm: plain.heading),
            general_entry: Some(GapLayer::ALL.map(|layer| self.name(layer)).join(", ")),
            general_meaning: self.narrowed(plain.general_meaning, layers),
            moves: Vec::new(),
            task: with_gaps(&plain.task),
            short_task: with_gaps(&plain.short_task),
            ..plain
        }
    }

    fn meaning(&self, cell: CellId, input_room: usize) -> String {
        let own = self.table.strings.layer_cell(cell);
        let [x, y] = self.plain.spoken_prefixes(own.cell, input_room);
        let meaning = say!(self.locale, StringsCompared, x, y);
        if own.cell == Cell::ORIGIN && own.layer == GapLayer::Pair {
            return say!(self.locale, LayerEmpty, meaning);
        }
        self.narrowed(meaning, self.column(own.layer))
    }

    fn formula(&self, part: FormulaPart, _: usize) -> Vec<Line> {
        match part {
            FormulaPart::General => self.general_formula(),
            FormulaPart::ForCell(cell) => {
                let legend =
                    if cell.layer == 0 { self.plain.pair_legend() } else { self.gap_legend() };
                let [head, terms] = self.layer_lines(GapLayer::ALL[cell.layer]);
                vec![head, terms, Line::muted(legend)]
            }
            FormulaPart::BaseCases(cell) => {
                let line = |rule: CodeLine| {
                    Line::listed(&rule.line.to_string(), rule.is_current, self.locale)
                };
                self.border_rules(Some(cell)).into_iter().map(line).collect()
            }
            FormulaPart::Whole => {
                let borders = self.border_rules(None).into_iter().map(|rule| rule.line);
                borders.chain(self.general_formula()).collect()
            }
        }
    }

    fn remarks(&self, cell: CellId) -> CellRemarks {
        let mut remarks = CellRemarks { verdict: self.verdict(cell), ..self.plain.remarks(cell) };
        let layer = GapLayer::ALL[cell.layer];
        // A gap compares no symbols.
        if layer != GapLayer::Pair {
            remarks.comparison.clear();
            remarks.heading_colour = remarks.heading_colour.and(Some(ColourRole::Way(hue(layer))));
        }
        remarks
    }

    fn working(&self, cell: CellId, reveal: Reveal, _: LongSums) -> Option<Line> {
        Some(self.working_line(cell, reveal, &|source| self.table.value(source)))
    }

    fn pseudocode(&self, position: CodePosition, _: Reveal, _: usize) -> Vec<CodeLine> {
        self.listing(position)
    }

    fn outlook(&self, number: usize) -> Option<String> {
        let (table, locale) = (self.table, self.locale);
        let own = table.traced_cell(number);
        let cell = self.entry(own);
        if number + 1 == table.traced_count() {
            return self.plain.outlook(number).or_else(|| Some(say!(locale, TraceEnd, cell)));
        }
        let sources = self.entry(table.traced_cell(number + 1));
        Some(match self.candidates(own).iter().filter(|it| it.wins).count() {
            n if n > 1 && table.traced_loss(number).is_none() => {
                say!(locale, RuleTraceFork, cell, n, sources)
            }
            _ => say!(locale, RuleTraceNext, cell, sources),
        })
    }

    fn given(&self, cell: CellId) -> Option<Given> {
        self.plain.given(cell).filter(|_| GapLayer::ALL[cell.layer] == GapLayer::Pair)
    }
}
