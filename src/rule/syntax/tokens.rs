//! The words and signs of a rule. Each parser here skips the space before it.

use winnow::ascii::{digit1, till_line_ending};
use winnow::combinator::{alt, not, opt, peek, repeat, terminated};
use winnow::error::ParserError;
use winnow::stream::Location;
use winnow::token::{one_of, take_while};
use winnow::{LocatingSlice, Parser, Stateful};

use super::tree::Name;
use crate::rule::limits::MAX_NESTING;
use crate::rule::{Error, ForeignSyntax, Limit, Result, RuleFault, Span, Wanted};

/// These are never names. Other keywords are special only at the start of a statement.
const RESERVED: &[&str] =
    &["if", "else", "for", "in", "and", "or", "not", "gives", "inf", "true", "false"];

/// The most letters of a word that an error marks.
const MAX_MARKED_LETTERS: usize = 40;

#[derive(Clone, Copy, Debug, Default)]
pub struct ParserState<'t> {
    text: &'t str,
    /// Inside brackets, a line break does not end the statement.
    pub is_in_brackets: bool,
    nesting: usize,
    /// Where the latest word or sign ended.
    last_end: usize,
}

pub type Stream<'t> = Stateful<LocatingSlice<&'t str>, ParserState<'t>>;

impl ParserError<Stream<'_>> for Box<Error> {
    type Inner = Self;

    fn from_input(input: &Stream<'_>) -> Self {
        RuleFault::Expected(Wanted::Value).at(next_span(input))
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

pub fn input(text: &str) -> Stream<'_> {
    let state = ParserState { text, ..ParserState::default() };
    Stateful { input: LocatingSlice::new(text), state }
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The word or the sign that comes next.
fn next_span(input: &Stream) -> Span {
    // Each alternative that fails asks for this, so it must be quick on a long word too.
    let letters = input.chars().take(MAX_MARKED_LETTERS).take_while(|&c| is_in_name(c));
    let word: usize = letters.map(char::len_utf8).sum();
    let sign = input.chars().next().filter(|&c| c != '\n').map_or(0, char::len_utf8);
    let start = input.current_token_start();
    Span { start, end: start + word.max(sign) }
}

/// Skips spaces and comments, and returns the offset after them.
pub fn skip_space(input: &mut Stream) -> usize {
    // Each alternative at one place comes here, and only the first has anything to skip.
    if !input.starts_with(|c: char| c.is_whitespace() || c == '#') {
        return input.current_token_start();
    }
    let goes_on = input.state.is_in_brackets;
    let space = take_while(1.., |c: char| c.is_whitespace() && (goes_on || c != '\n'));
    let comment = ('#', till_line_ending).take();
    let _: Result<()> = repeat(0.., alt((space, comment))).parse_next(input);
    input.current_token_start()
}

pub fn span_from(input: &Stream, start: usize) -> Span {
    Span { start, end: input.state.last_end }
}

/// Runs a parser, and leaves the input as it is if that fails.
pub fn token<'t, T>(
    input: &mut Stream<'t>,
    parser: impl Parser<Stream<'t>, T, Box<Error>>,
) -> Option<T> {
    skip_space(input);
    let found = opt(parser).parse_next(input).ok().flatten()?;
    input.state.last_end = input.current_token_start();
    Some(found)
}

/// Takes a sign, or a whole word, if it comes next.
pub fn eat(input: &mut Stream, sign: &'static str) -> bool {
    // Most signs that are tried are not there, and a parser that fails builds an error.
    skip_space(input);
    if !input.starts_with(sign) {
        return false;
    }
    let is_word = sign.ends_with(is_in_name);
    token(input, terminated(sign, not(one_of(move |c| is_word && is_in_name(c))))).is_some()
}

pub fn is_next(input: &mut Stream, sign: &'static str) -> bool {
    skip_space(input);
    eat(&mut input.clone(), sign)
}

