//! What a release has promised. Never regenerate these expectations: a later version must meet them.

use super::*;

/// Fields may be added, but none may change or go.
fn assert_kept(old: &Value, new: &Value, place: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            old.iter().for_each(|(name, value)| {
                assert_kept(value, new.get(name).expect(name), &format!("{place}/{name}"))
            });
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter().zip(new).for_each(|(old, new)| assert_kept(old, new, place));
        }
        _ => assert_eq!(old, new, "{place}"),
    }
}

#[test]
fn a_version_1_lesson_opens_whole_and_gives_its_json() {
    let lesson = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/version-1.toml");
    assert!(printed(&["validate", lesson], 0).contains("no mistakes"));
    assert_kept(
        &serde_json::from_str(include_str!("../data/version-1.json")).unwrap(),
        &json(&["lesson", lesson]),
        "",
    );
}

#[test]
fn a_seed_gives_the_sheet_that_it_always_gave() {
    let sheets = [
        "edit --count 2 --seed 7 --blank-share 0.5",
        "osa --count 2 --seed 7 --alphabet abc",
        "search --count 2",
    ];
    let sheets = sheets.map(|rest| printed(&words(&format!("worksheet {rest} --format csv")), 0));
    assert_eq!(sheets.concat(), include_str!("../data/worksheets.csv"));
}
