//! The variants of alignment, from the command line. Expected scores are Biopython's.

use serde_json::{Value, json};

use super::{Folder, dpstep, json, printed, refuses, warnings, words};

#[test]
fn scores_and_counts_are_those_of_another_library() {
    let cases = [
        ("global HEAGAWGHEE PAWHEAE --matrix BLOSUM62 --gap-open -11", 2, "2"),
        ("global HEAGAWGHEE PAWHEAE --matrix pam250 --gap-open -5 --gap-extend -2", 14, "2"),
        ("local HEAGAWGHEE PAWHEAE --matrix BLOSUM50 --gap-open -12 --gap-extend -2", 24, "1"),
        ("global MKWVLD RWILE --matrix BLOSUM45 --gap -4", 24, "1"),
        (
            "global GATTACA TTRC --matrix NUC.4.4 --gap-open -10 --gap-extend -0.5 --free-ends all",
            16,
            "1",
        ),
        ("global GACAT GCT --match 2 --gap-open -5 --suffixes", -3, "2"),
    ];
    for (line, score, count) in cases {
        let table = json(&words(line));
        assert_eq!(table["result"], json!(score), "{line}");
        assert_eq!(table["alignment_count"], count, "{line}");
    }
}

#[test]
fn a_file_wins_over_the_matrix_of_its_name() {
    let line = words("global W W --matrix BLOSUM62 --format json");
    assert!(printed(&line, 0).contains("\"result\": 11"));
    let folder = Folder::new();
    folder.file("BLOSUM62", "  W\nW 7\n");
    let output = dpstep(&line).current_dir(folder.path("")).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().contains("\"result\": 7"));
    refuses(&words("global W W --matrix BLOSUM63"), "BLOSUM45");
}

#[test]
fn a_combination_that_makes_no_sense_is_refused_with_the_reason() {
    let cases = [
        ("global AB BA --gap -1 --gap-open -3", "not both"),
        ("global AB BA --gap-extend -1", "needs gap-open"),
        ("global AB BA --gap-open 11 --gap-extend 1", "-12 and -1"),
        ("global AB BA --band 1 --free-ends all", "far from it"),
        ("global AB BA --gap-open -3 --order recursion", "almost every cell"),
        ("global AB BA --gap-open -3 --cells candidates", "three layers"),
        ("edit ABCD A --band 2", "at least 3"),
        ("edit AB BA --suffixes --arrows fixed", "the wrong way"),
        ("edit AB BA --view hirschberg --band 1", "plain table"),
        ("local AB BA --view hirschberg", "corner to corner"),
        ("edit AB BA --gap-open -3", "edit has no use for gap-open"),
    ];
    for (line, reason) in cases {
        refuses(&words(line), reason);
    }
}

#[test]
fn json_has_the_band_and_the_first_split() {
    let banded = json(&words("edit ABCDE CDEAB --band 1"));
    assert_eq!(banded["band"], json!({"cells_saved": 20, "sure": false}));
    assert_eq!(banded["table"][0], json!([0, 1, null, null, null, null]));
    // The distances from CA to each prefix of CHIESE, and from SA to each suffix.
    let split = json!({
        "row": 2, "column": 2, "forward": [2, 1, 1, 2, 3, 4, 5], "backward": [5, 4, 3, 2, 1, 2, 2]
    });
    assert_eq!(json(&words("edit CASA CHIESE --view hirschberg"))["hirschberg"], split);
}

#[test]
fn r_is_a_letter_for_substitution() {
    let given = |letters| json(&["edit", "CAT", "CUT", "--alignment", letters]);
    assert_eq!(given("MRM")["given_alignment"]["cost"], 1);
    assert_eq!(given("MRM"), given("MSM"));
}

#[test]
fn either_middle_key_may_rise() {
    let levels = |more: &str| json(&words(&format!("dict btree A B C D{more}")))["levels"].clone();
    assert_eq!(levels(""), json!([[["C"]], [["A", "B"], ["D"]]]));
    assert_eq!(levels(" --median lower"), json!([[["B"]], [["A"], ["C", "D"]]]));
}

