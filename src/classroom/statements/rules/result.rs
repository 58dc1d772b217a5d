//! A stated result, such as `Result: 12` or `maximum value = 12`.

use super::task::RuleTask;
use crate::classroom::files::{SheetLine, is_in, plain_words};
use crate::classroom::statements::{Statement, StatementKind, StatementPosition};
use crate::engine::Value;
use crate::explain::{Locale, say};
use crate::input::Numeral;
use crate::stepping::facts::value as json_value;

/// What introduces a result, in any of the program's languages.
const RESULT_WORDS: [&str; 8] =
    ["result", "answer", "risultato", "risposta", "resultado", "respuesta", "rezultat", "raspuns"];
pub const BEST_WORDS: &str = "max maximum maximal min minimum minimal best optimal optimum fewest least \
    greatest longest shortest massimo minimo ottimo maximo optimo maxim minim optim maxima minima";
/// After one of those, these name the result whatever the rule is.
const QUANTITIES: &str = "value profit cost revenue valore valor valoarea costo coste costul";
const FILLERS: &str = "the my our a so thus hence therefore is was equals of final finale number total \
    possible achievable we get can for this il la el e es este";
/// These may be about something else, as in "total weight".
const VAGUE_WORDS: &str = "total solution";
/// So many words of what a cell means say what it counts: "the fewest coins".
const MEANING_WORDS: usize = 3;
const REMARK_OPENINGS: [&str; 5] = [" (", ", ", "; ", " and ", " with "];

pub fn names_result(word: &str) -> bool {
    RESULT_WORDS.iter().any(|start| word.starts_with(start))
}

fn numeral(text: &str) -> Option<Numeral> {
    let text = text.trim_end_matches('.').trim_matches(['_', '$', '`']);
    let truth = match &*text.to_lowercase() {
        "yes" => Some(Value::TRUE),
        "no" => Some(Value::FALSE),
        _ => Value::parse(text),
    };
    Numeral::parse(text).or(truth.map(Numeral::from))
}

/// Without the remark in `Result: 12 (the last cell)` or `Result: 12, with items 2 and 3`.
fn without_remark(text: &str) -> &str {
    let is_end = |&at: &usize| {
        let (statement, remark) = text.split_at(at);
        let is_closed =
            statement.matches(['(', '[']).count() == statement.matches([')', ']']).count();
        let opens_with_word =
            remark.trim_start_matches([' ', '(', ',', ';']).starts_with(char::is_alphabetic);
        let goes_on =
            remark.strip_prefix(" and ").is_some_and(|it| it.starts_with(char::is_numeric));
        statement.ends_with(char::is_numeric) && is_closed && opens_with_word && !goes_on
    };
    let openings = REMARK_OPENINGS.iter().flat_map(|opening| text.match_indices(opening));
    &text[..openings.map(|(at, _)| at).filter(is_end).min().unwrap_or(text.len())]
}

/// The fields of a line up to its last number. One word may follow that, as its unit.
fn fields(text: &str) -> Vec<&str> {
    let is_separator = |c: char| c.is_whitespace() || ":=;|*\"".contains(c);
    let fields = text.split(is_separator).map(|it| it.trim_matches(','));
    let mut fields = Vec::from_iter(fields.filter(|it| !it.trim_matches('_').is_empty()));
    if let [.., number, unit] = fields[..]
        && numeral(number).is_some()
        && numeral(unit).is_none()
        && !unit.contains(char::is_numeric)
    {
        fields.pop();
    }
    // In `Result,12` a comma separates, and in `0,25` or `15,750` it does not.
    if let Some(last) = fields.pop_if(|last| numeral(last).is_none()) {
        fields.extend(last.split(','));
    }
    fields
}

/// Whether a caption can only be about the table's result. "Chain result" may be another's.
fn surely_names_result(words: &[String], task: &RuleTask, locale: Locale) -> bool {
    let wording = task.walk.model.wording(locale);
    let title = plain_words(&wording.heading());
    let meaning = task.rule().tables[0]
        .captions
        .label
        .as_ref()
        .map(|it| plain_words(task.rule().typed(it.span)));
    let counted = Vec::from_iter(meaning.into_iter().flatten().take(MEANING_WORDS));
    let is_filler = |word: &String| is_in(FILLERS, word) || title.contains(word);
    let is_quantity = |word: &String| {
        is_in(QUANTITIES, word)
            || (counted.contains(word) && !is_in(BEST_WORDS, word) && !is_in("the that", word))
    };
    let is_known = |word| {
        is_filler(word) || is_quantity(word) || is_in(BEST_WORDS, word) || names_result(word)
    };
    // In "Answer: item 3", the number is a part of the solution.
    let solution = plain_words(&task.key.solution_names[locale.lang as usize]);
    let is_part = |word: &String| {
        word.len() > 2 && solution.iter().any(|it| it.starts_with(word)) && !is_quantity(word)
    };
    if words.last().is_some_and(is_part) {
        return false;
    }
    // After the word, as in "Answer to the exercise", others do no harm.
    let place = words.iter().position(|word| names_result(word));
    let names_best =
        words.iter().any(|word| is_in(BEST_WORDS, word)) && words.iter().any(is_quantity);
    place.map_or(names_best && words.iter().all(is_known), |place| {
        words[..place].iter().all(is_known)
    })
}

pub fn stated_result(
    task: &RuleTask,
    line: &SheetLine,
    position: StatementPosition,
    locale: Locale,
) -> Option<Statement> {
    let best = task.key.filled.outcome.as_ref().ok()?.clone();
    let fields = fields(without_remark(&line.text));
    let (last, before) = fields.split_last()?;
    let has_other_number = before
        .iter()
        .any(|field| field.starts_with(char::is_numeric) && !field.ends_with([']', ')']));
    let last = last.trim_end_matches('.');
    let is_grouped =
        |it: &Numeral| it.value == best || (best.whole().is_some() && last.contains(','));
    let grouped = Numeral::parse_grouped(last).filter(is_grouped);
    let given = grouped.clone().or(numeral(last)).filter(|_| !has_other_number)?;
    let is_right = given.stands_for(&best);
    let words = plain_words(&before.join(" "));
    let is_below = position == StatementPosition::BelowTable;
    let is_introduced = words.iter().any(|word| names_result(word));
    let hints = |word: &String| is_in(BEST_WORDS, word) || is_in(VAGUE_WORDS, word);
    let may_be_result =
        is_introduced || (is_below && (before.is_empty() || words.iter().any(hints)));
    // "Answer: 3,4" may be a solution.
    let may_be_list = last.contains(',') && best.whole().is_some() && grouped.is_none();
    if !may_be_result || (!is_right && (may_be_list || !surely_names_result(&words, task, locale)))
    {
        return None;
    }
    let remark = match is_right {
        true => say!(locale, StatedResultRight),
        false => say!(locale, StatedResultWrong, given: given.value, best),
    };
    let (kind, given) = (StatementKind::Result, json_value(given.value));
    Some(Statement { kind, line: line.number, rows: 1, given, is_right, remark })
}
