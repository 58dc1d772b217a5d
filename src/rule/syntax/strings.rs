//! The characters between quotes.

use winnow::Parser;
use winnow::combinator::{alt, preceded, repeat};
use winnow::token::{none_of, one_of};

use super::tokens::{self, Stream, eat, expect};
use crate::rule::{ForeignSyntax, Result, RuleFault, Span};

/// The characters of a string or a text, up to its end or to one of `stops`.
pub fn words(input: &mut Stream, stops: &'static [char]) -> Result<String> {
    let escaped = preceded('\\', one_of(['"', '\\', '{', '}']));
    let plain = none_of(move |c| c == '"' || c == '\n' || stops.contains(&c));
    repeat(0.., alt((escaped, plain))).parse_next(input)
}

pub fn close_quote(input: &mut Stream, start: usize) -> Result<()> {
    match input.starts_with('"') && eat(input, "\"") {
        true => Ok(()),
        false => Err(RuleFault::Habit(ForeignSyntax::OpenText).at(Span { start, end: start + 1 })),
    }
}

/// A string literal. Unlike in a text, braces are ordinary characters.
pub fn string(input: &mut Stream) -> Result<String> {
    let start = tokens::skip_space(input);
    expect(input, "\"")?;
    let string = words(input, &[])?;
    close_quote(input, start).map(|()| string)
}
