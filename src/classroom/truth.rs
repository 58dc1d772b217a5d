//! How people and programs write a truth.

use crate::engine::Value;

struct Spellings {
    value: bool,
    words: &'static [&'static str],
    /// These are a truth only where they stand alone: in "x = 3", the x is none.
    signs: &'static [&'static str],
}

const TRUTHS: [Spellings; 2] = [
    Spellings {
        value: true,
        words: &["true", "yes", "vero", "verdadero", "adevarat", "adevărat"],
        signs: &["t", "y", "v", "✓", "✔", "✅", "#t"],
    },
    Spellings {
        value: false,
        words: &["false", "no", "falso", "fals"],
        signs: &["f", "n", "x", "×", "✗", "✘", "❌", "#f"],
    },
];

/// For one word of a sentence, in any case.
pub fn truth_word(word: &str) -> Option<Value> {
    let word = word.to_lowercase();
    TRUTHS.iter().find(|it| it.words.contains(&&*word)).map(|it| it.value.into())
}

/// For a text that is all of a cell or of an answer, such as `yes`, `T` or `✓`.
pub fn truth(text: &str) -> Option<Value> {
    let sign = text.to_lowercase();
    let of_sign = TRUTHS.iter().find(|it| it.signs.contains(&&*sign));
    of_sign.map(|it| it.value.into()).or_else(|| truth_word(text))
}
