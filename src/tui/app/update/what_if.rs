//! After the editor: the changed table stands where the old one stood, and is compared with it.

use itertools::Itertools;

use crate::engine::{Choice, Interrupted, Progress};
use crate::explain::{Locale, say};
use crate::lesson::{Lang, Text};
use crate::subjects::{Comparison, Subject};
use crate::tui::app::state::{Editor, Field, Player};

/// The most columns of a value in the sentence that says what was changed.
const VALUE_ROOM: usize = 30;

/// One of the editor's fields, as it was and as it is.
struct FieldChange {
    before: Field,
    after: Field,
}

/// What the editor would show for each, so an empty field counts as its default.
fn changes(before: &Subject, after: &Subject) -> Vec<FieldChange> {
    let fields = |subject| Editor::of(subject).form.fields;
    let pairs = fields(before).into_iter().zip(fields(after));
    let is_changed = |(before, after): &(Field, Field)| {
        before.shown && after.shown && before.meant() != after.meant()
    };
    pairs.filter(is_changed).map(|(before, after)| FieldChange { before, after }).collect()
}

fn stated(changes: &[FieldChange]) -> Text {
    let in_language = |&lang: &Lang| {
        let locale = Locale { lang, ..Locale::default() };
        let value = |field: &Field| match field.meant() {
            "" => locale.sign("–"),
            choice if !field.choices.is_empty() => locale.choice(choice),
            text => locale.clip(text, VALUE_ROOM),
        };
        let state = |FieldChange { before, after }: &FieldChange| {
            let name = after.title(locale);
            say!(locale, WhatIfChange, name, after: value(after), before: value(before))
        };
        (lang, say!(locale, WhatIf, changes: changes.iter().map(state).join("; ")))
    };
    Text { versions: Lang::all().iter().map(in_language).collect(), builtin: true }
}

/// With both strings replaced, it is another problem and no question about this one.
fn is_new_problem(before: &Subject, after: &Subject) -> bool {
    let (before, after) = (before.options(), after.options());
    before.x != after.x && before.y != after.y
}

/// `None` unless the two are tables of one problem, with something changed.
pub fn comparison(
    before: &Subject,
    after: &Subject,
    progress: &Progress,
) -> Result<Option<Comparison>, Interrupted> {
    let Some((old, new)) = before.table().zip(after.table()) else { return Ok(None) };
    let changes = changes(before, after);
    if changes.is_empty() || is_new_problem(before, after) {
        return Ok(None);
    }
    Comparison::new(new, old.clone(), stated(&changes), progress).map(Some)
}

impl Player {
    /// Takes the old player's place. What was there before any change waits as its parent.
    pub(super) fn succeed(&mut self, old: Self) {
        let is_same_table = self.subject.table().is_some()
            && old.subject.table().is_some()
            && !is_new_problem(&old.subject, &self.subject);
        if is_same_table && self.quiz.is_none() {
            self.follow(&old, false);
            old.inspected.into_iter().for_each(|cell| self.inspect(cell));
        } else if old.step == old.subject.last_step() {
            self.step = self.subject.last_step();
        }
        self.parent = Some(Box::new(old.unedited().clone()));
    }
}
