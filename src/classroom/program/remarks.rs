//! What the test of a program has found, in sentences.

use itertools::{Itertools, chain};

use super::examination::{Case, Counterexample, Exchange};
use super::{Ending, Examination, Untestable};
use crate::classroom::{FollowedRule, Work};
use crate::engine::{Choice, Value};
use crate::explain::{Locale, say, visible};
use crate::lesson::{Example, Lang, Text};
use crate::rule::{Datum, InputClass};
use crate::subjects::Steppable;

/// How much of the end of an output is shown.
const QUOTED_LINES: usize = 6;
const QUOTED_COLUMNS: usize = 160;
/// A program that is right on fewer than one input in `MOSTLY_WRONG` may be reading them wrongly.
const MOSTLY_WRONG: usize = 3;
/// What Unix ends a program with when it reads or writes outside its memory.
const SEGMENTATION_FAULT: i32 = 11;

pub enum Paragraph<'a> {
    Sentence(String),
    /// A command or an output, which must not be wrapped.
    Quoted(Vec<String>),
    Table(&'a Work),
}

fn end_of(output: &str) -> Vec<String> {
    let lines = output.lines().filter(|line| !line.trim().is_empty()).tail(QUOTED_LINES);
    let cut =
        |line: &str| String::from_iter(line.replace('\t', "    ").chars().take(QUOTED_COLUMNS));
    lines.map(|line| visible(&cut(line))).collect()
}

fn quotation(caption: String, lines: Vec<String>) -> Vec<Paragraph<'static>> {
    if lines.is_empty() {
        Vec::new()
    } else {
        vec![Paragraph::Sentence(caption), Paragraph::Quoted(lines)]
    }
}

impl Exchange {
    /// What it does in place of answering, as a predicate.
    fn failing(&self, locale: Locale) -> String {
        match self.run.ending {
            Ending::Done => say!(locale, ProgramSilent),
            Ending::Failed(status) => say!(locale, ProgramFailed, status),
            Ending::Signalled(SEGMENTATION_FAULT) => say!(locale, ProgramSegfault),
            Ending::Signalled(signal) => say!(locale, ProgramSignalled, signal),
            Ending::TimedOut(limit) => say!(locale, ProgramTimedOut, seconds: limit.as_secs_f64()),
        }
    }

    fn command(&self) -> Vec<String> {
        self.sent.command_line().lines().map(visible).collect()
    }

    fn outputs(&self, locale: Locale) -> Vec<Paragraph<'static>> {
        let stdout = quotation(say!(locale, ProgramStdout), end_of(&self.run.stdout));
        chain!(stdout, quotation(say!(locale, ProgramStderr), end_of(&self.run.stderr))).collect()
    }
}

impl Untestable {
    pub fn paragraphs(&self, program: &str, locale: Locale) -> Vec<Paragraph<'static>> {
        let sentence = match self {
            Self::CannotStart(_) if program.contains(' ') => {
                say!(locale, ProgramQuoted, program: visible(program))
            }
            Self::CannotStart(error) => {
                say!(locale, ProgramCannotStart, program: visible(program), cause: locale.io_error(error))
            }
            Self::NoInputs => say!(locale, ProgramNoInputs),
            Self::Problem(error) => locale.error(error),
            Self::NoAnswer(exchange) => {
                let caption = say!(locale, ProgramNoAnswer, failing: exchange.failing(locale));
                let advice = Paragraph::Sentence(say!(locale, ProgramHowToCall));
                let sent = quotation(caption, exchange.command());
                return chain!(sent, exchange.outputs(locale), [advice]).collect();
            }
        };
        vec![Paragraph::Sentence(sentence)]
    }
}

impl Case {
    fn named_inputs(&self, names: &[String]) -> String {
        let named =
            |(name, datum): (&String, &Datum)| format!("{name} = {}", visible(&datum.to_string()));
        names.iter().zip(&self.inputs).map(named).join(", ")
    }

    /// It may only be the program's way to write infinity.
    fn infinity_advice(&self, locale: Locale) -> Option<String> {
        fn has_infinity(datum: &Datum) -> bool {
            match datum {
                Datum::List(list) => list.items.iter().any(has_infinity),
                _ => datum.number().is_some_and(|it| !it.is_finite()),
            }
        }
        match &self.answer {
            Some(own) if self.expected == Value::Infinity && own.value.is_finite() => {
                Some(say!(locale, ProgramInfinity, value: own.value.to_string()))
            }
            _ => (!self.expected.is_finite() || self.inputs.iter().any(has_infinity))
                .then(|| say!(locale, ProgramSpellInfinity)),
        }
    }
}

