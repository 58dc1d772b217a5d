//! What a string table solves: its two strings, its result and its alignments.

use super::{StringTable, exercises, facts};
use crate::engine::{Question, Side, Value};
use crate::explain::{Locale, say};
use crate::lesson::{Example, Options};
use crate::step::facts::TaskFacts;
use crate::subjects::table::{AlignmentWording, Outcome, Solutions, Task};
use crate::subjects::{AnswerKey, SolutionOrder, StringKey, TitleRoom};

impl Task for StringTable {
    fn example(&self) -> &Example {
        &self.example
    }

    fn result(&self) -> Option<Value> {
        Some(self.table().result().into())
    }

    fn title_inputs(&self, room: TitleRoom, locale: Locale) -> String {
        let [x, y] = self.narrator(locale).prefixes(self.problem().corner(), room.input);
        match self.recurrence().question {
            Question::Distance => say!(locale, StringsTurned, x, y),
            Question::Occurrence => say!(locale, StringsSearched, x, y),
            _ => say!(locale, StringsCompared, x, y),
        }
    }

    fn outcome(&self, _: SolutionOrder, locale: Locale) -> Outcome {
        let narrator = self.narrator(locale);
        let letters = self.path.as_ref().map(|path| self.letters(path));
        Outcome {
            headline: narrator.headline(),
            findings: narrator.findings(),
            solution: letters.unwrap_or_default(),
            ..Outcome::default()
        }
    }

    fn symbol(&self, side: Side, index: usize) -> Option<&str> {
        let position =
            if self.is_over_suffixes() { self.symbols(side).len() - index } else { index };
        (position > 0).then(|| self.symbols(side).at(position))
    }

    fn heading(&self, _: usize, side: Side, place: usize, locale: Locale) -> String {
        self.notation().heading(self.symbol(side, place), locale)
    }

    fn facts(&self) -> TaskFacts<'_> {
        facts::of_task(self)
    }

    fn another_problem(&self) -> Option<Options> {
        exercises::another_problem(self)
    }

    fn answer_key(&self, _: Locale) -> Option<AnswerKey<'_>> {
        let table = self.over_prefixes();
        Some(AnswerKey::Strings(StringKey {
            traceback: &table.traceback,
            best: table.best(),
            limit: table.limit,
            gap: &table.notation().gap,
        }))
    }

    fn solutions(&self) -> &dyn Solutions {
        self
    }

    fn alignment(&self, locale: Locale) -> Option<Box<dyn AlignmentWording + '_>> {
        Some(Box::new(self.narrator(locale)))
    }
}
