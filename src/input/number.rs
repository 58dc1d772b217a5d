//! A number as people type it and as programs print it.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;

use crate::engine::Cost;

/// An `f64` holds every whole number of thousandths below this exactly.
const LARGEST_EXACT: f64 = 1e15;
/// How far from a whole thousandth a printed float may be, in thousandths.
const ROUNDING_NOISE: f64 = 1e-3;

/// The signs and digits that East Asian keyboards type, each as wide as two letters.
const FULL_WIDTH: RangeInclusive<char> = '＋'..='９';
/// Unicode spells ½ as 1, this slash, and 2.
const FRACTION_SLASH: char = '\u{2044}';

/// Also reads `np.int64(3)`, `3.000000000000000000e+00`, `0.30000000000000004` and `３`.
pub fn number(text: &str) -> Option<Cost> {
    let text = plain_number(text);
    Cost::parse(&text).ok().or_else(|| printed_float(&text))
}

/// `3/2` for 1, 1 and 2. `None` unless each part is digits; the whole part may be empty.
pub fn improper_fraction(whole: &str, numerator: &str, denominator: &str) -> Option<String> {
    let whole: u64 = if whole.is_empty() { 0 } else { whole.parse().ok()? };
    let denominator: u64 = denominator.parse().ok()?;
    let numerator = whole.checked_mul(denominator)?.checked_add(numerator.parse().ok()?)?;
    Some(format!("{numerator}/{denominator}"))
}

/// `-3/2` for `-1½`.
fn without_fraction_sign(text: &str) -> Option<String> {
    let last = text.chars().last().filter(|c| !c.is_ascii())?;
    let spelled = String::from_iter(last.nfkc());
    let (numerator, denominator) = spelled.split_once(FRACTION_SLASH)?;
    let before = text.strip_suffix(last)?.trim_end();
    let unsigned = before.strip_prefix(['-', '−']);
    let fraction = improper_fraction(unsigned.unwrap_or(before), numerator, denominator)?;
    Some(if unsigned.is_some() { format!("-{fraction}") } else { fraction })
}

/// In ASCII digits, and without NumPy's type round it.
pub(super) fn plain_number(text: &str) -> Cow<'_, str> {
    if let Some(fraction) = without_fraction_sign(text) {
        return fraction.into();
    }
    if text.contains(|c| FULL_WIDTH.contains(&c)) {
        return String::from_iter(text.nfkc()).into();
    }
    match text.strip_prefix("np.").and_then(|call| call.split_once('(')) {
        Some((_, argument)) => argument.trim_end_matches(')').into(),
        None => text.into(),
    }
}

fn printed_float(text: &str) -> Option<Cost> {
    let thousandths = text.parse::<f64>().ok()? * 1000.0;
    let is_exact = thousandths.abs() < LARGEST_EXACT
        && (thousandths - thousandths.round()).abs() < ROUNDING_NOISE;
    is_exact.then(|| Cost::from_thousandths(thousandths.round() as i64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_sign_is_a_fraction() {
        let signs = ["½", "1½", "−2 ¾", "-⅛", "a½", "1.5½"];
        assert_eq!(signs.map(plain_number), ["1/2", "3/2", "-11/4", "-1/8", "a½", "1.5½"]);
    }

    #[test]
    fn full_width_digits_are_digits() {
        assert_eq!(number("１２"), Some(Cost::whole(12)));
        assert_eq!(number("－０．５"), Some(Cost::from_thousandths(-500)));
        assert_eq!(number("²"), None);
    }
}
