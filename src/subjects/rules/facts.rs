//! A rule's inputs, solution and counterexample, as fields of JSON.

use serde_json::{Map, Value, json};

use super::RuleTable;
use crate::engine::{Interrupted, Progress};
use crate::explain::Locale;
use crate::lesson::Lang;
use crate::rule::Datum;
use crate::stepping::facts::{Fact, JsonFields, encoded, inline};
use crate::stepping::{CellId, TableModel, Variants};

fn datum(value: &Datum) -> String {
    match value {
        Datum::Number(number) => number.json().to_string(),
        Datum::Letters(letters) => encoded(&json!(letters.as_str())),
        Datum::List(list) => inline(list.items.iter().map(datum)),
    }
}

fn inputs(table: &RuleTable) -> String {
    let pairs = table.rule().input_names().zip(&table.filled().instance.inputs);
    let members = pairs.map(|(name, value)| format!("{}: {}", encoded(&json!(name)), datum(value)));
    format!("{{{}}}", Vec::from_iter(members).join(", "))
}

impl JsonFields for RuleTable {
    fn task_facts(&self) -> Vec<Fact<'_>> {
        vec![Fact::new("rule", json!(self.all.text.name())), Fact::raw("inputs", inputs(self))]
    }

    /// The solution is in the language that the options name, so scripts see one text everywhere.
    fn solution_facts(&self, _: &Progress) -> Result<Vec<Fact<'_>>, Interrupted> {
        let lang = self.all.example.options.lang.unwrap_or(Lang::En);
        let mut facts = vec![Fact::new(
            "solution",
            json!(self.shown_solution(Locale { lang, ..Locale::default() }.for_scripts())),
        )];
        let Some(comparison) = &self.all.comparison else { return Ok(facts) };
        let counterexample = comparison.counterexample.as_ref().map(|found| {
let result = self.result().map_or("null".into(), |it| it.json().to_string());
let cell = found.difference.as_ref().map(|it| self.shape().entry(self.cell(it.place)));
let (inputs, expected, cell) = (inputs(self), found.expected.json(), encoded(&json!(cell)));
format!(r#"{{"inputs": {inputs}, "result": {result}, "expected": {expected}, "cell": {cell}}}"#) });
        facts.push(Fact::raw("counterexample", counterexample.as_deref().unwrap_or("null")));
        facts.push(Fact::raw("tried", comparison.tried));
        Ok(facts)
    }

    fn reported_task(&self) -> Map<String, Value> {
        let inputs = self.inputs().into_iter().map(|input| (input.name, input.text));
        Map::from_iter([("inputs".into(), inputs.collect())])
    }

    fn reported_cell(&self, cell: CellId) -> Map<String, Value> {
        Map::from_iter([("table".into(), json!(self.shape().layers()[cell.layer].table))])
    }
}
