//! Projector mode: large letters for all that the class must read, or for nothing.

use super::*;
use crate::lesson::builtin::COURSE;
use crate::stepping::CellId;
use crate::tui::view::Position;

const ARROWS: [char; 4] = ['↖', '↑', '←', '↓'];

fn is_large(screen: &Screen) -> bool {
    screen.text().contains(['█', '▄', '▟'])
        && !screen.text().contains("Enlarge the font")
        && !screen.text().contains("back row")
}

#[test]
fn in_large_letters_nothing_but_the_title_is_small() {
    for strings in ["x=Aba y=abA", "x=țăñ y=ÈÎș", "x=01 y=110", "x=ALBERO y=LABBRO"] {
        let mut screen =
            Screen::typed(&format!("algorithm=edit {strings} projector=true")).sized(160, 45);
        while screen.player().step < screen.player().subject.last_step() {
            let text = screen.press("Right").text();
            let is_block = |c: char| c.is_whitespace() || ('▀'..='▟').contains(&c);
            assert!(text.lines().skip(1).all(|line| line.chars().all(is_block)), "{text}");
        }
    }
}

#[test]
fn each_example_is_large_or_gets_the_advice_and_at_80_by_24_needs_neither() {
    for (lesson, [width, height]) in
        COURSE.iter().flat_map(|it| [[80, 24], [120, 35], [200, 50]].map(|size| (it, size)))
    {
        let examples = lesson.open().unwrap().examples.len();
        let mut screen = Screen::lesson(lesson.name, "projector=true").sized(width, height);
        for _ in 0..examples {
            let text = screen.press("End").text();
            let is_advised = text.contains("Enlarge the font") || text.contains("back row");
            let has_small_arrows = text.lines().skip(1).any(|line| line.contains(ARROWS));
            match width {
                80 => assert!(!is_advised && !is_large(&screen), "{text}"),
                _ => assert!(is_advised || (is_large(&screen) && !has_small_arrows), "{text}"),
            }
            screen.press("}");
        }
    }
}

#[test]
fn the_advice_is_given_once_and_holds() {
    let mut screen = Screen::lesson("intention-execution", "projector=true").sized(160, 45);
    screen.shows("font 1.8 times as large").press("Right").hides("times as large").shows("×1.8");
    // 160 and 45, each over 1.8.
    screen.sized(88, 25).press("End").hides("×1.").hides("▲").hides("▼").shows("9 N").shows("0 #");
    Screen::typed("algorithm=edit x=語 y=本 projector=true")
        .sized(160, 48)
        .shows("2.0 times as large");
    Screen::lesson("btree", "projector=true").sized(200, 50).shows("2.0 times as large");
}

#[test]
fn a_click_finds_each_large_cell_in_its_place() {
    for (origin, rows) in [("top", [0, 1, 2]), ("bottom", [2, 1, 0])] {
        let settings =
            format!("algorithm=edit x=AB y=C start=result projector=true origin={origin}");
        let screen = Screen::typed(&settings).sized(160, 45);
        let mut found = Vec::new();
        for at in (0..45).flat_map(|y| (0..160).step_by(4).map(move |x| Position { x, y })) {
            if let Some(Action::InspectCell(cell)) =
                view::clicked(&screen.app, screen.size.into(), at)
            {
                found.extend((!found.contains(&cell)).then_some(cell));
            }
        }
        assert_eq!(found, rows.map(|i| [0, 1].map(|j| CellId::new(i, j))).concat());
    }
}
