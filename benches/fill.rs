//! From launch to each kind of finished table, against the whole run of a plain fill in C.
//! `docs/performance.md` has the method and the figures.

mod dna;
#[allow(dead_code, reason = "the other benchmarks use the rest")]
mod timing;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use timing::{RUNS, Timing, launch};

const LENGTH: usize = 3000;

struct Case {
    /// The subcommand and its options.
    command: &'static str,
    /// What the screen says once the table is finished.
    sign: &'static str,
}

const CASES: [Case; 9] = [
    Case { command: "edit", sign: "The distance is" },
    Case { command: "search", sign: "The least distance is" },
    Case { command: "global", sign: "The best score is" },
    Case { command: "lcs", sign: "The greatest length is" },
    Case { command: "substring", sign: "The greatest length is" },
    Case { command: "local", sign: "The best score is" },
    Case { command: "osa", sign: "The distance is" },
    Case { command: "damerau", sign: "The distance is" },
    Case { command: "global --gap-open -4", sign: "The best score is" },
];

fn build_yardstick() -> PathBuf {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/plain_fill.c");
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("plain_fill");
    let status = Command::new("gcc").arg("-O2").arg(source).arg("-o").arg(&program).status();
    assert!(status.expect("gcc is installed").success());
    program
}

/// The time of the whole run, which must find the right distance.
fn run_yardstick(program: &Path, x: &str, y: &str, distance: usize) -> Duration {
    let started = Instant::now();
    let output = Command::new(program).args([x, y]).output().expect("it was just built");
    let time = started.elapsed();
    assert!(output.stdout.starts_with(format!("{distance} in ").as_bytes()));
    time
}

fn main() {
    let (x, y) = (dna::text(LENGTH, 1), dna::text(LENGTH, 2));
    let distance = strsim::levenshtein(&x, &y);
    let yardstick = build_yardstick();
    for Case { command, sign } in CASES {
        let args = Vec::from_iter(command.split(' ').chain([&*x, &*y, "--start", "result"]));
        let in_turn = |_| (run_yardstick(&yardstick, &x, &y, distance), launch(&args, sign).1);
        let (plain, own) = (0..RUNS).map(in_turn).unzip();
        let (plain, own) = (Timing::of(plain), Timing::of(own));
        println!("{command}: {own}, C {plain}, {}", own.over(plain));
    }
}
