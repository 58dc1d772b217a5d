//! A quiz on the screen, with the answer as far as it is given.

use crate::practice::Quiz;
use crate::stepping::Pointers;

#[derive(Clone)]
pub struct QuizState {
    pub quiz: Quiz,
    pub typed: String,
    pub arrows: Pointers,
}
