//! A value as it is shown: exactly if that is short, and otherwise rounded and marked so.

use super::{Locale, Precision};
use crate::engine::Value;

const USUAL_DIGITS: u8 = 4;
/// How many characters a fraction may have beyond the significant digits, and still be exact.
const SPARE_CHARACTERS: usize = 3;
/// Any 64-bit integer is written out in a cell.
const LONGEST_WHOLE: usize = 20;
/// A sentence has room for more.
const LONGEST_WHOLE_RESULT: usize = 60;
/// The most significant digits, and the most places, of a decimal that is written exactly.
const EXACT_DIGITS: usize = 39;
const EXACT_PLACES: usize = 100;
/// A number of more bits is too long by any of these measures, and is slow to write out.
const MOST_WRITTEN_BITS: usize = 1000;

fn is_short_decimal(text: &str) -> bool {
    let Some((whole, places)) = text.split_once('.') else { return false };
    let digits = format!("{whole}{places}");
    digits.trim_start_matches(['-', '0']).len() <= EXACT_DIGITS && places.len() <= EXACT_PLACES
}

impl Locale {
    /// Whether it is rounded, or written as a fraction, even at `Precision::Exact`.
    pub fn is_never_written_out(value: &Value) -> bool {
        value.is_fraction()
            && (value.bits() > MOST_WRITTEN_BITS || !is_short_decimal(&value.to_string()))
    }

    /// With this precision, unless the user has asked for some digits.
    pub fn or_precision(self, precision: Precision) -> Self {
        if matches!(self.precision, Precision::Digits(_)) {
            self
        } else {
            Self { precision, ..self }
        }
    }

    /// As it stands in a cell.
    pub fn value(self, value: &Value) -> String {
        match *value {
            Value::Whole(whole) => whole.to_string(),
            Value::Rational(_) => self.shortened(value, LONGEST_WHOLE),
            Value::Truth(_) => if *value == Value::TRUE { "T" } else { "F" }.into(),
            Value::Infinity => self.sign("∞"),
            Value::MinusInfinity => self.sign("-∞"),
        }
    }

    /// As it stands in a sentence, where a truth or an infinity is a word.
    pub fn result(self, value: &Value) -> String {
        self.shortened(value, LONGEST_WHOLE_RESULT)
    }

    fn shortened(self, value: &Value, longest_whole: usize) -> String {
        let keeps_digits = self.precision == Precision::Exact;
        if keeps_digits && !value.is_fraction() {
            return value.to_string();
        }
        let digits = usize::from(match self.precision {
            Precision::Digits(digits) => digits.0,
            Precision::Usual | Precision::Exact => USUAL_DIGITS,
        });
        let longest =
            if value.is_fraction() { digits + SPARE_CHARACTERS } else { longest_whole.max(digits) };
        let exact = (value.bits() <= MOST_WRITTEN_BITS).then(|| value.to_string());
        let is_kept =
            |text: &&String| text.len() <= longest || (keeps_digits && is_short_decimal(text));
        if let Some(exact) = exact.as_ref().filter(is_kept) {
            return exact.clone();
        }
        let rounded = value.rounded(digits);
        let mark = if rounded.is_exact { "" } else { "≈" };
        let text = self.sign(mark) + &rounded.text;
        exact.filter(|exact| exact.len() <= text.chars().count()).unwrap_or(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::Digits;

    const VALUES: [&str; 7] = [
        "15125",
        "1/3",
        "0.01512",
        "0.1234567",
        "1000/7001",
        "0.00000002",
        "123456789012345678901234",
    ];

    fn shown(locale: Locale) -> [String; 7] {
        VALUES.map(|text| locale.value(&Value::parse_fraction(text).unwrap()))
    }

    #[test]
    fn only_long_values_are_rounded_and_they_are_marked() {
        let usual = ["15125", "1/3", "0.01512", "≈0.1235", "≈0.1428", "2e-8", "≈1.235e23"];
        assert_eq!(shown(Locale::default()), usual);
        let more = shown(Locale {
            precision: Precision::Digits(Digits(6)),
            ascii: true,
            ..Locale::default()
        });
        assert_eq!(more[3..], ["0.1234567", "1000/7001", "2e-8", "~1.23457e23"]);
    }

    #[test]
    fn an_exact_precision_keeps_every_digit_of_a_decimal() {
        let mut wanted = VALUES;
        wanted[4] = "≈0.1428";
        assert_eq!(shown(Locale::default().or_precision(Precision::Exact)), wanted);
    }
}
