//! The strings that the benchmarks compare.

/// Random letters, the same for the same seed.
pub fn text(length: usize, seed: u64) -> String {
    let mut state = seed;
    let letter = |_| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ['A', 'C', 'G', 'T'][(state >> 62) as usize]
    };
    (0..length).map(letter).collect()
}
