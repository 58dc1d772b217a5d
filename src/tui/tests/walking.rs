//! A path that is walked by hand, and priced as it goes.

use super::*;
use crate::step::CellId;

const CARE: &str = "algorithm=edit x=CARE y=ANTET start=result";

#[test]
fn each_move_is_priced_and_can_be_taken_back() {
    let mut screen = Screen::typed(CARE).sized(130, 24);
    let before = screen.shows("g own path").text();
    screen.press("g").shows("Your path").shows("So far 0").shows("Still optimal");
    // CAR to ANTET costs 5, after the 1 for deleting E.
    screen
        .press("Up")
        .shows("delete E loses 2")
        .shows("So far 1, and at best 5 more from here: 6.");
    screen.press("Backspace").hides("loses").press("Left Space").shows("Still optimal");
    assert_eq!(screen.press("Esc").text(), before);
}

#[test]
fn the_way_round_the_edge_deletes_and_inserts_everything() {
    for (settings, delete, insert) in [
        ("", "Up ", "Left "),
        ("origin=bottom", "Down ", "Left "),
        ("suffixes=true", "Down ", "Right "),
    ] {
        let mut screen = Screen::typed(&format!("{CARE} {settings}"));
        screen.press("g").press(&delete.repeat(5)).shows("no such move");
        screen.press(&insert.repeat(5)).shows("costs 9: 5 more than");
    }
    let mut screen = Screen::typed(&format!("{CARE} origin=bottom"));
    screen
        .press("g")
        .shows("↓ delete")
        .press("Down")
        .shows("So far 1")
        .press("Up")
        .shows("So far 0");
}

#[test]
fn a_path_with_many_faults_still_shows_its_cost() {
    let mut screen = Screen::typed("algorithm=edit x=stone y=notes origin=bottom arrows=fixed");
    screen.press("g Down Down Space Space End").shows("This alignment costs 7");
}

#[test]
fn a_click_walks_to_a_cell_or_back_to_one() {
    let mut screen = Screen::typed(CARE);
    screen.press("g");
    let [far, near] = [CellId::new(0, 3), CellId::new(3, 4)];
    for cell in [far, near] {
        screen.act(Action::InspectCell(cell));
        assert_eq!(screen.player().centre(), Some(cell));
    }
    screen.shows("So far 1").press("End").shows("This alignment costs 5");
}

#[test]
fn a_subsequence_pairs_only_equal_symbols_and_a_search_ends_in_row_0() {
    let mut screen = Screen::typed("algorithm=lcs x=AB y=BA start=result");
    screen.press("g Space").shows("no such move").press("Up Space").shows("it is optimal");
    let mut screen = Screen::typed("algorithm=search x=AT y=CATS start=result");
    screen.press("g Up Up").shows("costs 2: 2 more");
}

#[test]
fn a_rule_has_no_path_to_walk() {
    Screen::typed("algorithm=rule rule=coins start=result")
        .hides("own path")
        .press("g")
        .shows("no path");
}
