//! What is allowed, but is likely not what the user meant.

use itertools::Itertools;

use super::{Locale, say};
use crate::engine::Cost;
use crate::input::{Notice, NoticeKind};
use crate::lesson::{Key, Lesson, Options};

/// How some books head the row and column of a matrix that give the weights of gaps.
const GAP_SYMBOL: &str = "-";
const GAP_KEYS: [Key; 3] = [Key::Gap, Key::Insert, Key::Delete];

impl Locale {
    pub fn warnings(self, lesson: &Lesson) -> Vec<String> {
        let examples = || lesson.examples.iter().map(|example| &example.options);
        let reward = |score: fn(&Options) -> Option<Cost>| {
            examples().filter_map(score).max().filter(|&score| score > Cost::ZERO)
        };
        let gap = reward(|options| options.gap).map(|gap| say!(self, RewardedGap, gap));
        let mismatch = reward(|options| options.mismatch)
            .map(|mismatch| say!(self, RewardedMismatch, mismatch));
        let with_matrix = || examples().filter(|options| options.matrix.is_some());
        let mut pair_keys = [Key::Match, Key::Mismatch, Key::Substitute].into_iter();
        let unused =
            pair_keys.find(|&key| with_matrix().any(|options| options.applicable().has(key)));
        let unused = unused.map(|key| say!(self, WeightsUnderMatrix, key: key.name()));
        let gap_line = examples().find(|options| has_unused_gap_line(options)).map(|options| {
            let keys = GAP_KEYS.into_iter().filter(|&key| options.takes(key));
            say!(self, MatrixGapLine, keys: keys.map(|key| key.name()).join(", "))
        });
        let lists = examples().flat_map(|options| [&options.keys, &options.candidates]).flatten();
        let joined = lists.flat_map(|list| &list.0).find(|item| is_comma_list(item));
        let joined = joined.map(|item| say!(self, CommaInItem, item: self.quote(item)));
        let notices = lesson.notices.iter().map(|notice| self.notice(notice));
        notices.chain(gap).chain(mismatch).chain(unused).chain(gap_line).chain(joined).collect()
    }

    pub fn notice(self, notice: &Notice) -> String {
        let (file, line) = (notice.file.display(), notice.line);
        match notice.kind {
            NoticeKind::GuessedEncoding { encoding, example } => {
                say!(self, GuessedEncoding, file, line, page: encoding as usize, example)
            }
            NoticeKind::DroppedGaps => say!(self, DroppedGaps, file, line),
            NoticeKind::EmptyRecord => say!(self, EmptyRecord, file, line),
            NoticeKind::NotFasta => say!(self, NotFasta, file, line),
        }
    }

    /// An alphabet is taken symbol by symbol, so `a-z` has three and `A,C` has a comma.
    pub fn alphabet_warning(self, alphabet: &str) -> Option<String> {
        let meant = spelled_out(alphabet);
        (meant != alphabet)
            .then(|| say!(self, LiteralAlphabet, alphabet: self.quote(alphabet), meant))
    }
}

/// Where a string has a `-`, that is a symbol like any other, and its weights are used.
fn has_unused_gap_line(options: &Options) -> bool {
    let Some(matrix) = options.matrix.as_ref().and_then(|it| it.content()) else { return false };
    let has_line = matrix.rows.iter().chain(&matrix.columns).any(|symbol| symbol == GAP_SYMBOL);
    has_line && !options.x.iter().chain(&options.y).any(|text| text.contains(GAP_SYMBOL))
}

/// Such as `5,3,8` or `5,`, but not a comma alone or a phrase.
fn is_comma_list(item: &str) -> bool {
    item.contains(',') && item.contains(char::is_alphanumeric) && !item.contains(", ")
}

/// With each range filled in, and without the brackets and separators of a list.
fn spelled_out(alphabet: &str) -> String {
    let inside = alphabet.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}']));
    let inside = inside.filter(|inside| inside.contains(char::is_alphanumeric));
    let symbols = Vec::from_iter(inside.unwrap_or(alphabet).replace("..", "-").chars());
    let is_range = |first: char, last: char| {
        let kinds = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit];
        first < last && kinds.iter().any(|is_kind| is_kind(&first) && is_kind(&last))
    };
    let mut spelled = String::new();
    let mut rest = &symbols[..];
    loop {
        rest = match rest {
            &[first, '-', last, ..] if is_range(first, last) => {
                spelled.extend(first..=last);
                &rest[3..]
            }
            [',' | ' ', after @ ..] if !spelled.is_empty() && !after.is_empty() => after,
            [symbol, after @ ..] => {
                spelled.push(*symbol);
                after
            }
            [] => return spelled,
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_and_lists_are_spelled_out() {
        let typed = ["a-e", "0-2A-C", "[a-c]", "a..c", "A, C,G", "ACGT-", "+-*", "z-a"];
        let meant = ["abcde", "012ABC", "abc", "abc", "ACG", "ACGT-", "+-*", "z-a"];
        assert_eq!(typed.map(spelled_out), meant);
    }
}
