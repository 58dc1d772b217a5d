//! What a rule's tables solve: the rule's inputs, its result and its solutions.

use super::given::{given, typed_input, typed_names};
use super::{RuleTable, facts};
use crate::engine::{Choice, Random, Side, Value};
use crate::explain::Locale;
use crate::lesson::{Example, Lang, Options};
use crate::rule::syntax::declarations::Naming;
use crate::rule::{Datum, ExerciseSize, variations};
use crate::step::facts::TaskFacts;
use crate::subjects::table::{Outcome, Solutions, Task};
use crate::subjects::{AnswerKey, NamedInput, RuleKey, SolutionOrder, TitleRoom};

impl Task for RuleTable {
    fn example(&self) -> &Example {
        &self.all.example
    }

    fn result(&self) -> Option<Value> {
        self.filled().outcome.as_ref().ok().cloned()
    }

    fn title_inputs(&self, room: TitleRoom, locale: Locale) -> String {
        self.narrator(locale).inputs_in_title(room).join(", ")
    }

    fn outcome(&self, order: SolutionOrder, locale: Locale) -> Outcome {
        self.narrator(locale).worded_outcome(order)
    }

    fn heading(&self, layer: usize, side: Side, place: usize, locale: Locale) -> String {
        self.narrator(locale).axis_heading(layer, side, place)
    }

    fn facts(&self) -> TaskFacts<'_> {
        facts::of_task(self)
    }

    fn inputs(&self) -> Vec<NamedInput> {
        let usual = self.rule().own_inputs().unwrap_or_default();
        let all = self.rule().input_names().zip(&self.filled().instance.inputs).zip(usual);
        let input = |((name, own), usual): ((&str, &Datum), Datum)| NamedInput {
            name: name.into(),
            text: typed_input(self.rule(), &self.filled().names, name, own),
            usual: usual.typed(),
        };
        all.map(input).collect()
    }

    fn name_lists(&self) -> Vec<NamedInput> {
        let list = |(place, naming): (usize, &Naming)| {
            let own = self.filled().names.0.iter().find(|list| list.naming == place);
            NamedInput {
                name: naming.name.text.clone(),
                text: own.map(typed_names).unwrap_or_default(),
                usual: String::new(),
            }
        };
        self.rule().namings.iter().enumerate().map(list).collect()
    }

    fn another_problem(&self) -> Option<Options> {
        let instance = &self.filled().instance;
        let mut random = Random::unseeded();
        let mut others = variations(
            instance.rule.clone(),
            instance.inputs.clone(),
            ExerciseSize::Similar,
            &mut random,
        );
        let inputs = others.find(|inputs| *inputs != instance.inputs)?;
        Some(self.all.example.options.with_inputs(given(
            &instance.rule,
            &inputs,
            &self.filled().names,
        )))
    }

    fn answer_key(&self, locale: Locale) -> Option<AnswerKey<'_>> {
        let name = |&lang| self.narrator(Locale { lang, ..Locale::default() }).solution_name();
        Some(AnswerKey::Rule(RuleKey {
            filled: self.filled(),
            trace: &self.trace,
            solution: self.solution(locale.lang),
            solution_names: Lang::all().iter().map(name).collect(),
            writers: [SolutionOrder::OfFill, SolutionOrder::OfInput]
                .map(|order| self.solution_writer(order, locale.lang)),
        }))
    }

    fn solutions(&self) -> &dyn Solutions {
        self
    }
}
