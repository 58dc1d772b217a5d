//! The known name that is nearest to a mistyped one.

use crate::engine::recurrences::OSA;
use crate::engine::{Cost, Problem, Progress, Settings, Table};

/// How many characters of a name are compared.
const MAX_COMPARED: usize = 64;

fn distance(typed: &str, name: &str) -> Option<Cost> {
    let problem = Problem::new(typed, name, &Settings::standard(OSA)).ok()?;
    Some(Table::fill(problem, &Progress::default()).ok()?.result())
}

/// The nearest name, if it is close enough for what was typed to be a typo.
pub fn near<'n>(typed: &str, known: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    let (name, typed) = (nearest(typed, known), typed.to_lowercase());
    let begins = typed.len() > 2 && name.starts_with(&typed);
    (begins || distance(&typed, name)? * 3 <= Cost::ONE * name.len()).then_some(name)
}

/// The known name that takes the fewest edits to reach, or one that begins with what was typed.
pub fn nearest<'n>(typed: &str, known: impl IntoIterator<Item = &'n str>) -> &'n str {
    let compared = |name: &str| String::from_iter(name.to_lowercase().chars().take(MAX_COMPARED));
    let typed = compared(typed);
    let rank = |name: &&str| {
        let begins = typed.len() > 2 && name.starts_with(&typed);
        (!begins, distance(&typed, &compared(name)))
    };
    known.into_iter().min_by_key(rank).unwrap_or_default()
}
