//! A rule with the inputs and names that an example gives it, and those as they would be typed.

use std::sync::Arc;

use crate::lesson::{Error, Example, GivenInput, GivenInputs, Key, RuleText};
use crate::rule::{Datum, Given, Inputs, NameList, Names, Rule, TypedInput};

/// A rule with the inputs that an example gives it.
pub struct RuleWithInputs {
    pub text: RuleText,
    pub rule: Arc<Rule>,
    pub inputs: Inputs,
    pub names: Names,
}

impl RuleWithInputs {
    pub fn of(example: &Example) -> Result<Self, Error> {
        let text = example.required(Key::Rule, &example.options.rule)?;
        let blame = |error| example.blame(Some(Key::Rule), text.blamed(error));
        Self::of_parsed(example, Arc::new(Rule::parse(text.text()).map_err(blame)?))
    }

    /// `rule` is the example's own. Parsing it takes longer than filling a small table.
    pub fn of_parsed(example: &Example, rule: Arc<Rule>) -> Result<Self, Error> {
        let text = example.required(Key::Rule, &example.options.rule)?.clone();
        let blame = |key, error| example.blame(Some(key), text.blamed(error));
        let usual = rule.own_inputs().map_err(|error| blame(Key::Rule, error))?;
        let typed = example.options.inputs.iter().flat_map(|inputs| &inputs.0);
        let typed = Vec::from_iter(typed.map(|it| TypedInput { name: &it.name, text: &it.text }));
        let mut given = Given::new(&rule, usual);
        given.read(&typed).map_err(|error| blame(Key::Inputs, error))?;
        let Given { inputs, names, .. } = given;
        Ok(Self { text, rule, inputs, names })
    }
}

/// As it is typed.
pub(super) fn typed_names(list: &NameList) -> String {
    match list.names.iter().any(|name| name.contains([',', '[', '"'])) || list.names.len() == 1 {
        true => Datum::list(list.names.iter().map(|name| Datum::text(name)).collect()).to_string(),
        false => list.names.join(","),
    }
}

/// The inputs and the names as the value of the `inputs` option.
pub fn given(rule: &Rule, inputs: &Inputs, names: &Names) -> GivenInputs {
    let input = |(name, datum): (&str, &Datum)| GivenInput {
        name: name.into(),
        text: typed_input(rule, names, name, datum),
    };
    let name_list = |list: &NameList| GivenInput {
        name: rule.namings[list.naming].name.text.clone(),
        text: typed_names(list),
    };
    GivenInputs(
        rule.input_names().zip(inputs).map(input).chain(names.0.iter().map(name_list)).collect(),
    )
}

/// By names where there are any, since those may be numerals themselves.
pub(super) fn typed_input(rule: &Rule, names: &Names, name: &str, datum: &Datum) -> String {
    let written = names.of(rule, name).and_then(|list| list.written(datum));
    written.map_or_else(|| datum.typed(), |text| text.trim_matches(['[', ']']).into())
}
