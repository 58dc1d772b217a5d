//! A rule's answer and solution, and what a comparison has found, in sentences.

use dashu_int::IBig;
use itertools::chain;

use super::narrator::RuleNarrator;
use crate::engine::Choice;
use crate::explain::{Line, say, visible, width};
use crate::rule::Renamed;
use crate::rule::syntax::declarations::MistakeWords;
use crate::rule::{Comparison, ValueSource, is_feasible, texts};
use crate::stepping::OutcomeWording;
use crate::stepping::scene::Spotlight;

/// The most columns of a solution within a sentence, and of each input.
const SOLUTION_ROOM: usize = 160;
const INPUT_ROOM: usize = 60;

impl RuleNarrator<'_> {
    pub(super) fn solution_name(&self) -> String {
        let name =
            self.table.rule().solution_name.as_ref().map(|name| self.text(name, &[], INPUT_ROOM));
        name.unwrap_or_else(|| say!(self.locale, RuleSolution))
    }

    /// Why there is no solution to show. Scripts are not told.
    fn lack_of_solution(&self) -> Option<String> {
        let (locale, all) = (self.locale, &self.table.all);
        let reason = match (&all.filled.outcome, &all.cycle) {
            (_, Some(cycle)) => {
                say!(locale, RuleCycle, cycle: self.cycle_in_words(cycle), length: locale.value(&cycle.length))
            }
            (Err(_), _) => return None,
            _ if self.table.trace.is_solution() => say!(locale, RuleNoneWorded),
            (Ok(value), _) if !is_feasible(value) => say!(locale, RuleNoneExists),
            _ => say!(locale, RuleNoneChosen),
        };
        (!locale.is_for_scripts).then_some(reason)
    }

    /// A rule with no label and no `gives` has nothing to say of its solution.
    fn solution_sentence(&self) -> Option<String> {
        let solution = self.table.shown_solution(self.locale)?;
        let text = match solution {
            "" if self.table.rule().has_gives => say!(self.locale, RuleNothing),
            "" => return None,
            _ => visible(&String::from_iter(solution.chars().take(2 * SOLUTION_ROOM))),
        };
        Some(format!("{}: {}", self.solution_name(), self.locale.clip(&text, SOLUTION_ROOM)))
    }

    fn comparison_sentences(&self, comparison: &Comparison) -> Vec<String> {
        let (locale, all) = (self.locale, &self.table.all);
        let name = all.example.options.against.as_ref().and_then(|against| against.name());
        let reference = name.unwrap_or_else(|| say!(locale, AgainstReference));
        let pair =
            |it: &Renamed| say!(locale, AgainstStandsFor, own: it.own, reference: it.reference);
        let pairs = locale.list(comparison.renamed.iter().map(pair), usize::MAX);
        let renamed = (!pairs.is_empty()).then(|| say!(locale, AgainstRenamed, pairs));
        let Some(counterexample) = &comparison.counterexample else {
            let (n, refused) = (comparison.tried, comparison.refused);
            if refused > n {
                return chain!(
                    [say!(locale, AgainstMostlyRefused, refused, all: refused + n, reference, n)],
                    renamed
                )
                .collect();
            }
            let refusals = (refused > 0).then(|| say!(locale, AgainstRefused, n: refused));
            return chain!([say!(locale, AgainstAgrees, reference, n)], refusals, renamed)
                .collect();
        };
        let (inputs, expected) =
            (self.inputs(INPUT_ROOM).join(", "), counterexample.expected.clone());
        let verdict = match &all.filled.outcome {
            Ok(result) => say!(locale, AgainstDiffers, inputs, result, reference, expected),
            Err(error) => {
                let cause = locale.rule_error_briefly(all.text.text(), error);
                say!(locale, AgainstFails, inputs, reference, expected, cause)
            }
        };
        let place = match &counterexample.difference {
            Some(difference) => {
                let cell = self.entry(self.table.cell(difference.place));
                let value = all.filled.value(difference.place).unwrap_or_default();
                Some(say!(locale, AgainstCell, cell, value, expected: difference.expected))
            }
            None => (counterexample.has_same_shape && all.filled.outcome.is_ok())
                .then(|| say!(locale, AgainstSameCells)),
        };
        let class = locale.input_class(counterexample.class);
        let mistake = locale.likely_mistake(&counterexample.changes);
        chain!(class, [verdict], place, mistake, renamed).collect()
    }
}

