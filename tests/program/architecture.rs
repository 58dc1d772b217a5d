//! The imports of `src/` run one way, between its rooms and between its files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Each may use only those after it.
const ROOMS: &str = "api cli classroom tui export figure subjects stepping explain lesson input dictionary rule engine";
/// The code that may name a string operation: its own, and what sets or checks their costs.
const KNOW_OPERATIONS: &[&str] = &[
    "engine",
    "subjects::strings",
    "dictionary::speller",
    "lesson::op_letters",
    "lesson::options",
    "lesson::value",
    "explain::errors",
    "cli::command",
];

/// Each module's code without its tests and comments, by a path such as `tui::view::panel`.
type Modules = BTreeMap<String, String>;

fn joined(module: &str, name: &str) -> String {
    format!("{module}::{name}").trim_matches(':').into()
}

fn read(folder: &Path, module: &str, modules: &mut Modules) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["tests", "toy", "main", "build"].contains(&name) {
            continue;
        }
        if path.is_dir() {
            read(&path, &joined(module, name), modules);
        } else if path.extension().is_some_and(|it| it == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
            let own_name = if ["mod", "lib"].contains(&name) { "" } else { name };
            modules.insert(joined(module, own_name), Vec::from_iter(lines).join("\n"));
        }
    }
}

fn modules() -> Modules {
    let mut modules = Modules::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut modules);
    modules
}

/// The paths of a module's `use` lines, from the crate's root.
fn imports(module: &str, modules: &Modules) -> Vec<String> {
    let mut paths = Vec::new();
    for statement in modules[module].split(';').filter_map(|it| it.rsplit_once("use ")) {
        let (stem, list) = statement.1.split_once('{').unwrap_or(("", statement.1));
        for item in
            list.split(',').filter_map(|it| it.split(['}', ' ', '\n']).find(|it| !it.is_empty()))
        {
            let mut path = module.to_owned();
            for part in format!("{stem}{item}").split("::") {
                path = match part {
                    "crate" => String::new(),
                    "self" => path,
                    "super" => path.rsplit_once("::").unwrap_or_default().0.into(),
                    _ => joined(&path, part),
                };
            }
            paths.push(path);
        }
    }
    paths
}

/// The module that defines an item, through any re-exports.
fn home(path: &str, modules: &Modules) -> String {
    if modules.contains_key(path) {
        return path.into();
    }
    let (parent, name) = path.rsplit_once("::").unwrap_or(("", path));
    if !modules.contains_key(parent) {
        return home(parent, modules);
    }
    let is_export = |it: &String| it.ends_with(&format!("::{name}")) && it != path;
    let exported = imports(parent, modules).into_iter().find(is_export);
    exported.map_or(parent.into(), |path| home(&path, modules))
}

/// The other modules that each module takes items from. Its re-exports of its parts don't count.
fn dependencies() -> BTreeMap<String, BTreeSet<String>> {
    let modules = modules();
    let of_module = |module: &String| {
        let homes = imports(module, &modules).into_iter().map(|path| home(&path, &modules));
        let is_part = |home: &str| home == module || home.starts_with(&format!("{module}::"));
        (module.clone(), homes.filter(|home| !is_part(home)).collect())
    };
    modules.keys().filter(|module| !module.is_empty()).map(of_module).collect()
}

#[test]
fn a_room_uses_only_the_rooms_below_it() {
    let level = |module: &str| {
        let room = module.split("::").next();
        ROOMS.split(' ').position(|it| Some(it) == room).unwrap_or_else(|| panic!("{module}"))
    };
    let dependencies = dependencies();
    assert!(dependencies["tui::view::panel"].contains("stepping::step::block"));
    for (module, used) in &dependencies {
        for other in used {
            assert!(level(module) <= level(other), "{module} uses {other}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = dependencies();
    loop {
        let used_by_some = BTreeSet::from_iter(left.values().flatten().cloned());
        let names = BTreeSet::from_iter(left.keys().cloned());
        left.values_mut().for_each(|used| used.retain(|other| names.contains(other)));
        left.retain(|module, used| !used.is_empty() && used_by_some.contains(module));
        if left.len() == names.len() {
            break;
        }
    }
    assert!(left.is_empty(), "{left:#?}");
}

#[test]
fn only_the_string_tables_know_the_five_operations() {
    for (module, code) in modules() {
        let names_them = words(&code).any(|word| word == "Op")
            || ["delete", "insert", "substitute", "transpose"]
                .iter()
                .any(|name| code.contains(&format!("\"{name}\"")));
        let may = KNOW_OPERATIONS.iter().any(|place| module.starts_with(place));
        assert!(may || !names_them, "{module}");
    }
}

/// The names by which code could tell one kind of table from another.
const KINDS: &str = "StringTable AffineTable RuleTable Hirschberg Spelling DictionaryRun is_of_strings has_string_layers is_rule Labelling downcast_ref";

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_')
}

/// `cli/` and `api.rs` choose which subject is made, and so may name one.
#[test]
fn nothing_that_shows_or_marks_a_table_asks_for_its_kind() {
    let is_general = |module: &str| {
        ["tui", "export", "figure", "classroom", "stepping::describe", "stepping::step"]
            .iter()
            .any(|it| module.starts_with(it))
    };
    for (module, code) in modules().into_iter().filter(|(module, _)| is_general(module)) {
        let named = words(&code).find(|word| KINDS.split(' ').any(|kind| kind == *word));
        assert_eq!(named, None, "{module}");
        assert!(!code.contains("Subject::Other") && !code.contains("takes(Key::Rule)"), "{module}");
        // Only a form that makes a new example may name its algorithm.
        let makes_example = ["tui::state::editor", "tui::update::picker"].contains(&&*module);
        assert!(makes_example || !code.contains("Algorithm::"), "{module}");
    }
}

/// A medium that asked the table for its words would be a second description of the step.
#[test]
fn the_screen_and_the_page_do_not_word_a_step_themselves() {
    let is_medium = |module: &str| {
        ["tui::view", "export::html", "export::beamer"].iter().any(|it| module.starts_with(it))
    };
    for (module, code) in modules().into_iter().filter(|(module, _)| is_medium(module)) {
        // The quiz and the names of its keys are the screen's own.
        let is_quiz = ["tui::view::quiz", "tui::view::footer"].contains(&&*module);
        let asked = words(&code).find(|word| {
            ["wording", "candidate_lines", "recurrence_line", "move_line", "findings"]
                .contains(word)
        });
        assert!(is_quiz || asked.is_none(), "{module}: {asked:?}");
    }
}
