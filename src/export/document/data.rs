//! A page as the formats that hold data have it: CSV and JSON.

use super::Page;
use crate::engine::{Interrupted, Progress, Value};
use crate::explain::say;
use crate::figure::Figure;
use crate::step::facts::{Fact, TaskFacts};
use crate::subjects::Steppable;

/// What stands under a student's key.
pub struct AnswerLines {
    /// Of the result and of the solution.
    pub captions: [String; 2],
    pub result: Value,
    pub solution: String,
    /// How many optimal alignments there are, if the solution is one.
    pub tally: Option<String>,
}

/// The fields of JSON that are not the table's values.
#[derive(Default)]
pub struct PageFacts<'p> {
    /// The subcommand.
    pub algorithm: &'static str,
    pub task: TaskFacts<'p>,
    /// The result and the solutions. An exercise does not carry its answers.
    pub answers: Vec<Fact<'p>>,
}

impl Page {
    /// The table itself, whatever its subject's steps are. `None` if the page has none.
    pub fn data(&self) -> Option<Figure<'_>> {
        let walk = self.subject.data()?;
        let step = if self.subject.table().is_some() { self.step } else { walk.last_step() };
        self.figure_of(walk, step, walk.describe(&self.request_at(step)))
    }

    /// What an exercise must say, besides its title.
    pub fn task(&self) -> Option<String> {
        Some(self.layout.task(self.subject.data()?, self.locale))
    }

    /// `None` unless the page is a student's key.
    pub fn answer_lines(&self, progress: &Progress) -> Result<Option<AnswerLines>, Interrupted> {
        let is_key = self.handout.is_some() && self.blanks.is_none();
        let Some(walk) = self.subject.data().filter(|_| is_key) else { return Ok(None) };
        let locale = self.locale;
        let mut tally = None;
        if walk.is_aligned() {
            let alignments = walk.count_alignments(progress)?;
            let count = alignments.map_or_else(|| walk.count_solutions(progress), Ok)?;
            tally = Some(say!(locale, TallyAlignments, n: locale.count(&count)));
        }
        Ok(Some(AnswerLines {
            captions: walk.answer_captions(locale),
            result: walk.result(),
            solution: walk.outcome(self.layout.solution_order, locale).solution.clone(),
            tally,
        }))
    }

    pub fn facts(&self, progress: &Progress) -> Result<PageFacts<'_>, Interrupted> {
        let mut facts = PageFacts { algorithm: self.subject.subcommand(), ..PageFacts::default() };
        if let Some(walk) = self.subject.data() {
            facts.task = walk.task_facts();
            if self.blanks.is_none() {
                facts.answers = walk.solution_facts(progress)?;
            }
        }
        facts.answers.extend(self.subject.facts());
        Ok(facts)
    }
}
