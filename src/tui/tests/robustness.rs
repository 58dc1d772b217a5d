//! Any keys, at any size, in any mode.

use proptest::prelude::*;

use super::*;
use crate::engine::tests::{sampled, seeded_or_quick};
use crate::engine::{Choice, Recurrence};
use crate::lesson::RULES;
use crate::lesson::builtin::COURSE;
use crate::tui::keys::Mode;

const KEYS: &str = "Right Right Right Left Down Down Up Tab Tab BackTab Home End End Enter Enter Esc PageDown PageUp \
    Space + - ] [ } { i e s ? c t m w H v y y q x z z o r . P T L h a f g g n d 0 1 2 9 , Backspace Delete C-u C-w C-s < > 語 \u{301}";

fn any_table() -> impl Strategy<Value = String> {
    let text = || prop_oneof!["[ab]{0,5}", "[ab語\u{301}\u{1b}]{0,30}"];
    let extras = [
        "origin=bottom",
        "order=columns",
        "order=diagonals",
        "order=recursion",
        "arrows=ascii",
        "no-arrows=true",
        "unit=byte",
        "unit=word",
        "quiz=true",
        "view=why",
        "ties=first",
    ];
    (
        prop::sample::select(Recurrence::names()),
        text(),
        text(),
        prop::sample::subsequence(extras.to_vec(), 0..3),
    )
        .prop_map(|(name, x, y, extras)| {
            format!(
                "algorithm={name} x={x} y={} {}",
                if name == "hamming" { &x } else { &y },
                extras.join(" ")
            )
        })
}

/// With empty tables, several tables, and answers that are no cell.
fn any_rule() -> impl Strategy<Value = Options> {
    let odd_rules = [
        "table T[i in 1..0]\nT[i] = 0\nanswer 1",
        "table T[k in 1..0, i in 0..2, j in 0..2]\nT[k, i, j] = 0\nanswer inf",
        "table T[i in 0..0]\nT[i] = -inf\nanswer T[0]",
        "table A[i in -2..3 \"語{i}\"]\ntable B[i in 0..2, j in i..1]\ntable C[k in 1..0]\nA[i] = i\nB[i, j] = max(A[i] + A[j], 0.25) \"\u{1b}\"\nanswer sum(B[0, j] for j in 0..1)",
        "table T[i in 0..60]\nT[i] = 1 + sum(T[k] for k in 0..i-1)\nanswer T[60]",
        "table T[i in 0..3, j in 0..3]\nT[0, j] = true\nT[i, j] = all(T[i-1, j], j > 0 and T[i, j-1])\nanswer 0",
    ];
    let rules = RULES.iter().map(|rule| rule.name).chain(odd_rules);
    let extras = vec![
        "origin=bottom",
        "order=recursion",
        "arrows=ascii",
        "quiz=true",
        "view=why",
        "against=fibonacci",
    ];
    (prop::sample::select(Vec::from_iter(rules)), prop::sample::subsequence(extras, 0..3)).prop_map(
        |(rule, extras)| {
            let mut options = options(&format!("algorithm=rule {}", extras.join(" ")));
            let compared = if options.against.is_some() { "input n = 3\n" } else { "" };
            let is_written = rule.contains('\n');
            options
                .set(Key::Rule, &format!("{}{rule}", if is_written { compared } else { "" }))
                .unwrap();
            options.against = options.against.filter(|_| is_written);
            options
        },
    )
}

fn any_variant() -> impl Strategy<Value = String> {
    let variants = vec![
        "edit band=40",
        "edit band=3 suffixes=true",
        "lcs suffixes=true order=diagonals",
        "local gap-open=-2",
        "global gap-open=-3 free-ends=all",
        "global gap-open=-1 gap-extend=0 band=3 suffixes=true",
        "global free-ends=x-end suffixes=true order=recursion",
        "edit view=hirschberg",
        "lcs view=hirschberg",
        "local cells=candidates",
        "edit cells=candidates suffixes=true origin=bottom",
    ];
    (prop::sample::select(variants), "[ab語]{0,3}", "[ab語]{0,3}", "[ab]{0,20}")
        .prop_map(|(variant, x, y, both)| format!("algorithm={variant} x={x}{both} y={both}{y}"))
}

fn any_size() -> impl Strategy<Value = (u16, u16)> {
    prop_oneof![3 => (0..60u16, 0..20u16), 3 => (60..130u16, 20..50u16), 1 => (0..=400u16, 0..=200u16)]
}

proptest! {
    #![proptest_config(seeded_or_quick(360, 4))]

    #[test]
    fn random_keys_at_random_sizes_send_no_control_and_never_panic(
        settings in prop_oneof![any_table(), any_variant()],
        lesson in prop::option::weighted(0.3, 0..COURSE.len()),
        rule in prop::option::weighted(0.3, any_rule()),
        script in prop::collection::vec((prop::sample::select(Vec::from_iter(KEYS.split_whitespace())), any_size()), 60),
    ) {
        let typed = rule.unwrap_or_else(|| options(&settings));
        let mut screen = match lesson {
            Some(place) => Screen::lesson(COURSE[place].name, ""),
            None => Screen::of(Some(Lesson::typed(typed.clone()).unwrap()), typed),
        };
        prop_assert!(screen.app.player.is_some(), "{}", screen.text());
        for (name, (width, height)) in script {
            // Saving has tests of its own, in a folder of their own.
            let name = if screen.app.mode() == Mode::Saving && name == "Enter" { "Esc" } else { name };
            screen = screen.sized(width, height);
            prop_assert!(!screen.press(name).text().contains(|c: char| c.is_control() && c != '\n'));
            if name == "9" {
                screen.click_at(Position::new(width / 4, height / 3));
            }
        }
    }

    #[test]
    fn forward_then_back_gives_the_same_screen(settings in any_table(), first in 0..40usize, steps in 1..20usize, (width, height) in any_size()) {
        let mut screen = Screen::typed(&settings.replace("quiz=true", "")).sized(width, height);
        screen.press(&"Right ".repeat(first));
        let (before, left) = (screen.buffer(), screen.player().subject().last_step() - screen.player().step);
        screen.press(&"Right ".repeat(steps)).press(&"Left ".repeat(steps.min(left)));
        prop_assert_eq!(screen.buffer(), before);
    }
}

#[test]
fn every_small_size_is_safe_in_every_mode() {
    let modes = [
        ("dna", "End"),
        ("dna", "P"),
        ("dna", "End v"),
        ("dna", "Right t"),
        ("dna", "Right c"),
        ("dna", "Down Down y"),
        ("dna", "} } End Right"),
        ("albero-labbro", "Right"),
        ("albero-labbro", "Right Right Right"),
        ("dna", "z q"),
        ("dna", "e"),
        ("dna", "?"),
        ("dna", "z"),
        ("dna", "o"),
        ("spelling", "Down"),
        ("btree", "End"),
        ("floyd-warshall", "Tab Tab Tab"),
        ("lis", "Tab Tab y"),
    ];
    for (name, keys) in modes {
        let mut screen = Screen::lesson(name, "");
        screen.press(keys);
        for (width, height) in sampled(itertools::iproduct!(0..45, 0..14), 23) {
            screen = screen.sized(width, height);
            assert_eq!(
                screen.text().trim().is_empty(),
                width == 0 || height == 0,
                "{keys} at {width}×{height}"
            );
        }
    }
}
