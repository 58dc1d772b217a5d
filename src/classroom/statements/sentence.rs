//! Takes a stated result apart, such as `Result: 12 coins (the last cell)`.
//!
//! Whether its caption names the table's result is for each kind of table to say, since
//! "length" does in an LCS and not in a knapsack.

use super::{Statement, StatementKind};
use crate::classroom::files::{SheetLine, is_in, plain_words};
use crate::classroom::truth::truth;
use crate::engine::Value;
use crate::explain::{Locale, say};
use crate::input::Numeral;
use crate::step::facts;

/// How the words that introduce a result begin, in the four languages.
const RESULT_STEMS: [&str; 8] =
    ["result", "answer", "risultato", "risposta", "resultado", "respuesta", "rezultat", "raspuns"];
const VERBS: &str = "is equals e es este";
const REMARK_OPENINGS: [&str; 5] = [" (", ", ", "; ", " at ", " because "];
/// These open a remark too, but may also join the items of a list.
const CONJUNCTIONS: [&str; 2] = [" and ", " with "];
/// A line is cut before each of its first few remarks, so that a long one takes no long time.
const MOST_REMARKS: usize = 8;
/// What may stand between a caption and its value.
const JOINTS: &str = ":=;|,*\"'_$`({";

pub fn names_result(word: &str) -> bool {
    RESULT_STEMS.iter().any(|stem| word.starts_with(stem))
}

/// One way to read a line: a caption, a value, and perhaps a unit and a remark after those.
pub struct Sentence {
    pub caption: String,
    pub value: String,
    pub unit: String,
    /// With the sign or the word that opens it.
    pub remark: String,
    line: usize,
    /// How many of the file's rows it takes.
    rows: usize,
}

/// A formula's closing signs, quotation marks and a full stop.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || ",;|.*_$\\\"'`!)".contains(c)
}

/// Where the value at the end of a text begins.
fn value_start(text: &str) -> usize {
    let is_in_value = |c: char| c.is_alphanumeric() || ".,-−+/∞≈~".contains(c);
    let start = text.trim_end_matches(is_in_value).len();
    let last_field = text[start..].rfind(',').map_or(start, |comma| start + comma + 1);
    // A comma is a part of `0,25` and of `15,750`, but it ends the caption of `Result,12`.
    let is_number = Numeral::parse(&text[start..]).is_some();
    if is_number { start } else { last_field }
}

/// The places at which a remark may begin, from the left.
fn remark_starts(text: &str) -> Vec<usize> {
    let is_start = |&at: &usize| {
        let (statement, remark) = text.split_at(at);
        let is_closed =
            statement.matches(['(', '[']).count() == statement.matches([')', ']']).count();
        // More numbers alone are a list, as in "3, 4" or "3 and 4".
        let rest = remark.strip_prefix(" and ").unwrap_or(remark);
        is_closed && rest.contains(char::is_alphabetic)
    };
    let places = |opening| text.match_indices(opening).map(|(at, _)| at).take(MOST_REMARKS);
    let openings = REMARK_OPENINGS.into_iter().chain(CONJUNCTIONS);
    let mut starts = Vec::from_iter(openings.flat_map(places).filter(is_start));
    starts.sort();
    starts
}

/// Each way to read the first of some lines, with the fewest parts left out first.
pub fn sentences(lines: &[SheetLine]) -> Vec<Sentence> {
    let Some(first) = lines.first() else { return Vec::new() };
    // MATLAB prints a value under its name.
    let value_below = lines.get(1).filter(|next| {
        first.text.trim_end().ends_with(['=', ':']) && Numeral::parse(&next.text).is_some()
    });
    let text = format!("{} {}", first.text, value_below.map_or("", |next| &next.text));
    // R prints "[1]" before a value.
    let text = text.trim_start().strip_prefix("[1]").unwrap_or(&text);
    let sentence = |statement: &str, unit: &str, remark: &str| {
        let statement = statement.trim_end_matches(is_padding);
        let (caption, value) = statement.split_at(value_start(statement));
        Sentence {
            caption: caption.into(),
            value: value.into(),
            unit: unit.into(),
            remark: remark.into(),
            line: first.number,
            rows: 1 + usize::from(value_below.is_some()),
        }
    };
    let mut all = Vec::new();
    for end in [text.len()].into_iter().chain(remark_starts(text)) {
        let (statement, remark) = text.split_at(end);
        all.push(sentence(statement, "", remark));
        let last_word = statement.trim_end_matches(is_padding).rsplit_once(char::is_whitespace);
        if let Some((before, unit)) = last_word.filter(|it| !it.1.contains(char::is_numeric)) {
            all.extend(Some(sentence(before, unit, remark)).filter(Sentence::may_have_unit));
        }
    }
    all.retain(|it| !it.value.is_empty());
    all
}

impl Sentence {
    fn may_have_unit(&self) -> bool {
        Numeral::parse(&self.value).is_some() || truth(&self.value).is_some()
    }

    /// Whether a sign or a verb joins the caption to the value.
    pub fn is_equation(&self) -> bool {
        let ends_in_verb = plain_words(&self.caption).last().is_some_and(|it| is_in(VERBS, it));
        let joint = self.caption.trim_end_matches([' ', '*', '$', '_', '"', '\'']);
        ends_in_verb || joint.ends_with(['=', ':', ',', ';', '\t', '|'])
    }

    /// Whether the remark may be the next item of a list, as in `LCS: 001 and TGT` or `LCS, AB, BA`.
    pub fn may_be_list(&self) -> bool {
        let is_separated =
            |by| self.remark.starts_with(by) && self.caption.trim_end().ends_with(by);
        CONJUNCTIONS.iter().any(|it| self.remark.starts_with(it))
            || [',', ';'].into_iter().any(is_separated)
    }

    /// Whether the value is a word of its own, and not the end of one such as `A→2` or `#3`.
    pub fn is_value_apart(&self) -> bool {
        self.caption.chars().next_back().is_none_or(|c| c.is_whitespace() || JOINTS.contains(c))
    }

    /// `best` decides whether `1,500` is fifteen hundred, and whether `T` is a truth.
    fn numeral(&self, best: &Value) -> Option<Numeral> {
        let is_meant = |it: &Numeral| {
            it.value == *best || (best.whole().is_some() && self.value.contains(','))
        };
        let as_truth = || truth(&self.value).filter(|_| matches!(best, Value::Truth(_)));
        let grouped = Numeral::parse_grouped(&self.value).filter(is_meant);
        grouped.or_else(|| Numeral::parse(&self.value)).or_else(|| as_truth().map(Numeral::from))
    }

    pub fn statement(
        &self,
        kind: StatementKind,
        given: serde_json::Value,
        is_right: bool,
        remark: String,
    ) -> Statement {
        Statement { kind, line: self.line, rows: self.rows, given, is_right, remark }
    }

    /// Its value as the result of a table whose own is `best`. `None` if it is no number or truth.
    pub fn as_result(&self, best: &Value, locale: Locale) -> Option<Statement> {
        let given = self.numeral(best)?;
        let is_right = given.stands_for(best);
        let remark = match is_right {
            true => say!(locale, StatedResultRight),
            false => say!(locale, StatedResultWrong, given: given.value, best),
        };
        Some(self.statement(StatementKind::Result, facts::value(given.value), is_right, remark))
    }
}
