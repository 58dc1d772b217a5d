//! Gotoh's recurrence as a formula, and as pseudocode.

use super::narrator::AffineNarrator;
use super::table::hue;
use crate::engine::{Cell, GapLayer, Move, Op, Reach};
use crate::explain::{ColourRole, Line, say, visible};
use crate::stepping::{
    CellId, CodeLine, CodePosition, RecurrenceWording, Reveal, TableModel, Value,
};
use crate::subjects::strings::code::Listing;
use crate::subjects::strings::narrator::plus;

impl AffineNarrator<'_> {
    fn name(&self, layer: GapLayer) -> String {
        visible(&self.table.shape.layers()[layer as usize].table)
    }

    /// What a gap of k symbols scores.
    fn gap_legend(&self) -> String {
        say!(self.locale, FormulaGap, sum: self.gap_sum("(k-1)"))
    }

    /// A layer's recurrence: its head, and then its terms.
    fn layer_lines(&self, layer: GapLayer) -> [Line; 2] {
        let problem = self.table.table().problem();
        let (op, source) = match layer {
            GapLayer::Pair => (Op::Match, "i-1,j-1"),
            GapLayer::Delete => (Op::Delete, "i-1,j"),
            GapLayer::Insert => (Op::Insert, "i,j-1"),
        };
        let term = |from: GapLayer| {
            let weight = match layer {
                GapLayer::Pair => format!(" + {}", self.plain.pair_letter()),
                _ => plus(problem.cost_after(from, Move::into_cell(op, Cell::new(1, 1)))),
            };
            Line::of(self.name(from) + &weight, ColourRole::Way(hue(from)))
        };
        let restart = (layer == GapLayer::Pair && problem.recurrence.has(Reach::Restart))
            .then(|| Line::plain("0"));
        let head = say!(self.locale, FormulaLayer, cell: self.name(layer) + &self.plain.subscript("i,j"), source: self.plain.subscript(source));
        let terms = Line::joined(GapLayer::ALL.map(term).into_iter().chain(restart), ", ");
        [Line::plain(head), terms.indented(2)]
    }

    /// Each rule for the borders, and whether it gives this cell.
    fn border_rules(&self, cell: Option<CellId>) -> Vec<CodeLine> {
        let problem = self.table.table().problem();
        let own = cell.filter(|&cell| self.table.is_base_case(cell));
        let finite = own.filter(|&cell| self.table.value(cell).is_finite());
        let possible = finite.map(|cell| self.table.strings.inner(cell));
        let border = |layer, place: &str, [index, last]: [&str; 2], first: Cell| {
            let further = format!("({}-1)", self.plain.gap_length(index, last));
            let (layer, value) = if problem.may_start(first) {
                (GapLayer::Pair, "0".into())
            } else {
                (layer, self.gap_sum(&further))
            };
            format!("{}{} = {value}", self.name(layer), self.plain.subscript(place))
        };
        let row = border(GapLayer::Insert, "0,j", ["j", "n"], Cell::new(0, 1));
        let column = border(GapLayer::Delete, "i,0", ["i", "m"], Cell::new(1, 0));
        let others =
            say!(self.locale, FormulaOtherBorders, value: self.locale.value(&Value::MinusInfinity));
        let rule = |text: String, is_current| CodeLine { line: Line::plain(text), is_current };
        vec![
            rule(format!("{} = 0", self.plain.term("0,0")), possible == Some(Cell::ORIGIN)),
            rule(row, possible.is_some_and(|it| it.j > 0)),
            rule(column, possible.is_some_and(|it| it.i > 0)),
            rule(others, own.is_some() && possible.is_none()),
        ]
    }
}

impl RecurrenceWording for AffineNarrator<'_> {
    fn formula(&self, _: usize) -> Vec<Line> {
        let layers = GapLayer::ALL.into_iter().flat_map(|layer| self.layer_lines(layer));
        layers.chain([Line::plain(self.gap_legend())]).chain(self.plain.legend_lines()).collect()
    }

    fn whole_formula(&self, room: usize) -> Vec<Line> {
        self.border_rules(None)
            .into_iter()
            .map(|rule| rule.line)
            .chain(self.formula(room))
            .collect()
    }

    fn formula_for(&self, cell: CellId, _: usize) -> Vec<Line> {
        let legend = if cell.layer == 0 { self.plain.pair_legend() } else { self.gap_legend() };
        let [head, terms] = self.layer_lines(GapLayer::ALL[cell.layer]);
        vec![head, terms, Line::muted(legend)]
    }

    fn base_formula(&self, cell: CellId, _: usize) -> Vec<Line> {
        let line =
            |rule: CodeLine| Line::listed(&rule.line.to_string(), rule.is_current, self.locale);
        self.border_rules(Some(cell)).into_iter().map(line).collect()
    }

    fn working(&self, cell: CellId, reveal: Reveal) -> Option<Line> {
        Some(self.working_line(cell, reveal, &|source| self.table.value(source)))
    }

    fn pseudocode(&self, position: CodePosition, _: Reveal, _: usize) -> Vec<CodeLine> {
        let cell = position.cell();
        let mut code = Listing(self.border_rules(cell));
        let depth = self.plain.add_loops(&mut code);
        code.add(depth, self.plain.pair_legend(), false);
        for layer in GapLayer::ALL {
            let [head, terms] = self.layer_lines(layer);
            let is_own = |it: CellId| it.layer == layer as usize && !self.table.is_base_case(it);
            code.add(depth, head.to_string(), cell.is_some_and(is_own));
            code.0.push(CodeLine { line: terms.indented(2 * depth), is_current: false });
        }
        self.plain.add_traceback(&mut code, position);
        code.0
    }

    fn general_entry(&self) -> Option<String> {
        Some(GapLayer::ALL.map(|layer| self.name(layer)).join(", "))
    }

    fn weights(&self) -> String {
        self.plain.weights()
    }

    fn problem_statement(&self) -> Vec<String> {
        self.plain.problem_statement()
    }

    fn unusual_weights(&self) -> Option<String> {
        self.plain.unusual_weights()
    }

    fn weights_at(&self, cell: CellId) -> String {
        if cell.layer == 0 { self.plain.weights_at(cell) } else { self.weights() }
    }

    fn task(&self) -> String {
        format!("{}. {}", self.plain.task(), self.gap_legend())
    }
}
