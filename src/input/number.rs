//! A number as people type it and as programs print it.

use crate::engine::Cost;

/// A float below this many thousandths holds each of them exactly.
const LARGEST_EXACT: f64 = 1e15;
/// How far from a whole thousandth a printed float may be, in thousandths.
const ROUNDING_NOISE: f64 = 1e-3;

/// Also reads `np.int64(3)`, `3.000000000000000000e+00` and `0.30000000000000004`.
pub fn number(text: &str) -> Option<Cost> {
    let text = match text.strip_prefix("np.").and_then(|call| call.split_once('(')) {
        Some((_, argument)) => argument.trim_end_matches(')'),
        None => text,
    };
    Cost::parse(text).ok().or_else(|| printed_float(text))
}

fn printed_float(text: &str) -> Option<Cost> {
    let thousandths = text.parse::<f64>().ok()? * 1000.0;
    let is_exact = thousandths.abs() < LARGEST_EXACT
        && (thousandths - thousandths.round()).abs() < ROUNDING_NOISE;
    is_exact.then(|| Cost::from_thousandths(thousandths.round() as i64))
}
