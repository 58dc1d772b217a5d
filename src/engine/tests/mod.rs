//! The engine against references that share no code with it.

mod brute_force;
mod properties;
mod sampling;
mod variants;

use std::sync::Arc;

use proptest::prelude::*;

pub use self::sampling::{sampled, seeded, seeded_or_quick, tries_all};
use super::*;

pub fn filled(problem: &Problem) -> Arc<Table> {
    Arc::new(Table::fill(problem.clone(), &Progress::default()).unwrap())
}

fn traced(problem: &Problem) -> Traceback {
    Traceback::new(filled(problem), Preference::default(), None, None).unwrap()
}

pub fn standard(recurrence: Recurrence, x: &str, y: &str) -> Problem {
    Problem::new(x, y, &Settings::standard(recurrence)).unwrap()
}

/// Any recurrence over a, b and c, with standard, decimal or matrix weights.
pub fn any_problem(longest: usize) -> impl Strategy<Value = Problem> {
    let text = || prop::collection::vec(prop::char::range('a', 'c'), 0..=longest);
    let tenths = prop::collection::vec(-12i64..=25, 14);
    // The scales reach each width of integer that the fill can choose.
    let scale = prop::sample::select(vec![100, 500, 500, 1000, 1_000_003, 39_000_001]);
    (prop::sample::select(recurrences::ALL), text(), text(), tenths, scale, 0..4).prop_filter_map(
        "the recurrence refuses these weights",
        |(recurrence, mut x, mut y, numbers, scale, style)| {
            let mut settings = Settings::standard(recurrence);
            let weight = |n: usize| {
                let signed = recurrence.family == Family::Scores;
                let number = if signed { numbers[n] } else { numbers[n].abs() % 5 };
                Cost::from_thousandths(number * scale + i64::from(scale > 1000 && n == 1))
            };
            if recurrence.family != Family::Lengths && style > 0 {
                let [matched, substitute, delete, insert, transpose] = [0, 1, 2, 3, 4].map(weight);
                let matched = if style == 1 { settings.weights.matched } else { matched };
                settings.weights = Weights { matched, substitute, delete, insert, transpose };
                let labels = ["a", "b", "c"].map(String::from).to_vec();
                let weights = (5..14).map(weight).collect();
                let matrix = PairMatrix { rows: labels.clone(), columns: labels, weights };
                settings.matrix = (style == 3).then(|| Arc::new(matrix));
            }
            if recurrence.diagonal_only() {
                x.truncate(y.len());
                y.truncate(x.len());
            }
            Problem::new(&String::from_iter(x), &String::from_iter(y), &settings).ok()
        },
    )
}
