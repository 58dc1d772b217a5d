//! What a sheet prints round each exercise.

use crate::stepping::Narrator;

/// With its inputs in full, and its number on the sheet.
pub fn exercise_title(narrator: Narrator, number: usize) -> String {
    let wording = narrator.wording();
    format!("{number}. {}: {}", wording.heading(), wording.about(usize::MAX / 2))
}

/// All that stands under an exercise before a student has written anything.
pub(super) fn printed_lines(narrator: Narrator) -> Vec<String> {
    let task = [narrator.task_line(), narrator.wording().task()];
    task.into_iter().chain(narrator.answer_captions()).collect()
}
