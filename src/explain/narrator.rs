//! What a cell means, and how it got its value.

use super::{Ink, Line, Tone, Words, say, visible, width};
use crate::engine::{Border, Cell, Cost, Family, Move, Op, Question, Reach, Symbols, Weighed};
use crate::lesson::{Arrows, Form, Origin, Walkthrough};

#[derive(Clone, Copy)]
pub struct Narrator<'w> {
    pub walk: &'w Walkthrough,
    pub words: Words,
}

/// How much of a cell's working is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reveal {
    Nothing,
    Sources,
    /// The sums, without their totals.
    Numbers,
    Everything,
}

/// The most columns of one symbol within a sentence.
const SYMBOL_ROOM: usize = 14;

/// " + 1" or " - 1"
pub(super) fn plus(cost: Cost) -> String {
    format!(" {} {}", if cost < Cost::ZERO { '-' } else { '+' }, cost.abs())
}

impl Narrator<'_> {
    pub fn heading(&self) -> String {
        self.words.name("algorithm", self.walk.recurrence().name)
    }

    fn or_empty(&self, text: String) -> String {
        if text.is_empty() { visible(&self.walk.notation.empty) } else { text }
    }

    fn prefixes(&self, cell: Cell, columns: usize) -> [String; 2] {
        let prefix = |symbols, length| self.or_empty(self.words.piece(symbols, 0..length, columns));
        [prefix(self.walk.problem().x(), cell.i), prefix(self.walk.problem().y(), cell.j)]
    }

    /// Both strings, each in about so many columns.
    pub fn strings(&self, columns: usize) -> String {
        let [x, y] = self.prefixes(self.walk.problem().corner(), columns);
        match self.walk.recurrence().question {
            Question::Distance => say!(self.words, StringsTurned, x, y),
            Question::Occurrence => say!(self.words, StringsSearched, x, y),
            _ => say!(self.words, StringsCompared, x, y),
        }
    }

    /// The heading of a row or column.
    pub fn label(&self, symbols: &Symbols, position: usize) -> String {
        self.or_empty(if position == 0 {
            String::new()
        } else {
            self.words.symbol(symbols.at(position))
        })
    }

    pub(super) fn x(&self, position: usize) -> String {
        self.words.clip(&self.label(self.walk.problem().x(), position), SYMBOL_ROOM)
    }

    pub(super) fn y(&self, position: usize) -> String {
        self.words.clip(&self.label(self.walk.problem().y(), position), SYMBOL_ROOM)
    }

    /// `M[4,3]`, or `M[i-1,j]`.
    pub fn entry(&self, place: impl std::fmt::Display) -> String {
        format!("{}[{place}]", visible(&self.walk.notation.letter))
    }

    /// One column wide, in every style.
    pub fn arrow(&self, op: Op) -> &'static str {
        let notation = &self.walk.notation;
        let [diagonal, delete, insert, transpose] = match (notation.arrows, notation.origin) {
            (Arrows::Fixed, _) => ["↖", "↓", "←", "⇖"],
            (Arrows::Pointing, Origin::Top) => ["↖", "↑", "←", "⇖"],
            (Arrows::Pointing, Origin::Bottom) => ["↙", "↓", "←", "⇙"],
            (Arrows::Ascii, Origin::Top) => ["\\", "^", "<", "T"],
            (Arrows::Ascii, Origin::Bottom) => ["/", "v", "<", "T"],
        };
        [diagonal, diagonal, delete, insert, transpose][op as usize]
    }

    /// The sub-problem that a cell answers.
    pub fn meaning(&self, cell: Cell, columns: usize) -> String {
        self.meaning_of(self.prefixes(cell, columns))
    }

    pub fn general_meaning(&self) -> String {
        self.meaning_of(["X[1..i]", "Y[1..j]"].map(String::from))
    }

    fn meaning_of(&self, [x, y]: [String; 2]) -> String {
        match self.walk.recurrence().question {
            Question::Distance => say!(self.words, MeansDistance, x, y),
            Question::Occurrence => say!(self.words, MeansOccurrence, x, y),
            Question::Subsequence => say!(self.words, MeansSubsequence, x, y),
            Question::Substring => say!(self.words, MeansSubstring, x, y),
            Question::Score => say!(self.words, MeansScore, x, y),
            Question::LocalScore => say!(self.words, MeansLocalScore, x, y),
        }
    }

    pub(super) fn op_name(&self, op: Op) -> String {
        self.words.name("op", &op.letter().to_string())
    }

    /// What a move does to the strings.
    pub fn action(&self, Move { op, from, to }: Move) -> String {
        let (words, x, y) = (self.words, self.x(to.i), self.y(to.j));
        match (op, self.walk.recurrence().family) {
            (Op::Transpose, _) if to == Cell::new(from.i + 2, from.j + 2) => {
                say!(words, DoSwap, x: y, y: x)
            }
            (Op::Transpose, _) => say!(words, DoDistantSwap, x: y, y: x),
            (Op::Match, Family::Costs) => say!(words, DoKeep, x),
            (Op::Substitute, Family::Costs) => say!(words, DoSubstitute, x, y),
            (Op::Delete, Family::Costs) => say!(words, DoDelete, x),
            (Op::Insert, Family::Costs) => say!(words, DoInsert, y),
            (Op::Match, Family::Lengths) => say!(words, DoTake, x),
            (Op::Delete, Family::Lengths) => say!(words, DoDrop, symbol: x, string: "X"),
            (Op::Insert, Family::Lengths) => say!(words, DoDrop, symbol: y, string: "Y"),
            (Op::Match | Op::Substitute, _) => say!(words, DoPair, x, y),
            (Op::Delete, _) => say!(words, DoGap, symbol: x, string: "X"),
            (Op::Insert, _) => say!(words, DoGap, symbol: y, string: "Y"),
        }
    }

    /// The candidates as the course writes them. By cases, equal symbols have no losers.
    pub fn ways(&self, cell: Cell, reveal: Reveal) -> Vec<Weighed> {
        if reveal == Reveal::Nothing {
            return Vec::new();
        }
        let copies = self.walk.notation.form == Form::Cases && self.walk.problem().equal_at(cell);
        let told = |way: &Weighed| {
            !copies
                || way.candidate.reach == Reach::Diagonal
                || (way.wins && reveal == Reveal::Everything)
        };
        self.walk.table().weigh(cell).into_iter().filter(told).collect()
    }

    /// "2 + 1", with the source's value and the move's cost.
    pub(super) fn sum(&self, way: &Weighed) -> String {
        let Some(step) = way.candidate.step else { return way.total.to_string() };
        let free =
            way.candidate.cost == Cost::ZERO && self.walk.recurrence().family == Family::Lengths;
        let cost = if free { String::new() } else { plus(way.candidate.cost) };
        format!("{}{cost}", self.walk.table().value(step.from))
    }

    /// A line for each way into the cell. Narrow lines leave out the source's name.
    pub fn candidate_lines(&self, cell: Cell, reveal: Reveal, columns: usize) -> Vec<Line> {
        let ways = self.ways(cell, reveal);
        let name_width = width(&self.entry(self.walk.table().corner()));
        let value_width = self.walk.table().value_width();
        let named = reveal == Reveal::Sources || columns >= name_width + 2 * value_width + 32;
        let sum_width =
            ways.iter().map(|way| self.sum(way).len()).fold(value_width + 4, usize::max);
        let line = |way: &Weighed| {
            let step = way.candidate.step;
            let wins = way.wins && reveal == Reveal::Everything;
            let ink: Ink = step.map_or(Tone::Plain, |step| Tone::Op(step.op)).bold_if(wins);
            let mut line = Line::of(step.map_or(" ", |step| self.arrow(step.op)), ink).padded(2);
            if named {
                let source = step.map(|step| self.entry(step.from)).unwrap_or_default();
                line = line.with(source, ink).padded(name_width + 4);
            }
            if reveal >= Reveal::Numbers {
                let total =
                    if reveal == Reveal::Everything { way.total.to_string() } else { "?".into() };
                let mark = self.words.sign(if wins { "✓" } else { " " });
                // A lone number needs no total.
                let sum = self.sum(way);
                let sum =
                    if sum.contains(' ') { format!("{sum} = {total:>value_width$}") } else { sum };
                line.push(format!("{sum:>0$} {mark} ", sum_width + 3 + value_width), ink);
            }
            let action = step.map_or_else(|| say!(self.words, DoStart), |step| self.action(step));
            // With long symbols, the operation's name is all that fits.
            let name = step
                .filter(|_| line.width() + width(&action) > columns)
                .map(|step| self.op_name(step.op));
            line.with(name.unwrap_or(action), ink).clipped(columns, self.words)
        };
        ways.iter().map(line).collect()
    }

    /// Whether the cell's two symbols are equal.
    pub fn comparison(&self, cell: Cell) -> String {
        let sign = self.words.sign(if self.walk.problem().equal_at(cell) { "=" } else { "≠" });
        format!("{} {sign} {}", self.x(cell.i), self.y(cell.j))
    }

    /// Why the cell holds what it holds.
    pub fn verdict(&self, cell: Cell) -> String {
        let (words, table, recurrence) = (self.words, self.walk.table(), self.walk.recurrence());
        let (value, winners) = (table.value(cell), table.pointers(cell).len());
        if cell.on_border() {
            let border = if cell.i == 0 { recurrence.row_zero } else { recurrence.column_zero };
            return match (recurrence.family, border) {
                _ if cell == Cell::ORIGIN => say!(words, BaseOrigin),
                (Family::Costs, Border::Free) => say!(words, BaseFreeStart),
                (Family::Costs, _) if cell.i == 0 => say!(words, BaseInsert, n: cell.j),
                (Family::Costs, _) => say!(words, BaseDelete, n: cell.i),
                (Family::Lengths, _) => say!(words, BaseNothingCommon),
                (Family::Scores, _) if winners == 0 => say!(words, BaseFreeStart),
                (Family::Scores, _) => say!(words, BaseGaps, n: cell.i + cell.j),
            };
        }
        let comparison = self.comparison(cell);
        let only_way = self.ways(cell, Reveal::Everything).len() == 1;
        match winners {
            0 if only_way => say!(words, VerdictBroken, comparison),
            0 => say!(words, VerdictRestart, comparison),
            1 if only_way => say!(words, VerdictOnly, comparison, value),
            1 => say!(words, VerdictWinner, comparison, value),
            n => say!(words, VerdictTie, comparison, n, value),
        }
    }
}
