//! The search: ordinary inputs first, then unusual ones, and last the shrinking of what it finds.

use std::collections::HashSet;
use std::iter::repeat_with;

use super::oracle::Oracle;
use super::samples::Sampler;
use crate::engine::{Progress, Random, Value, choice};
use crate::rule::changes::{Diagnosis, Observation, Simulation, diagnose};
use crate::rule::{Datum, FillOptions, Inputs, Result, Rule, RuleFault};

const SEED: u64 = 1;
/// The work allowed for each stage.
const STAGE_WORK: u64 = 8_000_000;
/// The work allowed for a generated input, and for an input that a person wrote.
const TRIAL_WORK: u64 = 400_000;
const OWN_WORK: u64 = 15_000_000;
/// The work charged for setting up an input: a fixed part, and a part for each item.
const SETUP_WORK: u64 = 200;
const ITEM_WORK: u64 = 20;
/// The work that a time-out counts as. It is large, so that a stage waits in vain only twice.
const HANG_WORK: u64 = STAGE_WORK / 2 + 1;

/// How many inputs are drawn, to find those on which the mistakes that still fit differ.
const NARROWING_DRAWS: usize = 600;
const NARROWING_ROUNDS: usize = 4;
/// The most replies that are kept as evidence: of those that agree, and of those that differ.
const MOST_EVIDENCE: usize = 50;
/// A program prints a fraction rounded, so a changed rule need only come this near it.
const PRINTED_ACCURACY: f64 = 1e-3;

/// How many inputs are tried.
#[derive(Clone, Copy)]
pub struct Effort {
    /// At once.
    pub batch: usize,
    /// Of the smallest, and of random ones.
    pub stage_inputs: usize,
    /// Of each unusual class.
    pub unusual_inputs: usize,
    pub shrinking_inputs: usize,
    /// After a failure, to tell the possible mistakes apart.
    pub evidence_inputs: usize,
}

pub struct Trial {
    pub inputs: Inputs,
    pub expected: Value,
    pub most_work: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    Answer(Value),
    Fails,
    /// It gives no answer in time. That is wrong, but says nothing of the mistake.
    Hangs,
    /// Its own `require` is not met.
    Refuses,
    /// It was not run to its end, and so is neither right nor wrong.
    Unknown,
}

/// A rule or a program that is tested.
pub trait Suspect {
    fn effort(&self) -> Effort;

    /// One for each trial, in their order.
    fn replies(&mut self, trials: &[Trial]) -> Vec<Reply>;

    /// The work that it has done since it was last asked.
    fn take_work(&mut self) -> u64 {
        0
    }

    /// For the symbols and numbers that it mentions.
    fn rule(&self) -> Option<&Rule> {
        None
    }

    fn own_inputs(&self) -> Option<Inputs> {
        None
    }
}

choice! {
    /// Each class is tried only if none before it has a failure.
    pub enum InputClass {
        Ordinary = "ordinary",
        Large = "large",
        /// With an empty list or string, or a size of zero. A book may exclude it.
        Degenerate = "degenerate",
    }
}

#[derive(Debug)]
pub struct Failure {
    pub inputs: Inputs,
    pub expected: Value,
    pub reply: Reply,
    pub class: InputClass,
}

#[derive(Debug)]
struct Evidence {
    inputs: Inputs,
    /// `None` if it failed.
    answer: Option<Value>,
}

#[derive(Debug, Default)]
pub struct Findings {
    pub failure: Option<Failure>,
    pub tried: usize,
    pub agreed: usize,
    pub refused: usize,
    agreeing: Vec<Evidence>,
    differing: Vec<Evidence>,
}

fn is_near(simulated: &Value, printed: &Value) -> bool {
    let (own, other) = (simulated.approximate(), printed.approximate());
    simulated == printed
        || (simulated.is_fraction() && (own - other).abs() <= PRINTED_ACCURACY * own.abs())
}

impl Findings {
    /// The changes to the reference that give all of the replies, and `more` too.
    pub fn diagnosis<'a>(
        &'a self,
        reference: &dyn Oracle,
        more: Vec<Observation<'a>>,
    ) -> Option<Diagnosis> {
        // Almost any change alters the answer for an empty input, so that would be a guess.
        self.failure
            .as_ref()
            .filter(|it| it.reply != Reply::Hangs && it.class != InputClass::Degenerate)?;
        let observation = |Evidence { inputs, answer }: &'a Evidence| {
            let fits = move |run: &Simulation| match (&run.answer, answer) {
                (Some(simulated), Some(printed)) => is_near(simulated, printed),
                (simulated, printed) => simulated.is_none() && printed.is_none(),
            };
            Observation { inputs: inputs.clone(), fits: Box::new(fits) }
        };
        let differing = self.differing.iter().map(observation);
        let all = differing.chain(more).chain(self.agreeing.iter().map(observation));
        diagnose(&reference.forms(), &Vec::from_iter(all))
    }
}

