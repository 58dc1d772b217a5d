//! Each built-in rule against a search through all solutions. The solution that it writes is
//! read back and priced.

use std::ops::{Range, RangeInclusive};

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::engine::tests::seeded_or_quick;
use crate::lesson::Lang;
use crate::subjects::table::Task;

/// The lengths of the edges. `None` where there is no edge.
type Graph = Vec<Vec<Option<i64>>>;

fn solution(table: &RuleTable) -> &str {
    table.solution(Lang::En).unwrap()
}

fn listed(table: &RuleTable) -> Vec<i64> {
    solution(table).split_whitespace().map(|word| word.parse().unwrap()).collect()
}

/// From a solution that numbers them from 1.
fn places(table: &RuleTable) -> Vec<usize> {
    listed(table).iter().map(|&number| number as usize - 1).collect()
}

fn subsets(count: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..1 << count).map(move |bits| (0..count).filter(|place| bits >> place & 1 == 1).collect())
}

fn picked(all: &[i64], places: &[usize]) -> Vec<i64> {
    places.iter().map(|&place| all[place]).collect()
}

/// Every list of `length` numbers below `bound`.
fn sequences(length: usize, bound: usize) -> impl Iterator<Item = Vec<usize>> {
    let digit = move |number: usize, place: usize| number / bound.pow(place as u32) % bound;
    (0..bound.pow(length as u32))
        .map(move |number| (0..length).map(|place| digit(number, place)).collect())
}

/// Every way to write a total as a sum of some parts, in order.
fn sums(total: i64, parts: &[i64]) -> Vec<Vec<i64>> {
    if total == 0 {
        return vec![Vec::new()];
    }
    let with = |&part: &i64| {
        sums(total - part, parts).into_iter().map(move |rest| [vec![part], rest].concat())
    };
    parts.iter().filter(|&&part| part <= total).flat_map(with).collect()
}

/// A solution as the rule writes it, with its value.
#[derive(Clone, PartialEq)]
struct Priced {
    text: String,
    value: i64,
}

fn bracketings(p: &[i64], matrices: RangeInclusive<usize>) -> Vec<Priced> {
    let (first, last) = matrices.into_inner();
    let mut all =
        Vec::from_iter((first == last).then(|| Priced { text: format!("A{first}"), value: 0 }));
    for split in first..last {
        for left in bracketings(p, first..=split) {
            all.extend(bracketings(p, split + 1..=last).iter().map(|right| Priced {
                text: format!("({}{})", left.text, right.text),
                value: left.value + right.value + p[first - 1] * p[split] * p[last],
            }));
        }
    }
    all
}

/// Each key and gap costs its weight times its depth.
fn search_trees(p: &[i64], q: &[i64], keys: Range<usize>, depth: i64) -> Vec<Priced> {
    if keys.is_empty() {
        return vec![Priced { text: String::new(), value: depth * q[keys.start] }];
    }
    let mut all = Vec::new();
    for root in keys.clone() {
        for left in search_trees(p, q, keys.start..root, depth + 1) {
            all.extend(search_trees(p, q, root + 1..keys.end, depth + 1).iter().map(|right| {
                Priced {
                    text: format!("({}k{}{})", left.text, root + 1, right.text),
                    value: left.value + right.value + depth * p[root],
                }
            }));
        }
    }
    all
}

/// `None` unless the brackets balance, and each pair is allowed.
fn pairs_of(folding: &[u8], bases: &[u8], least_loop: usize) -> Option<i64> {
    let mut open = Vec::new();
    for (place, &sign) in folding.iter().enumerate() {
        if sign == b'(' {
            open.push(place);
        } else if sign == b')' {
            let start = open.pop().filter(|start| place - start > least_loop)?;
            [b"AU", b"UA", b"CG", b"GC"].contains(&&[bases[start], bases[place]]).then_some(())?;
        }
    }
    open.is_empty().then(|| folding.iter().filter(|&&sign| sign == b'(').count() as i64)
}

fn length_of(path: &[usize], graph: &Graph) -> Option<i64> {
    path.windows(2).map(|edge| graph[edge[0]][edge[1]]).sum()
}

/// Of at most as many edges as there are vertices, since a loop has length 0.
fn shortest(graph: &Graph, start: usize, end: usize) -> Option<i64> {
    let ways = sequences(graph.len() - 1, graph.len());
    ways.filter_map(|between| length_of(&[vec![start], between, vec![end]].concat(), graph)).min()
}

