//! Sheets for a class, and the marking of what it hands in.

use super::*;

const NAMES: &str = "Ana Pop\nÉva Kiss\nBo Li\nCarl Ek";

/// Levenshtein's table with its headings, as CSV. `slip` is added to its last cell.
fn solved(exercise: &Value, slip: usize) -> String {
    let [x, y] = ["x", "y"].map(|name| {
        String::from_iter(exercise[name].as_array().unwrap().iter().map(|it| it.as_str().unwrap()))
    });
    let mut csv = format!(",{}", String::from_iter(y.chars().map(|symbol| format!(",{symbol}"))));
    for i in 0..=x.len() {
        csv += &format!("\n{}", &x[i.saturating_sub(1)..i]);
        for j in 0..=y.len() {
            let is_last = i == x.len() && j == y.len();
            csv += &format!(
                ",{}",
                strsim::levenshtein(&x[..i], &y[..j]) + if is_last { slip } else { 0 }
            );
        }
    }
    csv + "\n\n"
}

fn without_headings(csv: &str) -> String {
    let values = csv.lines().skip(1).map(|line| line.split_once(',').map_or("", |(_, rest)| rest));
    Vec::from_iter(values).join("\n") + "\n\n"
}

fn column(book: &Value, name: &str) -> String {
    let fields = book["files"].as_array().unwrap().iter().map(|grade| grade[name].to_string());
    Vec::from_iter(fields).join(" ").replace('"', "")
}

#[test]
fn each_student_gets_a_page_of_their_own_in_every_format() {
    let sheets =
        |rest: &str| printed(&words(&format!("worksheet edit --students 3 --count 2 {rest}")), 0);
    let examples =
        json(&words("worksheet edit --students 30"))["examples"].as_array().unwrap().clone();
    let pairs = examples.iter().map(|it| format!("{}{}", it["x"], it["y"]));
    assert_eq!(std::collections::BTreeSet::from_iter(pairs).len(), 120);
    assert_eq!(examples[119]["student"], "30");
    for format in ["text", "markdown", "csv", "svg", "latex", "typst"] {
        let sheet = sheets(&format!("--format {format}"));
        let counts = ["Name:", "Result:", "Alignment:"].map(|line| sheet.matches(line).count());
        assert_eq!(counts, [3, 6, 6], "{format}");
        let key = sheets(&format!("--key --format {format}"));
        assert!(key.matches("optimal alignment").count() >= 6, "{format}");
    }
    assert_eq!(sheets("--format latex").matches("\\newpage").count(), 2);
    assert!(printed(&words("worksheet lcs --students 1 --key"), 0).contains("optimal alignment"));
}

#[test]
fn only_students_and_the_option_ask_for_gaps() {
    let gapless = |rest: &str| {
        let key = json(&words(&format!("worksheet edit --count 30 --key{rest}")));
        let has_gap = |it: &Value| it["ops"].as_str().unwrap().contains(['D', 'I']);
        let examples = key["examples"].as_array().unwrap().iter();
        examples.filter(|it| !it["alignments"].as_array().unwrap().iter().all(has_gap)).count()
    };
    assert_eq!([" --students 2", " --need-gap"].map(gapless), [0, 0]);
    assert!(gapless("") > 20);
}

#[test]
fn a_class_is_marked_against_its_sheets() {
    let folder = Folder::new();
    let options =
        ["worksheet", "edit", "--count", "2", "--students", &folder.file("names.txt", NAMES)];
    let sheets = json(&options);
    let exercise = |place: usize, slip| solved(&sheets["examples"][place], slip);
    let files = [
        folder.file("pop_ana-hw2.csv", exercise(1, 0) + &exercise(0, 0) + "distance = 9"),
        folder.file(
            "eva.txt",
            without_headings(&exercise(2, 70)) + &without_headings(&exercise(0, 0)),
        ),
        folder.file("scan0001.csv", exercise(5, 70)),
    ];
    let check = |format| {
        let files = files.iter().map(String::as_str);
        printed(
            &Vec::from_iter(
                options.into_iter().chain(["--format", format, "--check"]).chain(files),
            ),
            1,
        )
    };
    let book: Value = serde_json::from_str(&check("json")).unwrap();
    assert_eq!(
        column(&book, "status"),
        "wrong right wrong other-exercise missing wrong missing missing"
    );
    assert_eq!(column(&book, "exercise"), "1 2 1 2 1 2 1 2");
    assert_eq!(
        book["files"][3]["belongs_to"],
        serde_json::json!({"student": "Ana Pop", "exercise": 1})
    );
    assert_eq!(book["files"][5]["mistake_cells"][0]["cell"], serde_json::json!([5, 5]));
    assert_eq!(check("csv").lines().count(), 9);
    assert!(check("text").contains(&format!("assigned by their tables: {}.", files[2])));
    assert!(check("text").ends_with(
        "Handed in nothing: Carl Ek.\nThe most common mistakes:\n  2 tables: another slip\n  \
         1 table: a wrong result under right cells\n"
    ));
}

