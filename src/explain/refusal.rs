//! Why a request is not carried out.

use crate::lesson;

/// The program then stops with exit status 2.
pub enum Refusal {
    Worded(String),
    Lesson(lesson::Error),
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self::Worded(message)
    }
}

impl<E: Into<lesson::Error>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::Lesson(error.into())
    }
}
