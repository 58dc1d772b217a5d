//! Which algorithms an option applies to.

use crate::dictionary::Structure;
use crate::engine::recurrences::{EDIT, GLOBAL, LCS};
use crate::engine::{Ends, Family, Op, Recurrence};
use crate::lesson::Algorithm;

pub fn any(_: Algorithm) -> bool {
    true
}

pub fn tabular(algorithm: Algorithm) -> bool {
    algorithm.has_table()
}

pub fn ruled(algorithm: Algorithm) -> bool {
    algorithm == Algorithm::Rule
}

pub fn of_strings(algorithm: Algorithm) -> bool {
    algorithm.recurrence().is_some()
}

pub fn is_one_of(algorithm: Algorithm, recurrences: &[Recurrence]) -> bool {
    algorithm.recurrence().is_some_and(|own| recurrences.contains(&own))
}

pub fn aligns_whole_strings(algorithm: Algorithm) -> bool {
    is_one_of(algorithm, &[EDIT, LCS, GLOBAL])
}

pub fn spelling(algorithm: Algorithm) -> bool {
    algorithm == Algorithm::Suggest
}

pub fn hashed(algorithm: Algorithm) -> bool {
    algorithm == Algorithm::Dict(Structure::Hash)
}

pub fn limited(algorithm: Algorithm) -> bool {
    matches!(algorithm, Algorithm::Suggest | Algorithm::Dict(Structure::Kgram))
        || algorithm.recurrence().is_some_and(|recurrence| recurrence.ends == Ends::LastRow)
}

pub fn charges(algorithm: Algorithm, op: Op) -> bool {
    spelling(algorithm)
        || algorithm.recurrence().is_some_and(|r| r.family == Family::Costs && r.allows(op))
}

pub fn weighted(algorithm: Algorithm) -> bool {
    charges(algorithm, Op::Match) || scored(algorithm)
}

pub fn scored(algorithm: Algorithm) -> bool {
    algorithm.recurrence().is_some_and(|recurrence| recurrence.family == Family::Scores)
}