#[test]
fn a_name_in_a_file_outranks_a_chance_likeness_in_its_name() {
    let folder = Folder::new();
    let names = folder.file("names.txt", "Max Roy\nBo Li");
    let options = ["worksheet", "edit", "--count", "1", "--students", &names];
    let text = format!("Name: Bo Li\n\n{}", solved(&json(&options)["examples"][1], 0));
    for name in ["max_score.txt", "sheet (1).txt"] {
        let book = json(&[&options[..], &["--check", &folder.file(name, &text)]].concat());
        assert_eq!(column(&book, "status"), "missing right", "{name}");
    }
}

#[test]
fn sheets_made_with_other_options_are_suspected_before_copying() {
    let folder = Folder::new();
    let sheets = json(&words("worksheet edit --students 3 --count 2"));
    let tables = solved(&sheets["examples"][2], 0) + &solved(&sheets["examples"][3], 0);
    let file = folder.file("student2.csv", tables);
    let report = printed(&["worksheet", "edit", "--students", "3", "--check", &file], 1);
    assert!(
        report.contains("Are --count, the seed") && !report.contains("No mistakes"),
        "{report}"
    );
}

#[test]
fn a_student_s_own_page_is_read_back_blank_or_answered() {
    let folder = Folder::new();
    for format in sampled(["text", "csv", "markdown"], 3) {
        for (rest, status) in sampled(
            [("", "incomplete"), (" --blank-share 0.4", "incomplete"), (" --key", "right")],
            3,
        ) {
            let page =
                printed(&words(&format!("worksheet edit --students 1 --format {format}{rest}")), 0);
            let file = folder.file("page", page);
            let book = json(&["worksheet", "edit", "--students", "5", "--check", &file]);
            assert!(
                column(&book, "status").starts_with(&format!("{status} ").repeat(4)),
                "{format}{rest}: {book}"
            );
            if !rest.contains("key") {
                assert!(!column(&book, "remark").contains("Not marked"), "{format}: {book}");
            }
        }
    }
}

#[test]
fn with_no_strings_each_table_s_headings_give_them() {
    let folder = Folder::new();
    let two = folder
        .file("two.csv", ",,A,B\n,0,1,2\nA,1,0,1\nC,2,1,1\n\n,,T,O\n,0,1,2\nG,1,1,2\nO,2,2,9");
    let report = printed(&["edit", "--check", &two], 1);
    assert!(
        report.contains("Table 2 (line 6), GO → TO: 1 mistake. M[2,2] (O = O) is 9"),
        "{report}"
    );
    refuses(&["edit", "--check", &folder.file("bare.txt", "0 1\n1 1")], "give the strings");
    refuses(&["edit", "XY", "ZW", "--check", &two], "not these two strings");
}

#[test]
fn the_rows_that_canvas_adds_are_no_students_and_shift_no_sheet() {
    let folder = Folder::new();
    let sheets = |list: &str| {
        json(&["worksheet", "edit", "--count", "1", "--students", &folder.file("list.csv", list)])
    };
    let canvas = sheets(
        "Student,ID,SIS Login ID,Section,Lab (4)\n,,,,Manual Posting\n    Points Possible,,,,20\n\
         \"Pop, Ana\",11,apop,A,\n\"Student, Test\",99,0a1b,A,\n\"Li, Bo\",12,bli,A,",
    );
    let five = sheets("A\nB\n\"Pop, Ana\"\nC\n\"Li, Bo\"");
    let exercise = |sheet: &Value| ["student", "x", "y"].map(|field| sheet[field].clone());
    let real = Vec::from_iter(canvas["examples"].as_array().unwrap().iter().map(exercise));
    assert_eq!(real, [2, 4].map(|place| exercise(&five["examples"][place])));
}

#[test]
fn a_zip_from_moodle_is_marked_by_its_folders_whatever_one_file_holds() {
    let folder = Folder::new();
    let options =
        ["worksheet", "edit", "--count", "1", "--students", &folder.file("names.txt", NAMES)];
    let sheets = json(&options);
    let archive = folder.path("handed-in.zip");
    let mut writer = zip::ZipWriter::new(std::fs::File::create(&archive).unwrap());
    for (name, text) in [
        ("Bo Li_7_assignsubmission_file/week 2/ana.csv", solved(&sheets["examples"][2], 0)),
        ("kisseva_31_905_table.csv", solved(&sheets["examples"][1], 70)),
        ("Carl Ek_8_assignsubmission_file/scan.pdf", "%PDF-1.4".into()),
    ] {
        writer.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut writer, text.as_bytes()).unwrap();
    }
    writer.finish().unwrap();
    let report = printed(&[&options[..], &["--format", "json", "--check", &archive]].concat(), 2);
    let book: Value = serde_json::from_str(&report).unwrap();
    assert_eq!(column(&book, "status"), "missing wrong right unreadable");
    assert_eq!(book["files"][2]["not_stated"], serde_json::json!(["result", "alignment"]));
}
