//! Which input of a rule stands for which of its reference.

use itertools::Itertools;

use crate::rule::{Datum, Inputs, Result, Rule, RuleFault};

/// How deep its lists go, and whether strings are at the bottom.
fn kind(datum: &Datum) -> (usize, bool) {
    let has_letters = matches!(datum, Datum::Letters(_)) || datum.items().any(|item| kind(&item).1);
    (datum.depth(), has_letters)
}

/// For each input of the reference, its place among the rule's. Those with no namesake are matched
/// in order, if both have equally many of that kind left.
pub fn matched_places(
    rule: &Rule,
    own: &Inputs,
    names: &[String],
    theirs: &Inputs,
) -> Result<Vec<usize>> {
    let namesakes = Vec::from_iter(names.iter().map(|name| rule.input_named(name)));
    let place = |number: usize| {
        let wanted = kind(&theirs[number]);
        let open =
            (0..names.len()).filter(|&it| namesakes[it].is_none() && kind(&theirs[it]) == wanted);
        let free =
            (0..own.len()).filter(|&it| !namesakes.contains(&Some(it)) && kind(&own[it]) == wanted);
        let (open, free) = (Vec::from_iter(open), Vec::from_iter(free));
        let rank = open.iter().position(|&it| it == number).filter(|_| open.len() == free.len());
        namesakes[number]
            .or(rank.map(|rank| free[rank]))
            .ok_or_else(|| RuleFault::LacksInput(names[number].clone()).into())
    };
    (0..names.len()).map(place).try_collect()
}
