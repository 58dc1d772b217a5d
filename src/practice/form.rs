//! What a sheet prints round each exercise.

use crate::explain::say;
use crate::stepping::Narrator;

/// With its inputs in full, and its number on the sheet.
pub fn exercise_title(narrator: Narrator, number: usize) -> String {
    let wording = narrator.wording();
    format!("{number}. {}: {}", wording.heading(), wording.about(usize::MAX / 2))
}

pub fn task_line(narrator: Narrator) -> String {
    let has_traceback = narrator.alignment().is_some() || narrator.walk.answer_cell().is_some();
    let locale = narrator.locale;
    if has_traceback { say!(locale, ExerciseTask) } else { say!(locale, ExerciseFill) }
}

/// The captions of the lines for the result and for the solution.
pub fn answer_captions(narrator: Narrator) -> [String; 2] {
    let locale = narrator.locale;
    let is_aligned = narrator.alignment().is_some();
    let solution =
        if is_aligned { say!(locale, SheetAlignment) } else { say!(locale, SheetSolution) };
    [say!(locale, SheetResult), solution]
}

/// All that stands under an exercise before a student has written anything.
pub(super) fn printed_lines(narrator: Narrator) -> Vec<String> {
    let task = [task_line(narrator), narrator.wording().task()];
    task.into_iter().chain(answer_captions(narrator)).collect()
}