/// One run through some inputs.
#[derive(Clone, Copy)]
struct Stage {
    class: InputClass,
    most_inputs: usize,
    most_work: u64,
    /// If not, what differs is only kept as evidence.
    stops_at_failure: bool,
}

struct Search<'a> {
    reference: &'a dyn Oracle,
    suspect: &'a mut dyn Suspect,
    progress: &'a Progress,
    usual: Inputs,
    seen: HashSet<String>,
    stage_work: u64,
    stage_inputs: usize,
    findings: Findings,
}

fn key(inputs: &Inputs) -> String {
    Datum::list(inputs.clone()).to_string()
}

impl Search<'_> {
    fn is_degenerate(&self, inputs: &Inputs) -> bool {
        let is_nothing = |datum: &Datum| {
            datum.number().map_or(datum.count() == 0, |it| matches!(it, Value::Whole(0)))
        };
        inputs.iter().zip(&self.usual).any(|(datum, usual)| is_nothing(datum) && !is_nothing(usual))
    }

    /// `None` if the inputs are of another class, were tried before, or are refused by the reference.
    fn trial(&mut self, inputs: Inputs, stage: Stage) -> Option<Trial> {
        self.stage_work +=
            SETUP_WORK + ITEM_WORK * inputs.iter().map(|it| it.size() as u64).sum::<u64>();
        let is_of_class = self.is_degenerate(&inputs) == (stage.class == InputClass::Degenerate);
        if !is_of_class || !self.seen.insert(key(&inputs)) {
            return None;
        }
        let run = FillOptions { most_work: stage.most_work, ..FillOptions::new(self.progress) };
        let answered = self.reference.answer(&inputs, run);
        self.stage_work += answered.as_ref().map_or_else(|work| *work, |it| it.work);
        Some(Trial { inputs, expected: answered.ok()?.result, most_work: stage.most_work })
    }

    /// Gives whether the reply is wrong.
    fn record(&mut self, trial: &Trial, reply: &Reply) -> bool {
        let findings = &mut self.findings;
        let answer = match reply {
            Reply::Refuses | Reply::Unknown => {
                findings.refused += usize::from(*reply == Reply::Refuses);
                return false;
            }
            Reply::Answer(answer) => Some(answer.clone()),
            Reply::Fails | Reply::Hangs => None,
        };
        let agrees = answer.as_ref() == Some(&trial.expected);
        findings.tried += 1;
        findings.agreed += usize::from(agrees);
        let kept = if agrees { &mut findings.agreeing } else { &mut findings.differing };
        if *reply != Reply::Hangs {
            kept.insert(0, Evidence { inputs: trial.inputs.clone(), answer });
            kept.truncate(MOST_EVIDENCE);
        }
        !agrees
    }

    /// Whether one of the inputs fails, before the stage's budget runs out. It is then the failure.
    fn any_fails(&mut self, mut all: impl Iterator<Item = Inputs>, stage: Stage) -> Result<bool> {
        loop {
            let mut trials = Vec::new();
            let batch = self
                .suspect
                .effort()
                .batch
                .min(stage.most_inputs.saturating_sub(self.stage_inputs));
            while trials.len() < batch
                && self.stage_work <= STAGE_WORK
                && let Some(inputs) = all.next()
            {
                self.progress.check()?;
                trials.extend(self.trial(inputs, stage));
            }
            if trials.is_empty() {
                return Ok(false);
            }
            let replies = self.suspect.replies(&trials);
            self.stage_inputs += replies.iter().filter(|reply| **reply != Reply::Refuses).count();
            self.stage_work += self.suspect.take_work()
                + if replies.contains(&Reply::Hangs) { HANG_WORK } else { 0 };
            let mut results = trials.into_iter().zip(replies);
            if let Some((trial, reply)) =
                results.find(|(trial, reply)| self.record(trial, reply) && stage.stops_at_failure)
            {
                // The rest of the batch was never looked at.
                results.for_each(|(later, _)| _ = self.seen.remove(&key(&later.inputs)));
                let Trial { inputs, expected, .. } = trial;
                self.findings.failure =
                    Some(Failure { inputs, expected, reply, class: stage.class });
                return Ok(true);
            }
        }
    }

    fn run(&mut self, all: impl Iterator<Item = Inputs>, stage: Stage) -> Result<bool> {
        (self.stage_work, self.stage_inputs) = (0, 0);
        self.any_fails(all, stage)
    }

    fn stage(&self, class: InputClass) -> Stage {
        Stage {
            class,
            most_inputs: self.suspect.effort().stage_inputs,
            most_work: TRIAL_WORK,
            stops_at_failure: true,
        }
    }

    fn find(&mut self, usual: &Sampler, wider: &Sampler, large: &Sampler) -> Result<bool> {
        let random = &mut Random(SEED);
        if self.run(usual.smallest_first(), self.stage(InputClass::Ordinary))? {
            return Ok(true);
        }
        self.progress.report(1, 2)?;
        let ordinary = self.stage(InputClass::Ordinary);
        let unusual = Stage { most_inputs: self.suspect.effort().unusual_inputs, ..ordinary };
        let own = [self.usual.clone()].into_iter().chain(self.suspect.own_inputs());
        Ok(self.run(repeat_with(|| usual.random(random)), ordinary)?
            || self.run(own, Stage { most_work: OWN_WORK, ..ordinary })?
            || (wider.has_additions()
                && self.run(repeat_with(|| wider.random(random)), unusual)?)
            || self.run(
                repeat_with(|| large.random(random)),
                Stage { class: InputClass::Large, ..unusual },
            )?
            || self
                .run(usual.smallest_first(), Stage { class: InputClass::Degenerate, ..unusual })?)
    }

    fn failing_inputs(&self) -> Inputs {
        self.findings.failure.as_ref().map(|it| it.inputs.clone()).unwrap_or_default()
    }

    fn shrink(&mut self, sampler: &Sampler, class: InputClass) -> Result<()> {
        let most_inputs = self.suspect.effort().shrinking_inputs;
        let stage = Stage { most_inputs, most_work: OWN_WORK, ..self.stage(class) };
        (self.stage_work, self.stage_inputs) = (0, 0);
        while self.any_fails(sampler.simpler(&self.failing_inputs()), stage)? {}
        Ok(())
    }

    fn improve(&mut self, usual: &Sampler, large: &Sampler) -> Result<()> {
        let Some(Failure { class, reply, .. }) = &self.findings.failure else { return Ok(()) };
        let (class, hangs) = (*class, *reply == Reply::Hangs);
        self.shrink(large, class)?;
        if hangs {
            return Ok(());
        }
        // Some mistakes need several numbers to shrink at once, as greedy change does.
        if self.run(usual.smaller_alike(&self.failing_inputs()), self.stage(class))? {
            self.shrink(large, class)?;
        }
        let random = &mut Random(!SEED);
        let evidence = Stage {
            most_inputs: self.suspect.effort().evidence_inputs,
            stops_at_failure: false,
            ..self.stage(InputClass::Ordinary)
        };
        let others = [self.usual.clone()].into_iter().chain(repeat_with(|| usual.random(random)));
        self.run(others, evidence)?;
        let round =
            Stage { most_inputs: evidence.most_inputs.div_ceil(2 * NARROWING_ROUNDS), ..evidence };
        for _ in 0..NARROWING_ROUNDS {
            let Some(diagnosis) = self.findings.diagnosis(self.reference, Vec::new()) else {
                break;
            };
            let drawn = repeat_with(|| usual.random(random)).take(NARROWING_DRAWS);
            self.run(drawn.filter(|inputs| diagnosis.is_narrowed_by(inputs)), round)?;
            if self.stage_inputs == 0 {
                break;
            }
        }
        Ok(())
    }
}

pub fn search(
    reference: &dyn Oracle,
    suspect: &mut dyn Suspect,
    progress: &Progress,
) -> Result<Findings> {
    let (usual_inputs, forms) = (reference.own_inputs(), reference.forms());
    let usual = Sampler::new(&usual_inputs, forms.first().cloned())?;
    let wider = usual.with_mentions(forms.iter().map(|rule| &**rule).chain(suspect.rule()));
    let large = wider.with_large_numbers();
    let mut search = Search {
        reference,
        suspect,
        progress,
        usual: usual_inputs,
        seen: HashSet::new(),
        stage_work: 0,
        stage_inputs: 0,
        findings: Findings::default(),
    };
    search.find(&usual, &wider, &large)?;
    search.improve(&usual, &large)?;
    progress.check()?;
    if search.findings.tried == 0 {
        return Err(RuleFault::NothingToCompare.into());
    }
    Ok(search.findings)
}
