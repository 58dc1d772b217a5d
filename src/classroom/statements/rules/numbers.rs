//! A stated set or list, such as `items 1 and 3`, `[0, 1, 1]`, `2×4 + 1` or `A → D → B`.

use itertools::{Itertools, chain};

use super::reader::{NumberReader, Thing};
use super::tokens::{Meaning, Reading, Token, numbers_in, reading};
use crate::classroom::files::is_in;
use crate::engine::Value;

/// What follows one of these is about the solution, and no part of it.
const REMARKS: &str = "total with for giving gives which because sum value weight cost length \
    profit worth probability totale con valore peso valor cu valoare";
const NOTHING: &str =
    "none nothing empty impossible nessuno nessuna niente ninguno ninguna nada niciuna nimic";
const FROM_ZERO: &str = "index indices indexes zero";
/// The most copies that `3 × 5` stands for.
const MOST_COPIES: usize = 200;
/// Fewer numbers, one for each cell, may still be a solution.
const SHORTEST_ROW: usize = 5;

fn has_repeats<T: Ord>(items: &[T]) -> bool {
    items.iter().sorted().dedup().count() < items.len()
}

/// Without what stands in round brackets after something, as in `item 3 (w = 3)`.
fn without_asides(tokens: &[Token]) -> Vec<Token> {
    let mut kept: Vec<Token> = Vec::new();
    let mut is_in_aside = false;
    for token in tokens {
        let follows_thing =
            kept.last().is_some_and(|last| !matches!(last, Token::Sign(_)) || last.is_sign("]}"));
        is_in_aside |= token.is_sign("(") && follows_thing;
        kept.extend((!is_in_aside).then(|| token.clone()));
        is_in_aside &= !token.is_sign(")");
    }
    kept
}

/// Up to a remark such as "with value 12".
fn before_remark(tokens: &[Token]) -> &[Token] {
    let is_remark = |token: &Token| token.word().is_some_and(|word| is_in(REMARKS, word));
    let first =
        tokens.iter().position(|it| !is_remark(it) && !matches!(it, Token::Sign(_))).unwrap_or(0);
    &tokens[..tokens[first..].iter().position(is_remark).map_or(tokens.len(), |end| first + end)]
}

/// A path as its edges: `(1, 4), (4, 2)`.
fn as_edges(tokens: &[Token]) -> Option<Reading> {
    let numbers = numbers_in(tokens);
    let edges = tokens.iter().filter(|token| token.is_sign("(")).count();
    let are_joined = numbers.iter().skip(1).tuples().all(|(end, start)| end == start);
    let vertices = chain!(numbers.first(), numbers.iter().skip(1).step_by(2)).cloned();
    (edges > 1 && numbers.len() == 2 * edges && are_joined)
        .then(|| reading(vertices, Meaning::Plain))
}

/// With `2 × 4` as two fours, or if the count is `last`, as four twos.
fn multiplied(tokens: &[Token], is_count_last: bool) -> Option<Vec<Value>> {
    let is_times = |token: &Token| token.is_sign("×*:") || token.word() == Some("x");
    let mut numbers = Vec::new();
    let mut rest = tokens;
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after) {
            (Token::Number(a), [times, Token::Number(b), after @ ..]) if is_times(times) => {
                let [count, number] = if is_count_last { [b, a] } else { [a, b] };
                let count = usize::try_from(count.whole()?).ok().filter(|&it| it <= MOST_COPIES)?;
                numbers.extend(vec![number.clone(); count]);
                rest = after;
            }
            _ => numbers.extend(first.number()),
        }
    }
    Some(numbers)
}