/// The error for an unexpected token. If it is a known `ForeignSyntax`, that replaces `fault`.
pub fn unexpected(input: &mut Stream, fault: RuleFault) -> Box<Error> {
    skip_space(input);
    let habit = match input.chars().next() {
        Some('/') if input.starts_with("//") || input.starts_with("/*") => {
            Some(ForeignSyntax::Comment)
        }
        Some('÷' | '×' | '·') => Some(ForeignSyntax::PrintedSigns),
        Some('&' | '|') if !input.starts_with("&&") && !input.starts_with("||") => {
            Some(ForeignSyntax::Bits)
        }
        Some('<' | '>') => Some(ForeignSyntax::Bits)
            .filter(|_| input.state.text[..input.state.last_end].ends_with(['<', '>'])),
        Some('{') => Some(ForeignSyntax::Braces),
        Some('.') if input[1..].starts_with(char::is_alphabetic) => Some(ForeignSyntax::Method),
        Some('&' | '|' | '!') => Some(ForeignSyntax::LogicSigns),
        Some(':') => Some(ForeignSyntax::Colon),
        Some('f') if input.starts_with("for ") && !input.state.is_in_brackets => {
            Some(ForeignSyntax::Loop)
        }
        Some('=') if !input.starts_with("==") => Some(ForeignSyntax::SingleEquals),
        Some('\'' | '“' | '”' | '‘' | '’' | '„' | '«') => Some(ForeignSyntax::Quotes),
        _ => None,
    };
    habit.map_or(fault, RuleFault::Habit).at(next_span(input))
}

pub fn expect(input: &mut Stream, sign: &'static str) -> Result<()> {
    if eat(input, sign) { Ok(()) } else { Err(unexpected(input, RuleFault::ExpectedSign(sign))) }
}

pub fn name_if_any(input: &mut Stream) -> Option<Name> {
    let word = (peek(one_of(|c: char| !c.is_numeric())), take_while(1.., is_in_name)).take();
    let (text, range) =
        token(input, word.verify(|word: &str| !RESERVED.contains(&word)).with_span())?;
    Some(Name { text: text.into(), span: Span { start: range.start, end: range.end } })
}

pub fn name(input: &mut Stream) -> Result<Name> {
    name_if_any(input).ok_or_else(|| unexpected(input, RuleFault::Expected(Wanted::Name)))
}

pub fn numeral<'t>(input: &mut Stream<'t>) -> Option<&'t str> {
    token(input, (digit1, opt(('.', digit1))).take())
}

/// Every parser that calls itself goes through here, so that the stack stays shallow.
pub fn nested<'t, T>(
    input: &mut Stream<'t>,
    inner: impl FnOnce(&mut Stream<'t>) -> Result<T>,
) -> Result<T> {
    if input.state.nesting == MAX_NESTING {
        return Err(RuleFault::Limit(Limit::Nesting).at(next_span(input)));
    }
    input.state.nesting += 1;
    let parsed = inner(input)?;
    input.state.nesting -= 1;
    Ok(parsed)
}

/// Parses from an opening bracket that was just consumed to its closing bracket.
pub fn bracketed<'t, T>(
    input: &mut Stream<'t>,
    closing: &'static str,
    inner: impl FnOnce(&mut Stream<'t>) -> Result<T>,
) -> Result<T> {
    let opening = span_from(input, input.state.last_end - 1);
    let was_in_brackets = std::mem::replace(&mut input.state.is_in_brackets, true);
    let parsed = nested(input, inner)?;
    if !eat(input, closing) {
        // A token in column 0 starts a new statement, so the bracket was left unclosed.
        let is_at_margin = input.state.text[..input.current_token_start()].ends_with('\n');
        return Err(match input.is_empty() || is_at_margin {
            true => RuleFault::Unclosed(closing).at(opening),
            false => unexpected(input, RuleFault::ExpectedComma(closing)),
        });
    }
    input.state.is_in_brackets = was_in_brackets;
    Ok(parsed)
}

/// Items between commas, up to a closing bracket. A comma may follow the last.
pub fn comma_separated<'t, T>(
    input: &mut Stream<'t>,
    closing: &'static str,
    item: impl Fn(&mut Stream<'t>) -> Result<T>,
) -> Result<Vec<T>> {
    bracketed(input, closing, |input| {
        let mut items = Vec::new();
        while !is_next(input, closing) && !input.is_empty() {
            items.push(item(input)?);
            if !eat(input, ",") {
                break;
            }
        }
        Ok(items)
    })
}
