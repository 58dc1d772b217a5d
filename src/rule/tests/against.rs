//! `--against` finds planted mistakes, on small inputs, and blames no right rule.

use super::*;
use crate::lesson::RuleText;

/// A built-in rule with one part changed, compared with the rule itself.
fn compared(name: &str, old: &str, new: &str) -> Comparison {
    let right = RuleText::named(name.as_ref()).parse().unwrap();
    let source = right.source_in("en");
    assert!(source.contains(old), "{old}");
    let changed = Arc::new(Rule::parse(&source.replacen(old, new, 1)).unwrap());
    let reference = ReferenceRule { inputs: right.own_inputs().unwrap(), rule: Arc::new(right) };
    compare(&changed, &changed.own_inputs().unwrap(), &reference, &Progress::default()).unwrap()
}

#[test]
fn a_planted_mistake_is_found_on_a_smallest_input() {
    for (name, old, new, smallest) in [
        ("knapsack", "K[i-1, c - weights[i]] +", "K[i, c - weights[i]] +", "[[1],[1],2]"),
        ("knapsack", "weights[i] <= c", "weights[i] < c", "[[1],[1],1]"),
        ("knapsack", " if weights[i] <= c", "", "[[1],[1],0]"),
        ("lis", "a[i] < a[j]", "a[i] <= a[j]", "[[1,1]]"),
        ("lis", "max(0, L[j] for j in 1..n)", "L[n] if n > 0 else 0", "[[1,2,1]]"),
        ("fibonacci", "F[1] = 1", "F[1] = 1\nF[20] = 0", "[20]"),
        ("intervals", "ends[i] <= starts[j]", "ends[i] < starts[j]", "[[1,2],[2,3],[1,1]]"),
        ("matrix-chain", "p[i-1] * p[k]", "p[i] * p[k]", "[[1,2,1]]"),
        ("nussinov", "j-loop-1", "j-loop-2", "[\"AU\",0]"),
    ] {
        let found = compared(name, old, new).counterexample.expect(new);
        assert_eq!(Datum::list(found.inputs).to_string(), smallest, "{new}");
    }
}

#[test]
fn mistakes_in_graphs_and_probabilities_are_found() {
    for (name, old, new) in [
        ("bellman-ford", "w[u][v] for", "w[v][u] for"),
        ("floyd-warshall", "k != i and k != j", "i < k and k < j"),
        ("viterbi", "* move[r][s]", "* move[s][r]"),
        ("optimal-bst", "r in i..j", "r in i..i"),
    ] {
        assert!(compared(name, old, new).counterexample.is_some(), "{new}");
    }
}

#[test]
fn greedy_change_fails_on_the_classic_coins() {
    let greedy =
        "require 1 in coins\nC[v] = C[v - max(c for c in coins if c <= v)] + 1\nC[v] = min(";
    let found = compared("coins", "C[v] = min(", greedy).counterexample.unwrap();
    assert_eq!(Datum::list(found.inputs).to_string(), "[[1,3,4],6]");
}

#[test]
fn another_form_of_a_right_rule_agrees() {
    let comparison = compared("fibonacci", "F[1] = 1", "F[i] = 1 if i <= 2");
    assert!(comparison.counterexample.is_none());
    assert!(comparison.tried > 20);
}
