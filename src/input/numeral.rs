//! A value as it was written, which may be an exact value rounded to the decimals shown.

use unicode_normalization::UnicodeNormalization;

use super::number::plain_number;
use crate::engine::Value;

/// With fewer significant digits, a slip would too often pass for a rounding.
const LEAST_SIGNIFICANT: usize = 2;
/// A number with this many digits was printed by a program, and its last may be noise: 0.30000001.
const FLOAT_DIGITS: usize = 8;
/// Such noise is at most one part in this many. A 32-bit float holds seven digits.
const FLOAT_ACCURACY: i64 = 1_000_000;
/// What is left of a zero in a 64-bit float is below ten to this power.
const ZERO_NOISE_EXPONENT: i32 = -12;
/// A 64-bit float is printed with this many digits only if the last are noise: 0.30000000000000004.
const NOISY_DIGITS: usize = 16;
const DIGITS_BEFORE_NOISE: usize = 13;
/// From ten to this power on, a float is a program's infinity. The greatest of 32 bits is 3.4e38.
const INFINITE_EXPONENT: i32 = 38;
/// No float is smaller, and a longer number would be slow to read.
const LEAST_EXPONENT: i32 = -400;
/// What dpstep puts before a value that it has rounded.
const ROUNDING_MARKS: [char; 2] = ['≈', '~'];
/// What may stand between a number and its power of ten.
const POWER_SIGNS: &[&str] = &["×10", "x10", "*10", "·10", "e"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Precision {
    Exact,
    /// It may be rounded to this number of places after the point.
    Places(i32),
    Float,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numeral {
    pub value: Value,
    precision: Precision,
}

impl From<Value> for Numeral {
    fn from(value: Value) -> Self {
        Self { value, precision: Precision::Exact }
    }
}

fn power_of_ten(exponent: i32) -> Option<Value> {
    let exponent = (exponent >= LEAST_EXPONENT).then_some(Value::Whole(exponent.into()))?;
    Value::Whole(10).power(&exponent).ok()
}

/// The digits of `2.3e-3` or `2.3 × 10⁻³`, and the power of ten after them.
struct Scientific {
    digits: String,
    exponent: i32,
}

impl Scientific {
    fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace('−', "-");
        let Some((digits, power)) = POWER_SIGNS.iter().find_map(|sign| {
            let packed = text.replace(' ', "");
            packed.split_once(sign).map(|(digits, power)| (digits.to_owned(), power.to_owned()))
        }) else {
            return Some(Self { digits: text, exponent: 0 });
        };
        let power = String::from_iter(power.nfkc()).replace('−', "-");
        let exponent: i16 = power.trim_matches(['^', '(', ')', '{', '}']).parse().ok()?;
        Some(Self { digits, exponent: exponent.into() })
    }
}

/// Without the separators of `1,234,567` or `15 750`. One comma or point may be a decimal mark.
fn without_grouping(text: &str, least_separators: usize) -> Option<String> {
    let groups = Vec::from_iter(text.split([',', '.', ' ', '\u{a0}', '\u{202f}', '\'']));
    let is_digits = |group: &str| !group.is_empty() && group.bytes().all(|it| it.is_ascii_digit());
    let first = groups[0].trim_start_matches('-');
    let is_grouped = groups.len() > least_separators
        && (is_digits(first) && first.len() <= 3 && !first.starts_with('0'))
        && groups[1..].iter().all(|group| group.len() == 3 && is_digits(group))
        && !(text.contains(',') && text.contains('.'));
    is_grouped.then(|| groups.concat())
}

impl Numeral {
    /// A number or an infinity, as people type it and as programs print it.
    pub fn parse(text: &str) -> Option<Self> {
        let text = plain_number(text.trim().trim_start_matches(ROUNDING_MARKS));
        if text.contains('/') {
            return Value::parse_fraction(&text).map(Self::from);
        }
        if !text.contains(|c: char| c.is_ascii_digit()) {
            return Value::parse(&text).filter(|value| !value.is_finite()).map(Self::from);
        }
        if !text.starts_with(|c: char| c.is_ascii_digit() || "-−+.".contains(c)) {
            return None;
        }
        let least_separators = if text.contains([',', '.']) { 2 } else { 1 };
        let ungrouped = without_grouping(&text, least_separators);
        let Scientific { digits, exponent } =
            Scientific::parse(ungrouped.as_deref().unwrap_or(&text))?;
        let digits = digits.replace(',', ".");
        let written = Value::parse(&digits).filter(|_| digits.contains(char::is_numeric))?;
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let significant = digits.trim_start_matches(['-', '+', '0', '.']).replace('.', "").len();
        let precision = match i32::try_from(decimals).ok()?.saturating_sub(exponent) {
            _ if decimals > 0 && significant >= FLOAT_DIGITS => Precision::Float,
            places @ 1.. if significant >= LEAST_SIGNIFICANT => Precision::Places(places),
            _ => Precision::Exact,
        };
        let value = match written.times(&power_of_ten(exponent.min(2 * INFINITE_EXPONENT))?).ok()? {
            huge if exponent > 0 && huge.abs() > power_of_ten(INFINITE_EXPONENT)? => {
                written.times(&Value::Infinity).ok()?
            }
            value if decimals > 0 && significant >= NOISY_DIGITS => without_noise(value),
            value => value,
        };
        Some(Self { value, precision })
    }

    /// Reads `1,500` as fifteen hundred, and not as one and a half.
    pub fn parse_grouped(text: &str) -> Option<Self> {
        Self::parse(&without_grouping(text, 1)?)
    }

    /// Whether it is this value, or is this fraction correctly rounded. A half rounds either way.
    pub fn stands_for(&self, exact: &Value) -> bool {
        if self.value == *exact {
            return true;
        }
        let is_within = |parts: i64, whole: Option<Value>| {
            let error = self.value.minus(exact).and_then(|it| it.abs().times(&Value::Whole(parts)));
            error.ok().zip(whole).is_some_and(|(error, whole)| error <= whole)
        };
        match self.precision {
            _ if !exact.is_finite() => false,
            Precision::Exact => false,
            Precision::Places(places) => {
                exact.whole().is_none() && is_within(2, power_of_ten(-places))
            }
            Precision::Float if *exact == Value::ZERO => {
                is_within(1, power_of_ten(ZERO_NOISE_EXPONENT))
            }
            Precision::Float => is_within(FLOAT_ACCURACY, Some(exact.abs())),
        }
    }
}

/// So that `0.30000000000000004` is reported as 0.3.
fn without_noise(value: Value) -> Value {
    let rounded = || {
        let float: f64 = value.to_string().parse().ok()?;
        let rounded: f64 = format!("{float:.*e}", DIGITS_BEFORE_NOISE - 1).parse().ok()?;
        Value::parse(&rounded.to_string())
    };
    rounded().unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stands_for(written: &str, exact: &str) -> bool {
        Numeral::parse(written).unwrap().stands_for(&Value::parse(exact).unwrap())
    }

    #[test]
    fn a_fraction_may_be_rounded_to_two_significant_digits() {
        for written in ["0.0023", "0,00227", "2.3e-3", "2.268E-03", "2.3 × 10⁻³", "0.0022680001"]
        {
            assert!(stands_for(written, "0.002268"), "{written}");
        }
        for written in ["0.002", "0.0022", "0.00230", "2e-3", "0", "-0.0023", "inf"] {
            assert!(!stands_for(written, "0.002268"), "{written}");
        }
        assert!(stands_for("0.12", "0.125") && stands_for("0.13", "0.125"));
        assert!(stands_for("1/8", "0.125") && stands_for("≈2.135e-5", "0.0000213467"));
        assert!(!stands_for("12", "12.25") && !stands_for("1.2e3", "1234"));
    }

    #[test]
    fn programs_and_books_write_numbers_in_their_own_ways() {
        for (written, exact) in [
            ("0.30000000000000004", "0.3"),
            ("2.999999999999999889e-01", "0.3"),
            ("5.551115123125783e-17", "0"),
            ("np.int64(3)", "3"),
            ("1,234,567", "1234567"),
            ("15 750", "15750"),
            ("−∞", "-inf"),
            ("1.79769e+308", "inf"),
        ] {
            assert!(stands_for(written, exact), "{written}");
        }
        for text in ["T", "1e", "e1", "1 2", "1.2.3", "²", "-", "2x10"] {
            assert_eq!(Numeral::parse(text), None, "{text}");
        }
    }
}
