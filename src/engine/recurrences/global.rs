//! Global alignment (Needleman-Wunsch) with linear gaps: edit distance with scores
//! in place of costs. O(mn) time and space.

use super::EDIT;
use crate::engine::{Family, Goal, Question, Recurrence};

pub const GLOBAL: Recurrence = Recurrence {
    name: "global",
    question: Question::Score,
    goal: Goal::Max,
    family: Family::Scores,
    ..EDIT
};
