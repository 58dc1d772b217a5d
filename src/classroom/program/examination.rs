//! The search over a program's runs, and the marking of the tables that it prints.

use std::collections::HashMap;
use std::io;
use std::ops::RangeInclusive;
use std::time::Duration;

use super::printed::PrintedAnswer;
use super::{CommandTemplate, Ending, Invocation, Run, Runner, printed};
use crate::classroom::files::SheetFile;
use crate::classroom::{Assignment, MAX_CHECKED_CELLS, Work, WrongCell};
use crate::engine::{Progress, Value};
use crate::explain::Locale;
use crate::lesson;
use crate::rule::{
    Change, Diagnosis, Effort, FillOptions, Findings, InputClass, Inputs, Reply, Suspect, Trial,
    search,
};
use crate::subjects::{SetProblem, Steppable, Walkthrough, address, fill_table};

/// A stage has as many inputs as fit this time, within these limits. All take under three times that.
const STAGE_TIME: Duration = Duration::from_millis(1200);
const STAGE_INPUTS: RangeInclusive<usize> = 16..=300;
/// How many ordinary inputs are tried for each input of an unusual class.
const ORDINARY_PER_UNUSUAL: usize = 4;
const SHRINKING_INPUTS: usize = 100;
const MOST_EVIDENCE_INPUTS: usize = 30;

/// A student's program, as what the search tests.
pub struct Program<'a> {
    template: &'a CommandTemplate,
    runner: &'a mut dyn Runner,
    runs: HashMap<Invocation, Run>,
    has_answered: bool,
}

/// Why nothing can be said of a program.
#[derive(Debug)]
pub enum Untestable {
    CannotStart(io::Error),
    /// On the problem's own example.
    NoAnswer(Box<Exchange>),
    NoInputs,
    Problem(lesson::Error),
}

#[derive(Clone, Debug)]
pub struct Exchange {
    pub sent: Invocation,
    pub run: Run,
}

/// One input, with its right table and what the program made of it.
pub struct Case {
    pub inputs: Inputs,
    pub walk: Walkthrough,
    pub expected: Value,
    pub exchange: Exchange,
    pub answer: Option<PrintedAnswer>,
    /// The table that it printed.
    pub work: Option<Work>,
}

pub struct Counterexample {
    pub case: Case,
    pub class: InputClass,
    pub changes: Vec<Change>,
    pub wrong_cell: Option<WrongCell>,
}

pub struct Examination {
    pub input_names: Vec<String>,
    /// The inputs that no placeholder names.
    pub unsent: Vec<String>,
    pub has_own_infinity: bool,
    /// The problem's own example.
    pub own: Case,
    pub counterexample: Option<Counterexample>,
    pub tried: usize,
    pub agreed: usize,
}

fn answer_of(run: &Run, expected: &Value, template: &CommandTemplate) -> Option<PrintedAnswer> {
    let infinity = template.infinity.as_deref();
    (run.ending == Ending::Done).then(|| printed::answer(&run.stdout, expected, infinity))?
}

impl Suspect for Program<'_> {
    fn effort(&self) -> Effort {
        let batch = self.runner.width();
        // The fastest run is the least disturbed by a cold start or a busy machine.
        let fastest = self.runs.values().map(|run| run.time).min().unwrap_or(STAGE_TIME);
        let batches = STAGE_TIME.div_duration_f64(fastest) as usize;
        let stage_inputs =
            batches.saturating_mul(batch).clamp(*STAGE_INPUTS.start(), *STAGE_INPUTS.end());
        Effort {
            batch,
            stage_inputs,
            unusual_inputs: stage_inputs / ORDINARY_PER_UNUSUAL,
            shrinking_inputs: SHRINKING_INPUTS,
            evidence_inputs: MOST_EVIDENCE_INPUTS.min(stage_inputs / 2),
        }
    }

    fn replies(&mut self, trials: &[Trial]) -> Vec<Reply> {
        let sent = Vec::from_iter(trials.iter().map(|it| self.template.invocation(&it.inputs)));
        // It has started once. If it does not now, as with too long an argument, it is not wrong.
        let _ = self.run_new(sent.iter().flatten());
        let replies =
            trials.iter().zip(sent).map(|(trial, sent)| self.reply(sent, &trial.expected));
        let replies = Vec::from_iter(replies);
        self.has_answered |= replies.iter().any(|it| matches!(it, Reply::Answer(_)));
        replies
    }
}

impl Case {
    /// The printed table, if its cells are those of the table that was set.
    fn comparable_work(&self) -> Option<&Work> {
        self.work.as_ref().filter(|work| !work.marking.is_rotated)
    }

    fn simulated_wrong_cell(&self, diagnosis: &Diagnosis) -> Option<WrongCell> {
        let walk = &self.walk;
        let cells = Vec::from_iter(walk.cells_as_filled());
        let addresses = cells.iter().map(|&cell| address(walk.shape(), cell));
        let values = diagnosis.values(&self.inputs, addresses)?;
        let (&cell, given) =
            cells.iter().zip(values).find(|(cell, it)| walk.value(**cell) != *it)?;
        Some(WrongCell { cell, given, due: walk.value(cell), is_written: false })
    }
}

impl<'a> Program<'a> {
    pub fn new(template: &'a CommandTemplate, runner: &'a mut dyn Runner) -> Self {
        Self { template, runner, runs: HashMap::new(), has_answered: false }
    }

