//! `dpstep test` on a Python program, against that program's own start. It needs CPython.
//! `docs/performance.md` has the method and the figures.

#[allow(dead_code, reason = "the other benchmarks use the rest")]
mod timing;

use std::process::Command;
use std::time::{Duration, Instant};

use timing::Timing;

const RUNS: usize = 5;
const RIGHT: &str = "
import sys
x, y = sys.argv[1:]
d = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]
for i in range(len(x) + 1): d[i][0] = i
for j in range(len(y) + 1): d[0][j] = j
for i in range(1, len(x) + 1):
    for j in range(1, len(y) + 1):
        d[i][j] = min(d[i-1][j] + 1, d[i][j-1] + 1, d[i-1][j-1] + (x[i-1] != y[j-1]))
print(d[-1][-1])
";

struct Variant {
    name: &'static str,
    old: &'static str,
    new: &'static str,
}

const VARIANTS: [Variant; 4] = [
    Variant { name: "right", old: "", new: "" },
    Variant { name: "a case left out", old: "d[i][j-1] + 1, ", new: "" },
    Variant { name: "a short loop", old: "range(len(x) + 1): d", new: "range(len(x)): d" },
    Variant {
        name: "rows that are one list",
        old: " for _ in range(len(x) + 1)]",
        new: "] * (len(x) + 1)",
    },
];

fn timed(command: &mut Command, status: i32) -> Duration {
    let started = Instant::now();
    assert_eq!(command.output().expect("it starts").status.code(), Some(status));
    started.elapsed()
}

fn main() {
    let python = std::env::var("PYTHON").unwrap_or("python3".into());
    for Variant { name, old, new } in VARIANTS {
        let program = RIGHT.replacen(old, new, 1);
        let both = |_| {
            let mut test = Command::new(env!("CARGO_BIN_EXE_dpstep"));
            test.args(["test", "edit", "--", &python, "-c", &program, "{x}", "{y}"]);
            let once = timed(Command::new(&python).args(["-c", &program, "AB", "BA"]), 0);
            (once, timed(&mut test, i32::from(program != RIGHT)))
        };
        let (once, test) = (0..RUNS).map(both).unzip();
        let (once, test) = (Timing::of(once), Timing::of(test));
        println!("{name}: one run {once}, the test {test}, {}", test.over(once));
    }
}
