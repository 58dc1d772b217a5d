//! Gotoh's recurrence as a formula, and as pseudocode.

use super::narrator::AffineNarrator;
use super::table::hue;
use crate::engine::{Cell, GapLayer, Move, Op, Reach, Value};
use crate::explain::{ColourRole, Line, say, visible};
use crate::step::CellId;
use crate::subjects::strings::code::Listing;
use crate::subjects::strings::narrator::plus;
use crate::subjects::table::{CodeLine, CodePosition, TableModel};

impl AffineNarrator<'_> {
    pub(super) fn name(&self, layer: GapLayer) -> String {
        visible(&self.table.shape.layers()[layer as usize].table)
    }

    /// What a gap of k symbols scores.
    pub(super) fn gap_legend(&self) -> String {
        say!(self.locale, FormulaGap, sum: self.gap_sum("(k-1)"))
    }

    /// A layer's recurrence: its head, and then its terms.
    pub(super) fn layer_lines(&self, layer: GapLayer) -> [Line; 2] {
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
    pub(super) fn border_rules(&self, cell: Option<CellId>) -> Vec<CodeLine> {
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

    pub(super) fn listing(&self, position: CodePosition) -> Vec<CodeLine> {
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
}
