//! Every structure against a plain scan.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::speller::RankedWord;
use super::*;
use crate::engine::diagram::Branch;
use crate::engine::diagram::Diagram;
use crate::engine::recurrences::{EDIT, OSA};
use crate::engine::tests::{filled, seeded};
use crate::engine::{Choice, Cost, Problem, Settings, Weights};

fn setup(structure: Structure, keys: &[String], query: Option<&str>) -> Setup {
    let word = |text: &str| Word::new(text, false);
    Setup::new(structure, keys.iter().map(|key| word(key)).collect(), query.map(word)).unwrap()
}

fn glob(query: &[u8], word: &[u8]) -> bool {
    match query {
        [] => word.is_empty(),
        [b'*', rest @ ..] => (0..=word.len()).any(|skipped| glob(rest, &word[skipped..])),
        [first, rest @ ..] => word.first() == Some(first) && glob(rest, &word[1..]),
    }
}

fn any_probe() -> impl Strategy<Value = Probe> {
    let all = [Probe::Chain, Probe::Linear, Probe::Quadratic, Probe::Step(6), Probe::Double];
    prop::sample::select(all.to_vec())
}

/// Checks the sizes of the nodes, lists the keys in order, and gives the depth of all leaves.
fn btree_depth(node: &Branch, order: usize, is_root: bool, keys: &mut Vec<String>) -> usize {
    let fewest = if is_root { 1 } else { order.div_ceil(2) - 1 };
    assert!((fewest..order).contains(&node.items.len()));
    assert!(node.children.is_empty() || node.children.len() == node.items.len() + 1);
    let mut depths = BTreeSet::new();
    for gap in 0..=node.items.len() {
        depths.insert(node.children.get(gap).map_or(0, |c| 1 + btree_depth(c, order, false, keys)));
        keys.extend(node.items.get(gap).map(|item| item.text.clone()));
    }
    assert_eq!(depths.len(), 1);
    depths.pop_first().unwrap()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_structure_answers_as_a_scan_does(
        structure in prop::sample::select(Structure::all()),
        keys in prop_oneof![prop::collection::vec("[a1]{1,5}", 1..14), prop::collection::vec("[12]{1,4}", 1..14)],
        query in "[a12*]{0,3}|[a1*]{0,6}",
        (buckets, order, gram_length) in (1..12usize, 3..7usize, 1..5usize),
        probe in any_probe(),
        grows in any::<bool>(),
    ) {
        let max_load = grows.then(|| Cost::from_thousandths(900));
        let setup = setup(structure, &keys, Some(&query));
        let RunResult { matches, rejected, .. } =
            Setup { buckets, order, gram_length, probe, max_load, ..setup }.run().outcome;
        prop_assert!(rejected.is_empty() || (!grows && probe != Probe::Chain));
        let held = keys.iter().filter(|key| !rejected.contains(&Word::new(key, false)));
        let scan: BTreeSet<String> = held.filter(|key| glob(query.as_bytes(), key.as_bytes())).cloned().collect();
        prop_assert_eq!(BTreeSet::from_iter(matches.iter().map(Word::to_string)), scan);
    }

    #[test]
    fn suggestions_equal_one_table_for_each_word(
        list in prop::collection::btree_map("[abc]{1,6}", 0..3u64, 0..30),
        typed in "[abcd]{0,6}",
        halves in prop::collection::vec(0..5i64, 6),
        swaps in any::<bool>(),
    ) {
        let cost = |n: usize| Cost::from_thousandths(halves[n] * 500);
        let matched = if halves[0] == 4 { cost(0) - cost(3).min(cost(0)) } else { Cost::ZERO };
        let weights = Weights { matched, substitute: cost(1), delete: cost(2), insert: cost(3), transpose: cost(4) };
        let settings = Settings { weights, ..Settings::standard(if swaps { OSA } else { EDIT }) };
        let list: Vec<_> = list.into_iter().map(|(word, frequency)| ListedWord { word, frequency: Frequency::Count(frequency) }).collect();
        let own_table = |ListedWord { word, frequency }: ListedWord| {
            let distance = filled(&Problem::new(&typed, &word, &settings).unwrap()).result();
            RankedWord { word, distance, frequency }
        };
        let mut scan: Vec<_> = list.iter().cloned().map(own_table).filter(|s| s.distance <= cost(5)).collect();
        scan.sort_by_key(|s| (s.distance, std::cmp::Reverse(s.frequency.rank())));
        let found = Speller::new(&list, false).unwrap().search(&typed, cost(5), &settings).unwrap();
        prop_assert_eq!(found.suggestions, scan);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_btree_is_sound_after_each_insertion(keys in prop::collection::vec("[a-f]{1,2}", 1..40), order in 3..8usize) {
        let setup = Setup { order, ..setup(Structure::Btree, &keys, None) };
        let steps = setup.run().steps;
        for count in 1..=keys.len() {
            let last = steps.iter().rposition(|step| step.task == Activity::Insert(count - 1)).unwrap();
            let Diagram::Tree { root, .. } = setup.picture(last) else { panic!("not a tree") };
            let mut in_order = Vec::new();
            btree_depth(&root, order, true, &mut in_order);
            prop_assert_eq!(in_order, Vec::from_iter(BTreeSet::from_iter(keys[..count].iter().cloned())));
        }
    }
}

#[test]
fn a_full_table_and_a_probe_cycle_are_told_apart() {
    let ending = |keys: [&str; 3], buckets, probe| {
        let setup = setup(Structure::Hash, &keys.map(String::from), None);
        let steps = Setup { buckets, probe, ..setup }.run().steps;
        steps[steps.len() - 2].event.clone()
    };
    assert_eq!(ending(["0", "1", "2"], 2, Probe::Linear), DictionaryEvent::Full);
    assert_eq!(ending(["0", "4", "8"], 4, Probe::Step(2)), DictionaryEvent::Cycle { visited: 2 });
    assert_eq!(ending(["0", "4", "8"], 4, Probe::Quadratic), DictionaryEvent::Cycle { visited: 2 });
}

#[test]
fn each_form_of_query_has_its_rotation() {
    for (query, lookup) in
        [("X", "X$"), ("X*", "$X*"), ("*X", "X$*"), ("*X*", "X*"), ("X*Y", "Y$X*")]
    {
        let run = setup(Structure::Permuterm, &["XY".into()], Some(query)).run();
        assert_eq!(run.outcome.lookup.unwrap(), lookup);
    }
}
