//! What a cell of a string table means, and how it got its value.

use std::ops::Range;

use super::StringTable;
use super::operations::pointer;
use crate::engine::{
    Border, Cell, Cost, Family, Move, Op, Question, Reach, Recurrence, ScoredCandidate, Side,
    Symbols,
};
use crate::explain::{Locale, say, visible};
use crate::lesson::{FormulaForm, Ties};
use crate::step::CellId;
use crate::subjects::table::Candidate;

#[derive(Clone, Copy)]
pub struct StringNarrator<'w> {
    pub model: &'w StringTable,
    pub locale: Locale,
}

/// The most columns of one symbol within a sentence.
const SYMBOL_ROOM: usize = 14;
/// How many characters of each string are looked at, to see whether it could be read as words.
const SAMPLED_SYMBOLS: usize = 100;
const QUOTES_WIDTH: usize = 2;

/// " + 1" or " - 1"
pub(super) fn plus(cost: Cost) -> String {
    format!(" {} {}", if cost < Cost::ZERO { '-' } else { '+' }, cost.abs())
}

impl StringNarrator<'_> {
    /// A piece of a string, in the direction in which the user wrote it.
    fn piece(&self, symbols: &Symbols, range: Range<usize>, columns: usize) -> String {
        match self.model.is_over_suffixes() {
            true => self.locale.piece_backward(symbols, range, columns),
            false => self.locale.piece(symbols, range, columns),
        }
    }

    /// What is written between symbols: a space if they are words or lines.
    pub(super) fn symbol_gap(&self) -> &'static str {
        if self.model.problem().x().unit().separator().is_empty() { "" } else { " " }
    }

    /// What a cell is about: two prefixes, or two suffixes.
    pub(super) fn prefixes(&self, cell: Cell, columns: usize) -> [String; 2] {
        let prefix = |symbols, length| {
            let text = self.piece(symbols, 0..length, columns);
            if text.is_empty() { visible(&self.model.notation().empty) } else { text }
        };
        [prefix(self.model.problem().x(), cell.i), prefix(self.model.problem().y(), cell.j)]
    }

    /// The same within a sentence. Small letters and digits would be read as its own words and
    /// numbers, so strings that have any are quoted.
    pub(super) fn spoken_prefixes(&self, cell: Cell, columns: usize) -> [String; 2] {
        let problem = self.model.problem();
        let is_wordlike = |c: char| c.is_lowercase() || c.is_ascii_digit();
        let has_words = |it: &Symbols| it.text().chars().take(SAMPLED_SYMBOLS).any(is_wordlike);
        // Words and lines have their quotation marks already.
        if !self.symbol_gap().is_empty() || !(has_words(problem.x()) || has_words(problem.y())) {
            return self.prefixes(cell, columns);
        }
        let [x, y] = self.prefixes(cell, columns.saturating_sub(QUOTES_WIDTH).max(1));
        let quoted = |symbol: String, length| {
            if length == 0 { symbol } else { say!(self.locale, QuotedSymbol, symbol) }
        };
        [quoted(x, cell.i), quoted(y, cell.j)]
    }

    /// The symbol at a position, or the empty string at 0.
    pub fn label(&self, symbols: &Symbols, position: usize) -> String {
        self.model.notation().heading((position > 0).then(|| symbols.at(position)), self.locale)
    }

    pub(super) fn x(&self, position: usize) -> String {
        self.locale.clip(&self.label(self.model.problem().x(), position), SYMBOL_ROOM)
    }

    pub(super) fn y(&self, position: usize) -> String {
        self.locale.clip(&self.label(self.model.problem().y(), position), SYMBOL_ROOM)
    }

    /// `M[4,3]`
    pub fn entry(&self, cell: Cell) -> String {
        self.model.notation().entry(self.model.outer(cell))
    }

    /// `M[i-1,j]`
    pub(super) fn term(&self, indices: &str) -> String {
        visible(&self.model.notation().letter) + &self.subscript(indices)
    }

    /// `[i-1,j]`, from indices that are written for a table over prefixes.
    pub(super) fn subscript(&self, indices: &str) -> String {
        let (i, j) = indices.split_once(',').unwrap_or_default();
        let directed = |index: &str, last: &str| match index {
            _ if !self.model.is_over_suffixes() => index.to_owned(),
            "0" => last.to_owned(),
            _ => index.replace('-', "+"),
        };
        self.model.notation().brackets.around(&format!("{},{}", directed(i, "m"), directed(j, "n")))
    }

    /// What the course calls X or Y.
    pub(super) fn name(&self, side: Side) -> String {
        self.model.notation().string_name(side)
    }

    pub(super) fn names(&self) -> [String; 2] {
        [Side::X, Side::Y].map(|side| self.name(side))
    }

    /// `X[i]` and `Y[j]`: the symbols that the general recurrence compares.
    pub(super) fn general_symbols(&self) -> [String; 2] {
        let [x, y] = self.names();
        let next = if self.model.is_over_suffixes() { "+1" } else { "" };
        [format!("{x}[i{next}]"), format!("{y}[j{next}]")]
    }

    pub(super) fn op_letter(&self, op: Op) -> String {
        let own = self.model.options().op_letters.as_ref();
        own.map_or_else(|| op.letter().into(), |letters| visible(&letters.of(op)))
    }

    pub fn arrow(&self, op: Op) -> &'static str {
        self.model.notation().arrow(pointer(op).arrow)
    }

    pub(super) fn meaning_of(&self, [x, y]: [String; 2]) -> String {
        let Recurrence { question, row_zero, column_zero, .. } = self.model.recurrence();
        let has_free_border = [row_zero, column_zero].contains(&Border::Free);
        match question {
            Question::Distance => say!(self.locale, MeansDistance, x, y),
            Question::Occurrence => say!(self.locale, MeansOccurrence, x, y),
            Question::Subsequence => say!(self.locale, MeansSubsequence, x, y),
            Question::Substring => say!(self.locale, MeansSubstring, x, y),
            Question::Score if has_free_border => say!(self.locale, MeansFreeScore, x, y),
            Question::Score => say!(self.locale, MeansScore, x, y),
            Question::LocalScore => say!(self.locale, MeansLocalScore, x, y),
        }
    }

    pub(super) fn op_name(&self, op: Op) -> String {
        self.locale.name("op", &op.letter().to_string())
    }

    /// The two symbols that a cell compares. A digit is quoted, so as not to read as a cost.
    pub(super) fn spoken_symbols(&self, cell: Cell) -> [String; 2] {
        [self.x(cell.i), self.y(cell.j)].map(|symbol| {
            match symbol.starts_with(|c: char| c.is_ascii_digit()) {
                true => say!(self.locale, QuotedSymbol, symbol),
                false => symbol,
            }
        })
    }

    /// What a move does to the strings.
    pub fn action(&self, step: Move) -> String {
        self.action_on(step, [self.x(step.to.i), self.y(step.to.j)])
    }

    /// The same with digits quoted, for a sentence that has numbers.
    pub(super) fn spoken_action(&self, step: Move) -> String {
        self.action_on(step, self.spoken_symbols(step.to))
    }

    fn action_on(&self, Move { op, from, to }: Move, [x, y]: [String; 2]) -> String {
        let locale = self.locale;
        match (op, self.model.recurrence().family) {
            (Op::Transpose, _) if to == Cell::new(from.i + 2, from.j + 2) => {
                say!(locale, DoSwap, x: y, y: x)
            }
            (Op::Transpose, _) => say!(locale, DoDistantSwap, x: y, y: x),
            (Op::Match, Family::Costs) => say!(locale, DoKeep, x),
            (Op::Substitute, Family::Costs) => say!(locale, DoSubstitute, x, y),
            (Op::Delete, Family::Costs) => say!(locale, DoDelete, x),
            (Op::Insert, Family::Costs) => say!(locale, DoInsert, y),
            (Op::Match, Family::Lengths) => say!(locale, DoTake, x),
            (Op::Delete, Family::Lengths) => {
                say!(locale, DoDrop, symbol: x, string: self.name(Side::X))
            }
            (Op::Insert, Family::Lengths) => {
                say!(locale, DoDrop, symbol: y, string: self.name(Side::Y))
            }
            (Op::Match | Op::Substitute, _) => say!(locale, DoPair, x, y),
            (Op::Delete, _) => say!(locale, DoGap, symbol: x, string: self.name(Side::X)),
            (Op::Insert, _) => say!(locale, DoGap, symbol: y, string: self.name(Side::Y)),
        }
    }

    /// In the form by cases, equal symbols list only the diagonal.
    pub(super) fn is_stated(&self, cell: Cell, way: &ScoredCandidate) -> bool {
        let copies =
            self.model.notation().form == FormulaForm::Cases && self.model.problem().equal_at(cell);
        !copies || way.candidate.reach == Reach::Diagonal
    }

    /// The candidates that the course's form has, and any others that win.
    pub(super) fn stated_or_winning(&self, cell: Cell) -> Vec<ScoredCandidate> {
        let ways = self.model.table().weigh(cell).into_iter();
        ways.filter(|way| way.wins || self.is_stated(cell, way)).collect()
    }

    /// "2 + 1", with the source's value and the move's cost.
    pub(super) fn sum(&self, way: &ScoredCandidate) -> String {
        match way.candidate.step {
            Some(step) => self.addition(self.model.table().value(step.from), way.candidate.cost),
            None => way.total.to_string(),
        }
    }

    /// A length that is only carried over has no "+ 0".
    pub(super) fn addition(&self, source: Cost, weight: Cost) -> String {
        let is_carried = weight == Cost::ZERO && self.model.recurrence().family == Family::Lengths;
        if is_carried { source.to_string() } else { format!("{source}{}", plus(weight)) }
    }

    pub(super) fn candidate(&self, cell: Cell, way: &ScoredCandidate) -> Candidate {
        let step = way.candidate.step;
        let label =
            step.map_or_else(|| say!(self.locale, DoStart), |step| self.spoken_action(step));
        Candidate {
            short_label: step.map_or_else(|| label.clone(), |step| self.op_name(step.op)),
            label,
            pointer: step.map(|step| pointer(step.op)),
            sources: step.iter().map(|step| self.model.outer(step.from)).collect(),
            sum: self.sum(way),
            short_sum: None,
            total: way.total.into(),
            wins: way.wins,
            is_stated: self.is_stated(cell, way),
        }
    }

    /// "E ≠ B", for a cell that is on no border.
    pub(super) fn comparison(&self, cell: CellId) -> String {
        let cell = self.model.inner(cell);
        let sign = self.locale.sign(if self.model.problem().equal_at(cell) { "=" } else { "≠" });
        let [x, y] = self.spoken_symbols(cell);
        format!("{x} {sign} {y}")
    }

    pub(super) fn verdict(&self, cell: CellId) -> String {
        let cell = self.model.inner(cell);
        let (locale, table, recurrence) =
            (self.locale, self.model.table(), self.model.recurrence());
        let (value, winners) = (table.value(cell), table.pointers(cell).len());
        if cell.on_border() {
            let border = if cell.i == 0 { recurrence.row_zero } else { recurrence.column_zero };
            return match (recurrence.family, border) {
                (Family::Lengths, _) => say!(locale, BaseNothingCommon),
                _ if cell == Cell::ORIGIN => say!(locale, BaseOrigin),
                (Family::Costs, Border::Free) => say!(locale, BaseFreeStart),
                (Family::Costs, _) if cell.i == 0 => say!(locale, BaseInsert, n: cell.j),
                (Family::Costs, _) => say!(locale, BaseDelete, n: cell.i),
                (Family::Scores, Border::Free) if !self.model.problem().free_ends.is_empty() => {
                    say!(locale, BaseFreeEnd)
                }
                (Family::Scores, _) if winners == 0 => say!(locale, BaseFreeStart),
                (Family::Scores, _) => say!(locale, BaseGaps, n: cell.i + cell.j),
            };
        }
        let comparison = self.comparison(self.model.outer(cell));
        let only_way = self.stated_or_winning(cell).len() == 1;
        match winners {
            0 if only_way => say!(locale, VerdictBroken, comparison),
            0 => say!(locale, VerdictRestart, comparison),
            1 if only_way => say!(locale, VerdictOnly, comparison, value),
            1 => say!(locale, VerdictWinner, comparison, value),
            _ if self.model.notation().ties == Ties::First => {
                say!(locale, VerdictTieFirst, comparison, value)
            }
            n => say!(locale, VerdictTie, comparison, n, value),
        }
    }
}