impl OutcomeWording for RuleNarrator<'_> {
    fn headline(&self) -> String {
        match &self.table.filled().outcome {
            Ok(value) => say!(self.locale, RuleAnswer, value: self.locale.result(value)),
            Err(error) if self.table.all.comparison.is_none() => {
                say!(self.locale, RuleRefused, cause: self.locale.fault(&error.fault))
            }
            Err(_) => say!(self.locale, RuleNoAnswer),
        }
    }

    fn findings(&self) -> Vec<String> {
        self.solution_sentence().or_else(|| self.lack_of_solution()).into_iter().collect()
    }

    fn growth(&self) -> Option<String> {
        self.table.rule().cost.as_ref().map(|text| self.text(text, &[], INPUT_ROOM))
    }

    fn warnings(&self) -> Vec<String> {
        let rule = self.table.rule();
        let mut inspector = self.table.filled().inspector();
        let mut warnings = Vec::new();
        for warning in &rule.warnings {
            if let Some(text) = &warning.message
                && inspector.condition(&warning.condition).unwrap_or(false)
            {
                warnings.push(self.safe(&texts::message(
                    &mut inspector,
                    text,
                    self.locale.lang.name(),
                )));
            }
        }
        let is_unused = |it: &&MistakeWords| {
            !self.table.mutants().iter().any(|mutant| mutant.change.is(&it.old, &it.new))
        };
        warnings.extend(
            rule.mistakes
                .iter()
                .filter(is_unused)
                .map(|it| say!(self.locale, RuleUnusedMistake, old: it.old, new: it.new)),
        );
        if let (Some(picture), Err(_)) = (&rule.picture, self.scene(Spotlight::Nothing)) {
            warnings.push(say!(self.locale, RuleBadPicture, picture: rule.typed(picture.span)));
        }
        warnings
    }

    fn verdicts(&self) -> Vec<String> {
        self.table.all.comparison.iter().flat_map(|it| self.comparison_sentences(it)).collect()
    }

    fn outlook(&self, number: usize) -> Option<String> {
        let place = self.table.trace.place(number);
        let cell = self.entry(self.table.cell(place));
        let working = self.table.filled().working(ValueSource::Cell(place))?;
        let way = self.table.trace.way(ValueSource::Cell(place), &working);
        let sources =
            way.filter(|way| !way.sources.is_empty()).map(|way| self.entries(&way.sources));
        Some(match (sources, working.winners().count()) {
            (None, _) => say!(self.locale, RuleTraceLeaf, cell),
            (Some(sources), 1) => say!(self.locale, RuleTraceNext, cell, sources),
            (Some(sources), n) => say!(self.locale, RuleTraceFork, cell, n, sources),
        })
    }

    fn tally(&self, count: &IBig) -> Option<String> {
        Some(match self.table.all.is_count_exact.get() {
            Some(false) => say!(self.locale, RuleTallyLeast, n: count),
            _ => say!(self.locale, RuleTally, n: count),
        })
    }

    fn solution_text(&self) -> String {
        visible(self.table.shown_solution(self.locale).unwrap_or_default())
    }

    /// The whole of a solution that its sentence had no room for.
    fn account(&self, _: usize) -> Box<dyn Iterator<Item = Line> + '_> {
        let whole = Some(self.solution_text()).filter(|text| width(text) > SOLUTION_ROOM);
        Box::new(whole.into_iter().flat_map(|text| [Line::default(), Line::plain(text)]))
    }
}
