//! An instructor's own slides, notation and exams.

use super::{Folder, printed, refuses, words};

const TABLE: &str = "algorithm = 'edit'\nx = 'CARE'\ny = 'ANTET'\n";

/// What a lesson with these further lines prints under some flags.
fn exported(lines: &str, flags: &str) -> String {
    let folder = Folder::new();
    let file = folder.file("lesson.toml", format!("{TABLE}{lines}"));
    printed(&[vec!["lesson", &file], words(flags)].concat(), 0)
}

#[test]
fn markdown_is_set_on_the_page_and_in_beamer_and_text_stays_literal() {
    let slides = "[[slide]]\ntitle = 'Goals'\nmarkdown = '''\n    - **one** `a_b`\n    - x~i~ <u>\n'''\n\
                  [[slide]]\ntext = '- **two**'";
    let page = exported(slides, "--format html");
    for wanted in [
        "Goals</strong></h3>",
        "<strong>one</strong> <code>a_b</code>",
        "x<sub>i</sub> &lt;u&gt;",
        "<p>- **two**",
    ] {
        assert!(page.contains(wanted), "{wanted}");
    }
    let deck = exported(slides, "--format beamer");
    for wanted in
        [r"\Large Goals}", r"\textbf{one} \texttt{a\_b}", r"x\textsubscript{i}", "**two**"]
    {
        assert!(deck.contains(wanted), "{wanted}");
    }
    assert_eq!(deck.matches(r"\textbullet").count(), 2);
    let folder = Folder::new();
    let both = folder.file("both.toml", format!("{TABLE}[[slide]]\ntext = 'a'\nmarkdown = 'b'"));
    refuses(&["lesson", &both], "not both");
}

#[test]
fn the_cost_joins_an_own_summary_only_on_request() {
    let has_cost = |text: String| text.contains("30 cells");
    assert!(!has_cost(exported("summary = 'Mine.'", "--format beamer")));
    assert!(has_cost(exported("summary = 'Mine.'\nshow-cost = true", "--format beamer")));
    assert!(has_cost(printed(&words("lesson care-antet --format beamer"), 0)));
}

#[test]
fn a_course_s_own_notation_is_used_throughout_and_data_keeps_its_letters() {
    let notation = "letter = 'c'\nx-name = 'α'\ny-name = 'β'\nop-letters = ['D=B']\n";
    let text = exported(notation, "--brackets double --prefer insert --legend --format text");
    for wanted in
        ["c[i-1][j-1] + p", "α[i] = β[j]", "α = CARE", "B M S I M I", "B deletion", "α[1..i]"]
    {
        assert!(text.contains(wanted), "{wanted}\n{text}");
    }
    assert!(!text.contains(['X', 'Y']), "{text}");
    let round =
        exported("", "--letter D --brackets round --suffixes --legend --step 30 --format text");
    assert!(round.contains("D(0,0) = min") && round.contains("D(m,j) = n-j"), "{round}");
    assert_eq!(exported(notation, "--format json"), exported("", "--format json"));
    for letters in ["D", "D=I", "Q=B", "D=B,D=C"] {
        refuses(&["edit", "A", "B", "--op-letters", letters], "a letter of its own");
    }
}

#[test]
fn all_solutions_are_those_that_json_lists() {
    let json = super::json(&words("edit ALBERO LABBRO"));
    let listed =
        json["alignments"].as_array().unwrap().iter().map(|it| it["ops"].as_str().unwrap());
    let listed = Vec::from_iter(listed);
    for format in ["text", "markdown"] {
        let text =
            printed(&words(&format!("edit ALBERO LABBRO --all-solutions --format {format}")), 0);
        let rows = text.replace(' ', "");
        let is_ops = |row: &&str| !row.is_empty() && row.chars().all(|c| "MSDI".contains(c));
        assert_eq!(Vec::from_iter(rows.lines().filter(is_ops)), listed);
    }
}

#[test]
fn all_solutions_reach_figures_keys_and_rules_up_to_the_limit() {
    for (line, title, count) in [
        ("edit ALBERO LABBRO --format svg", " of 4", 4),
        ("edit ALBERO LABBRO --max-alignments 3 --format typst", " of 4", 3),
        ("search RAT SERRATURA -k 2 --format markdown", " of 7", 7),
        ("lcs AB BA --format text", "Subsequence ", 2),
        ("rule coins coins=1,2,3 amount=4 --format text", "Solution ", 3),
        (
            "worksheet edit --count 1 --alphabet AB --length 2,6 --key --format text",
            "Alignment 1 of",
            1,
        ),
    ] {
        let text = printed(&words(&format!("{line} --all-solutions")), 0);
        assert_eq!(text.matches(title).count(), count, "{text}");
    }
}

#[test]
fn a_share_of_a_given_table_is_left_blank_by_its_seed() {
    let sheet = |flags: &str| printed(&words(&format!("edit ALBERO LABBRO {flags}")), 0);
    let text = sheet("--blank-share 0.4");
    // Two fifths of 49, rounded up.
    assert_eq!(text.matches('·').count(), 20, "{text}");
    assert!(!text.contains("distance is") && !text.contains('↖'), "{text}");
    assert_eq!(text, sheet("--blank-share 40% --seed 1"));
    assert_ne!(text, sheet("--blank-share 0.4 --seed 2"));
    assert!(sheet("--blank-share 0.4 --all-solutions").contains("Alignment 4 of 4"));
    refuses(&words("edit A B --blank-share 4"), "not a share");
}

#[test]
fn a_legend_keeps_the_question() {
    let question = "intro = 'Fill the gaps.'\nblank-share = 0.5";
    for format in ["text", "markdown", "svg", "latex"] {
        assert!(
            exported(question, &format!("--legend --format {format}")).contains("Fill the gaps.")
        );
        assert!(!exported(question, &format!("--format {format}")).contains("Fill the gaps."));
    }
    let folder = Folder::new();
    let homework = folder.file("homework.toml", format!("{TABLE}{question}"));
    let sheet = printed(&["worksheet", &homework, "--legend", "--format", "text"], 0);
    assert!(sheet.contains("Fill the gaps."), "{sheet}");
    assert_eq!(sheet.matches('·').count(), 15, "{sheet}");
}

#[test]
fn overlays_follow_the_pace_and_name_each_solution() {
    let overlays = |flags: &str| {
        let deck = exported("pace = 'note'\nsolutions = 9", &format!("--format beamer{flags}"));
        assert!(deck.contains("Alignment 3 of 3"));
        let spans = deck.split(r"\only<").skip(1).filter_map(|rest| rest.split('>').next());
        spans.flat_map(|it| it.split(['-', ','])).filter_map(|it| it.parse::<usize>().ok()).max()
    };
    // The empty table, the full one, and three alignments.
    assert_eq!(overlays(""), Some(5));
    // Two borders and five columns, and then the traceback's six columns.
    assert_eq!(overlays(" --overlay row --order columns"), Some(1 + 7 + 6 + 3));
}
