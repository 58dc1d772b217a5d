//! How many of its cases a test tries. With `ALL_CASES` set, as in CI, it tries all of them.

use proptest::test_runner::{Config, RngSeed};

/// A quick run tries one case in `QUICK_SHARE`, but no fewer than `LEAST_CASES`.
const QUICK_SHARE: u32 = 15;
const LEAST_CASES: u32 = 20;

pub fn tries_all() -> bool {
    std::env::var_os("ALL_CASES").is_some()
}

/// The same cases on every run.
pub fn seeded(all: u32) -> Config {
    seeded_or_quick(all, (all / QUICK_SHARE).max(LEAST_CASES))
}

/// For cases that are slow, with the number that a quick run tries.
pub fn seeded_or_quick(all: u32, quick: u32) -> Config {
    let cases = if tries_all() { all } else { quick };
    Config { cases, rng_seed: RngSeed::Fixed(2718), failure_persistence: None, ..Config::default() }
}

/// All the cases, or in a quick run the first and then one in every `stride`.
pub fn sampled<T>(cases: impl IntoIterator<Item = T>, stride: usize) -> impl Iterator<Item = T> {
    cases.into_iter().step_by(if tries_all() { 1 } else { stride })
}
