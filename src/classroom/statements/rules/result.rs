//! A stated result, such as `Result: 12` or `maximum value = 12`.

use super::task::RuleTask;
use crate::classroom::files::{SheetLine, is_in, plain_words};
use crate::classroom::statements::sentence::{Sentence, names_result, sentences};
use crate::classroom::statements::{Statement, StatementPosition};
use crate::engine::Value;
use crate::explain::Locale;
use crate::input::Numeral;

pub const BEST_WORDS: &str = "max maximum maximal min minimum minimal best optimal optimum fewest least \
    greatest longest shortest massimo minimo ottimo maximo optimo maxim minim optim maxima minima";
/// After one of those, these name the result whatever the rule is.
const QUANTITIES: &str = "value profit cost revenue valore valor valoarea costo coste costul";
const FILLERS: &str = "the my our a so thus hence therefore is was equals of final finale number total \
    possible achievable we get can for this il la el e es este";
/// These may be about something else, as in "total weight".
const VAGUE_WORDS: &str = "total solution";
/// How many words of a cell's meaning say what it counts: "the fewest coins".
const MEANING_WORDS: usize = 3;

/// Whether a caption can only be about the table's result. "Chain result" may be another's.
fn surely_names_result(words: &[String], task: &RuleTask, locale: Locale) -> bool {
    let title = plain_words(&task.walk.texts(locale).heading);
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

/// Whether more numbers stand before the value, as in "Answer: 3 4". The indices in `K[5, 11]`,
/// the digit of `A1` and the number of a part such as "1)" do not count.
fn has_other_number(caption: &str) -> bool {
    let outside_indices =
        caption.split('[').map(|it| it.split_once(']').map_or(it, |(_, rest)| rest));
    let mut words =
        outside_indices.flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && c != ')'));
    words.any(|word| word.starts_with(char::is_numeric) && !word.ends_with(')'))
}

/// Whether the value may be one of a solution's numbers, as in "3,4" or "3, 4 and 5".
fn may_be_in_list(Sentence { value, remark, .. }: &Sentence, best: &Value) -> bool {
    let is_joined =
        value.contains(',') && best.whole().is_some() && Numeral::parse_grouped(value).is_none();
    let goes_on = remark.trim_start_matches([',', ';', ' ']).trim_start_matches("and ");
    is_joined || goes_on.starts_with(char::is_numeric)
}

fn result_in(
    sentence: &Sentence,
    position: StatementPosition,
    task: &RuleTask,
    locale: Locale,
) -> Option<Statement> {
    let best = task.key.filled.outcome.as_ref().ok()?;
    if has_other_number(&sentence.caption) || !sentence.is_value_apart() {
        return None;
    }
    let statement = sentence.as_result(best, locale)?;
    let words = plain_words(&sentence.caption);
    let is_below = position == StatementPosition::BelowTable;
    let is_introduced = words.iter().any(|word| names_result(word));
    let hints = |word: &String| is_in(BEST_WORDS, word) || is_in(VAGUE_WORDS, word);
    let may_be_result =
        is_introduced || (is_below && (words.is_empty() || words.iter().any(hints)));
    // "Best value 18 at item 3" is a part of the working.
    let is_whole = !sentence.remark.starts_with(" at ") && !may_be_in_list(sentence, best);
    let is_sure = || is_whole && surely_names_result(&words, task, locale);
    let is_right = statement.is_right && (sentence.remark.is_empty() || is_whole);
    (may_be_result && (is_right || is_sure())).then_some(statement)
}

pub fn stated_result(
    lines: &[SheetLine],
    position: StatementPosition,
    task: &RuleTask,
    locale: Locale,
) -> Option<Statement> {
    sentences(lines).iter().find_map(|it| result_in(it, position, task, locale))
}