    fn run_new<'i>(&mut self, all: impl Iterator<Item = &'i Invocation>) -> io::Result<()> {
        let new = Vec::from_iter(all.filter(|it| !self.runs.contains_key(it)).cloned());
        let runs = self.runner.run_all(&new)?;
        self.runs.extend(new.into_iter().zip(runs));
        Ok(())
    }

    fn reply(&mut self, sent: Option<Invocation>, expected: &Value) -> Reply {
        let Some(run) = sent.and_then(|it| self.runs.get_mut(&it)) else { return Reply::Unknown };
        match (answer_of(run, expected, self.template), run.ending) {
            (Some(PrintedAnswer { value, line }), _) => {
                // Hundreds of long outputs would fill the memory, and a right one is never shown.
                if value == *expected {
                    run.stdout = line;
                }
                Reply::Answer(value)
            }
            (None, Ending::TimedOut(_)) => Reply::Hangs,
            (None, _) => Reply::Fails,
        }
    }

    fn printed_table(&self, run: &Run, walk: &Walkthrough, locale: Locale) -> Option<Work> {
        let text = printed::with_usual_infinity(&run.stdout, self.template.infinity.as_deref());
        // A lone answer would pass for a table of one cell.
        let has_several_words = text.split_whitespace().nth(1).is_some();
        if run.ending != Ending::Done
            || !has_several_words
            || walk.corner().area() > MAX_CHECKED_CELLS
        {
            return None;
        }
        let assignment = Assignment::new(&walk.example().options, vec![walk.clone()], locale);
        let last_table = |text: &str| {
            // Tables that it prints on its way are unfinished.
            let marked = assignment.mark("", &SheetFile::new(text));
            let last = marked.into_iter().rev().find_map(|entry| entry.work.ok())?;
            // A small wrong table may fit a little better upside down.
            let is_doubtful =
                last.written.is_backward && last.marking.is_wrong() && !last.is_headed;
            (last.answers.cover_most_of(last.marking.cells.len()) && !is_doubtful).then_some(last)
        };
        let readings = [&printed::without_prompts(&text), &text].map(|text| last_table(text));
        readings.into_iter().flatten().max_by_key(|work| work.answers.count())
    }

    fn case(
        &mut self,
        problem: &SetProblem,
        inputs: &Inputs,
        locale: Locale,
    ) -> Result<Case, Untestable> {
        let progress = Progress::default();
        let walk = fill_table(problem.example(inputs), &progress).map_err(Untestable::Problem)?;
        let answered = problem.oracle.answer(inputs, FillOptions::new(&progress));
        let expected = answered.map_err(|_| Untestable::NoInputs)?.result;
        let sent = self.template.invocation(inputs).ok_or(Untestable::NoInputs)?;
        self.run_new([&sent].into_iter()).map_err(Untestable::CannotStart)?;
        let run = self.runs[&sent].clone();
        let (answer, work) =
            (answer_of(&run, &expected, self.template), self.printed_table(&run, &walk, locale));
        self.has_answered |= answer.is_some();
        Ok(Case {
            inputs: inputs.clone(),
            walk,
            expected,
            exchange: Exchange { sent, run },
            answer,
            work,
        })
    }

    pub fn examine(
        mut self,
        problem: &SetProblem,
        locale: Locale,
    ) -> Result<Examination, Untestable> {
        let own = self.case(problem, &problem.oracle.own_inputs(), locale)?;
        let no_answer = || Untestable::NoAnswer(Box::new(own.exchange.clone()));
        if own.answer.is_none() && own.exchange.run.ending == Ending::Done {
            return Err(no_answer());
        }
        let findings = search(&*problem.oracle, &mut self, &Progress::default());
        let findings = findings.map_err(|_| Untestable::NoInputs)?;
        // A program that fails on every input was not called as it expects.
        if !self.has_answered {
            return Err(no_answer());
        }
        let input_names = problem.oracle.input_names();
        let unsent =
            Vec::from_iter(input_names.iter().filter(|it| !self.template.sends(it)).cloned());
        let mut counterexample = None;
        if let Some(failure) = &findings.failure {
            let case = self.case(problem, &failure.inputs, locale)?;
            let may_blame = unsent.is_empty();
            let diagnosis =
                may_blame.then(|| diagnosis(&findings, [&case, &own], problem)).flatten();
            counterexample = Some(Counterexample::new(case, failure.class, diagnosis));
        }
        let Findings { tried, agreed, .. } = findings;
        let has_own_infinity = self.template.infinity.is_some();
        Ok(Examination {
            input_names,
            unsent,
            has_own_infinity,
            own,
            counterexample,
            tried,
            agreed,
        })
    }
}

fn diagnosis(findings: &Findings, cases: [&Case; 2], problem: &SetProblem) -> Option<Diagnosis> {
    let tables = cases.into_iter().filter_map(|it| {
        Some(it.comparable_work()?.answers.observation(it.walk.shape(), it.inputs.clone()))
    });
    findings.diagnosis(&*problem.oracle, tables.collect())
}

impl Counterexample {
    fn new(case: Case, class: InputClass, diagnosis: Option<Diagnosis>) -> Self {
        let simulated = || case.simulated_wrong_cell(diagnosis.as_ref()?);
        let wrong_cell = case.work.as_ref().and_then(Work::first_wrong_cell).or_else(simulated);
        let changes = diagnosis.map(|it| it.changes()).unwrap_or_default();
        Self { case, class, changes, wrong_cell }
    }
}
