//! Marks a homework of 300 students, against drawing their sheets and writing the key.
//! `docs/performance.md` has the method and the figures.

#[allow(dead_code, reason = "the other benchmarks use the rest")]
mod timing;

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use itertools::Itertools;
use serde_json::Value;
use timing::Timing;

const RUNS: usize = 5;
const STUDENTS: usize = 300;
/// Every third student has a wrong cell in each table.
const SLIP_EVERY: usize = 3;
const HOMEWORK: &str = "
[[example]]
algorithm = 'edit'
x = 'KITTEN'
y = 'SITTING'
[[example]]
algorithm = 'rule'
rule = 'knapsack'
";

fn worksheet(folder: &Path, options: &str) -> Duration {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dpstep"));
    command.current_dir(folder).args(["worksheet", "hw.toml", "--students", "class.csv"]);
    let started = Instant::now();
    let output = command.args(options.split(' ')).output().expect("it starts");
    assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
    started.elapsed()
}

/// A string table has its headings, and knapsack's is bare.
fn answer(exercise: &Value, has_slip: bool) -> String {
    let table = exercise.get("table").unwrap_or(&exercise["tables"]["K"]);
    let mut table: Vec<Vec<i64>> = serde_json::from_value(table.clone()).expect("numbers");
    table[2][3] += i64::from(has_slip);
    let mut rows = table.iter().map(|row| row.iter().join(","));
    let symbols = |name| serde_json::from_value::<Vec<String>>(exercise.get(name)?.clone()).ok();
    let Some((x, y)) = symbols("x").zip(symbols("y")) else { return rows.join("\n") };
    let labels = [String::new()].into_iter().chain(x);
    format!(
        ",,{}\n{}",
        y.join(","),
        labels.zip(rows).map(|(label, row)| format!("{label},{row}")).join("\n")
    )
}

fn main() -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let list = (0..STUDENTS).map(|n| format!("Student {n},{}", 10_000 + n)).join("\n");
    fs::write(folder.join("class.csv"), format!("Name,ID\n{list}"))?;
    fs::write(folder.join("hw.toml"), HOMEWORK)?;
    let write_key = || worksheet(folder, "--key -o key.json");
    write_key();
    let key: Value = serde_json::from_slice(&fs::read(folder.join("key.json"))?)?;
    fs::create_dir(folder.join("in"))?;
    for (n, sheet) in key["examples"].as_array().expect("a list").chunks(2).enumerate() {
        let work = sheet.iter().map(|exercise| answer(exercise, n % SLIP_EVERY == 0)).join("\n\n");
        fs::write(folder.join(format!("in/{}.csv", 10_000 + n)), work)?;
    }
    for options in ["--grades grades.csv", "--grades grades.csv --feedback back"] {
        let both = |_| (write_key(), worksheet(folder, &format!("--check in {options}")));
        let (key, marking) = (0..RUNS).map(both).unzip();
        let (key, marking) = (Timing::of(key), Timing::of(marking));
        println!("{options}: the key {key}, marking {marking}, {}", marking.over(key));
    }
    let full_marks = fs::read_to_string(folder.join("grades.csv"))?
        .lines()
        .filter(|it| it.ends_with(",2"))
        .count();
    assert_eq!(full_marks, STUDENTS - STUDENTS / SLIP_EVERY);
    Ok(())
}
