//! The steps of a dictionary structure, and its exports.

use std::mem::discriminant;

use serde_json::{Value, json};

use super::DictionaryRun;
use crate::dictionary::{Activity, Word};
use crate::engine;
use crate::engine::diagram::Diagram;
use crate::engine::{Choice, Direction};
use crate::explain::{ColourRole, Line, Locale, say};
use crate::lesson::Example;
use crate::step::facts::{Fact, inline};
use crate::step::{Block, Passage, Picture, Role, Step, first_shown};
use crate::subjects::steppable::seek;
use crate::subjects::{Request, Steppable};

fn texts<'w>(words: impl IntoIterator<Item = &'w Word>) -> Value {
    words.into_iter().map(Word::to_string).collect()
}

fn nested_texts(lists: &[Vec<Word>]) -> Value {
    lists.iter().map(texts).collect()
}

/// About how many characters a step's sentence takes.
const SENTENCE_LENGTH: usize = 120;

impl DictionaryRun {
    /// The keys in their order, scrolled to the one that is being inserted.
    fn queue(&self, step: usize, room: usize, locale: Locale) -> Line {
        let keys = &self.setup.keys;
        let current = match self.task_at(step) {
            Activity::Insert(place) => Some(place),
            Activity::Begin => None,
            _ => Some(keys.len()),
        };
        let key = |(place, key): (usize, &Word)| {
            let style = match Some(place).cmp(&current) {
                std::cmp::Ordering::Less => ColourRole::Muted.into(),
                std::cmp::Ordering::Equal => ColourRole::Accent.filled(),
                std::cmp::Ordering::Greater => ColourRole::Plain.into(),
            };
            Line::of(locale.symbol(&key.to_string()), style)
        };
        let upto = |count| Line::joined(keys.iter().enumerate().take(count).map(key), " ");
        let all = upto(keys.len());
        let first =
            first_shown(upto(current.map_or(0, |place| place + 1)).width(), room, all.width() + 1);
        all.columns(first..first + room)
    }

    pub(super) fn task_at(&self, step: usize) -> Activity {
        self.run.steps[step].task
    }
}

impl Steppable for DictionaryRun {
    fn example(&self) -> &Example {
        &self.example
    }

    fn result(&self) -> engine::Value {
        engine::Value::Whole(self.run.outcome.matches.len() as i64)
    }

    fn last_step(&self) -> usize {
        self.run.steps.len() - 1
    }

    fn row_step(&self, step: usize, direction: Direction) -> usize {
        seek(self, step, direction, |step| self.task_at(step) != self.task_at(step + 1))
    }

    fn phase_step(&self, step: usize, direction: Direction) -> usize {
        let kind = |step| discriminant(&self.task_at(step));
        seek(self, step, direction, |step| kind(step) != kind(step - 1))
    }

    fn subcommand(&self) -> &'static str {
        "dict"
    }

    fn facts(&self) -> Vec<Fact<'_>> {
        let outcome = &self.run.outcome;
        let mut facts = vec![Fact::new("structure", json!(self.setup.structure.name()))];
        facts.extend(outcome.numbers.iter().map(|it| Fact::raw("keys", inline(it.iter()))));
        let mut add =
            |name, value: Option<Value>| facts.extend(value.map(|it| Fact::new(name, it)));
        add("buckets", outcome.buckets.as_deref().map(nested_texts));
        add("probes", outcome.probes.map(Value::from));
        add("rejected", outcome.buckets.as_ref().map(|_| texts(&outcome.rejected)));
        let levels = outcome.levels.as_ref();
        add("levels", levels.map(|it| it.iter().map(|nodes| nested_texts(nodes)).collect()));
        add("lookup", outcome.lookup.clone().map(Value::from));
        add("candidates", outcome.candidates.as_ref().map(texts));
        add("matches", self.setup.query.as_ref().map(|_| texts(&outcome.matches)));
        add("comparisons", self.run.steps.last().map(|step| step.comparisons.into()));
        facts
    }

    fn passages(&self, step: usize, title: Option<&str>, words: Locale) -> Vec<Passage> {
        let line = |text: String| Passage::Lines(vec![Line::plain(text)]);
        let title = title.map_or_else(|| self.heading(words), String::from);
        let mut passages = vec![line(title), Passage::Prose(self.rule(words))];
        for done in 1..(step + 1).min(self.last_step()) {
            if self.task_at(done) != self.task_at(done - 1) {
                passages.extend([Passage::Break, line(self.task(done, words))]);
            }
            passages.push(line(format!("  {}", self.sentence(done, words))));
        }
        let picture = Passage::Picture(self.setup.picture(step));
        passages.extend([Passage::Break, picture, Passage::Break]);
        passages.extend((step == self.last_step()).then(|| line(self.sentence(step, words))));
        passages.push(line(say!(words, ComparisonsInAll, total: self.run.steps[step].comparisons)));
        passages
    }

    fn describe(&self, request: &Request) -> Step<'_> {
        let Request { step, locale, .. } = *request;
        let picture = self.setup.picture(step);
        let is_reversed = matches!(picture, Diagram::Tree { reversed: true, .. })
            && self.task_at(step) != Activity::Reverse;
        let mut task = Line::bold(self.task(step, locale));
        if is_reversed {
            task.push(format!("   {}", say!(locale, TaskReverse)), ColourRole::Plain);
        }
        task.push(format!("   {}", self.comparisons(step, locale)), ColourRole::Muted);
        let panel = vec![
            Block::columns(Role::Figures, move |room| vec![self.queue(step, room.columns, locale)]),
            Block::sentence(Role::Headline, task),
            Block::sentence(Role::Meaning, Line::plain(self.sentence(step, locale)))
                .reserving(SENTENCE_LENGTH),
            Block::sentence(Role::Reason, Line::muted(self.rule(locale))),
        ];
        Step { panel, picture: Some(Picture::Structure(picture)), ..Step::default() }
    }
}
