//! A lecture that is given with PageDown and PageUp alone.

use super::*;
use crate::engine::tests::sampled;
use crate::lesson::builtin::COURSE;

/// Each screen of a lesson, a click apart.
fn lecture(screen: &mut Screen) -> Vec<String> {
    let mut screens = vec![screen.text()];
    while !screen.is_at_lesson_end() {
        assert!(screens.len() < 1000, "it does not end");
        screens.push(screen.press("PageDown").text());
    }
    screens
}

#[test]
fn a_headline_lesson_takes_about_forty_clicks_and_shows_its_other_solutions() {
    for (name, last) in [
        ("albero-labbro", "Alignment 4 of 4"),
        ("care-antet", "Alignment 3 of 3"),
        ("rat-serratura", "Occurrence 3 of 7"),
    ] {
        let screens = lecture(&mut Screen::lesson(name, "projector=true"));
        assert!((35..=45).contains(&(screens.len() - 1)), "{name}: {}", screens.len());
        assert!(screens.iter().any(|text| text.contains(last)), "{name}");
        let mut others = screens.iter().filter(|text| text.contains("Alignment 2 of"));
        assert!(others.all(|text| text.contains("Result")), "{name}");
    }
}

#[test]
fn a_projected_lesson_names_no_key_and_page_up_retraces_it() {
    for lesson in sampled(COURSE, COURSE.len()) {
        let mut screen = Screen::lesson(lesson.name, "projector=true");
        let screens = lecture(&mut screen);
        for text in screens.iter().rev() {
            assert!(!text.to_lowercase().contains("press "), "{text}");
            assert_eq!(&screen.text(), text);
            screen.press("PageUp");
        }
    }
}

#[test]
fn page_up_undoes_a_click_from_between_two_landings() {
    for keys in ["Tab Tab Down Down Down Right", "End ] ] ] ]", "End [", "End i Up", "} Left Left"]
    {
        let mut screen = Screen::lesson("albero-labbro", "");
        let before = screen.press(keys).text();
        assert_ne!(screen.press("PageDown").text(), before, "{keys}");
        assert_eq!(screen.press("PageUp").text(), before, "{keys}");
    }
}

#[test]
fn page_up_leaves_an_example_where_it_opened_and_the_arrow_goes_a_cell() {
    let mut screen = Screen::lesson("albero-labbro", "");
    screen.press("} Left").shows("2/3").shows("49/49");
    screen.press("Right PageUp").shows("1/3").shows("Result");
}

#[test]
fn a_click_fills_a_line_of_the_order() {
    for (order, filled) in [("rows", [4, 6, 9, 12]), ("columns", [3, 6, 8, 10])] {
        let mut screen =
            Screen::typed(&format!("algorithm=edit x=AB y=CDE pace=row order={order}"));
        assert_eq!(filled.map(|_| screen.press("PageDown").player().step), filled);
        // From the middle of a line, a click completes it.
        assert_eq!(screen.press("Home Tab Tab PageDown").player().step, filled[2]);
    }
    let mut screen = Screen::lesson("albero-labbro", "pace=note start=start");
    screen.press("PageDown PageDown PageDown PageDown").shows("The first real choice");
}

#[test]
fn a_note_for_the_keyboard_is_not_projected() {
    let mut screen = Screen::lesson("albero-labbro", "step=21").sized(100, 30);
    screen.press("Right").shows("Press y").press("P").shows("short form").hides("Press y");
}
