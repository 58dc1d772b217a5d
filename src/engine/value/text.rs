//! A value as text: read, written exactly, and rounded.

use std::fmt;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_ratio::RBig;

use super::Value;

/// They tell any two 64-bit floats apart.
const FLOAT_DIGITS: usize = 17;
/// A number below ten to this power is written with an exponent.
const LEAST_PLAIN_EXPONENT: isize = -4;
/// The most digits before the point that are written out when a number is rounded.
const MOST_PLAIN_DIGITS: isize = 9;

/// A number to some significant digits.
pub struct Rounded {
    pub text: String,
    pub is_exact: bool,
}

fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10_u8).pow(exponent)
}

/// With a point before the last `places` digits.
fn with_point(digits: &str, places: usize) -> String {
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

/// How many places its decimals take. `None` if they never end.
fn decimal_places(number: &RBig) -> Option<usize> {
    let twos = number.denominator().trailing_zeros()?;
    let mut rest = number.denominator() >> twos;
    let fives = rest.remove(&5_u8.into())?;
    rest.is_one().then_some(twos.max(fives))
}

/// The size of a number times a power of ten.
struct Shifted {
    whole_part: UBig,
    rounds_up: bool,
    is_whole: bool,
}

impl Shifted {
    fn new(number: &RBig, places: isize) -> Self {
        let scale = |places: isize| power_of_ten(places.max(0).unsigned_abs());
        let denominator = number.denominator() * scale(-places);
        let (whole_part, rest) =
            (number.numerator().unsigned_abs() * scale(places)).div_rem(&denominator);
        Self { whole_part, is_whole: rest.is_zero(), rounds_up: rest << 1 >= denominator }
    }
}

/// The power of ten of the first digit of a number that is not zero.
fn leading_exponent(number: &RBig) -> isize {
    let bits = number.numerator().bit_len() as isize - number.denominator().bit_len() as isize;
    // The bits give it to within one, so start below it.
    let below = (bits as f64 * std::f64::consts::LOG10_2).floor() as isize - 2;
    below + Shifted::new(number, -below).whole_part.to_string().len() as isize - 1
}

impl Value {
    /// A decimal numeral, an infinity or a truth, as a rule, a person or a program writes it.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        let negative = text.strip_prefix(['-', '−']);
        let value = match negative.or(text.strip_prefix('+')).unwrap_or(&text) {
            "inf" | "infinity" | "∞" => Self::Infinity,
            "true" | "t" if negative.is_none() => Self::TRUE,
            "false" | "f" if negative.is_none() => Self::FALSE,
            numeral => Self::of_numeral(numeral)?,
        };
        Some(if negative.is_some() { value.negated() } else { value })
    }

    /// The same, or a fraction such as `1/6`.
    pub fn parse_fraction(text: &str) -> Option<Self> {
        let Some((above, below)) = text.split_once('/') else { return Self::parse(text) };
        let numeral = |text: &str| Self::parse(text).filter(|_| text.contains(char::is_numeric));
        numeral(above)?.over(&numeral(below)?).ok()
    }

    fn of_numeral(numeral: &str) -> Option<Self> {
        let (whole, fraction) = numeral.split_once('.').unwrap_or((numeral, ""));
        let mut all_digits = whole.bytes().chain(fraction.bytes()).peekable();
        if all_digits.peek().is_none() || !all_digits.all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let fraction = fraction.trim_end_matches('0');
        if let Some(small) = whole.parse().ok().filter(|_| fraction.is_empty()) {
            return Some(Self::Whole(small));
        }
        if numeral.len() > Self::MAX_DIGITS {
            return None;
        }
        let digits = format!("0{whole}{fraction}").parse().ok()?;
        Self::within_limit(RBig::from_parts(digits, power_of_ten(fraction.len()))).ok()
    }

    /// Whether it is a fraction whose decimals never end.
    pub fn recurs(&self) -> bool {
        matches!(self, Self::Rational(number) if decimal_places(number).is_none())
    }

    fn sign(&self) -> &'static str {
        if *self < Self::ZERO { "-" } else { "" }
    }

    /// A half rounds away from zero. The digits before the point all stay, if they are few.
    pub fn rounded(&self, significant: usize) -> Rounded {
        let Self::Rational(number) = self else {
            return Rounded { text: self.to_string(), is_exact: true };
        };
        let exponent = leading_exponent(number);
        let is_plain = (LEAST_PLAIN_EXPONENT..MOST_PLAIN_DIGITS).contains(&exponent);
        let places = significant as isize - 1 - exponent;
        let places = if is_plain { places.max(0) } else { places };
        let Shifted { whole_part, rounds_up, is_whole } = Shifted::new(number, places);
        let digits = (whole_part + u8::from(rounds_up)).to_string();
        let (mut numeral, power) = if is_plain {
            (with_point(&digits, places.unsigned_abs()), String::new())
        } else {
            // Rounding up may have added a digit.
            let exponent = digits.len() as isize - 1 - places;
            (with_point(&digits[..significant], significant - 1), format!("e{exponent}"))
        };
        if is_whole && numeral.contains('.') {
            numeral = numeral.trim_end_matches('0').trim_end_matches('.').into();
        }
        Rounded { text: format!("{}{numeral}{power}", self.sign()), is_exact: is_whole }
    }

    /// As a program or a spreadsheet reads a number: exactly, unless its decimals never end.
    pub fn decimal(&self) -> impl fmt::Display + use<> {
        let value = self.clone();
        fmt::from_fn(move |f| match value.recurs() {
            true => f.write_str(&value.rounded(FLOAT_DIGITS).text),
            false => fmt::Display::fmt(&value, f),
        })
    }

    /// JSON has no infinity, so that is a string.
    pub fn json(&self) -> impl fmt::Display + use<> {
        let (is_finite, decimal) = (self.is_finite(), self.decimal());
        fmt::from_fn(move |f| match is_finite {
            true => fmt::Display::fmt(&decimal, f),
            false => write!(f, "\"{decimal}\""),
        })
    }
}

/// Exactly, as a rule writes it: in decimals if they end, and otherwise as a fraction.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(whole) => whole.fmt(f),
            Self::Truth(_) => (*self == Self::TRUE).fmt(f),
            Self::Infinity => f.pad("inf"),
            Self::MinusInfinity => f.pad("-inf"),
            Self::Rational(number) => match decimal_places(number) {
                Some(places) => {
                    let digits = Shifted::new(number, places as isize).whole_part.to_string();
                    f.pad(&format!("{}{}", self.sign(), with_point(&digits, places)))
                }
                None => f.pad(&format!("{}/{}", number.numerator(), number.denominator())),
            },
        }
    }
}
