//! Solutions that are stated beside the tables of built-in rules.

use itertools::Itertools;

use super::*;
use crate::engine::tests::sampled;
use crate::export::Format;
use crate::export::tests::finished;

/// Whether the last thing that is stated is right. `None` if it is not marked.
fn verdict_under(table: &str, line: &str, statement: &str) -> Option<bool> {
    work(line, &format!("{table}\n\n{statement}")).statements.last().map(|it| it.is_right)
}

fn verdict(line: &str, statement: &str) -> Option<bool> {
    verdict_under(&finished(&any_walk(line), Format::Csv), line, statement)
}

#[track_caller]
fn check(line: &str, right: &[&str], wrong: &[&str], unmarked: &[&str]) {
    for (statements, wanted) in [(right, Some(true)), (wrong, Some(false)), (unmarked, None)] {
        for statement in statements {
            assert_eq!(verdict(line, statement), wanted, "{line}: {statement}");
        }
    }
}

#[test]
fn every_subset_is_judged_as_brute_force_judges_it() {
    let [weights, values] = [[2, 2, 2, 3, 1, 5], [4, 4, 4, 5, 1, 9]];
    let line = "knapsack weights=2,2,2,3,1,5 values=4,4,4,5,1,9 capacity=5";
    let sum =
        |list: [i32; 6], items: &[usize]| items.iter().map(|item| list[item - 1]).sum::<i32>();
    let subsets = || (1..=6).powerset().filter(|items| !items.is_empty());
    let best = subsets().filter(|it| sum(weights, it) <= 5).map(|it| sum(values, &it)).max();
    for items in sampled(subsets(), 7) {
        let is_optimal = sum(weights, &items) <= 5 && Some(sum(values, &items)) == best;
        let statement = format!("Solution: {}", items.iter().rev().join(" "));
        assert_eq!(verdict(line, &statement), Some(is_optimal), "{statement}");
    }
}

#[test]
fn one_of_very_many_optimal_solutions_is_right() {
    let ones = ["1"; 24].join(",");
    let line = format!("knapsack weights={ones} values={ones} capacity=12");
    let stated = |count| format!("Solution: {}", (1..=24).rev().step_by(2).take(count).join(" "));
    check(&line, &[&stated(12)], &[&stated(11)], &[]);
}

#[test]
fn a_set_is_read_in_its_usual_spellings() {
    check(
        "knapsack weights=5,2,3,4 values=5,3,4,8 capacity=8",
        &[
            "Solution: {3, 4}",
            "**Items:** item 4 and item 3",
            "Solution,\"4, 3\"",
            "Selected items: [0, 0, 1, 1]",
            "Solution: C, D",
            "| Solution | 3, 4 |",
            "Solution - 3, 4",
            "Solution: 0011",
            "Solution: weights 3 and 4",
            "Solution: (3,4), (4,8)",
            "Solution: 3 (w=3), 4 (w=4), total value 12",
            "Solution: x1 = 0, x2 = 0, x3 = 1, x4 = 1",
            "Solution: indices 2, 3",
            "Solution:\n3 4",
            "Solution: 12",
        ],
        &[
            "Solution: 2 3",
            "Items: {1, 4}",
            "Solution: 1 1 0 0",
            "Solution: none",
            "Result: 12, solution: 2 4",
        ],
        &[
            "Items: 1 2 3 4",
            "Solution: [2, 3]",
            "Solution value: 3",
            "Solution 2",
            "Solution: the 2 heaviest",
        ],
    );
    check(
        "coins coins=1,4,6 amount=9",
        &[
            "Solution: 4 + 4 + 1",
            "Coins: 9 = 1 + 4 + 4",
            "Solution: 2×4, 1×1",
            "Solution: 4 x 2 + 1",
        ],
        &["Solution: 6 1 1 1", "Solution: 4 4"],
        &["Coins: 1, 4, 6", "Coins: 3", "Solution: [1, 2, 0]"],
    );
    check("intervals", &["Jobs: 4, 3, 1", "Solution: 1-3, 4-6, 6-9"], &["Solution: 1 5"], &[]);
    check("subset-sum numbers=2,4 target=5", &["Solution: none"], &["Solution: 2 4"], &[]);
}

#[test]
fn a_list_is_read_in_order() {
    check(
        "floyd-warshall w=[[0,9,2],[inf,0,inf],[inf,3,0]]",
        &[
            "Path: 1 -> 3 -> 2",
            "Solution: 1-3-2",
            "Path: A → C → B",
            "Path: 2 <- 3 <- 1",
            "Path: 0 2 1",
            "Path: (1,3), (3,2)",
            "Path: v1, v3, v2 (length 5)",
        ],
        &["Path: 1 2", "Path from 1 to 2: 1 2 3"],
        &["Path from 3 to 2: 3 2"],
    );
    check(
        "lis a=4,7,3,8,5,9",
        &["Solution: <4, 7, 8, 9>", "LIS = [4, 7, 8, 9]"],
        &["Solution: 3 5 9"],
        &[],
    );
    let named = "Healthy 0.3 0.084 0.00588\nFever 0.04 0.027 0.01512";
    let states = ["Healthy, Healthy, Fever", "HHF", "1 1 2", "Healthy Fever Fever"];
    let verdicts = states.map(|it| verdict_under(named, "viterbi", &format!("States: {it}")));
    assert_eq!(verdicts, [true, true, true, false].map(Some));
}

#[test]
fn a_bracketing_is_read_with_or_without_its_outer_brackets() {
    check(
        "matrix-chain p=4,9,2,7,5",
        &[
            "Order: (A1 A2)(A3 A4)",
            "Solution: ((AB)(CD))",
            "Solution: $(M_1 \\times M_2) \\times ((M_3) M_4)$ = 182",
        ],
        &["Solution: ((A1A2)A3)A4", "Order: A(B(CD))"],
        &["Solution: (A1 A2 A3) A4"],
    );
    check(
        "nussinov x=GAAAAC loop=3",
        &["Folding: (....)", "Solution: (1, 6)"],
        &["Folding: ......"],
        &[],
    );
    check(
        "optimal-bst",
        &["Tree: (k1) k2 (((k3) k4) k5)"],
        &["Tree: (k1 (k2 (k3 (k4 (k5)))))"],
        &[],
    );
}

#[test]
fn each_rule_s_own_solution_is_right() {
    for rule in sampled(RULES, 4) {
        let walk = any_walk(rule.name);
        let solution = walk.outcome(Default::default(), Locale::default()).solution.clone();
        let wanted = (walk.answer_cell().is_some()).then_some(true);
        assert_eq!(verdict(rule.name, &format!("Solution: {solution}")), wanted, "{}", rule.name);
    }
}
