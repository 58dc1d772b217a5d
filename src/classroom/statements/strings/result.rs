//! A stated result, such as `distance = 2` or `LCS: GTA`.

use std::collections::HashSet;

use super::caption::Caption;
use super::claim::{Claim, MarkedClaim};
use crate::classroom::files::{SheetField, SheetLine, plain_words};
use crate::classroom::statements::StatementPosition;
use crate::engine::{Cost, Family, Question, Symbols};
use crate::input::{Numeral, number};
use crate::stepping::StringKey;

const UNITS: &[&str] = &["edit", "edits", "operation", "operations", "step", "steps"];
const REMARK_OPENINGS: &[&str] = &[" (", ", ", "; ", " at ", " because "];
const VERBS: &[&str] = &["is", "equals", "e", "es", "este"];

/// A line as a caption, and the value that ends it.
struct Sentence<'t> {
    caption: &'t str,
    value: &'t str,
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || ",;|.*_$\\\"'`!)".contains(c)
}

impl<'t> Sentence<'t> {
    fn new(text: &'t str) -> Self {
        let mut text = text.trim_end_matches(is_padding);
        if let Some((rest, last)) = text.rsplit_once(' ')
            && UNITS.contains(&last)
        {
            text = rest.trim_end_matches(is_padding);
        }
        let is_value = |c: char| c.is_alphanumeric() || ".,-−+".contains(c);
        let mut value = &text[text.trim_end_matches(is_value).len()..];
        // A comma is a decimal mark only between digits. Otherwise it ends the caption's field.
        if number(value).is_none() || value.starts_with(',') {
            value = value.rsplit(',').next().unwrap_or_default();
        }
        Self { caption: &text[..text.len() - value.len()], value }
    }

    /// Whether a sign or a verb joins the caption to the value.
    fn is_equation(&self) -> bool {
        let ends_in_verb =
            plain_words(self.caption).last().is_some_and(|it| VERBS.contains(&&**it));
        let joint = self.caption.trim_end_matches([' ', '*', '$', '_', '"', '\'']);
        ends_in_verb || joint.ends_with(['=', ':', ',', ';', '\t', '|'])
    }
}

fn folded(symbols: &Symbols) -> Vec<String> {
    symbols.iter().map(SheetField::fold).collect()
}

/// Whether a text is a longest common subsequence or substring. `None` if it has other symbols.
fn is_longest_common(text: &str, key: &StringKey) -> Option<bool> {
    let problem = key.problem();
    let [x, y] = [problem.x(), problem.y()].map(folded);
    let stated = Vec::from_iter(problem.x().unit().split(text).map(|it| SheetField::fold(&it)));
    if stated.is_empty() || !stated.iter().all(|symbol| x.contains(symbol) || y.contains(symbol)) {
        return None;
    }
    let lies_in = |string: &Vec<String>| match problem.recurrence.question {
        Question::Substring => string.windows(stated.len()).any(|piece| piece == stated),
        _ => {
            let mut rest = string.iter();
            stated.iter().all(|symbol| rest.any(|other| other == symbol))
        }
    };
    Some(Cost::ONE * stated.len() == key.table().result() && lies_in(&x) && lies_in(&y))
}

/// A line up to the remark after its value, as in "Result: 5 (the last cell)".
fn before_remark(text: &str) -> Option<&str> {
    let value_start = text.find([':', '=']).or_else(|| text.find(" is "))?;
    let starts = REMARK_OPENINGS.iter().filter_map(|opening| text[value_start..].find(opening));
    let (statement, remark) = text.split_at(value_start + starts.min()?);
    // More numbers alone are a list, and another equation may be the real answer.
    (remark.contains(char::is_alphabetic) && !remark.contains('=')).then_some(statement)
}

/// The statement that the first of some lines makes, if it makes one.
pub fn stated_result(
    lines: &[SheetLine],
    position: StatementPosition,
    key: &StringKey,
) -> Option<MarkedClaim> {
    let first = lines.first()?;
    let without_remark = || {
        let text = before_remark(&first.text)?;
        result_in(&[SheetLine { text: text.into(), ..first.clone() }], position, key)
    };
    result_in(lines, position, key).or_else(without_remark).or_else(|| common_list(first, key))
}

/// A line that is only a list of different longest common subsequences, all of them right.
pub(super) fn common_list(line: &SheetLine, key: &StringKey) -> Option<MarkedClaim> {
    let items = Vec::from_iter(line.text.trim().split(", "));
    let are_distinct = HashSet::<&&str>::from_iter(&items).len() == items.len();
    let is_list = key.recurrence().family == Family::Lengths && items.len() > 1 && are_distinct;
    let is_right = is_list && items.iter().all(|it| is_longest_common(it, key) == Some(true));
    let claim = Claim::Common(items.join(", "));
    is_right.then_some(MarkedClaim { line: line.number, rows: 1, claim, is_right })
}

fn result_in(
    lines: &[SheetLine],
    position: StatementPosition,
    key: &StringKey,
) -> Option<MarkedClaim> {
    let first = lines.first()?;
    // MATLAB prints a value under its name.
    let value_below = lines.get(1).filter(|next| {
        first.text.trim_end().ends_with(['=', ':']) && number(next.text.trim()).is_some()
    });
    let text = format!("{} {}", first.text, value_below.map_or("", |next| &next.text));
    // R prints "[1]" before a value.
    let sentence = Sentence::new(text.trim_start().strip_prefix("[1]").unwrap_or(&text));
    let caption = Caption::read(sentence.caption, key)?;
    if position == StatementPosition::AboveTable && !sentence.is_equation() {
        return None;
    }
    let rows = 1 + usize::from(value_below.is_some());
    let statement = |claim, is_right| MarkedClaim { line: first.number, rows, claim, is_right };
    let is_result = |it: Numeral| it.stands_for(&key.table().result().into());
    let as_result = number(sentence.value).map(|given| {
        statement(Claim::Result(given), Numeral::parse(sentence.value).is_some_and(is_result))
    });
    let as_common = is_longest_common(sentence.value, key).filter(|_| caption.names_common);
    let as_common = as_common.map(|it| statement(Claim::Common(sentence.value.into()), it));
    // Of strings of digits, "LCS = 10" may be either.
    let readings = match sentence.value.len() {
        1 => [as_result, as_common],
        _ => [as_common, as_result],
    };
    let best = readings.into_iter().flatten().min_by_key(|statement| !statement.is_right)?;
    // Within a limit, a search has occurrences at several distances.
    let is_sure = caption.names_result && key.limit.is_none();
    (best.is_right || is_sure).then_some(best)
}
