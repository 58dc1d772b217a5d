//! What a sheet prints under each exercise.

use crate::explain::{Words, say};
use crate::stepping::{Narrator, Walkthrough};

/// The captions of the lines for the result and for the alignment.
pub fn answer_captions(words: Words) -> [String; 2] {
    [say!(words, SheetResult), say!(words, SheetAlignment)]
}

/// All that stands under an exercise before a student has written anything.
pub(super) fn printed_lines(walk: &Walkthrough, words: Words) -> Vec<String> {
    let task = [say!(words, ExerciseTask), Narrator { walk, words }.wording().weights()];
    task.into_iter().chain(answer_captions(words)).collect()
}
