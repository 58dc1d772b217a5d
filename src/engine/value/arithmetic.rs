//! Exact arithmetic. No result is ever rounded.

use dashu_ratio::RBig;

use super::Value;

/// Why a calculation has no exact result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArithmeticError {
    TooManyDigits,
    /// Such as infinity less infinity.
    Undefined,
    DivisionByZero,
    /// The exponent is not whole.
    Root,
}

type Exact = Result<Value, ArithmeticError>;

impl Value {
    pub(super) fn within_limit(number: RBig) -> Exact {
        let value = Self::of(number);
        if value.bits() > Self::MAX_BITS { Err(ArithmeticError::TooManyDigits) } else { Ok(value) }
    }

    fn combined(&self, other: &Self, operation: fn(&RBig, &RBig) -> RBig) -> Exact {
        let (left, right) =
            self.rational().zip(other.rational()).ok_or(ArithmeticError::Undefined)?;
        Self::within_limit(operation(&left, &right))
    }

    pub fn negated(&self) -> Self {
        match self.rational() {
            Some(number) => Self::of(-number.into_owned()),
            None if *self > Self::ZERO => Self::MinusInfinity,
            None => Self::Infinity,
        }
    }

    pub fn abs(&self) -> Self {
        match *self < Self::ZERO {
            true => self.negated(),
            false => self.whole().map_or_else(|| self.clone(), Self::Whole),
        }
    }

    pub fn plus(&self, other: &Self) -> Exact {
        match (self.is_finite(), other.is_finite()) {
            (true, true) => self.combined(other, |left, right| left + right),
            (false, false) if self != other => Err(ArithmeticError::Undefined),
            (false, _) => Ok(self.clone()),
            (true, false) => Ok(other.clone()),
        }
    }

    pub fn minus(&self, other: &Self) -> Exact {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Exact {
        if self.is_finite() && other.is_finite() {
            return self.combined(other, |left, right| left * right);
        }
        match self.cmp(&Self::ZERO) as i8 * other.cmp(&Self::ZERO) as i8 {
            0 => Err(ArithmeticError::Undefined),
            1 => Ok(Self::Infinity),
            _ => Ok(Self::MinusInfinity),
        }
    }

    pub fn over(&self, divisor: &Self) -> Exact {
        match (self.is_finite(), divisor.is_finite()) {
            _ if *divisor == Self::ZERO => Err(ArithmeticError::DivisionByZero),
            (true, false) => Ok(Self::ZERO),
            // An infinity keeps its size, and takes the sign of the product.
            (false, true) => self.times(divisor),
            _ => self.combined(divisor, |left, right| left / right),
        }
    }

    /// Floor division: it rounds down, also below zero.
    pub fn quotient(&self, divisor: &Self) -> Exact {
        if self.is_finite() && *divisor == Self::ZERO {
            return Err(ArithmeticError::DivisionByZero);
        }
        match self.whole().zip(divisor.whole()) {
            Some((left, right @ 1..)) => Ok(Self::Whole(left.div_euclid(right))),
            _ => self.combined(divisor, |left, right| (left / right).floor().into()),
        }
    }

    /// What `quotient` leaves. It has the divisor's sign.
    pub fn remainder(&self, divisor: &Self) -> Exact {
        match self.whole().zip(divisor.whole()) {
            Some((left, right @ 1..)) => Ok(Self::Whole(left.rem_euclid(right))),
            _ => self.minus(&self.quotient(divisor)?.times(divisor)?),
        }
    }

    pub fn power(&self, exponent: &Self) -> Exact {
        if exponent.is_fraction() {
            return Err(ArithmeticError::Root);
        }
        if !exponent.is_finite() {
            return Err(ArithmeticError::Undefined);
        }
        if *exponent < Self::ZERO {
            return Self::ONE.over(&self.power(&exponent.negated())?);
        }
        let mut remaining = exponent.whole().ok_or(ArithmeticError::TooManyDigits)?;
        // By squaring, so a result that is too long is refused before it is made.
        let (mut result, mut square) = (Self::ONE, self.clone());
        while remaining > 0 {
            if remaining % 2 == 1 {
                result = result.times(&square)?;
            }
            remaining /= 2;
            if remaining > 0 {
                square = square.times(&square)?;
            }
        }
        Ok(result)
    }
}
