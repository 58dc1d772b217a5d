//! What a sheet prints round each exercise.

use crate::stepping::{Narrator, TitleRoom};

/// With its inputs in full, and its number on the sheet.
pub fn exercise_title(narrator: Narrator, number: usize) -> String {
    let inputs = narrator.walk.title_inputs(TitleRoom::WHOLE, narrator.locale);
    format!("{number}. {}: {inputs}", narrator.texts().heading)
}

/// All that stands under an exercise before a student has written anything.
pub(super) fn printed_lines(narrator: Narrator) -> Vec<String> {
    let task = [narrator.task_line(), narrator.task()];
    task.into_iter().chain(narrator.answer_captions()).collect()
}
