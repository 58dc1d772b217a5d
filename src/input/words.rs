//! A word list: a word a line, with an optional frequency.

use super::{Cause, Error, Separator};
use crate::dictionary::{Listed, limits};

const HEADINGS: &[&str] = &["word", "words", "term", "parola", "palabra", "cuvânt"];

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
            [first, ..] if first.starts_with("# ") || first.starts_with("sep=") => continue,
            [_] => 0,
            [_, number] if let Ok(frequency) = number.parse() => frequency,
            [first, _] if list.is_empty() && HEADINGS.contains(&&*first.to_lowercase()) => continue,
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
            "Word;Count\ngraft;12\n;\nice cream;",
            "\"graft\",\"12\"\n\"ice cream\"",
        ] {
            assert_eq!(
                parse_words(text).unwrap(),
                [listed("graft", 12), listed("ice cream", 0)],
                "{text}"
            );
        }
        assert_eq!(parse_words("a 1\nb,often").unwrap_err().line, Some(2));
    }
}
