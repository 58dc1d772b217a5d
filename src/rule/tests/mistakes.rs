//! Each mistake gets its cause, its cell and its place.

use super::*;
use crate::explain::Locale;

/// The cause, and the text that is marked.
#[track_caller]
fn refusal(source: &str, order: Option<FillOrder>) -> [String; 2] {
    let error = filled_by(source, order, limits::MAX_WORK).unwrap_err();
    let marked = error.span.map_or("", |span| &source[span.start..span.end]);
    [Locale::default().rule_error_briefly(source, &error), marked.into()]
}

#[test]
fn a_mistake_in_an_expression_is_marked_where_it_is() {
    for (expression, cause, place) in [
        ("true && true", "as words", "&"),
        ("\"ab\"[1:2]", "A range is a..b", ":"),
        ("1 for i in 1..2", "needs no loop", "for"),
        ("[4][0]", "input NAME[0..]", "[4][0]"),
        ("4 ÷ 2", "divide with /", "÷"),
        ("1 in 1..2 == true", "join two comparisons", "1 in 1..2 == true"),
        ("1 << 3", "1 << k is 2^k", "<"),
        ("5 & 4", "bit k of S", "&"),
        ("sqrt(4)", "k * k <= n", "sqrt"),
        ("4^0.5", "whole exponent", "4^0.5"),
        ("len((1, 2))", "[a, b]", ","),
        ("len([0] * 3)", "[0 for i in 1..n]", "[0] * 3"),
        ("len([1] + 2)", "such as [x]", "2"),
        ("max(T[0..0])", "one cell at a time", "T[0..0]"),
        ("[1].size", "no methods", "."),
        ("1 in {1}", "no sets", "{"),
        ("sum(u for [u, v] in [[1]])", "needs 2 parts here, but one is [1]", "[[1]]"),
        ("1 /* one */", "starts with #", "/"),
        ("max(1, 2", "has no “)”", "("),
        ("lenn(\"a\")", "the functions are", "lenn"),
        ("T[0, 0]", "T takes 1 index", "T[0, 0]"),
        ("1 + \"a\"", "expected a number, but this is \"a\"", "\"a\""),
        ("T[0.5]", "expected a whole number", "0.5"),
        ("[4, 5][3]", "no item 3 here: they run from 1 to 2", "[4, 5][3]"),
        ("1 % 0", "divides by zero", "1 % 0"),
        ("inf - inf", "has no value", "inf - inf"),
        ("1 if 2 else 3", "expected true or false", "2"),
        ("9^9^9", "cannot be held exactly", "9^9^9"),
    ] {
        let [told, marked] = refusal(&answering(expression), None);
        assert!(told.contains(cause) && told.contains("line 3"), "{expression}: {told}");
        assert_eq!(marked, place);
    }
}

#[test]
fn a_mistake_in_a_fill_names_its_cell() {
    for (clauses, cause, place) in [
        ("T[0] = 0", "in T[1]: no clause fits", "T"),
        ("T[i] = T[i-1]", "in T[0]: T[-1] is outside its table, which has i in 0..3", "T[i-1]"),
        ("T[i] = T[3-i]", "T[0] → T[3] → T[0]", "T[3-i]"),
        ("T[i] = cuont", "“cuont”. Did you mean count?", "cuont"),
        ("T[i] = 1\n+ 2", "only inside brackets", "+"),
        ("T[i] = 2 otherwise", "leave “otherwise” out", ""),
        ("T[j] = 0", "its table's own indices: T[i]", "j"),
        ("T[i] = 0\nrequire count > 5 \"not {count}\"", "not 3", "count > 5"),
    ] {
        let source = format!("input count = 3\ntable T[i in 0..count]\n{clauses}\nanswer T[3]");
        let [told, marked] = refusal(&source, None);
        assert!(told.contains(cause), "{clauses}: {told}");
        assert_eq!(marked, place);
    }
}

#[test]
fn a_mistake_with_a_function_or_a_key_is_named() {
    for (lines, cause) in [
        ("let f(k) = f(k - 1)\ntable T[i in 0..0]", "Make it a table"),
        ("let f(k) = k\ntable T[i in 0..f(1, 2)]", "f takes 1 argument"),
        ("let f(k) = k\ntable T[i in 0..f]", "f takes 1 argument"),
        ("table T[c in \"aba\"]", "cannot take \"a\" twice"),
        ("table T[c in \"ab\"]\nT[c] = 0", "runs over \"ab\", which has no 0"),
    ] {
        let [told, _] = refusal(&format!("{lines}\nanswer T[0]"), None);
        assert!(told.contains(cause), "{lines}: {told}");
    }
}

#[test]
fn an_order_that_cannot_work_says_which_cell_would_need_which() {
    let wide = "table T[i in 0..2, j in 0..2]\nT[0, j] = 1\nT[i, j] = sum(T[i-1, k] for k in 0..2)\nanswer T[2, 2]";
    let [told, _] = refusal(wide, Some(FillOrder::Columns));
    assert!(told.contains("in T[2,0]: by columns, this would need T[1,1]"), "{told}");
}

#[test]
fn each_limit_is_kept() {
    let doubled = (1..40).map(|n| format!("let s{n} = s{0} + s{0}\n", n - 1));
    let nested = (1..40).map(|n| format!("let s{n} = [s{0}, s{0}]\n", n - 1));
    let tables = String::from_iter((0..20).map(|n| format!("table T{n}[i in 0..0]\n")));
    for (source, limit) in [
        (answering(&format!("0 #{}", "x".repeat(limits::MAX_BYTES))), Limit::Bytes),
        (answering(&"(".repeat(20_000)), Limit::Nesting),
        (answering(&"-".repeat(20_000)), Limit::Nesting),
        (answering(&("1 + ".repeat(20_000) + "1")), Limit::Height),
        (answering(&("[1]".to_owned() + &"[1]".repeat(20_000))), Limit::Height),
        (tables, Limit::Tables),
        (
            format!(
                "let f0(k) = k\n{}{}",
                String::from_iter((1..500).map(|n| format!("let f{n}(k) = f{}(k)\n", n - 1))),
                answering("0")
            ),
            Limit::Height,
        ),
        (answering("len([0 for i in 1..2000 for j in 1..2000])"), Limit::Items),
        ("table T[a in 0..1, b in 0..1, c in 0..1, d in 0..1]".into(), Limit::Indices),
        ("table T[i in 0..1000000, j in 0..1000000]\nanswer 0".into(), Limit::Cells),
        ("table T[i in -9000000000000000000..9000000000000000000]\nanswer 0".into(), Limit::Cells),
        ("table T[k in 0..20000, i in 0..0, j in 0..0]\nanswer 0".into(), Limit::Layers),
        (answering("sum(k for k in 1..1000000000000)"), Limit::Work),
        (
            format!(
                "let s0 = \"{}\"\n{}{}",
                "a".repeat(60_000),
                String::from_iter(doubled),
                answering("0")
            ),
            Limit::Items,
        ),
        (format!("let s0 = 1\n{}{}", String::from_iter(nested), answering("0")), Limit::Items),
    ] {
        assert_eq!(filled(&source).unwrap_err().fault, RuleFault::Limit(limit));
    }
}

#[test]
fn a_fill_can_be_stopped_inside_one_cell() {
    let rule = Arc::new(Rule::parse(&answering("sum(k for k in 1..100000000)")).unwrap());
    let progress = Progress::default();
    progress.stop();
    let filled = Filled::new(rule, Vec::new(), FillOptions::new(&progress));
    assert_eq!(filled.outcome.unwrap_err().fault, RuleFault::Interrupted);
}
