//! What `-o` does to files with links, owners and permissions, and when it is cut short.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process;

use super::*;

const TABLE: &str = ",ε,b\nε,0,1\na,1,1\n";
/// The user `nobody`.
const STRANGER: u32 = 65534;

fn save(path: &str) {
    dpstep(&["edit", "a", "b", "-o", path]).assert().success();
}

fn content(path: &str) -> String {
    fs::read_to_string(path).unwrap()
}

fn set_mode(path: &str, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

fn is_root(folder: &Folder) -> bool {
    fs::metadata(folder.path("")).unwrap().uid() == 0
}

/// Root may write anything, so it saves as another user, with a copy of the program that they can run.
fn save_unprivileged(path: &str) -> process::Output {
    let home = Folder::new();
    let program = home.path("dpstep");
    // Copied by a process of its own, so that no other test's child inherits it open for writing.
    Command::new("cp").args([env!("CARGO_BIN_EXE_dpstep"), &program]).assert().success();
    set_mode(&home.path(""), 0o755);
    let mut command = process::Command::new(program);
    if is_root(&home) {
        command.uid(STRANGER).gid(STRANGER);
    }
    command.args(["edit", "a", "b", "-o", path]).env_clear().output().unwrap()
}

fn names(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path("")).unwrap();
    let mut names =
        Vec::from_iter(entries.map(|it| it.unwrap().file_name().into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn a_symbolic_link_is_followed_even_to_a_file_that_is_not_there_yet() {
    let folder = Folder::new();
    symlink("second.csv", folder.path("first.csv")).unwrap();
    symlink("real.csv", folder.path("second.csv")).unwrap();
    for _exists in [false, true] {
        save(&folder.path("first.csv"));
        assert_eq!(content(&folder.path("real.csv")), TABLE);
        assert!(fs::symlink_metadata(folder.path("first.csv")).unwrap().is_symlink());
    }
    symlink("circle.csv", folder.path("circle.csv")).unwrap();
    refuses(&["edit", "a", "b", "-o", &folder.path("circle.csv")], "cannot write");
}

#[test]
fn hard_links_the_owner_and_the_permissions_are_kept() {
    for (old, is_linked) in [("short", true), (&"long".repeat(99), true), ("short", false)] {
        let folder = Folder::new();
        let file = folder.file("table.csv", old);
        let other = if is_linked { folder.path("linked.csv") } else { file.clone() };
        if is_linked {
            fs::hard_link(&file, &other).unwrap();
        }
        if is_root(&folder) {
            chown(&file, Some(STRANGER), Some(STRANGER)).unwrap();
        }
        set_mode(&file, 0o640);
        let identity = || fs::metadata(&file).map(|it| [it.uid(), it.gid(), it.mode()]).unwrap();
        let before = identity();
        save(&file);
        assert_eq!((content(&other), identity()), (TABLE.into(), before));
    }
}

#[test]
fn the_file_s_own_permission_decides_and_not_its_folder_s() {
    let folder = Folder::new();
    let file = folder.file("table.csv", "old");
    set_mode(&folder.path(""), 0o777);
    // Someone may write it, but not this user.
    set_mode(&file, if is_root(&folder) { 0o644 } else { 0o464 });
    let refused = save_unprivileged(&file);
    assert!(String::from_utf8(refused.stderr).unwrap().contains("permission denied"));
    assert_eq!(content(&file), "old");

    set_mode(&file, 0o666);
    set_mode(&folder.path(""), 0o555);
    let saved = save_unprivileged(&file);
    set_mode(&folder.path(""), 0o755);
    assert!(saved.status.success(), "{saved:?}");
    assert_eq!(content(&file), TABLE);
}

#[test]
fn ctrl_c_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    let file = folder.file("table.txt", "old");
    let long = "ab".repeat(1000);
    let mut command = process::Command::new(env!("CARGO_BIN_EXE_dpstep"));
    let mut child = command.args(["edit", &long, &long, "-o", &file]).spawn().unwrap();
    while names(&folder).len() < 2 {
        assert!(child.try_wait().unwrap().is_none(), "it ended before its draft was seen");
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).assert().success();
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert_eq!((names(&folder), content(&file)), (vec!["table.txt".into()], "old".into()));
}

#[test]
fn a_file_that_cannot_grow_stays_whole() {
    let folder = Folder::new();
    let file = folder.file("table.txt", "old");
    let long = "ab".repeat(50);
    let line = format!(
        "ulimit -f 1; exec '{}' edit {long} {long} -o '{file}'",
        env!("CARGO_BIN_EXE_dpstep")
    );
    Command::new("sh").args(["-c", &line]).assert().code(2);
    assert_eq!((names(&folder), content(&file)), (vec!["table.txt".into()], "old".into()));
}

#[test]
fn no_output_replaces_a_file_that_the_run_reads() {
    let folder = Folder::new();
    let lesson = "format_version = 1\n[[example]]\nalgorithm = 'global'\nx-file = 'x.txt'\n\
        y = 'AC'\nmatrix = 'costs.csv'\n[[example]]\nalgorithm = 'rule'\nrule = 'rule.txt'";
    let inputs = [
        ("costs.csv", ",A,C\nA,1,-1\nC,-1,1"),
        ("x.txt", "CA"),
        ("rule.txt", "input n = 2\ntable F[i in 0..n]\nF[i] = i\nanswer F[n]"),
        ("mine.txt", "echo 1"),
        ("class.csv", "Name\nAna\nBo"),
        ("ana.csv", "0,1\n1,1"),
    ];
    let [matrix, string, rule, program, class, work] =
        inputs.map(|(name, text)| folder.file(name, text));
    let lesson = folder.file("m.toml", lesson);
    let link = folder.path("link.csv");
    std::fs::hard_link(&class, &link).unwrap();
    for arguments in [
        &["lesson", &lesson, "-o", &matrix][..],
        &["lesson", &lesson, "-o", &string],
        &["lesson", &lesson, "-o", &rule],
        &["test", "edit", "-o", &program, "--", "sh", &program],
        &["worksheet", "edit", "--students", &class, "-o", &link],
        &["worksheet", "edit", "--students", &class, "--check", &work, "--grades", &link],
        &["worksheet", "edit", "--students", &class, "--check", &work, "--grades", &work],
    ] {
        refuses(arguments, "being read");
    }
    for (name, text) in inputs {
        assert_eq!(std::fs::read_to_string(folder.path(name)).unwrap(), text);
    }
    let other = folder.file("other.csv", "old");
    printed(&["lesson", &lesson, "-o", &other], 0);
    assert_ne!(std::fs::read_to_string(other).unwrap(), "old");
}
