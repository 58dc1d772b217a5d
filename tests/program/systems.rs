//! What differs between systems and shells: the language, wildcards, encodings and completions.

use super::*;

const RIGHT_TABLE: &str = "[[0, 1, 2],\r\n [1, 1, 2]]\r\n";

#[test]
fn the_language_is_chosen_as_gettext_does() {
    for (variables, wanted) in [
        ("LANG=ca_ES.UTF-8 LANGUAGE=ca:es", "La distancia"),
        ("LANG=it_IT.UTF-8 LANGUAGE=ca:en:es", "The distance"),
        ("LANG=it_IT.UTF-8 LANGUAGE=ca", "La distanza"),
        ("LC_ALL=C LANG=it_IT.UTF-8 LANGUAGE=es", "The distance"),
        ("LC_ALL=de_DE.UTF-8 LANG=it_IT.UTF-8", "The distance"),
        ("LC_ALL= LC_MESSAGES=ro_RO LANG=it_IT.UTF-8", "Distanța este"),
    ] {
        let mut command = dpstep(&words("edit a b"));
        for name in ["LC_ALL", "LC_MESSAGES", "LANG"] {
            command.env_remove(name);
        }
        command.envs(variables.split(' ').filter_map(|it| it.split_once('=')));
        let output = String::from_utf8(command.output().unwrap().stdout).unwrap();
        assert!(output.contains(wanted), "{variables}: {output}");
    }
}

#[test]
fn a_wildcard_that_no_shell_expanded_finds_its_files() {
    let folder = Folder::new();
    for name in ["ana[1].csv", "ion.csv", ".hidden.csv", "notes.txt"] {
        folder.file(name, RIGHT_TABLE);
    }
    std::fs::create_dir(folder.path("old.csv")).unwrap();
    let marked = |pattern| {
        let report = json(&["edit", "a", "bc", "--check", &folder.path(pattern)]);
        Vec::from_iter(
            report["files"]
                .as_array()
                .unwrap()
                .iter()
                .map(|it| it["file"].as_str().unwrap().to_owned()),
        )
    };
    assert_eq!(marked("*.csv"), ["ana[1].csv", "ion.csv"].map(|name| folder.path(name)));
    assert_eq!(marked("").len(), 3);
    assert_eq!(marked("ana[?].*"), [folder.path("ana[1].csv")]);
    refuses(&["edit", "a", "bc", "--check", &folder.path("*.tsv")], "*.tsv");
    refuses(
        &["edit", "a", "bc", "--check", &folder.path("*.csv"), "-o", &folder.path("ion.csv")],
        "being read",
    );
}

#[test]
fn a_folder_is_marked_with_its_subfolders_and_without_an_earlier_report() {
    let folder = Folder::new();
    for name in ["late", "__MACOSX", "empty"] {
        std::fs::create_dir(folder.path(name)).unwrap();
    }
    for name in ["ana.csv", "late/ion.csv", "__MACOSX/ana.csv"] {
        folder.file(name, RIGHT_TABLE);
    }
    let grades = folder.path("grades.csv");
    let check = ["edit", "a", "bc", "--check"];
    for _ in 0..2 {
        dpstep(&check).args([&folder.path(""), "-o", &grades]).assert().success();
        let report = std::fs::read_to_string(&grades).unwrap();
        assert_eq!(report.lines().count(), 3, "{report}");
        assert!(report.contains("ion.csv,right"), "{report}");
    }
    refuses(&[&check[..], &[&folder.path("empty")]].concat(), "no files to mark");
    refuses(&["edit", "a", "bc", "-o", &folder.path("empty")], "is a folder");
    refuses(&["edit", "a", "bc", "-o", &folder.path("none/a.csv")], "folder does not exist");
}

/// Windows PowerShell's `>` saves UTF-16. The last is its table of objects, with a rule under the headings.
#[test]
fn what_python_and_powershell_print_is_marked_from_utf_16() {
    let folder = Folder::new();
    for printed in [
        RIGHT_TABLE,
        "0 1 2\r\n1 1 2\r\n",
        "\r\nX ε b c\r\n- - - -\r\nε 0 1 2\r\na 1 1 2\r\n\r\n\r\n",
    ] {
        let saved = |text: &str| {
            let units = format!("\u{feff}{text}");
            folder.file("out.txt", Vec::from_iter(units.encode_utf16().flat_map(u16::to_le_bytes)))
        };
        assert_eq!(
            json(&["edit", "a", "bc", "--check", &saved(printed)])["files"][0]["status"],
            "right",
            "{printed}"
        );
        let slipped = saved(&printed.replace("1 1 2", "1 1 3").replace("1, 1, 2", "1, 1, 3"));
        assert!(super::printed(&["edit", "a", "bc", "--check", &slipped], 1).contains("M[1,2]"));
    }
}

#[test]
fn every_shell_s_completions_have_the_lessons() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(printed(&["completions", shell], 0).contains("word-error-rate"), "{shell}");
    }
}

#[cfg(unix)]
#[test]
fn bash_completes_a_lesson_s_name() {
    let folder = Folder::new();
    let script = folder.file("dpstep.bash", printed(&words("completions bash"), 0));
    let ask = "COMP_WORDS=(dpstep lesson alb); COMP_CWORD=2; _dpstep dpstep alb lesson; echo ${COMPREPLY[@]}";
    Command::new("bash")
        .args(["-c", &format!("source '{script}' 2>/dev/null; {ask}")])
        .assert()
        .stdout("albero-labbro albero-talber\n");
}
