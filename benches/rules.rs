//! A knapsack of a million cells, against the same two loops in CPython, which it needs.
//! `docs/performance.md` has the method and the figures.

mod timing;

use std::process::Command;
use std::time::Duration;

use timing::{RUNS, Session, Timing, launch, press, report_keys};

/// It prints the answer, and the seconds that the loops alone took.
const LOOPS: &str = "
import time
def fill(weights, values, capacity):
    n = len(weights)
    K = [[0] * (capacity + 1) for _ in range(n + 1)]
    for i in range(1, n + 1):
        for c in range(capacity + 1):
            if weights[i-1] <= c:
                K[i][c] = max(K[i-1][c], K[i-1][c - weights[i-1]] + values[i-1])
            else:
                K[i][c] = K[i-1][c]
    return K[n][capacity]
started = time.perf_counter()
print(fill(weights, values, capacity), time.perf_counter() - started)
";

/// For a table with so many rows and columns.
fn inputs(side: usize) -> [String; 3] {
    let list = |factor: usize, bound: usize| {
        Vec::from_iter((1..side).map(|item| item * factor % bound + 1))
    };
    [
        format!("weights={:?}", list(37, 41)),
        format!("values={:?}", list(53, 97)),
        format!("capacity={}", side - 1),
    ]
}

fn opened(side: usize, start: &str, sign: &str) -> (Session, Duration) {
    let [weights, values, capacity] = &inputs(side);
    launch(&["rule", "knapsack", weights, values, capacity, "--start", start], sign)
}

fn main() {
    let program = inputs(1000).join("\n") + LOOPS;
    let both = |_| {
        let output = Command::new("python3").args(["-c", &program]).output().expect("python3 runs");
        let output = String::from_utf8_lossy(&output.stdout);
        let (answer, seconds) = output.trim().split_once(' ').expect("it prints two numbers");
        let ours = opened(1000, "result", &format!("The answer is {answer}.")).1;
        (Duration::from_secs_f64(seconds.parse().expect("a time")), ours)
    };
    let (python, ours) = (0..RUNS).map(both).unzip();
    let (python, ours) = (Timing::of(python), Timing::of(ours));
    println!(
        "1000×1000 knapsack: CPython's loops {python}, launch to finished table {ours}, {}",
        ours.over(python)
    );

    let mut sessions = [100, 1000].map(|side| {
        let mut session = opened(side, "fill", "Fill").0;
        press(&mut session, &format!("{}{}", "j".repeat(side / 2), "l".repeat(side / 2)));
        session
    });
    report_keys(
        &mut sessions,
        ["100×100", "1000×1000"],
        &[("next in the fill", "l"), ("back in the fill", "h")],
    );
}
