//! Affine gaps, suffixes, sums and Hirschberg's method on the screen.

use insta::assert_snapshot;

use super::*;

const AFFINE: &str = "algorithm=global x=TGGAC y=TGC gap-open=-4 match=2";
const SPLIT: &str = "algorithm=global x=AGTACGCA y=TATGC match=2 gap=-2";

#[test]
fn each_variant() {
    let screens = [
        format!("{AFFINE} step=50"),
        "algorithm=edit x=casa y=chiese suffixes=true step=19".into(),
        "algorithm=edit x=cats y=fast cells=candidates step=20".into(),
        "algorithm=global x=CAGCAT y=GCA free-ends=x-start,x-end start=result".into(),
        "algorithm=edit x=kitten y=sitting band=2 start=result".into(),
        format!("{SPLIT} view=hirschberg step=11"),
    ];
    assert_snapshot!(screens.map(|settings| Screen::typed(&settings).text()).join("\n"));
}

#[test]
fn the_quiz_follows_a_path_through_the_layers() {
    let mut screen = Screen::typed(&format!("{AFFINE} step=70"));
    screen
        .press("z")
        .shows("Ix[5,3] =")
        .press("- 5 Enter")
        .shows("a gap that goes on was opened again");
    screen.press("- 2 Enter - 6 Enter").shows("1 M[4,2]    2 Ix[4,2]    3 Iy[4,2]");
    screen.press("1 Enter").shows("does not win").press("2 Enter 2 Enter 1 Enter 1 Enter 1 Enter");
    screen.shows("The best score is 1.");
}

#[test]
fn the_quiz_hides_a_cells_sums() {
    let mut screen = Screen::typed("algorithm=edit x=a y=b cells=candidates step=3 substitute=7");
    screen.press("z").hides(" 7 2").press("2 Enter").shows(" 7 2");
}

#[test]
fn hirschberg_is_a_key_away_from_the_table_and_its_views() {
    let mut screen = Screen::typed(SPLIT);
    screen
        .press("w")
        .shows("Press H")
        .press("H")
        .shows("in linear space")
        .press("Tab Tab")
        .shows("is at M[4,2]");
    screen.press("y Tab Tab").shows("three").press("H z").shows("M[0,0] =");
    Screen::typed("algorithm=local x=AB y=BA").press("H").shows("from corner to corner");
}

#[test]
fn the_quiz_seeks_the_answer_only_where_an_end_is_free() {
    // M[1,1] = 1 is the greatest of all, but only the last row may end an alignment.
    let mut screen = Screen::typed("algorithm=global x=AGG y=AT free-ends=y-end step=12");
    screen.press("z").shows("Where does the traceback start?").press("1 , 1 Enter");
    screen.shows("M[1,1] holds 1. The answer is the best value in").shows("row 3.");
}
