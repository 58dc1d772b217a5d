//! Each subcommand's answers, messages and exit statuses.

use super::*;

/// An expectation is a field of the JSON, or one of these views of it.
fn view(out: &Value, name: &str) -> Value {
    let each = |list: &str, pick: fn(&Value) -> Value| {
        Vec::from_iter(out[list].as_array().unwrap().iter().map(pick))
    };
    match name {
        "first_ops" => out["alignments"][0]["ops"].clone(),
        "all_ops" => {
            let mut all = each("alignments", |alignment| alignment["ops"].clone());
            all.sort_by_key(Value::to_string);
            all.into()
        }
        "ends" => {
            each("occurrences", |hit| serde_json::json!([hit["end"], hit["distance"]])).into()
        }
        "ranking" => {
            each("suggestions", |found| serde_json::json!([found["word"], found["distance"]]))
                .into()
        }
        field => out[field].clone(),
    }
}

#[test]
fn the_worked_examples_of_the_course_hold() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../data/worked-examples.json")).unwrap();
    for case in cases {
        let args = Vec::from_iter(
            case["args"].as_array().unwrap().iter().map(|arg| arg.as_str().unwrap()),
        );
        if case["refused"] == true {
            refuses(&args, if args[0] == "hamming" { "of one length" } else { "be negative" });
            continue;
        }
        let out = json(&args);
        for (name, wanted) in case["expect"].as_object().unwrap() {
            assert_eq!(
                &view(out.pointer("/examples/0").unwrap_or(&out), name),
                wanted,
                "{args:?}: {name}"
            );
        }
    }
}

#[test]
fn a_given_alignment_is_priced() {
    for (ops, cost) in [("MDIMSSSSI", 7), ("MSMSSSSI", 6), ("MSMIMSSS", 5)] {
        assert_eq!(
            json(&["edit", "MINERVA", "MANTELLO", "--alignment", ops])["given_alignment"]["cost"],
            cost
        );
    }
}

#[test]
fn counts_are_exact_past_any_integer() {
    // When every path ties, the count is the central Delannoy number D(60).
    let (x, y) = ("a".repeat(60), "b".repeat(60));
    let out = json(&["edit", &x, &y, "--substitute", "2", "--max-alignments", "3"]);
    assert_eq!(out["alignment_count"], "632514482944482357481224596228193170999575489");
    assert_eq!(out["alignments"].as_array().unwrap().len(), 3);
}

#[test]
fn bad_input_gets_its_cause() {
    for (line, cause) in [
        ("edit A", "needs two strings"),
        ("edit A B --insert 0.0001", "three decimal places"),
        ("edit A B --insert 1000001", "the limit is 1000000"),
        ("edit A B --gap -1", "edit has no use for gap"),
        ("edit A B --from 2,1", "there is no cell 2,1"),
        ("edit A B --step 99", "there is no step 99"),
        ("edit A B --substitute 2 --form cases", "would be wrong here"),
        ("edit A B --format pdf", "The choices are text, json"),
        ("edit A B -o table.pdf", "not known from its name"),
        ("edit A B --quiz", "needs the screen"),
        ("hamming AB C", "Use edit"),
        ("damerau A B --transpose 0.5", "2 × transpose"),
        ("lesson albero-labro", "Did you mean albero-labbro?"),
        ("lesson dna --example 4", "from 1 to 3"),
        ("dict tire a", "Did you mean trie?"),
        ("dict heap a", "“heap”. The choices are hash"),
        ("edit --check a.csv A B", "before --check"),
        ("lesson lcs --step 99", "dpstep: there is no step 99"),
        ("dict btree a --order 2", "from 3 to 64"),
        ("dict trie a --format svg", "export as text, json or html"),
        ("suggest word", "no words to suggest from"),
        ("worksheet edit --alphabet AB --length 2 --count 99", "could be made"),
        ("edit A --y-file nothing.txt --lang it", "nothing.txt: file o cartella inesistente"),
    ] {
        refuses(&words(line), cause);
    }
}

#[test]
fn the_limits_are_refused_by_name() {
    let long = "a".repeat(6000);
    refuses(&["edit", &long, &long], "limit of 30000000 cells");
    refuses(&["edit", &long[..41], "b", "--format", "latex"], "at most 40 symbols");
    refuses(&["edit", &long[..20], &long[..20], "--format", "beamer"], "--overlay row");
    refuses(
        &["edit", "--x-file", &Folder::new().file("x", "a".repeat(2_000_001)), "b"],
        "2000000 symbols",
    );
}