impl Counterexample {
    /// The likely mistake, or else the other costs under which a printed table is right.
    fn mistake(&self, own: &Case, locale: Locale) -> Option<String> {
        let other_rules = || {
            let work =
                own.work.as_ref().filter(|it| matches!(it.marking.rule, FollowedRule::Other(_)))?;
            work.findings(locale).into_iter().next()
        };
        locale.likely_mistake(&self.changes).or_else(other_rules)
    }
}

impl Examination {
    /// How the command may be at fault, and not the program.
    fn advice_on_calling(&self, case: &Case, locale: Locale) -> Option<String> {
        if !self.unsent.is_empty() {
            return Some(say!(locale, ProgramUnsent, names: locale.list(&self.unsent, usize::MAX)));
        }
        let is_mostly_wrong = self.agreed * MOSTLY_WRONG < self.tried;
        let infinity = case.infinity_advice(locale).filter(|_| !self.has_own_infinity);
        infinity.or_else(|| is_mostly_wrong.then(|| say!(locale, ProgramMostlyWrong)))
    }

    fn verdicts(&self, found: &Counterexample, locale: Locale) -> Vec<String> {
        let case = &found.case;
        let expected = locale.value(&case.expected);
        let verdict = match &case.answer {
            Some(answer) => {
                say!(locale, ProgramDiffers, result: locale.value(&answer.value), expected)
            }
            None => {
                say!(locale, ProgramFails, expected, failing: case.exchange.failing(locale))
            }
        };
        let mistake = found.mistake(&self.own, locale);
        let cell = found.wrong_cell.as_ref().map(|it| it.sentence(&case.walk, locale));
        let advice = mistake.is_none().then(|| self.advice_on_calling(case, locale)).flatten();
        chain!([verdict], cell, mistake, advice, locale.input_class(found.class)).collect()
    }

    fn failure_paragraphs<'a>(
        &'a self,
        found: &'a Counterexample,
        locale: Locale,
    ) -> Vec<Paragraph<'a>> {
        let case = &found.case;
        let input = say!(locale, ProgramInput, inputs: case.named_inputs(&self.input_names));
        let sentences = chain!([input], self.verdicts(found, locale));
        let mut all = Vec::from_iter(sentences.map(Paragraph::Sentence));
        match &case.answer {
            None => all.extend(case.exchange.outputs(locale)),
            Some(answer) if found.changes.is_empty() && answer.line.contains(' ') => {
                all.extend(quotation(say!(locale, ProgramAnswerLine), end_of(&answer.line)));
            }
            Some(_) => {}
        }
        all.extend(case.work.as_ref().map(Paragraph::Table));
        let is_unexplained = found.wrong_cell.is_none()
            && found.mistake(&self.own, locale).is_none()
            && self.unsent.is_empty();
        if is_unexplained && found.class == InputClass::Ordinary && case.answer.is_some() {
            all.push(Paragraph::Sentence(match (&case.work, &self.own.work) {
                (Some(work), _) if !work.marking.is_wrong() => say!(locale, ProgramRightTable),
                (None, None) => say!(locale, ProgramPrintTable),
                _ => say!(locale, ProgramUnexplained),
            }));
        }
        all.extend(quotation(say!(locale, ProgramRepeat), case.exchange.command()));
        all.push(Paragraph::Sentence(
            say!(locale, ProgramAgreed, agreed: self.agreed, n: self.tried),
        ));
        all
    }

    pub fn paragraphs(&self, locale: Locale) -> Vec<Paragraph<'_>> {
        if let Some(found) = &self.counterexample {
            return self.failure_paragraphs(found, locale);
        }
        let mut all = vec![Paragraph::Sentence(say!(locale, ProgramAgrees, n: self.tried))];
        if let Some(work) = &self.own.work {
            let inputs = self.own.named_inputs(&self.input_names);
            all.push(Paragraph::Sentence(
                say!(locale, ProgramOwnTable, inputs, summary: work.summary(locale)),
            ));
            all.extend(work.findings(locale).into_iter().take(1).map(Paragraph::Sentence));
            all.extend(work.marking.is_wrong().then_some(Paragraph::Table(work)));
        }
        all
    }

    /// The failing input for the screen, open at the first wrong cell.
    pub fn example(&self, locale: Locale) -> Option<Example> {
        let found = self.counterexample.as_ref()?;
        let walk = &found.case.walk;
        let version = |&lang: &Lang| {
            let locale = Locale { lang, ..locale };
            let repeat = [say!(locale, ProgramRepeat), found.case.exchange.command().join(" ")];
            (lang, chain!(self.verdicts(found, locale), repeat).join(" "))
        };
        let mut example = walk.example().clone();
        let wrong_step = found.wrong_cell.as_ref().map(|it| walk.step_of_cell(it.cell));
        example.options.step = Some(wrong_step.unwrap_or(walk.last_step()));
        example.verdict =
            Some(Text { versions: Lang::all().iter().map(version).collect(), builtin: false });
        Some(example)
    }
}
