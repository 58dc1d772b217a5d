//! A word list: a word a line, with an optional frequency.

use super::sheet::number;
use super::{Cause, Error, Separator};
use crate::dictionary::{Listed, limits};
use crate::engine::Cost;

const HEADINGS: &[&str] = &["word", "words", "term", "parola", "palabra", "cuvânt"];

/// A spreadsheet may write a count as 1200.0 or 1.2E+03. "1.200" could be either, and is refused.
fn frequency(text: &str) -> Option<u64> {
    let whole =
        || number(text).map(Cost::thousandths).filter(|thousandths| thousandths % 1000 == 0);
    let is_grouped = text.rfind(['.', ',']).is_some_and(|mark| text.len() - mark == 4);
    text.parse().ok().or_else(|| u64::try_from(whole().filter(|_| !is_grouped)? / 1000).ok())
}

pub fn parse_words(text: &str) -> Result<Vec<Listed>, Error> {
    let mut list = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.trim();
        let separator = b"\t;,".iter().find(|byte| text.as_bytes().contains(byte));
        let mut fields = match (separator, text.rsplit_once(char::is_whitespace)) {
            (Some(&byte), _) => Separator::Byte(byte).fields(text),
            (None, Some((word, last))) if last.starts_with(|c: char| c.is_ascii_digit()) => {
                vec![word.trim().into(), last.into()]
            }
            _ if text.starts_with('"') => Separator::Byte(b',').fields(text),
            _ => vec![text.into()],
        };
        fields.retain(|field| !field.is_empty());
        let frequency = match &fields[..] {
            [] => continue,
            [first, ..] if ["# ", "sep=", "```"].iter().any(|mark| first.starts_with(mark)) => {
                continue;
            }
            [_] => 0,
            [_, count, rest @ ..]
                if let Some(frequency) = frequency(count)
                    && rest.iter().all(|field| number(field).is_none()) =>
            {
                frequency
            }
            [first, ..] if list.is_empty() && HEADINGS.contains(&&*first.to_lowercase()) => {
                continue;
            }
            [_, rest @ ..] => return Err(Cause::NotFrequency(rest.join(" ")).on_line(line)),
        };
        if list.len() == limits::MAX_WORDS {
            return Err(Cause::TooManyWords.into());
        }
        list.push(Listed { word: fields.swap_remove(0), frequency });
    }
    if list.is_empty() { Err(Cause::NoWords.into()) } else { Ok(list) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_layout_gives_the_same_list() {
        let listed = |word: &str, frequency| Listed { word: word.into(), frequency };
        for text in [
            "graft 12\nice cream",
            "# my words\n\n graft\t12 \nice cream\t",
            "Word;Count;Remark\ngraft;12.0;seen\n;\nice cream;",
            "\"graft\",\"12\"\n\"ice cream\"",
        ] {
            assert_eq!(
                parse_words(text).unwrap(),
                [listed("graft", 12), listed("ice cream", 0)],
                "{text}"
            );
        }
        for text in ["a 1\nb,often", "a 1\nb;1.000", "a 1\nb,1,200"] {
            assert_eq!(parse_words(text).unwrap_err().line, Some(2));
        }
    }
}
