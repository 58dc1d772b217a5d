//! A rule's inputs, solution and counterexample, as fields of JSON.

use serde_json::{Map, Value, json};

use super::RuleTable;
use crate::engine::{Interrupted, Progress};
use crate::explain::Locale;
use crate::lesson::Lang;
use crate::stepping::facts::{Fact, JsonFields, Refutation, named_inputs};
use crate::stepping::{CellId, TableModel, Variants};

fn inputs(table: &RuleTable) -> String {
    named_inputs(table.rule().input_names(), &table.filled().instance.inputs)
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
            let refutation = Refutation {
                names: self.rule().input_names().map(String::from).collect(),
                inputs: &self.filled().instance.inputs,
                result: self.result(),
                expected: &found.expected,
                cell: found.difference.as_ref().map(|it| self.shape().entry(self.cell(it.place))),
                class: found.class,
                changes: &found.changes,
            };
            refutation.json(Locale { lang, ..Locale::default() })
        });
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