#[test]
fn the_key_to_a_worksheet_of_each_variant_is_marked_right() {
    let folder = Folder::new();
    let variants =
        ["lcs --suffixes", "global --gap-open -3", "global --free-ends all", "edit --band 2"];
    for options in super::sampled(variants, 4) {
        let key = printed(&words(&format!("worksheet {options} --key --format csv")), 0);
        let line = format!("worksheet {options} --format csv --check");
        let file = folder.file("key.csv", key);
        let report = printed(&[words(&line), vec![&file]].concat(), 0);
        assert_eq!(report.matches(".csv,right,").count(), 4, "{options}: {report}");
    }
}

#[test]
fn an_exercise_says_all_that_a_student_needs() {
    let sheet = |options: &str| printed(&words(&format!("worksheet {options} --count 1")), 0);
    assert!(sheet("lcs --suffixes").contains("over suffixes"));
    assert!(sheet("global --free-ends x-start,y-end").contains("the start of X, the end of Y"));
    assert!(sheet("global --matrix BLOSUM62 --alphabet KR").contains("KR=2"));
}

#[test]
fn exercises_have_plain_residues_and_real_overlaps() {
    let keys = |options: &str| {
        let key = json(&words(&format!("worksheet global {options} --count 20 --key")));
        <[Value; 20]>::try_from(key["examples"].as_array().unwrap().clone()).unwrap()
    };
    for example in keys("--matrix BLOSUM62") {
        assert!(example["x"].is_array() && example["y"].is_array());
        assert!(!format!("{}{}", example["x"], example["y"]).contains(['*', 'B', 'Z', 'X']));
    }
    for example in keys("--free-ends x-start,y-end --gap -2") {
        assert!(example["alignments"][0]["ops"].as_str().unwrap().matches('M').count() >= 2);
    }
}

#[test]
fn a_lesson_takes_a_list_of_ends_and_either_kind_of_gap_over_the_other() {
    let folder = Folder::new();
    let text = "algorithm = 'global'\nx = 'CAT'\ny = 'GCT'\ngap-open = -9\nfree_ends = ['y-start']";
    let lesson = folder.file("week.toml", text);
    let result = |more: &[&str]| {
        json(&[&["lesson", &lesson], more].concat())["examples"][0]["result"].clone()
    };
    // Three pairs, or G left out and then C-T.
    assert_eq!(result(&[]), -1);
    assert_eq!(result(&["--gap", "-1"]), 1);
    let text =
        "algorithm = 'edit'\nx = 'ABC'\ny = 'ABC'\nband = 1\n[[note]]\ncell = [3, 0]\ntext = 'x'";
    refuses(&["lesson", &folder.file("band.toml", text)], "outside the band");
}

#[test]
fn a_weight_that_a_matrix_overrides_gets_a_warning() {
    let warning = warnings(&words("global A A --matrix BLOSUM62 --match 20"));
    assert!(warning.contains("match changes nothing"));
}

#[test]
fn a_matrix_s_weights_for_a_gap_get_a_warning() {
    let folder = Folder::new();
    let matrix = folder.file("m.txt", "  A C -\nA 1 0 4\nC 0 1 4\n- 4 4 0");
    let warning = |algorithm, x| warnings(&[algorithm, x, "CA", "--matrix", &matrix]);
    assert!(warning("global", "AC").trim().ends_with("are not used. Set a gap's weight with gap"));
    assert!(warning("edit", "AC").trim().ends_with("with insert, delete"));
    assert_eq!(warning("global", "A-C"), "");
}

#[test]
fn slides_by_the_row_keep_the_notes_on_cells() {
    let slides = printed(&words("lesson proteins --example 2 --format beamer --overlay row"), 0);
    assert!(slides.contains("positive charge"));
}
