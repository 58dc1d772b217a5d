//! The kinds of mistake in many tables, the commonest first.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use itertools::Itertools;

use crate::classroom::Work;
use crate::classroom::marking::{FollowedRule, Subproblems};
use crate::classroom::remarks::other_rules_sentence;
use crate::classroom::statements::StatementKind;
use crate::engine::Choice;
use crate::explain::{Locale, say};
use crate::subjects::{Slip, either, likeliest};

/// The most kinds that are listed.
const LISTED: usize = 5;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct CommonMistake {
    /// For JSON: each cause that fits.
    pub names: Vec<&'static str>,
    pub description: String,
    /// How many tables have it.
    pub tables: usize,
}

fn slip_kind(slips: &[Slip], locale: Locale) -> CommonMistake {
    let slips = likeliest(slips);
    let names = slips.iter().map(|slip| slip.name()).collect();
    CommonMistake { names, description: either(&slips, locale), tables: 1 }
}

fn kinds(work: &Work, locale: Locale) -> BTreeSet<CommonMistake> {
    let named = |name, description| CommonMistake { names: vec![name], description, tables: 1 };
    let marking = &work.marking;
    let mut kinds = BTreeSet::new();
    match marking.over {
        _ if !marking.is_rotated => {}
        Subproblems::Suffixes => _ = kinds.insert(named("suffixes", say!(locale, CommonSuffixes))),
        Subproblems::Prefixes => _ = kinds.insert(named("prefixes", say!(locale, CommonPrefixes))),
    }
    match &marking.rule {
        _ if marking.names_causes() => {
            kinds.extend(marking.mistakes().map(|marked| slip_kind(marked.slips(), locale)));
        }
        FollowedRule::Set => {}
        FollowedRule::Other(other) => {
            let sentence = other_rules_sentence(other, locale);
            kinds.insert(named("other-rules", say!(locale, CommonOtherRules, sentence)));
        }
        FollowedRule::Unknown { habit: Some(habit) } => {
            _ = kinds.insert(slip_kind(&[*habit], locale))
        }
        FollowedRule::Unknown { habit: None } => {
            kinds.insert(named("unknown-rule", say!(locale, CommonUnknownRule)));
        }
    }
    // What is stated under a wrong table is likely only to follow from it.
    let statements = work.statements.iter().filter(|it| !it.is_right && !marking.is_wrong());
    kinds.extend(statements.map(|statement| match statement.kind {
        StatementKind::Result | StatementKind::Solution => {
            named("wrong-result", say!(locale, CommonResult))
        }
        StatementKind::Alignment => named("wrong-alignment", say!(locale, CommonAlignment)),
    }));
    kinds
}

pub fn common_mistakes<'w>(
    works: impl Iterator<Item = &'w Work>,
    locale: Locale,
) -> Vec<CommonMistake> {
    let counted = works.flat_map(|work| kinds(work, locale)).sorted().dedup_with_count();
    let mistakes = counted.map(|(tables, kind)| CommonMistake { tables, ..kind });
    mistakes.sorted_by_key(|mistake| Reverse(mistake.tables)).take(LISTED).collect()
}
