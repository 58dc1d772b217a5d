//! The words, numbers and signs of a stated solution.

use unicode_normalization::UnicodeNormalization;

use crate::classroom::files::plain_words;
use crate::engine::Value;
use crate::rule::Part;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// In lower case, and without accents.
    Word(String),
    Number(Value),
    Sign(char),
}

impl Token {
    pub fn number(&self) -> Option<Value> {
        if let Self::Number(number) = self { Some(number.clone()) } else { None }
    }

    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self, Self::Sign(sign) if signs.contains(*sign))
    }
}

/// One way to understand a stated solution.
pub struct Reading {
    pub parts: Vec<Part>,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// It is well formed, so the statement is wrong unless some reading is right.
    Plain,
    /// It counts only if it is right.
    Possible,
    /// If it alone is right, nothing shows what was meant.
    Doubtful,
}

fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    let whole = digits(text);
    match text[whole..].strip_prefix('.').map(digits) {
        Some(decimals @ 1..) => whole + 1 + decimals,
        _ => whole,
    }
}

pub fn tokens(text: &str) -> Vec<Token> {
    let text = String::from_iter(text.nfkc())
        .replace('−', "-")
        .replace("<-", "←")
        .replace("->", "→")
        .replace("=>", "→");
    let text = text
        .replace("\\times", "×")
        .replace("\\cdot", "×")
        .replace("\\to", "→")
        .replace("\\rightarrow", "→");
    let mut tokens = Vec::new();
    let mut rest = text.as_str();
    let mut follows_word = false;
    while let Some(first) = rest.chars().next() {
        // A dash that touches what is before it joins two things, as in 1-4-2.
        let is_minus =
            first == '-' && !follows_word && rest[1..].starts_with(|c: char| c.is_ascii_digit());
        let length = match first {
            _ if is_minus => 1 + number_length(&rest[1..]),
            '0'..='9' => number_length(rest),
            _ if first.is_alphabetic() => {
                rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len())
            }
            _ => first.len_utf8(),
        };
        let (token, after) = rest.split_at(length);
        match Value::parse(token).filter(|_| is_minus || first.is_ascii_digit()) {
            Some(number) => tokens.push(Token::Number(number)),
            None if first.is_alphanumeric() => {
                tokens.push(Token::Word(plain_words(token).concat()))
            }
            None if first.is_whitespace() || "_$`\"'\\".contains(first) => {}
            None => tokens.push(Token::Sign(first)),
        }
        follows_word = first.is_alphanumeric() || first == ')';
        rest = after;
    }
    tokens
}

/// 1 for a, 2 for b.
pub fn letter_number(letter: char) -> Option<i64> {
    letter.is_ascii_lowercase().then(|| i64::from(letter as u8 - b'a') + 1)
}

pub fn numbers_in(tokens: &[Token]) -> Vec<Value> {
    tokens.iter().filter_map(Token::number).collect()
}

pub fn reading(numbers: impl IntoIterator<Item = Value>, meaning: Meaning) -> Reading {
    Reading { parts: numbers.into_iter().map(Part::Number).collect(), meaning }
}
