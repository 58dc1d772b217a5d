//! Any keys, at any size, in any mode.

use proptest::prelude::*;

use super::*;
use crate::engine::tests::seeded;
use crate::engine::{Choice, Recurrence};
use crate::lesson::builtin::COURSE;
use crate::tui::keys::Mode;
use crate::tui::view::Position;

const KEYS: &str = "Right Right Right Left Down Down Up Tab Tab BackTab Home End End Enter Enter Esc PageDown PageUp \
    Space + - ] [ } { i e s ? c t m w y y q x z z o r . P T L h a f n d 0 1 2 9 , Backspace Delete C-u C-w C-s 語 \u{301}";

fn any_table() -> impl Strategy<Value = String> {
    let text = || prop_oneof!["[ab]{0,5}", "[ab語\u{301}\u{1b}]{0,30}"];
    let extras = [
        "origin=bottom",
        "order=columns",
        "order=diagonals",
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

fn any_size() -> impl Strategy<Value = (u16, u16)> {
    prop_oneof![3 => (0..60u16, 0..20u16), 3 => (60..130u16, 20..50u16), 1 => (0..=400u16, 0..=200u16)]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn random_keys_at_random_sizes_send_no_control_and_never_panic(
        settings in any_table(),
        lesson in prop::option::weighted(0.4, 0..COURSE.len()),
        script in prop::collection::vec((prop::sample::select(Vec::from_iter(KEYS.split_whitespace())), any_size()), 60),
    ) {
        let mut screen = lesson.map_or_else(|| Screen::typed(&settings), |place| Screen::lesson(COURSE[place].name, ""));
        for (name, (width, height)) in script {
            // Saving has tests of its own, in a folder of their own.
            let name = if screen.app.mode() == Mode::Saving && name == "Enter" { "Esc" } else { name };
            screen = screen.sized(width, height);
            prop_assert!(!screen.press(name).text().contains(|c: char| c.is_control() && c != '\n'));
            let at = Position { x: usize::from(width) / 4, y: usize::from(height) / 3 };
            if name == "9" && let Some(action) = view::clicked(&screen.app, screen.size.into(), at) {
                screen.act(action);
            }
        }
    }

    #[test]
    fn forward_then_back_gives_the_same_screen(settings in any_table(), first in 0..40usize, steps in 1..20usize, (width, height) in any_size()) {
        let mut screen = Screen::typed(&settings.replace("quiz=true", "")).sized(width, height);
        screen.press(&"Right ".repeat(first));
        let (before, left) = (screen.buffer(), screen.player().subject.last_step() - screen.player().step);
        screen.press(&"Right ".repeat(steps)).press(&"Left ".repeat(steps.min(left)));
        prop_assert_eq!(screen.buffer(), before);
    }
}

#[test]
fn every_small_size_is_safe_in_every_mode() {
    let modes = [
        ("dna", "End"),
        ("dna", "P"),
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
    ];
    for (name, keys) in modes {
        let mut screen = Screen::lesson(name, "");
        screen.press(keys);
        for (width, height) in (0..45).flat_map(|width| (0..14).map(move |height| (width, height)))
        {
            screen = screen.sized(width, height);
            assert_eq!(
                screen.text().trim().is_empty(),
                width == 0 || height == 0,
                "{keys} at {width}×{height}"
            );
        }
    }
}
