//! The screen shows the toy table, which is unlike any of the real ones.

use super::*;
use crate::explain::Locale;
use crate::subjects::toy::paths;

fn toy_screen(settings: &str) -> Screen {
    let mut screen = Screen::typed(&format!("algorithm=edit x=Q y=YZ {settings}"));
    let origin = screen.player().origin.clone();
    screen.app.player = Some(Player::new(paths().into(), origin, Locale::default()));
    screen
}

#[test]
fn the_grid_and_the_panel_follow_the_fill_through_both_layers() {
    let mut screen = toy_screen("");
    screen.press("Right Right Right Right Right Right");
    screen.shows("Lattice paths").shows("P[1,2]").shows("add them up").shows("1 + 2").hides("101");
    screen.press("Right").shows("W[0,0]").shows("101");
    screen.press("End").shows("The paths weigh 303.").shows("202");
}

#[test]
fn no_key_is_offered_for_an_ability_that_it_lacks() {
    toy_screen("").shows("z quiz").hides("y why").press("?").shows("pseudocode").hides("walk");
}

#[test]
fn every_step_is_drawn_for_the_projector_too() {
    let mut screen = toy_screen("projector=true").sized(120, 36);
    for _ in 0..paths().last_step() {
        screen.press("Right").shows("Lattice paths");
    }
    screen.shows("Result");
}

#[test]
fn each_view_and_the_quiz_manage_without_the_abilities_that_it_lacks() {
    for (keys, wanted) in [
        ("y", "add them up"),
        ("t", "Plain: 5 calls, 5 cells"),
        ("c", "P[i,j] = P[i-1,j]"),
        ("w", "nothing can be"),
        ("v", "2 rows × 3 columns"),
        ("z 1 0 1 Enter", "W[0,1] ="),
        ("z", "weight: a hundred and one"),
    ] {
        toy_screen("").press("Right Right Right Right Right Right").press(keys).shows(wanted);
    }
}
