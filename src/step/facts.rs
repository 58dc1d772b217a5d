//! A subject's own fields in JSON. Lists are made as they are written, so size costs no memory.

use std::fmt::{Display, Write};

use serde_json::Value;

use super::CellId;
use crate::explain::visible;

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
