//! A text's words without case or accents, for recognising captions and names.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// `list` has its words with spaces between.
pub fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The words and numbers of a text.
pub fn plain_words(text: &str) -> Vec<String> {
    let plain = String::from_iter(text.nfd().filter(|&c| !is_combining_mark(c))).to_lowercase();
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(String::from).collect()
}
