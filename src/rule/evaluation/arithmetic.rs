//! Arithmetic, and the work that it is charged. A long number costs by its digits.

use std::cmp::Ordering;

use super::state::{Eval, Evaluator};
use crate::engine::{Choice, Value};
use crate::rule::syntax::tree::{Expr, Operator};
use crate::rule::{Datum, RuleFault, Span};

/// The work charged for any operation that is more than one on small integers.
const EXACT_WORK: usize = 4;
/// Numbers with up to `SHORT_BITS` bits between them cost no more than that.
const SHORT_BITS: usize = 512;
const WORD_BITS: usize = 64;
/// A unit of work for each byte that is made, so the limit on work bounds the memory too.
const BYTE_BITS: usize = 8;

/// The work of multiplying two numbers, or of reducing a fraction of them, beyond `EXACT_WORK`.
fn product_work(left: &Value, right: &Value) -> usize {
    let bits = left.bits() + right.bits();
    if bits <= SHORT_BITS {
        return 0;
    }
    let words = |value: &Value| 1 + value.bits() / WORD_BITS;
    bits / BYTE_BITS + words(left) * words(right)
}

/// The same for a sum. That of whole numbers takes one pass over the longer.
fn sum_work(left: &Value, right: &Value) -> usize {
    match left.bits().max(right.bits()) {
        _ if left.is_fraction() || right.is_fraction() => product_work(left, right),
        ..=SHORT_BITS => 0,
        bits => bits / BYTE_BITS,
    }
}

impl<'a> Evaluator<'a> {
    #[inline(always)]
    pub(super) fn arithmetic(
        &mut self,
        operator: Operator,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Eval<Value> {
        let whole = left.whole().zip(right.whole()).and_then(|(left, right)| match operator {
            Operator::Add => left.checked_add(right),
            Operator::Subtract => left.checked_sub(right),
            Operator::Multiply => left.checked_mul(right),
            _ => None,
        });
        match whole {
            Some(whole) => Ok(Value::Whole(whole)),
            None => self.exact_arithmetic(operator, left, right, span),
        }
    }

    #[inline(never)]
    fn exact_arithmetic(
        &mut self,
        operator: Operator,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Eval<Value> {
        let is_sum = matches!(operator, Operator::Add | Operator::Subtract);
        let digit_work = if is_sum { sum_work(left, right) } else { product_work(left, right) };
        self.budget.spend(EXACT_WORK + digit_work)?;
        let exact = match operator {
            Operator::Add => left.plus(right),
            Operator::Subtract => left.minus(right),
            Operator::Multiply => left.times(right),
            Operator::Quotient => left.quotient(right),
            Operator::Divide => left.over(right),
            Operator::Power => left.power(right),
            _ => left.remainder(right),
        };
        let quoted = |value: &Value| Datum::Number(value.clone()).quoted();
        let sum = || format!("{} {} {}", quoted(left), operator.name(), quoted(right));
        if let (Operator::Power, Ok(power)) = (operator, &exact) {
            // Its squarings together take about as long as one of the whole.
            self.budget.spend(product_work(power, power))?;
        }
        exact.map_err(|why| RuleFault::Arithmetic { sum: sum(), why }.at(span).into())
    }

    #[inline(always)]
    pub(super) fn order(&mut self, left: &Value, right: &Value) -> Eval<Ordering> {
        if matches!(left, Value::Rational(_)) {
            self.budget.spend(sum_work(left, right))?;
        }
        Ok(left.cmp(right))
    }

    /// A number whose digits are about to be copied.
    pub(super) fn number_to_copy(&mut self, expression: &'a Expr) -> Eval<Value> {
        let value = self.number(expression)?;
        self.budget.spend(sum_work(&value, &Value::ZERO))?;
        Ok(value)
    }
}
