//! A value that is typed for an input. It is read as the kind that the rule's own value has.

use winnow::token::take_while;

use super::expressions::string;
use super::tokens::{self, Input, nested, sees, takes, token};
use crate::engine::Value;
use crate::rule::{Datum, Fault, Result, Wanted};

#[derive(Clone, PartialEq)]
enum Kind {
    Number,
    Truth,
    Letters,
    List(Box<Kind>),
    /// The items of a list that is empty, or that has several kinds.
    Any,
}

fn kind(datum: &Datum) -> Kind {
    match datum {
        Datum::Number(Value::Truth(_)) => Kind::Truth,
        Datum::Number(_) => Kind::Number,
        Datum::Letters(_) => Kind::Letters,
        Datum::List(list) => {
            let common =
                list.items.iter().map(kind).reduce(|a, b| if a == b { a } else { Kind::Any });
            Kind::List(Box::new(common.unwrap_or(Kind::Any)))
        }
    }
}

fn unquoted(word: &str, kind: &Kind) -> Option<Datum> {
    // A lone T or F is more likely a letter.
    let value = Value::parse(word).filter(|_| {
        *kind == Kind::Truth || !word.eq_ignore_ascii_case("t") && !word.eq_ignore_ascii_case("f")
    });
    match kind {
        Kind::Number => value.filter(|it| !matches!(it, Value::Truth(_))).map(Datum::Number),
        Kind::Truth => Some(Datum::Number(Value::Truth(value?.truth()?))),
        Kind::Letters => Some(Datum::text(word)),
        Kind::Any => Some(value.map_or_else(|| Datum::text(word), Datum::Number)),
        Kind::List(_) => None,
    }
}

/// Between commas or spaces.
fn items(input: &mut Input, kind: &Kind) -> Result<Datum> {
    let mut items = Vec::new();
    while !sees(input, "]") && !input.is_empty() {
        items.push(item(input, kind)?);
        takes(input, ",");
    }
    Ok(Datum::list(items))
}

fn item(input: &mut Input, kind: &Kind) -> Result<Datum> {
    match kind {
        Kind::List(_) | Kind::Any if takes(input, "[") => {
            let inner = if let Kind::List(inner) = kind { inner } else { kind };
            let list = nested(input, |input| items(input, inner))?;
            tokens::expect(input, "]").map(|()| list)
        }
        Kind::Letters | Kind::Any if sees(input, "\"") => Ok(Datum::text(&string(input)?)),
        _ => {
            let word =
                token(input, take_while(1.., |c: char| !c.is_whitespace() && !",[]".contains(c)));
            word.and_then(|word| unquoted(word, kind))
                .ok_or_else(|| Fault::Expected(Wanted::Value).into())
        }
    }
}

/// `None` unless the parser takes the whole text.
fn whole(text: &str, parser: impl FnOnce(&mut Input) -> Result<Datum>) -> Option<Datum> {
    let input = &mut tokens::input(text);
    input.state.is_in_brackets = true;
    let datum = parser(input).ok()?;
    tokens::start(input);
    input.is_empty().then_some(datum)
}

/// A string needs no quotes, and the outermost list no brackets.
pub fn read_like(text: &str, usual: &Datum) -> Option<Datum> {
    let kind = kind(usual);
    let as_written = || whole(text, |input| item(input, &kind));
    match &kind {
        Kind::Letters if text.starts_with('"') => as_written().or_else(|| Some(Datum::text(text))),
        Kind::Letters => Some(Datum::text(text)),
        Kind::List(inner) => as_written().or_else(|| whole(text, |input| items(input, inner))),
        _ => unquoted(text, &kind),
    }
}
