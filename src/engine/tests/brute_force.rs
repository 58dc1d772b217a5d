//! Answers by trying everything, from the problems' definitions and with no table.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

use crate::engine::{Cell, Cost, Problem, Weights};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Script {
    pub start: Cell,
    pub end: Cell,
    pub ops: String,
    pub cost: Cost,
}

/// Every alignment that the named problem permits, optimal or not.
pub fn scripts(problem: &Problem) -> Vec<Script> {
    let (name, corner) = (problem.recurrence.name, problem.corner());
    let mut found = Vec::new();
    for start in (0..=corner.i).flat_map(|i| (0..=corner.j).map(move |j| Cell::new(i, j))) {
        let anywhere = matches!(name, "local" | "substring");
        if anywhere || start == Cell::ORIGIN || (name == "search" && start.i == 0) {
            let empty = Script { start, end: start, ops: String::new(), cost: Cost::ZERO };
            extend(problem, empty, &mut found);
        }
    }
    found.retain(|script| match name {
        "local" | "substring" => true,
        "search" => script.end.i == corner.i,
        _ => script.end == corner,
    });
    found
}

fn extend(problem: &Problem, script: Script, found: &mut Vec<Script>) {
    let (name, weights) = (problem.recurrence.name, problem.weights);
    let Cell { i, j } = script.end;
    let (x, y) = (&problem.x().ids()[i..], &problem.y().ids()[j..]);
    let mut go = |ops: &str, rows: usize, columns: usize, cost: Cost| {
        let end = Cell::new(i + rows, j + columns);
        let (ops, cost) = (script.ops.clone() + ops, script.cost + cost);
        extend(problem, Script { start: script.start, end, ops, cost }, found);
    };
    if let ([a, ..], [b, ..]) = (x, y) {
        let listed = problem.matrix().map(|matrix| matrix.weight(*a, *b));
        if a == b {
            go("M", 1, 1, listed.unwrap_or(weights.matched));
        } else if !matches!(name, "lcs" | "substring") {
            go("S", 1, 1, listed.unwrap_or(weights.substitute));
        }
    }
    if !matches!(name, "hamming" | "substring") {
        if !x.is_empty() {
            go("D", 1, 0, weights.delete);
        }
        if !y.is_empty() {
            go("I", 0, 1, weights.insert);
        }
    }
    for (a, b) in (1..x.len()).flat_map(|a| (1..y.len()).map(move |b| (a, b))) {
        let permitted = name == "damerau" || (name == "osa" && a == 1 && b == 1);
        // Of several equal symbols, the last is the one that moves.
        let latest = !x[1..a].contains(&x[0]) && !y[1..b].contains(&y[0]);
        if permitted && latest && x[0] == y[b] && y[0] == x[a] && x[0] != y[0] {
            let ops = format!("T{}{}", "D".repeat(a - 1), "I".repeat(b - 1));
            let between = weights.delete * (a - 1) + weights.insert * (b - 1);
            go(&ops, a + 1, b + 1, weights.transpose + between);
        }
    }
    found.push(script);
}

/// The cheapest sequence of edits over a, b and c, in which anything may be edited again.
pub fn cheapest_rewriting(x: &str, y: &str, weights: Weights) -> Cost {
    let longest = x.len().max(y.len()) + 1;
    let mut queue = BinaryHeap::from([Reverse((Cost::ZERO, x.as_bytes().to_vec()))]);
    let mut settled = HashSet::new();
    loop {
        let Reverse((cost, word)) = queue.pop().unwrap();
        if word == y.as_bytes() {
            return cost;
        }
        if word.len() > longest || !settled.insert(word.clone()) {
            continue;
        }
        for at in 0..=word.len() {
            let mut replace = |length: usize, with: &[u8], price: Cost| {
                if let Some(rest) = word.get(at + length..) {
                    queue.push(Reverse((cost + price, [&word[..at], with, rest].concat())));
                }
            };
            replace(1, &[], weights.delete);
            for letter in *b"abc" {
                replace(0, &[letter], weights.insert);
                replace(1, &[letter], weights.substitute);
            }
            if let [a, b, ..] = word[at..] {
                replace(2, &[b, a], weights.transpose);
            }
        }
    }
}

pub fn subsequences(text: &str) -> BTreeSet<String> {
    let kept = |mask: u32| text.char_indices().filter(move |(at, _)| mask >> at & 1 == 1);
    (0..1 << text.len()).map(|mask| kept(mask).map(|(_, letter)| letter).collect()).collect()
}

pub fn substrings(text: &str) -> BTreeSet<String> {
    (0..=text.len()).flat_map(|end| (0..=end).map(move |start| text[start..end].into())).collect()
}

pub fn longest_common(a: &BTreeSet<String>, b: &BTreeSet<String>) -> Vec<String> {
    let length = a.intersection(b).map(String::len).max();
    a.intersection(b).filter(|text| Some(text.len()) == length).cloned().collect()
}
