//! Projector mode: the ordinary screen, without what is for the person at the keyboard.

use super::*;

const SIZES: [(u16, u16); 4] = [(80, 24), (100, 25), (120, 35), (200, 50)];

#[test]
fn the_hall_sees_all_of_a_cell_s_working_and_no_key() {
    for (width, height) in SIZES {
        let mut screen = Screen::lesson("albero-labbro", "projector=true step=34");
        screen = screen.sized(width, height);
        screen.shows("M[i,j] = min of").shows("M[i-1,j-1] + p").shows("turn ALBE into LAB");
        screen.shows("2 + 1 = 3 ✓ substitute E by B").shows("delete E").shows("E ≠ B");
        screen.shows("One way to get there").shows("Two ways tie").hides("quit");
        screen.press("End").shows("4 optimal alignments").hides("Press");
        screen.press("} } End Right").shows("What you have learned").hides("yourself");
    }
}

#[test]
fn the_table_fills_a_large_window() {
    let mut screen = Screen::lesson("albero-labbro", "projector=true step=49").sized(200, 50);
    screen.shows("[3]");
    let (first, last) = (screen.find("0 ε"), screen.find("[3]"));
    assert!(last.x - first.x > 90 && last.y - first.y > 33, "{}", screen.text());
}

#[test]
fn the_advice_on_the_font_is_given_once() {
    let mut screen = Screen::lesson("rat-serratura", "projector=true");
    screen.hides("Ctrl-+").press("Right");
    let mut screen = screen.sized(120, 35);
    screen.shows("Ctrl-+").press("Right").hides("Ctrl-+").press("P P").hides("Ctrl-+");
}

#[test]
fn a_projected_quiz_keeps_its_keys() {
    Screen::typed("algorithm=edit x=AB y=BA projector=true quiz=true").shows("h hint");
}

#[test]
fn a_sum_breaks_only_between_its_candidates() {
    // Chain 2..5 of 30×35, 35×15, 15×5, 5×10, 10×20, 20×25, as the textbooks work it.
    let candidates = ["min(0 + 2500 + 10500,", "2625 + 1000 + 3500,", "4375 + 0 + 7000)", "= 7125"];
    let settings = "algorithm=rule rule=matrix-chain step=17 projector=true";
    let screens =
        (100..=200).step_by(7).map(|width| Screen::typed(settings).sized(width, 50).text());
    let with_sum = Vec::from_iter(screens.filter(|text| text.contains("M[2,5] = min(")));
    assert!(with_sum.len() > 1);
    for (text, candidate) in itertools::iproduct!(&with_sum, candidates) {
        assert!(text.contains(candidate), "{text}");
    }
}
