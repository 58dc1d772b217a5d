//! Draws `screenshots/` from the real program, and fails when a picture there is stale.

use std::time::Duration;

use super::pty::{DPSTEP, Session, size};
use super::screen_picture::{animation, still};
use super::{printed, words};

/// The screen after the keys, once it shows `sign` and has stopped changing.
fn shot(line: &str, columns: u16, rows: u16, keys: &str, sign: &str) -> String {
    let mut session = Session::start(DPSTEP, &words(line), size(columns, rows));
    session.wait_until(|screen| {
        ["Start", "Quiz", "The problem"].iter().any(|status| screen.contents().contains(status))
    });
    session.send(keys).expect(sign);
    while session.receive(Duration::from_millis(300)).is_some() {}
    still(session.parser.screen())
}

/// A table that is filled, traced and left at its result for a while.
fn filling_and_tracing() -> String {
    const RESULT_FRAMES: usize = 6;
    let mut session = Session::start(DPSTEP, &words("edit CARE ANTET --theme dark"), size(80, 24));
    let mut screens = vec![session.expect("q quit").finish_frame().clone()];
    while !session.parser.screen().contents().contains("Result") {
        let before = session.parser.screen().contents();
        // The base cases come a line at a time.
        session.send(if screens.len() <= 2 { "j" } else { "l" });
        session.wait_until(|screen| screen.contents() != before);
        screens.push(session.finish_frame().clone());
    }
    screens.extend(vec![session.parser.screen().clone(); RESULT_FRAMES]);
    animation(&screens)
}

#[test]
fn the_pictures_show_the_program_as_it_is() {
    let fill = "l".repeat(34);
    let lesson = "lesson albero-labbro --start start";
    let dark =
        |line: &str, keys: &str, sign| shot(&format!("{line} --theme dark"), 80, 24, keys, sign);
    let bands = "edit thequickbrownfox aquickbrowndog --band 4";
    let pictures = [
        ("steps", filling_and_tracing()),
        ("projector", shot(&format!("{lesson} --projector"), 100, 25, &fill, "34/49")),
        ("why", dark("edit ALBERO LABBRO --view why", &fill, "34/49")),
        ("overview", dark(bands, "\x1b[Fv", "● path")),
        ("quiz", dark("edit CARE ANTET --step 15 --quiz", "2\rhh", "+ 0 = ?")),
        ("recursion", dark("lesson casa-chiese", &"l".repeat(36), "1933")),
        ("spelling", dark("lesson spelling --example 2", &"l".repeat(15), "15/")),
        ("edit", printed(&words("edit CARE ANTET --format svg"), 0)),
        ("lcs", printed(&words("lcs ACTA CATGA --format svg"), 0)),
        ("search", printed(&words("search CAT SCOTCH --format svg"), 0)),
    ];
    for (name, picture) in pictures {
        let path = format!("{}/screenshots/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("UPDATE_SCREENSHOTS").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        let is_current = std::fs::read_to_string(&path).is_ok_and(|stored| stored == picture);
        assert!(
            is_current,
            "{name}.svg is stale. Run: UPDATE_SCREENSHOTS=1 cargo test screenshots"
        );
    }
}