impl NumberReader<'_> {
    fn as_indices(&self, stated: &[Token], things: &[Thing], is_plain: bool) -> Vec<Reading> {
        let numbers = numbers_in(stated);
        let meaning = if is_plain { Meaning::Plain } else { Meaning::Possible };
        let is_flag = |number: &Value| number.truth().is_some();
        if self.is_set()
            && numbers.len() == things.len()
            && numbers.len() > 1
            && numbers.iter().all(is_flag)
            && has_repeats(&numbers)
        {
            let taken = things.iter().zip(&numbers).filter(|(_, flag)| **flag == Value::ONE);
            return vec![reading(taken.map(|(thing, _)| Value::Whole(thing.index)), meaning)];
        }
        let from_zero =
            |meaning| reading(numbers.iter().filter_map(|it| it.plus(&Value::ONE).ok()), meaning);
        let words =
            self.caption.iter().map(String::as_str).chain(stated.iter().filter_map(Token::word));
        let is_from_zero =
            numbers.contains(&Value::ZERO) || words.into_iter().any(|word| is_in(FROM_ZERO, word));
        // A path, or a list as a program prints it, may count from 0: "[0, 2, 3]" for 1, 3 and 4.
        let is_path = !self.is_set() && !has_repeats(self.key);
        let may_be_from_zero = is_path || stated.iter().any(|token| token.is_sign("[#"));
        let shifted = match is_from_zero {
            true => Some(from_zero(meaning)),
            false => may_be_from_zero.then(|| from_zero(Meaning::Doubtful)),
        };
        // With four items, "1, 2, 3, 4" is more likely the input, and a lone "12" the result.
        let is_everything = self.is_set()
            && numbers.iter().cloned().eq(things.iter().map(|it| Value::Whole(it.index)));
        let is_beyond = matches!(&numbers[..], [only] if *only > Value::Whole(things.len() as i64));
        let is_claim = !is_beyond
            && (!is_everything || self.caption.iter().all(|it| !self.own_words.contains(it)));
        let own =
            reading(numbers.iter().cloned(), if is_claim { meaning } else { Meaning::Possible });
        chain!(
            [own],
            shifted,
            self.by_numbered_labels(&numbers, things.len())
                .into_iter()
                .map(|it| Reading { meaning: Meaning::Possible, ..it })
        )
        .collect()
    }

    fn as_values(&self, stated: &[Token], is_plain: bool) -> Vec<Reading> {
        let numbers = numbers_in(stated);
        let is_titled = self.caption.iter().any(|word| self.own_words.contains(word));
        let is_input =
            is_titled && self.task.walk.inputs().iter().any(|input| input.items() == numbers);
        // With a zero, it is rather how many are taken of each.
        let is_counts = self.is_set() && numbers.contains(&Value::ZERO);
        let is_result = matches!(&numbers[..], [only] if is_titled || self.task.key.filled.outcome.as_ref().is_ok_and(|result| result == only));
        let meaning = if is_plain && !is_input && !is_counts && !is_result {
            Meaning::Plain
        } else {
            Meaning::Possible
        };
        let spellings =
            [false, true].into_iter().filter_map(|is_count_last| multiplied(stated, is_count_last));
        spellings.dedup().map(|numbers| reading(numbers, meaning)).collect()
    }

    fn of_side(&self, stated: &[Token], things: &[Thing]) -> Vec<Reading> {
        let words = || stated.iter().filter_map(Token::word);
        let has_numbers = !numbers_in(stated).is_empty();
        let is_empty = words().all(|word| is_in(NOTHING, word))
            && (words().count() > 0 || stated.iter().any(|it| it.is_sign("{[∅")));
        if !has_numbers {
            return if is_empty {
                vec![reading([], Meaning::Plain)]
            } else {
                self.by_names(stated, things.len())
            };
        }
        // One letter before each number is part of its name, as in v1 or x3.
        let is_plain = words().all(|word| self.is_filler(word) || word.len() == 1)
            && !stated.iter().any(|it| it.is_sign(":?"));
        match things {
            [] => self.as_values(stated, is_plain),
            _ => self
                .by_input(stated, things)
                .unwrap_or_else(|| self.as_indices(stated, things, is_plain)),
        }
    }

    pub fn readings(&self, stated: &[Token]) -> Vec<Reading> {
        let things = self.things();
        let mut stated = stated.to_vec();
        if stated.iter().any(|token| token.is_sign("←")) {
            stated.reverse();
        }
        let mut readings = self.by_headings(&stated, &things);
        readings.extend(as_edges(&stated).filter(|_| !self.is_set() && !things.is_empty()));
        let plain = without_asides(&stated);
        let sides = Vec::from_iter(before_remark(&plain).split(|token| token.is_sign("=")));
        if let [_, _, _, ..] = sides[..] {
            // As in x1 = 0, x2 = 1.
            let flags = Vec::from_iter(sides[1..].iter().filter_map(|side| side.first().cloned()));
            readings.extend(
                self.of_side(&flags, &things)
                    .into_iter()
                    .map(|it| Reading { meaning: Meaning::Possible, ..it }),
            );
        }
        // In `9 = 4 + 4 + 1` and in `4 + 4 + 1 = 9`, the solution is the longer side.
        let longest = sides.iter().rev().max_by_key(|side| side.len()).copied().unwrap_or_default();
        let has_several =
            sides.len() > 2 || plain.iter().filter(|it| it.is_sign("{[(")).count() > 1;
        // A row with a number for each cell is a companion of the table.
        let is_titled = self.caption.iter().any(|word| self.own_words.contains(word));
        let is_row = is_titled
            && numbers_in(longest).len() + 1 >= self.task.walk.cell_count().max(SHORTEST_ROW);
        for found in self.of_side(longest, &things) {
            let is_unsure = found.meaning == Meaning::Plain && (has_several || is_row);
            readings.push(if is_unsure {
                Reading { meaning: Meaning::Possible, ..found }
            } else {
                found
            });
        }
        readings
    }
}
