//! A command with `{name}` in the places of the inputs.

use std::sync::Arc;

use itertools::Itertools;

use super::Invocation;
use crate::engine::Value;
use crate::rule::{Datum, Inputs, Instance, Rule};
use crate::subjects::SetProblem;

/// The name under which a placeholder is added to the problem's rule.
const ADDED_NAME: &str = "placeholder_of_a_command";
const USUAL_INFINITY: &str = "inf";

enum Piece {
    Literal(String),
    /// The problem's rule, with the expression as its last `let`.
    Placeholder {
        rule: Arc<Rule>,
        expression: String,
    },
}

/// Braces that were surely meant as a placeholder, but hold no expression of the inputs.
#[derive(Debug, PartialEq)]
pub struct UnknownPlaceholder(pub String);

fn placeholder(expression: &str, problem: &SetProblem) -> Option<Piece> {
    let is_possible = expression.starts_with(char::is_alphabetic) && !expression.contains('\n');
    let source = format!("{}\nlet {ADDED_NAME} = {expression}", problem.source);
    let rule = is_possible.then(|| Rule::parse(&source).ok())??;
    Some(Piece::Placeholder { rule: Arc::new(rule), expression: expression.into() })
}

/// Braces that hold no placeholder stay as they are, since an argument may be a program's code.
fn pieces(text: &str, problem: &SetProblem) -> Vec<Piece> {
    let mut parts = text.split('{');
    let mut pieces = Vec::from_iter(parts.next().map(|first| Piece::Literal(first.into())));
    for part in parts {
        let filled = part.split_once('}').and_then(|(expression, rest)| {
            Some([placeholder(expression, problem)?, Piece::Literal(rest.into())])
        });
        match filled {
            Some(both) => pieces.extend(both),
            None => pieces.push(Piece::Literal(format!("{{{part}"))),
        }
    }
    pieces
}

fn unfilled_braces(pieces: &[Piece]) -> impl Iterator<Item = &str> {
    pieces.iter().filter_map(|piece| match piece {
        Piece::Literal(text) if text.starts_with('{') => Some(&text[..=text.find('}')?]),
        _ => None,
    })
}

fn is_like_a_name(braces: &str) -> bool {
    let inside = braces.trim_matches(['{', '}']);
    let is_plain = inside.chars().all(|it| it.is_alphanumeric() || "_()".contains(it));
    is_plain && inside.starts_with(char::is_alphabetic)
}

pub struct CommandTemplate {
    words: Vec<Vec<Piece>>,
    stdin: Vec<Piece>,
    /// How the program spells infinity, if the user has said.
    pub infinity: Option<String>,
}

impl CommandTemplate {
    /// With no placeholder and no `stdin`, the inputs go on standard input, one a line.
    pub fn new(
        command: &[&str],
        stdin: Option<&str>,
        problem: &SetProblem,
    ) -> Result<Self, UnknownPlaceholder> {
        let words = Vec::from_iter(command.iter().map(|word| pieces(word, problem)));
        let has_placeholder =
            words.iter().flatten().any(|it| matches!(it, Piece::Placeholder { .. }));
        let stdin = match stdin {
            Some(text) => text.replace("\\n", "\n").replace("\\t", "\t"),
            None if has_placeholder => String::new(),
            None => problem.oracle.input_names().iter().map(|it| format!("{{{it}}}\n")).collect(),
        };
        let is_line_open = !stdin.is_empty() && !stdin.ends_with('\n');
        let stdin = pieces(&(stdin + if is_line_open { "\n" } else { "" }), problem);
        // Code has spaces, and may have names in braces that are its own.
        let plain = words.iter().zip(command).filter(|(_, word)| !word.contains([' ', '"', '\'']));
        let suspects =
            plain.flat_map(|(word, _)| unfilled_braces(word)).chain(unfilled_braces(&stdin));
        if let Some(unknown) = Vec::from_iter(suspects).into_iter().find(|it| is_like_a_name(it)) {
            return Err(UnknownPlaceholder(unknown.into()));
        }
        Ok(Self { words, stdin, infinity: None })
    }

    /// Whether some placeholder names this input.
    pub fn sends(&self, input: &str) -> bool {
        self.words.iter().flatten().chain(&self.stdin).any(|piece| match piece {
            Piece::Placeholder { expression, .. } => expression
                .split(|it: char| !it.is_alphanumeric() && it != '_')
                .any(|word| word == input),
            Piece::Literal(_) => false,
        })
    }

    /// A list is its items with spaces, and a matrix a row a line.
    fn spelt(&self, datum: &Datum) -> String {
        let infinity = self.infinity.as_deref().unwrap_or(USUAL_INFINITY);
        match datum {
            Datum::Number(Value::Infinity) => infinity.into(),
            Datum::Number(Value::MinusInfinity) => format!("-{infinity}"),
            // A program reads 0.1667, and not 1/6.
            Datum::Number(value) if value.to_string().contains('/') => {
                value.approximate().to_string()
            }
            Datum::Number(value) => value.to_string(),
            Datum::Letters(letters) => letters.as_str().into(),
            Datum::List(list) => {
                let has_rows = list.items.iter().any(|item| matches!(item, Datum::List(_)));
                list.items.iter().map(|item| self.spelt(item)).join(if has_rows {
                    "\n"
                } else {
                    " "
                })
            }
        }
    }

    fn filled(&self, pieces: &[Piece], inputs: &Inputs) -> Option<String> {
        let text = |piece: &Piece| match piece {
            Piece::Literal(text) => Some(text.clone()),
            Piece::Placeholder { rule, .. } => {
                Some(self.spelt(Instance::globals(rule.clone(), inputs.clone()).ok()?.last()?))
            }
        };
        pieces.iter().map(text).collect()
    }

    /// `None` if a placeholder has no value for these inputs, as `{a[1]}` has none for an empty list.
    pub fn invocation(&self, inputs: &Inputs) -> Option<Invocation> {
        let words = self.words.iter().map(|word| self.filled(word, inputs));
        Some(Invocation {
            words: words.collect::<Option<_>>()?,
            stdin: self.filled(&self.stdin, inputs)?,
        })
    }
}
