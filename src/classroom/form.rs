//! What a sheet prints round each exercise, and what a report calls a table.

use crate::explain::Locale;
use crate::export::Layout;
use crate::subjects::{Steppable, TitleRoom, Walkthrough};

/// With its inputs in full, and its number on the sheet.
pub fn exercise_title(walk: &Walkthrough, number: usize, locale: Locale) -> String {
    format!("{number}. {}: {}", walk.heading(locale), walk.title_inputs(TitleRoom::WHOLE, locale))
}

/// As the title of its text export has them.
pub fn short_inputs(walk: &Walkthrough, locale: Locale) -> String {
    walk.title_inputs(Layout::RELEASED.title_room, locale)
}

/// All that stands under an exercise in text, before a student has written anything.
pub(super) fn printed_lines(walk: &Walkthrough, locale: Locale) -> Vec<String> {
    let task = [walk.task_line(locale), Layout::RELEASED.task(walk, locale)];
    task.into_iter().chain(walk.answer_captions(locale)).collect()
}
