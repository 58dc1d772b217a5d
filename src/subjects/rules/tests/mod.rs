//! Rules as tables: against brute force, against the engine, and in the marker.

mod brute_force;
mod strings;
mod teaching;

use super::RuleTable;
use crate::engine::{Progress, Value};
use crate::lesson::{Error, Example, Key, Options};

/// `inputs` is such as `capacity=7 weights=[3, 4]`.
fn example(rule: &str, inputs: &str) -> Example {
    let mut options = Options::default();
    for (key, value) in [(Key::Algorithm, "rule"), (Key::Rule, rule), (Key::Inputs, inputs)] {
        options.set(key, value).unwrap();
    }
    Example::of(options)
}

fn try_table(rule: &str, inputs: &str) -> Result<RuleTable, Error> {
    RuleTable::new(example(rule, inputs), &Progress::default())
}

#[track_caller]
fn table(rule: &str, inputs: &str) -> RuleTable {
    try_table(rule, inputs).unwrap()
}
