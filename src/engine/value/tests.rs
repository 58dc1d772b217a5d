use num_bigint::BigInt;

use super::*;
use crate::engine::Random;

fn value(text: &str) -> Value {
    Value::parse_fraction(text).unwrap()
}

/// Times 10^80, read from its printed form.
fn big(value: &Value) -> BigInt {
    let text = value.to_string();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}{fraction:0<80}").parse().unwrap()
}

fn drawn(random: &mut Random) -> Value {
    let sign = ["", "-"][random.below(2)];
    let [whole, fraction] = [0; 2].map(|_| {
        let count = 1 + random.below(30);
        String::from_iter((0..count).map(|_| random.below(10).to_string()))
    });
    value(&format!("{sign}{whole}.{}", &fraction[1..]))
}

#[test]
fn arithmetic_agrees_with_another_library() {
    let mut random = Random(1);
    let scale = BigInt::from(10).pow(80);
    for _ in 0..1000 {
        let (a, b) = (&drawn(&mut random), &drawn(&mut random));
        assert_eq!(big(&a.plus(b).unwrap()), big(a) + big(b));
        assert_eq!(big(&a.minus(b).unwrap()), big(a) - big(b));
        assert_eq!(big(&a.times(b).unwrap()) * &scale, big(a) * big(b));
        assert_eq!(a.cmp(b), big(a).cmp(&big(b)));
        if *b != Value::ZERO {
            let (quotient, rest) = (a.quotient(b).unwrap(), a.remainder(b).unwrap());
            assert_eq!(big(&quotient) / &scale * big(b) + big(&rest), big(a));
            assert!(rest.abs() < b.abs() && rest.times(b).unwrap() >= Value::ZERO);
            assert_eq!(value(&a.over(b).unwrap().to_string()).times(b).as_ref(), Ok(a));
        }
    }
}

#[test]
fn nothing_is_rounded() {
    assert_eq!(value("0.1").plus(&value("0.2")), Ok(value("0.3")));
    assert_eq!(value("1/6").plus(&value("1/3")).unwrap().to_string(), "0.5");
    assert_eq!(value("-2/6").to_string(), "-1/3");
    let power = |base, exponent| value(base).power(&value(exponent));
    assert_eq!(power("3", "500").unwrap().to_string(), BigInt::from(3).pow(500).to_string());
    assert_eq!(power("-2/3", "-3"), Ok(value("-27/8")));
    assert_eq!(power("9", "387420489"), Err(ArithmeticError::TooManyDigits));
    assert_eq!(power("4", "0.5"), Err(ArithmeticError::Root));
    assert_eq!(power("0", "-1"), Err(ArithmeticError::DivisionByZero));
    assert_eq!(Value::parse_fraction("1/0"), None);
}

#[test]
fn rounding_agrees_with_floats() {
    let mut random = Random(2);
    for _ in 0..1000 {
        let (a, b) = (drawn(&mut random), drawn(&mut random));
        let Some(ratio) = a.over(&b).ok().filter(Value::recurs) else { continue };
        let float = |text: String| text.parse::<f64>().unwrap();
        let near = float(a.to_string()) / float(b.to_string());
        assert_eq!(float(ratio.rounded(9).text), float(format!("{near:.8e}")), "{ratio}");
    }
    let rounded = ["2/3", "0.99996", "-0.000099996", "0.00002", "12345.678", "0.12345"]
        .map(|text| value(text).rounded(4).text);
    assert_eq!(rounded, ["0.6667", "1.0000", "-1.000e-4", "2e-5", "12346", "0.1235"]);
    assert_eq!(value("1/3").json().to_string(), "0.33333333333333333");
}

#[test]
fn infinities_and_truths_are_numbers() {
    assert_eq!(value("inf").plus(&value("-3")), Ok(Value::Infinity));
    assert_eq!(value("inf").minus(&value("∞")), Err(ArithmeticError::Undefined));
    assert_eq!(value("inf").times(&value("-0.5")), Ok(Value::MinusInfinity));
    assert_eq!(value("inf").times(&Value::ZERO), Err(ArithmeticError::Undefined));
    assert_eq!(value("true").plus(&value("T")), Ok(value("2")));
    assert_eq!(value("-inf").json().to_string(), "\"-inf\"");
}
