//! A subject's own fields in JSON. Lists are made as they are written, so size costs no memory.

use std::fmt::{Display, Write};

use serde_json::Value;

use super::CellId;
use crate::engine;
use crate::engine::Choice;
use crate::explain::{Locale, visible};
use crate::rule::{Change, Datum, InputClass};

/// Writes the letters of a cell's pointers, such as `SDI`.
pub type PointerWriter<'a> = Box<dyn Fn(CellId, &mut dyn Write) -> std::fmt::Result + 'a>;

/// What a table adds to JSON before its result.
#[derive(Default)]
pub struct TaskFacts<'a> {
    /// The fields that state the task.
    pub inputs: Vec<Fact<'a>>,
    /// With this, the first layer is written as `table`, with its `pointers`.
    pub pointer_names: Option<PointerWriter<'a>>,
}

/// Each text is JSON already.
pub enum FactValue<'a> {
    One(String),
    /// Written an item a line.
    List(Box<dyn Iterator<Item = String> + 'a>),
}

pub struct Fact<'a> {
    pub name: &'static str,
    pub value: FactValue<'a>,
}

impl<'a> Fact<'a> {
    pub fn new(name: &'static str, value: Value) -> Self {
        Self::raw(name, encoded(&value))
    }

    /// A number, or other text that is JSON as it stands.
    pub fn raw(name: &'static str, json: impl Display) -> Self {
        Self { name, value: FactValue::One(json.to_string()) }
    }

    pub fn list(name: &'static str, items: impl Iterator<Item = String> + 'a) -> Self {
        Self { name, value: FactValue::List(Box::new(items)) }
    }
}

/// Costs are small enough that the nearest float prints as the exact decimal.
pub fn number(numeral: impl Display) -> Value {
    serde_json::from_str(&numeral.to_string()).unwrap_or_default()
}

/// One with more digits than a float holds is a string, so that it is not rounded.
pub fn value(cell: crate::engine::Value) -> Value {
    let exact = cell.json().to_string();
    let nearest = number(&exact);
    if encoded(&nearest) == exact { nearest } else { cell.to_string().into() }
}

/// JSON lets some controls stand raw in a string. A terminal must not get them.
pub fn encoded(value: &Value) -> String {
    let escape = |c: char| match c.to_string() {
        plain if visible(&plain) == plain => plain,
        _ => format!("\\u{:04x}", u32::from(c)),
    };
    let text = value.to_string();
    if visible(&text) == text { text } else { text.chars().map(escape).collect() }
}

/// A list on one line.
pub fn inline(items: impl Iterator<Item = impl Display>) -> String {
    let mut text = String::from("[");
    for item in items {
        let separator = if text.len() > 1 { "," } else { "" };
        let _ = write!(text, "{separator}{item}");
    }
    text + "]"
}

fn datum(value: &Datum) -> String {
    match value {
        Datum::Number(number) => number.json().to_string(),
        Datum::Letters(letters) => encoded(&letters.as_str().into()),
        Datum::List(list) => inline(list.items.iter().map(datum)),
    }
}

/// A rule's inputs as an object.
pub fn named_inputs<'n>(names: impl Iterator<Item = &'n str>, inputs: &[Datum]) -> String {
    let members = names
        .zip(inputs)
        .map(|(name, value)| format!("{}: {}", encoded(&name.into()), datum(value)));
    format!("{{{}}}", Vec::from_iter(members).join(", "))
}

pub fn mistakes(changes: &[Change], locale: Locale) -> Value {
    changes
        .iter()
        .map(|it| serde_json::json!({"kind": it.kind.name(), "remark": locale.change(it)}))
        .collect()
}

/// An input on which a rule or a program is wrong.
pub struct Refutation<'a> {
    pub names: Vec<String>,
    pub inputs: &'a [Datum],
    pub result: Option<engine::Value>,
    pub expected: &'a engine::Value,
    pub cell: Option<String>,
    pub class: InputClass,
    pub changes: &'a [Change],
}

impl Refutation<'_> {
    pub fn json(&self, locale: Locale) -> String {
        let inputs = named_inputs(self.names.iter().map(String::as_str), self.inputs);
        let result = self.result.as_ref().map_or("null".into(), |it| it.json().to_string());
        let (expected, cell) = (self.expected.json(), encoded(&self.cell.clone().into()));
        let (class, mistakes) = (self.class.name(), encoded(&mistakes(self.changes, locale)));
        format!(
            r#"{{"inputs": {inputs}, "result": {result}, "expected": {expected}, "cell": {cell}, "class": "{class}", "mistakes": {mistakes}}}"#
        )
    }
}