#[test]
fn the_language_comes_from_the_flag_or_the_locale() {
    assert!(printed(&words("edit AB B --lang ro"), 0).contains("ștergere"));
    if cfg!(target_os = "linux") {
        let output = dpstep(&words("edit AB B")).env("LC_ALL", "es_MX.UTF-8").output().unwrap();
        assert!(String::from_utf8(output.stdout).unwrap().contains("borrado"));
    }
}

#[test]
fn validate_tells_mistakes_from_missing_files() {
    let folder = Folder::new();
    let good = folder.file("good.toml", "algorithm = 'lcs'\nx = 'ab'\ny = 'b'");
    let bad = folder.file("bad.toml", "algorithm = 'lcs'\nx = 'ab'\ny = 'b'\nexpect = 2");
    assert!(printed(&["validate", &good], 0).contains("no mistakes"));
    assert!(
        printed(&["validate", &bad, &good], 1)
            .contains("bad.toml:4: expect is 2, but the result is 1")
    );
    assert!(
        printed(&["validate", &folder.path("absent.toml"), &good], 2)
            .contains("good.toml: 1 example")
    );
}

#[test]
fn check_marks_each_file_and_goes_on_past_an_unreadable_one() {
    let folder = Folder::new();
    let right = folder
        .file("right.txt", "array([[0., 1., 2.],\n       [1., 1., 2.],\n       [2., 1., 2.]])");
    let wrong = folder.file("wrong.csv", ";-;B;C\n-;0;1;2\nA;1;1;2\nB;2;2;2");
    let broken = folder.file("broken.xlsx", b"PK\x03\x04");
    let check =
        |rest: &[&str], status| printed(&[&["edit", "ab", "bc", "--check"], rest].concat(), status);
    refuses(&["edit", "ab", "bc", "--check", &right, &wrong, "-o", &wrong], "files being read");
    assert!(check(&[&right], 0).contains("The table is right."));
    assert!(check(&[&wrong], 1).contains("M[2,1] (b = b) is 2, and should be 1."));
    let book: Value =
        serde_json::from_str(&check(&[&broken, &wrong, &right, "--format", "json"], 2)).unwrap();
    assert_eq!(
        [0, 1, 2].map(|file| &book["files"][file]["status"]),
        ["unreadable", "wrong", "right"]
    );
    assert_eq!(book["files"][1]["mistake_cells"][0]["causes"][0], "charged-match");
    assert!(check(&[&wrong, &right, "--format", "csv"], 1).contains("wrong.csv,wrong,8,1,0,0,"));
}

#[test]
fn check_reads_the_program_s_own_exports() {
    let folder = Folder::new();
    for table in sampled(
        [
            "edit CARE ANTET",
            "osa ALBERO LABBRO --origin bottom",
            "global GAT TACA --gap -0.5",
            "edit 1203 2103",
        ],
        4,
    ) {
        for format in ["text", "csv", "markdown", "json"] {
            let file =
                folder.file("table", printed(&words(&format!("{table} --format {format}")), 0));
            assert!(
                printed(&[&words(table)[..], &["--check", &file]].concat(), 0)
                    .contains("The table is right."),
                "{table} {format}"
            );
        }
    }
}

#[test]
fn help_completions_and_the_manual_know_every_subcommand() {
    let subcommands = "lesson lessons validate edit lcs search substring hamming osa damerau global \
        local rule worksheet suggest dict completions man";
    // Each name is sought where it is declared, since many also occur in prose.
    for (line, declaration) in [
        ("--help", "\n  NAME  "),
        ("completions bash", "dpstep,NAME)"),
        ("completions zsh", "\n'NAME:"),
        ("completions fish", "-a \"NAME\""),
        ("man", "\n.B dpstep NAME"),
    ] {
        let text = printed(&words(line), 0);
        assert!(text.contains("projector"), "{line}");
        for name in words(subcommands) {
            assert!(text.contains(&declaration.replace("NAME", name)), "{line}: {name}");
        }
    }
}

#[test]
fn the_short_help_fits_two_screens_and_the_long_one_has_the_rare_options() {
    for line in ["--help", "edit -h"] {
        let output = dpstep(&words(line)).env("COLUMNS", "80").output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        assert!((1..=2 * 24).contains(&text.lines().count()), "{text}");
        assert!(!text.contains("--gap-symbol"));
    }
    assert!(printed(&words("edit --help"), 0).contains("--gap-symbol"));
}
