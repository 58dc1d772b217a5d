//! Parses a value that is typed for an input, as the type of the input's default.

use winnow::token::take_while;

use super::strings::string;
use super::tokens::{self, Stream, eat, is_next, nested, token};
use crate::engine::Value;
use crate::rule::{Datum, Result, RuleFault, Wanted};

#[derive(Clone, PartialEq)]
enum InputType {
    Number,
    Truth,
    Letters,
    List(Box<InputType>),
    /// The items of a list that is empty, or that has several kinds.
    Any,
}

fn kind(datum: &Datum) -> InputType {
    match datum {
        Datum::Number(Value::Truth(_)) => InputType::Truth,
        Datum::Number(_) => InputType::Number,
        Datum::Letters(_) => InputType::Letters,
        Datum::List(list) => {
            let common =
                list.items.iter().map(kind).reduce(|a, b| if a == b { a } else { InputType::Any });
            InputType::List(Box::new(common.unwrap_or(InputType::Any)))
        }
    }
}

fn unquoted(word: &str, kind: &InputType) -> Option<Datum> {
    // A lone T or F is more likely a letter.
    let value = Value::parse_fraction(word).filter(|_| {
        *kind == InputType::Truth
            || !word.eq_ignore_ascii_case("t") && !word.eq_ignore_ascii_case("f")
    });
    match kind {
        InputType::Number => value.filter(|it| !matches!(it, Value::Truth(_))).map(Datum::Number),
        InputType::Truth => Some(Datum::Number(Value::from(value?.truth()?))),
        InputType::Letters => Some(Datum::text(word)),
        InputType::Any => Some(value.map_or_else(|| Datum::text(word), Datum::Number)),
        InputType::List(_) => None,
    }
}

/// Parses items that are separated by commas or spaces.
fn items(input: &mut Stream, kind: &InputType) -> Result<Datum> {
    let mut items = Vec::new();
    while !is_next(input, "]") && !input.is_empty() {
        items.push(item(input, kind)?);
        eat(input, ",");
    }
    Ok(Datum::list(items))
}

fn item(input: &mut Stream, kind: &InputType) -> Result<Datum> {
    match kind {
        InputType::List(_) | InputType::Any if eat(input, "[") => {
            let inner = if let InputType::List(inner) = kind { inner } else { kind };
            let list = nested(input, |input| items(input, inner))?;
            tokens::expect(input, "]").map(|()| list)
        }
        InputType::Letters | InputType::Any if is_next(input, "\"") => {
            Ok(Datum::text(&string(input)?))
        }
        _ => {
            let word =
                token(input, take_while(1.., |c: char| !c.is_whitespace() && !",[]".contains(c)));
            word.and_then(|word| unquoted(word, kind))
                .ok_or_else(|| RuleFault::Expected(Wanted::Value).into())
        }
    }
}

/// `None` unless the parser takes the whole text.
fn whole(text: &str, parser: impl FnOnce(&mut Stream) -> Result<Datum>) -> Option<Datum> {
    let input = &mut tokens::input(text);
    input.state.is_in_brackets = true;
    let datum = parser(input).ok()?;
    tokens::skip_space(input);
    input.is_empty().then_some(datum)
}

/// Parses `text` as the type of `usual`. A string needs no quotes, and an outer list no brackets.
pub fn read_like(text: &str, usual: &Datum) -> Option<Datum> {
    let kind = kind(usual);
    let as_written = || whole(text, |input| item(input, &kind));
    match &kind {
        InputType::Letters if text.starts_with('"') => {
            as_written().or_else(|| Some(Datum::text(text)))
        }
        InputType::Letters => Some(Datum::text(text)),
        InputType::List(inner) => as_written().or_else(|| whole(text, |input| items(input, inner))),
        _ => unquoted(text, &kind),
    }
}
