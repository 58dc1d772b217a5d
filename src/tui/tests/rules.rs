//! Rules on the screen.

use insta::assert_snapshot;

use super::*;
use crate::engine::tests::{sampled, tries_all};

fn rule(name: &str, settings: &str) -> Screen {
    Screen::typed(&format!("algorithm=rule rule={name} {settings}"))
}

#[test]
fn a_row_a_triangle_and_layers() {
    let screens = [("lis", "step=6"), ("matrix-chain", "step=19"), ("floyd-warshall", "step=42")];
    assert_snapshot!(screens.map(|(name, step)| rule(name, step).text()).join("\n"));
}

#[test]
fn a_far_source_has_its_candidates_colour() {
    // K[3,6] reads K[2,6] = 7 and K[2,1] = 1.
    let screen = rule("knapsack", "step=43");
    let (text, buffer) = (screen.text(), screen.buffer());
    let colour = |start: &str, sign: &str| {
        let (y, line) = text.lines().enumerate().find(|(_, line)| line.contains(start)).unwrap();
        let x = line[..line.find(sign).unwrap()].chars().count() + 1;
        let cell = &buffer[(x as u16, y as u16)];
        if cell.bg == ratatui::style::Color::Reset { cell.fg } else { cell.bg }
    };
    assert_eq!(colour("w=2 v=6", " 1 "), colour("take item 3", " take"));
    assert_ne!(colour("w=2 v=6", " 1 "), colour("leave item 3", " leave"));
}

#[test]
fn many_candidates_scroll_with_the_winner_in_view() {
    let mut screen = rule("rod-cutting", "inputs=prices=1,1,1,1,1,1,1,1,1,1,1,50,1,1,1");
    screen.press("e Down C-u").paste("15").press("Enter Tab Tab Tab Left");
    screen.shows("✓ cut off 1").shows("▼").hides("cut off 12");
    screen.press("Home Tab Tab").press(&"Right ".repeat(11));
    screen.shows("R[12]").shows("✓ cut off 12").shows("▲").hides("cut off 2");
    screen.press(&"< ".repeat(12)).shows("cut off 2").hides("▲");
}

#[test]
fn the_editor_changes_inputs_and_names_a_bad_one() {
    let mut screen = rule("coins", "");
    screen.press("End e Down C-u").paste("many").press("Enter").shows("amount cannot be “many”");
    screen.press("C-u").paste("10").press("Enter").shows("The answer is 3.");
}

#[test]
fn reloading_keeps_the_place_and_survives_a_mistake() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.dp");
    let save = |term: &str| {
        let text = format!("table T[i in 0..5]\nT[0] = 1\nT[i] = T[i-1] {term}\nanswer T[5]");
        std::fs::write(&path, text).unwrap();
    };
    save("+ 2");
    let mut options = options("algorithm=rule");
    options.set(Key::Rule, path.to_str().unwrap()).unwrap();
    let mut screen = Screen::of(Some(Lesson::typed(options.clone()).unwrap()), options);
    screen.press("Right Right Right Right").shows("T[3] = 5 + 2 = 7");
    save("* 3");
    screen.press("r").shows("T[3] = 9 × 3 = 27");
    save("* oops");
    screen.press("r").shows("unknown name").shows("^^^^");
    screen.press("Esc").shows("T[3] = 9 × 3 = 27").press("r");
    save("- 1");
    screen.press("r").shows("T[3] = -1 - 1 = -2");
}

#[test]
fn a_counterexample_opens_at_the_first_cell_that_differs() {
    let lesson = Lesson::find("write-a-rule".as_ref()).unwrap();
    // Each of its examples is a search of its own.
    let (lesson, keys) = if tries_all() { (lesson, "} Right") } else { (lesson.only(1), "Right") };
    let mut screen = Screen::of(Some(lesson), Options::default());
    screen.press(keys).shows("this rule gives 2").shows("knapsack gives 1");
    assert_eq!(screen.player().focus(), Some(crate::step::CellId::new(1, 2)));
}

#[test]
fn the_quiz_takes_truths_and_names_a_cause() {
    rule("knapsack", "step=42")
        .press("z 1 8 Enter")
        .shows("a term of the rule")
        .hides("19")
        .press("1 8 Enter")
        .shows("18 is")
        .shows("without");
    let mut screen = rule("subset-sum", "step=10");
    screen.press("z t Enter").shows("S[1,1] =").press("f Enter").shows("S[1,2] =");
}

#[test]
fn the_pseudocode_tries_the_clauses_in_their_order() {
    let mut screen = rule("fibonacci", "view=code");
    let code = screen.text().split_whitespace().collect::<Vec<_>>().join(" ").replace("│ ", "");
    assert!(
        code.contains("if i == 0: F[i] = 0 else if i == 1: F[i] = 1 else: F[i] = sum("),
        "{code}"
    );
    screen.shows("for i = 0..n:");
}

#[test]
fn the_quiz_asks_which_table_a_cell_comes_from() {
    let text = "table A[i in 0..1]\ntable B[i in 0..0]\nA[0] = 1\nB[0] = 2\nA[1] = max(A[0], B[0])\nanswer A[1]";
    let mut options = options("algorithm=rule step=4");
    options.set(Key::Rule, text).unwrap();
    let mut screen = Screen::of(Some(Lesson::typed(options.clone()).unwrap()), options);
    screen.press("z").shows("1 A[0]    2 B[0]").press("1 Enter").shows("does not win");
    screen.press("2 Enter").shows("The answer is 2.");
}

#[test]
fn a_case_that_does_not_apply_stays_in_view() {
    let reason = "take item 2: weight 2 does not fit in 1";
    rule("knapsack", "step=26").shows(reason).press("y").shows(reason);
    rule("lis", "step=6").shows("1 + 2 = 3 ✓");
}

#[test]
fn the_picture_lights_the_candidate_that_is_scrolled_to() {
    let mut screen = rule("knapsack", "step=44");
    screen.shows("2✓ 3✓").press("<").shows("leave item 3 gives item 1, item 2").hides("3✓");
    // A hidden value is not given away.
    screen.press(".").hides("2✓");
}

#[test]
fn a_negative_cycle_is_shown_after_the_table() {
    let mut screen = rule("floyd-warshall", "inputs=w=A-B:3,B-C:-2,C-A:-4");
    screen.press("Right").shows("D[0,1,1]").press("End").shows("A → B → C → A has length -3");
}

#[test]
fn the_quiz_shows_the_inputs_that_it_asks_about_and_only_the_words_that_occur() {
    for settings in ["step=16", "step=16 projector=true"] {
        rule("floyd-warshall", settings).press("z").shows("w[4] = [2,inf,-5,0,inf]").hides("true");
    }
    rule("subset-sum", "").press("z").shows("t for true").hides("inf");
}

#[test]
fn a_title_has_a_matrix_whole_or_not_at_all() {
    for width in sampled(60..160, 9) {
        let text = rule("viterbi", "").sized(width, 24).text();
        let title = text.lines().next().unwrap();
        assert_eq!(title.matches("[[").count(), title.matches("]]").count(), "{title}");
    }
}

#[test]
fn a_lesson_ends_with_its_cost() {
    // Six letters and the empty prefix, each way.
    Screen::lesson("albero-labbro", "")
        .press("} } } End Right")
        .shows("49 cells × up to 3 cases")
        .shows("O(mn)");
    Screen::lesson("knapsack", "")
        .press("} End Right")
        .shows("72 cells × up to 2 cases")
        .shows("not polynomial");
}
