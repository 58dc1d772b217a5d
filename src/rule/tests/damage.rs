//! The built-in rules, damaged at random, are either filled or refused.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::engine::tests::seeded_or_quick;
use crate::engine::{Choice, Direction};
use crate::explain::Locale;
use crate::lesson::{RULES, RuleError, RuleText};

const SCRAPS: &str = "|\n| |,|(|)|[|]|{|}|\"|\\|#|=|==|-|+|*|//|/|^|%|..|.|0|1|-1|0.5|inf|true|9223372036854775807|\
    99999999999999999999999999999999999999|i|j|n| if | else | for | in | and | not | gives | why | <= |max(|sum(|len(|\
    \"a\"|[]|è|\u{301}|語|\r|\t|\ntable U[i in 1..0]\n|\nanswer 1\n";
const MOST_WORK: u64 = 100_000;

/// All that a view may ask of a rule.
fn use_fully(source: &str, order: Option<FillOrder>) -> Result<()> {
    let filled = filled_by(source, order, MOST_WORK)?;
    Rule::parse(&filled.rule().source_in("it")).expect("a copy is a rule too");
    for place in filled.order.places() {
        let working = filled.working(ValueSource::Cell(place)).expect("it was filled");
        assert_eq!(Some(working.value), filled.value(place));
    }
    SolutionWriter::new(&filled, "ro")
        .solution(&Trace::preferred(&filled).next_solution(&filled, Direction::Previous));
    filled.count_ways(&Progress::default())?;
    Ok(())
}

proptest! {
    #![proptest_config(seeded_or_quick(4000, 30))]

    #[test]
    fn a_damaged_rule_is_filled_or_refused_with_a_place(
        builtin in select(RULES),
        order in prop::option::of(select(FillOrder::all())),
        edits in prop::collection::vec((any::<Index>(), 0..3usize, select(Vec::from_iter(SCRAPS.split('|')))), 1..3),
    ) {
        let mut text = Vec::from_iter(RuleText::Builtin(builtin).parse().unwrap().source_in("en").chars());
        for (place, removed, scrap) in edits {
            let start = place.index(text.len());
            text.splice(start..(start + removed).min(text.len()), scrap.chars());
        }
        let source = String::from_iter(text);
        if let Err(error) = use_fully(&source, order) {
            let has_place = error.span.is_some();
            let needs_none = matches!(error.fault, RuleFault::MissingStatement(_) | RuleFault::Limit(_));
            let error = Box::new(RuleError { rule: RuleText::Inline(source.into()), error });
            let told = Locale::default().error(&crate::lesson::Cause::from(error).into());
            prop_assert!(needs_none || (has_place && told.ends_with('^')), "{}", told);
        }
    }
}