fn any_graph() -> impl Strategy<Value = Graph> {
    let of_size = |size| vec(vec(prop::option::weighted(0.6, -2..9i64), size), size);
    (1..=5usize).prop_flat_map(of_size).prop_map(|mut graph| {
        (0..graph.len()).for_each(|vertex| graph[vertex][vertex] = Some(0));
        graph
    })
}

#[track_caller]
fn assert_result(table: &RuleTable, wanted: i64) {
    assert_eq!(table.result(), Some(Value::Whole(wanted)));
}

#[track_caller]
fn assert_least(table: &RuleTable, all: &[Priced]) {
    let value = all.iter().map(|it| it.value).min().unwrap();
    assert_result(table, value);
    assert!(all.contains(&Priced { text: solution(table).into(), value }));
}

#[test]
fn fibonacci() {
    // A Fibonacci number counts the ways up a stair in steps of one and two.
    for steps in 0..14 {
        let table = table("fibonacci", &format!("n={}", steps + 1));
        assert_result(&table, sums(steps, &[1, 2]).len() as i64);
    }
    assert_eq!(table("fibonacci", "n=100").result().unwrap().to_string(), "354224848179261915075");
}

proptest! {
    #![proptest_config(seeded_or_quick(300, 8))]

    #[test]
    fn coins(coins in prop::collection::btree_set(1..8i64, 0..4), amount in 0..12i64) {
        let coins = Vec::from_iter(coins);
        let table = table("coins", &format!("coins={coins:?} amount={amount}"));
        let all = sums(amount, &coins);
        let fewest = all.iter().map(Vec::len).min();
        prop_assert_eq!(table.result(), Some(fewest.map_or(Value::Infinity, |it| Value::Whole(it as i64))));
        prop_assert_eq!(table.solution(Lang::En).map(|_| listed(&table).len()), fewest);
        prop_assert!(fewest.is_none() || all.contains(&listed(&table)));
    }

    #[test]
    fn rod_cutting(prices in vec(0..20i64, 1..7), length in 0..9i64) {
        let table = table("rod-cutting", &format!("prices={prices:?} length={length}"));
        let earnings = |pieces: &Vec<i64>| pieces.iter().map(|&it| prices[it as usize - 1]).sum();
        let all = sums(length, &Vec::from_iter(1..=prices.len() as i64));
        assert_result(&table, all.iter().map(earnings).max().unwrap());
        assert_result(&table, earnings(&listed(&table)));
        prop_assert!(all.contains(&listed(&table)));
    }

    #[test]
    fn knapsack(items in vec((0..7i64, 0..20i64), 0..7), capacity in 0..15i64) {
        let (weights, values): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        let table = table("knapsack", &format!("weights={weights:?} values={values:?} capacity={capacity}"));
        let fits = |items: &Vec<usize>| picked(&weights, items).iter().sum::<i64>() <= capacity;
        let all = Vec::from_iter(subsets(weights.len()).filter(fits));
        let value = |items: &Vec<usize>| picked(&values, items).iter().sum();
        assert_result(&table, all.iter().map(value).max().unwrap());
        assert_result(&table, value(&places(&table)));
        prop_assert!(all.contains(&places(&table)));
    }

    #[test]
    fn subset_sum(numbers in vec(0..9i64, 0..7), target in 0..20i64) {
        let table = table("subset-sum", &format!("numbers={numbers:?} target={target}"));
        let all = subsets(numbers.len()).map(|places| picked(&numbers, &places));
        let all = Vec::from_iter(all.filter(|some| some.iter().sum::<i64>() == target));
        prop_assert_eq!(table.result(), Some(Value::from(!all.is_empty())));
        prop_assert!(table.solution(Lang::En).map_or(all.is_empty(), |_| all.contains(&listed(&table))));
    }

    #[test]
    fn lis(a in vec(-3..9i64, 0..9)) {
        let table = table("lis", &format!("a={a:?}"));
        let all = subsets(a.len()).map(|places| picked(&a, &places));
        let all = Vec::from_iter(all.filter(|some| some.is_sorted_by(|first, next| first < next)));
        assert_result(&table, all.iter().map(Vec::len).max().unwrap() as i64);
        assert_result(&table, listed(&table).len() as i64);
        prop_assert!(all.contains(&listed(&table)));
    }

    #[test]
    fn intervals(jobs in vec((0..9i64, 1..5i64, 0..20i64), 0..7)) {
        let starts = Vec::from_iter(jobs.iter().map(|job| job.0));
        let ends = Vec::from_iter(jobs.iter().map(|job| job.0 + job.1));
        let values = Vec::from_iter(jobs.iter().map(|job| job.2));
        let table = table("intervals", &format!("starts={starts:?} ends={ends:?} values={values:?}"));
        let overlap = |a: usize, b: usize| starts[a] < ends[b] && starts[b] < ends[a];
        let is_schedule = |jobs: &Vec<usize>| (0..jobs.len()).all(|a| (0..a).all(|b| !overlap(jobs[a], jobs[b])));
        let value = |jobs: Vec<usize>| picked(&values, &jobs).iter().sum();
        assert_result(&table, subsets(jobs.len()).filter(is_schedule).map(value).max().unwrap());
        assert_result(&table, value(places(&table)));
        prop_assert!(is_schedule(&places(&table)));
    }

    #[test]
    fn matrix_chain(p in vec(1..12i64, 2..8)) {
        assert_least(&table("matrix-chain", &format!("p={p:?}")), &bracketings(&p, 1..=p.len() - 1));
    }

    #[test]
    fn optimal_bst(weights in vec((0..9i64, 0..9i64), 1..7)) {
        let (mut p, q): (Vec<_>, Vec<_>) = weights.into_iter().unzip();
        p.pop();
        assert_least(&table("optimal-bst", &format!("p={p:?} q={q:?}")), &search_trees(&p, &q, 0..p.len(), 1));
    }

    #[test]
    fn shortest_paths(graph in any_graph(), start in 0..60usize, end in 0..60usize) {
        let (start, end) = (start % graph.len(), end % graph.len());
        let w = format!("{graph:?}").replace("None", "inf").replace("Some(", "").replace(')', "");
        let cycles = Vec::from_iter((0..graph.len()).filter(|&it| shortest(&graph, it, it) < Some(0)));
        let is_cycle_reached = cycles.iter().any(|&vertex| shortest(&graph, start, vertex).is_some());
        for (rule, is_refused) in [("bellman-ford", is_cycle_reached), ("floyd-warshall", !cycles.is_empty())] {
            let table = try_table(rule, &format!("w={w} start={} end={}", start + 1, end + 1));
            prop_assert_eq!(table.is_err(), is_refused, "{}", rule);
            let Ok(table) = table else { continue };
            let length = shortest(&graph, start, end);
            prop_assert_eq!(table.result(), Some(length.map_or(Value::Infinity, Value::Whole)));
            if length.is_some() {
                let path = places(&table);
                prop_assert_eq!((path[0], path[path.len() - 1]), (start, end));
                prop_assert_eq!(length_of(&path, &graph), length);
            }
        }
    }

    #[test]
    fn viterbi(seen in vec(1..=2usize, 1..6), tenths in vec(vec(0..10i64, 3), 7)) {
        let (first, moves, emit) = (&tenths[0], &tenths[1..4], &tenths[4..]);
        let decimals = |text: String| String::from_iter(text.chars().map(|c| if c.is_ascii_digit() { format!("0.{c}") } else { c.into() }));
        let chances = decimals(format!("first={first:?} move={moves:?} emit={emit:?}"));
        let table = table("viterbi", &format!("seen={seen:?} {chances}"));
        let chance = |states: Vec<usize>| {
            let moved: i64 = states.windows(2).map(|pair| moves[pair[0]][pair[1]]).product();
            let emitted: i64 = states.iter().zip(&seen).map(|(&state, symbol)| emit[state][symbol - 1]).product();
            Value::parse(&format!("0.{:01$}", first[states[0]] * moved * emitted, 2 * seen.len()))
        };
        prop_assert_eq!(table.result(), sequences(seen.len(), 3).filter_map(chance).max());
        prop_assert_eq!(table.result(), chance(places(&table)));
    }

    #[test]
    fn nussinov(x in "[ACGU]{1,8}", least_loop in 0..3usize) {
        let table = table("nussinov", &format!("x={x} loop={least_loop}"));
        let foldings = sequences(x.len(), 3).map(|signs| Vec::from_iter(signs.iter().map(|&it| b".()"[it])));
        assert_result(&table, foldings.filter_map(|it| pairs_of(&it, x.as_bytes(), least_loop)).max().unwrap());
        assert_result(&table, pairs_of(solution(&table).as_bytes(), x.as_bytes(), least_loop).unwrap());
        prop_assert_eq!(solution(&table).len(), x.len());
    }
}
