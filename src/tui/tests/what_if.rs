//! A change in the editor, as a question about the lesson's table.

use super::*;
use crate::step::CellId;

/// From the editor's first field to the cost of a substitution.
const TO_SUBSTITUTE: &str = "e Down Down Down Down Down C-u";

fn starred(screen: &Screen) -> usize {
    let text = screen.text();
    let follows_digit = |&(at, _): &(usize, &str)| text[..at].ends_with(char::is_numeric);
    text.match_indices('*').filter(follows_digit).count()
}

#[test]
fn another_cost_keeps_the_cell_and_esc_returns_to_its_note() {
    let mut screen = Screen::lesson("albero-labbro", "start=start");
    let before = screen.press(&"Right ".repeat(34)).shows("Two ways tie").text();
    screen.press(TO_SUBSTITUTE).press("2 Enter").shows("Substitute is 2, not 1");
    assert_eq!(screen.player().focus(), Some(CellId::new(4, 3)));
    screen.shows("Before, this cell held 3.").hides("Two ways tie").shows("Esc as before");
    screen.press("d").shows("M[1,1]").shows("[2]").shows("held 1.");
    // A second change is still compared with the lesson.
    screen.press(TO_SUBSTITUTE).press("3 Enter").shows("Substitute is 3, not 1");
    assert_eq!(screen.press("Esc").text(), before);
}

#[test]
fn the_marked_cells_are_those_that_another_library_finds_changed() {
    let distance = |x: &str, i, j| strsim::levenshtein(&x[..i], &"sitting"[..j]);
    let cells = itertools::iproduct!(0..=6, 0..=7);
    let changed =
        cells.filter(|&(i, j)| distance("kitten", i, j) != distance("kitteg", i, j)).count();
    let mut screen = Screen::typed("algorithm=edit x=kitten y=sitting start=result");
    screen.press("e Backspace g Enter").shows("X is kitteg, not kitten");
    screen.shows(&format!("changes {changed} cell")).shows("Before, the result was 3.");
    assert_eq!(starred(&screen), changed);
}

#[test]
fn another_algorithm_is_compared_too() {
    let mut screen = Screen::typed("algorithm=edit x=AB y=AB step=9");
    screen.press("e Down Down Right Enter").shows("Algorithm is lcs, not edit");
    screen.shows("[2]").shows("held 0.");
}

#[test]
fn esc_returns_to_a_slide_a_view_or_an_inspected_cell() {
    for keys in ["Right", "Right Right Right Right", "Tab Tab Tab y", "End ] i Up"] {
        let mut screen = Screen::lesson("albero-labbro", "");
        let before = screen.press(keys).text();
        assert_eq!(screen.press("e Esc").text(), before, "{keys}");
        screen.press("e Backspace I Enter").shows("What if?");
        assert_eq!(screen.press("Esc").text(), before, "{keys}");
    }
}

#[test]
fn two_new_strings_are_a_new_problem() {
    let mut screen = Screen::typed("algorithm=edit x=AB y=CD step=5");
    screen.press("e C-u E Down C-u F Enter").shows("Start").hides("What if?");
    screen.press("Esc").shows("AB → CD").shows("5/9");
}

#[test]
fn a_rule_s_inputs_are_compared() {
    let mut screen = Screen::typed("algorithm=rule rule=coins start=result");
    screen.press("e C-u 1 , 2 Enter").shows("What if? coins is 1,2, not");
}

#[test]
fn neither_a_swap_nor_the_last_click_loses_the_way_back() {
    for keys in ["x Esc", "x x Esc", "End PageDown"] {
        let mut screen = Screen::lesson("albero-labbro", "start=start x-name=α");
        let before = screen.press("Tab Tab").text();
        screen.press("e Backspace I Enter").shows("α is ALBERI, not ALBERO");
        assert_eq!(screen.press(keys).text(), before, "{keys}");
    }
    let mut screen = Screen::typed("algorithm=edit x=AB y=BA step=9");
    screen.press(TO_SUBSTITUTE).press("2 Enter x x Right").shows("Substitute is 2, not 1");
}
