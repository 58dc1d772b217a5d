//! Fills in a rule's texts. A text never stops a table: what cannot be worked out is a `?`.

use super::Datum;
use super::evaluation::Evaluator;
use super::syntax::tree::Expr;
use super::syntax::tree::{Template, TemplatePart};

pub const UNKNOWN: &str = "?";
/// The most letters or items of each value in a message.
const MESSAGE_ROOM: usize = 30;

/// A value for display, with no quotes round a string. Only the last `room` items are kept.
pub fn plain(datum: &Datum, room: usize) -> String {
    let skipped = datum.count().saturating_sub(room);
    let dots = if skipped > 0 { "..." } else { "" };
    match datum.piece(skipped, datum.count() - skipped) {
        Datum::Letters(letters) => format!("{dots}{}", letters.as_str()),
        other => format!("{dots}{other}"),
    }
}

/// By its name, if it stands for a thing that has one.
pub fn value<'a>(
    evaluator: &mut Evaluator<'a>,
    expression: &'a Expr,
    show: &dyn Fn(&Datum) -> String,
) -> String {
    let Ok(datum) = evaluator.datum(expression) else { return UNKNOWN.into() };
    let names = evaluator.names.of_expression(evaluator.rule, expression);
    names.and_then(|names| names.written(&datum)).unwrap_or_else(|| show(&datum))
}

pub fn filled<'a>(
    evaluator: &mut Evaluator<'a>,
    text: &'a Template,
    show: &dyn Fn(&Datum) -> String,
) -> String {
    let part = |part: &'a TemplatePart| match part {
        TemplatePart::Words(words) => words.clone(),
        TemplatePart::Filled(expression) => value(evaluator, expression, show),
    };
    text.parts.iter().map(part).collect()
}

pub fn message<'a>(evaluator: &mut Evaluator<'a>, text: &'a Template, language: &str) -> String {
    filled(evaluator, text.in_language(language), &|datum| plain(datum, MESSAGE_ROOM))
}
