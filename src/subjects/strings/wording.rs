//! A string table's wording, put together from its formula, its task and its outcome.

use super::narrator::StringNarrator;
use super::operations::pointer;
use crate::engine::{Cell, Op};
use crate::explain::{Line, say};
use crate::step::CellId;
use crate::subjects::Reveal;
use crate::subjects::table::{
    CellRemarks, CodeLine, CodePosition, FormulaPart, Given, LongSums, Texts, Wording,
};

impl Wording for StringNarrator<'_> {
    fn texts(&self) -> Texts {
        self.fixed_texts()
    }

    fn meaning(&self, cell: CellId, input_room: usize) -> String {
        self.meaning_of(self.spoken_prefixes(self.model.inner(cell), input_room))
    }

    fn formula(&self, part: FormulaPart, _: usize) -> Vec<Line> {
        let origin = || format!("{} = 0", self.term("0,0"));
        match part {
            FormulaPart::General | FormulaPart::ForCell(_) => self.formula_lines(),
            FormulaPart::BaseCases(cell) => {
                let cell = self.model.inner(cell);
                let line = |text: String, is_current| Line::listed(&text, is_current, self.locale);
                let borders =
                    self.border_rules().into_iter().map(|it| line(it.text, (it.gives)(cell)));
                [line(origin(), cell == Cell::ORIGIN)].into_iter().chain(borders).collect()
            }
            FormulaPart::Whole => {
                let borders = self.border_rules().into_iter().map(|rule| rule.text);
                [origin()]
                    .into_iter()
                    .chain(borders)
                    .map(Line::plain)
                    .chain(self.formula_lines())
                    .collect()
            }
        }
    }

    fn remarks(&self, cell: CellId) -> CellRemarks {
        let inner = self.model.inner(cell);
        let mut remarks = CellRemarks { verdict: self.verdict(cell), ..CellRemarks::default() };
        if !inner.on_border() {
            // The diagonal's colour says whether the two symbols are equal.
            let diagonal = pointer(Op::pairing(self.model.problem().equal_at(inner)));
            remarks.heading_colour = Some(diagonal.colour());
            remarks.comparison = self.comparison(cell);
        }
        remarks
    }

    fn working(&self, cell: CellId, reveal: Reveal, _: LongSums) -> Option<Line> {
        Some(self.working_line(self.model.inner(cell), reveal))
    }

    fn pseudocode(&self, position: CodePosition, reveal: Reveal, _: usize) -> Vec<CodeLine> {
        self.listing(position, reveal).0
    }

    fn outlook(&self, number: usize) -> Option<String> {
        let path = self.model.path.as_ref().filter(|path| number == path.moves.len())?;
        let cell = self.entry(path.start());
        self.model.is_over_suffixes().then(|| say!(self.locale, TraceForwardEnd, cell))
    }

    fn given(&self, cell: CellId) -> Option<Given> {
        let own = self.model.inner(cell);
        if !self.model.problem().has_matrix() || own.on_border() {
            return None;
        }
        let (weights, weight) = (self.weights(), self.pair_weight(own));
        let text =
            say!(self.locale, QuizPairWeight, weights, x: self.x(own.i), y: self.y(own.j), weight);
        Some(Given::Weights(text))
    }
}
