//! Files as people save them give the result of a clean file.

use super::*;

fn ways_of_saving(text: &str) -> [Vec<u8>; 6] {
    let windows = text.replace('\n', "\r\n") + "\r\n";
    let marked = format!("\u{feff}{windows}");
    [
        format!("{text}\n").into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        windows.into(),
    ]
}

#[test]
fn every_kind_of_file_goes_through_one_reader() {
    let folder = Folder::new();
    for (line, text, field, wanted) in [
        ("lesson", "algorithm = \"Edit\"\nx = \"caffè\"\ny = \"cafe\"", "/examples/0/result", 2),
        ("edit caffè --y-file", "caffè\nx", "/result", 2),
        ("edit ACGT --x-file", ">gène\nAC\nGA", "/result", 1),
        ("global è e --gap -9 --matrix", ";e;è\ne;5;3\nè;4;5", "/result", 4),
        ("suggest caffe --words", "caffè 3\ntè 9", "/suggestions/0/distance", 1),
    ] {
        let answer =
            |content: &[u8]| json(&[&words(line)[..], &[&folder.file("input", content)]].concat());
        let clean = answer(text.as_bytes());
        assert_eq!(clean.pointer(field).unwrap(), wanted, "{line}");
        ways_of_saving(text)
            .iter()
            .for_each(|content| assert_eq!(answer(content), clean, "{line}"));
    }
}

#[test]
fn a_guessed_encoding_is_mentioned() {
    let folder = Folder::new();
    let output =
        dpstep(&["edit", "a", "--y-file", &folder.file("y", b"caff\xE8")]).output().unwrap();
    assert!(
        output.status.success()
            && String::from_utf8(output.stderr).unwrap().contains("Windows-1252. If “è”")
    );
}

#[test]
fn a_matrix_names_the_symbol_that_it_lacks() {
    refuses(
        &["edit", "AC", "AG", "--matrix", &Folder::new().file("m", " A C\nA 0 1\nC 1 0")],
        "no column for “G”",
    );
}

#[test]
fn a_lesson_finds_its_files_beside_itself() {
    let folder = Folder::new();
    folder.file("x.txt", "kitten");
    let lesson = folder.file("l.toml", "algorithm = 'edit'\nx-file = 'x.txt'\ny = 'sitting'");
    assert_eq!(json(&["lesson", &lesson])["examples"][0]["result"], 3);
    assert_eq!(json(&["lesson", &lesson, "--substitute", "2"])["examples"][0]["result"], 5);
}
