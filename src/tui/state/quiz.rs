//! A quiz on the screen, with the answer as far as it is given.

use crate::stepping::Pointers;
use crate::subjects::Quiz;

#[derive(Clone)]
pub struct QuizState {
    pub quiz: Quiz,
    pub typed: String,
    pub arrows: Pointers,
}
