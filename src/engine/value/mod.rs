//! What a cell of any table holds: an exact number, a truth or an infinity.
//!
//! That is a [`Value`]. `arithmetic.rs` computes with it, or gives an [`ArithmeticError`], and
//! `text.rs` writes it.

mod arithmetic;
#[cfg(test)]
mod tests;
mod text;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use dashu_int::ops::BitTest;
use dashu_ratio::RBig;

pub use arithmetic::ArithmeticError;

use super::Cost;

/// Compared as a number, so `true` equals 1.
#[derive(Clone, Debug)]
pub enum Value {
    Whole(i64),
    /// A fraction, or a whole number that does not fit `Whole`.
    Rational(Arc<RBig>),
    Truth(Truth),
    Infinity,
    MinusInfinity,
}

/// As wide as a whole number, so that a `Value` is copied as two words. A `bool` makes a fill much slower.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Truth {
    False,
    True,
}

impl From<bool> for Value {
    #[inline]
    fn from(truth: bool) -> Self {
        if truth { Self::TRUE } else { Self::FALSE }
    }
}

impl Value {
    pub const ZERO: Self = Self::Whole(0);
    pub const ONE: Self = Self::Whole(1);
    pub const TRUE: Self = Self::Truth(Truth::True);
    pub const FALSE: Self = Self::Truth(Truth::False);
    /// The most digits of a numerator and its denominator together, so that `9^9^9` ends.
    pub const MAX_DIGITS: usize = 100_000;
    /// A decimal digit is just under ten thirds of a bit.
    const MAX_BITS: usize = Self::MAX_DIGITS * 10 / 3;

    fn of(number: RBig) -> Self {
        match i64::try_from(number.numerator()) {
            Ok(whole) if number.is_int() => Self::Whole(whole),
            _ => Self::Rational(Arc::new(number)),
        }
    }

    /// `None` for an infinity.
    fn rational(&self) -> Option<Cow<'_, RBig>> {
        match self {
            Self::Rational(number) => Some(Cow::Borrowed(number)),
            _ => self.whole().map(|whole| Cow::Owned(whole.into())),
        }
    }

    /// The bits of its numerator and its denominator. Zero unless it is `Rational`.
    #[inline]
    pub fn bits(&self) -> usize {
        let Self::Rational(number) = self else { return 0 };
        number.numerator().bit_len() + number.denominator().bit_len()
    }

    pub fn is_finite(&self) -> bool {
        !matches!(self, Self::Infinity | Self::MinusInfinity)
    }

    /// Whether it lies between two whole numbers.
    pub fn is_fraction(&self) -> bool {
        matches!(self, Self::Rational(number) if !number.is_int())
    }

    /// The value as an integer, for an index. `true` is 1.
    #[inline]
    pub fn whole(&self) -> Option<i64> {
        match *self {
            Self::Whole(whole) => Some(whole),
            Self::Truth(truth) => Some((truth == Truth::True).into()),
            _ => None,
        }
    }

    /// The value as a condition. 0 is false and 1 is true.
    #[inline]
    pub fn truth(&self) -> Option<bool> {
        self.whole().filter(|whole| (0..=1).contains(whole)).map(|whole| whole == 1)
    }

    /// `None` if it is infinite, too large or too precise for a `Cost`.
    pub fn cost(&self) -> Option<Cost> {
        let thousandths = self.times(&Self::Whole(Cost::ONE.thousandths())).ok()?;
        thousandths.whole().map(Cost::from_thousandths)
    }

    /// The nearest float, for the lengths in a picture.
    pub fn approximate(&self) -> f64 {
        match self.rational() {
            Some(number) => number.to_f64().value(),
            None if *self > Self::ZERO => f64::INFINITY,
            None => f64::NEG_INFINITY,
        }
    }

    fn compare_slowly(&self, other: &Self) -> Ordering {
        let side = |value: &Self| match value {
            Self::MinusInfinity => -1,
            Self::Infinity => 1,
            _ => 0,
        };
        if let Some((left, right)) = self.whole().zip(other.whole()) {
            return left.cmp(&right);
        }
        match self.rational().zip(other.rational()) {
            Some((left, right)) => left.cmp(&right),
            None => side(self).cmp(&side(other)),
        }
    }
}

impl Default for Value {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<Cost> for Value {
    fn from(cost: Cost) -> Self {
        let (thousandths, one) = (cost.thousandths(), Cost::ONE.thousandths());
        if thousandths % one == 0 {
            return Self::Whole(thousandths / one);
        }
        Self::of(RBig::from_parts_signed(thousandths.into(), one.into()))
    }
}

impl Ord for Value {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Whole(left), Self::Whole(right)) => left.cmp(right),
            _ => self.compare_slowly(other),
        }
    }
}

impl PartialOrd for Value {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}
