//! Snapshots, and what must hold of every screen of every lesson.

use insta::assert_snapshot;
use ratatui::style::{Color, Modifier};

use super::*;
use crate::engine::Choice;
use crate::engine::tests::sampled;
use crate::lesson::builtin::COURSE;

#[test]
fn each_phase() {
    let mut screen = Screen::lesson("albero-labbro", "");
    let phases = [
        "Tab",
        "Right Right Right",
        "Tab Down Down Down Right Right",
        "Tab Right Right Right",
        "End ]",
        "i Up Left Left",
    ];
    assert_snapshot!(phases.map(|keys| screen.press(keys).text()).join("\n"));
}

#[test]
fn the_problem_before_the_first_table() {
    let mut screen = Screen::lesson("albero-labbro", "");
    assert_snapshot!(
        ["", "Right", "Right Right", "Right"].map(|keys| screen.press(keys).text()).join("\n")
    );
}

#[test]
fn a_given_alignment_shows_what_it_loses() {
    assert_snapshot!(Screen::lesson("minerva-mantello", "").text());
}

#[test]
fn each_view() {
    let mut screen = Screen::typed("algorithm=edit x=CASA y=CHIESE");
    assert_snapshot!(
        ["Tab Tab Down Down Right c", "t", "m", "w"]
            .map(|keys| screen.press(keys).text())
            .join("\n")
    );
}

#[test]
fn each_notation() {
    let screens = [
        "algorithm=edit x=CARE y=ANTET form=cases letter=c arrows=fixed step=20",
        "algorithm=lcs x=ACTAAA y=CCATAG origin=bottom arrows=ascii step=30",
        "algorithm=damerau x=ca y=abc step=12",
        "algorithm=edit x=日本語 y=本 start=result",
    ];
    assert_snapshot!(screens.map(|settings| Screen::typed(settings).text()).join("\n"));
}

#[test]
fn a_large_table_scrolls_under_its_headings() {
    let (x, y) = ("abcde".repeat(20), "badce".repeat(30));
    assert_snapshot!(Screen::typed(&format!("algorithm=edit x={x} y={y} step=7000")).text());
}

#[test]
fn the_dictionaries() {
    let screens = [("spelling", "} Down Down"), ("btree", "End Up Up Left"), ("trie", "End")];
    assert_snapshot!(
        screens.map(|(name, keys)| Screen::lesson(name, "").press(keys).text()).join("\n")
    );
}

/// A quick run opens one lesson in `LESSON_STRIDE`, and draws a share of their screens.
const LESSON_STRIDE: usize = 4;
const SCREEN_STRIDE: usize = 13;

/// Calls `check` at each step of each built-in lesson, going on by the arrow key alone.
fn at_every_step(settings: &str, check: impl Fn(&mut Screen)) {
    let mut checked = sampled(0.., SCREEN_STRIDE).peekable();
    let mut screens_seen = 0;
    for lesson in sampled(COURSE, LESSON_STRIDE) {
        let mut screen = Screen::lesson(lesson.name, settings);
        for presses in 0.. {
            assert!(presses < 1000, "{} does not end", lesson.name);
            if checked.next_if_eq(&screens_seen).is_some() {
                check(&mut screen);
            }
            screens_seen += 1;
            if screen.is_at_lesson_end() {
                break;
            }
            screen.press("Right");
        }
    }
}

#[test]
fn no_language_loses_a_word_at_80_by_24() {
    for lang in sampled(Lang::names(), 2) {
        at_every_step(&format!("lang={lang}"), |screen| {
            // Dots that follow a word mean that a line was cut. The tree has dots of its own.
            let text = screen.text();
            let is_cut = |line: &str| {
                line.contains("… Enter") || (line.ends_with('…') && !line.ends_with("  …"))
            };
            assert!(!text.lines().any(is_cut), "{text}");
        });
        let mut picker = Screen::of(None, options(&format!("lang={lang}")));
        sampled(COURSE, LESSON_STRIDE).for_each(|_| _ = picker.hides("…").press("Down"));
        let mut screen = Screen::typed(&format!("algorithm=edit x=CASA y=CHIESE lang={lang}"));
        for keys in
            ["?", "Esc e", "Esc s", "Esc End y", "c", "t", "w", "z", "5 Enter", "h h", "End"]
        {
            screen.press(keys);
            assert!(keys == "t" || !screen.text().contains('…'), "{}", screen.text());
        }
    }
}

#[test]
fn every_built_in_text_is_translated() {
    for lesson in COURSE.iter().map(|entry| entry.open().unwrap()) {
        let of_examples = lesson.examples.iter().flat_map(|e| {
            e.title
                .iter()
                .chain(&e.intro)
                .chain(e.notes.iter().map(|n| &n.text))
                .chain(e.slides.iter().map(|it| &it.text))
        });
        assert!(lesson.summary.is_some(), "{:?}", lesson.source);
        for text in lesson.title.iter().chain(&lesson.summary).chain(of_examples) {
            assert_eq!(text.versions.len(), Lang::all().len(), "{text:?}");
        }
    }
}

#[test]
fn ascii_arrows_make_the_whole_screen_ascii() {
    let is_plain = |screen: &mut Screen| {
        assert!(screen.text().replace('È', "E").is_ascii(), "{}", screen.text())
    };
    at_every_step("arrows=ascii lang=ro", is_plain);
    let mut screen = Screen::lesson("casa-chiese", "arrows=ascii lang=es").sized(160, 45);
    ["?", "Esc e", "Esc s", "Esc End", "w", "P", "z", "End", "o"]
        .iter()
        .for_each(|keys| is_plain(screen.press(keys)));
}

#[test]
fn mono_has_no_colour_and_still_marks_the_path() {
    let buffer = Screen::typed("algorithm=edit x=AB y=AB theme=mono start=result").buffer();
    let cells = || buffer.content.iter();
    assert!(cells().all(|cell| [cell.fg, cell.bg] == [Color::Reset; 2]));
    let marked =
        cells().filter(|cell| cell.modifier.contains(Modifier::REVERSED)).map(Cell::symbol);
    assert_eq!(String::from_iter(marked).replace(' ', ""), "000");
}
