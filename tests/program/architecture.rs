//! The imports of `src/` run one way, between its folders and between its files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

const ALGORITHMS: &str = "engine rule dictionary";
const LESSONS: &str = "input lesson explain";

/// The folders that a module may import from, besides its own. The first match counts.
const MAY_IMPORT: [(&str, &[&str]); 16] = [
    ("engine", &[]),
    ("rule", &["engine"]),
    ("dictionary", &["engine"]),
    ("input", &[ALGORITHMS]),
    ("lesson", &[ALGORITHMS, "input"]),
    ("explain", &[ALGORITHMS, LESSONS]),
    ("step", &["engine lesson explain"]),
    ("subjects", &[ALGORITHMS, LESSONS, "step"]),
    ("figure", &["engine lesson explain step"]),
    ("export::document", &["engine lesson explain step subjects figure"]),
    ("export", &["engine lesson explain step figure"]),
    ("tui::view", &["engine lesson explain step figure"]),
    ("tui", &["engine", LESSONS, "step subjects figure export"]),
    ("classroom", &[ALGORITHMS, LESSONS, "step subjects figure export"]),
    ("cli", &[ALGORITHMS, LESSONS, "step subjects figure export tui classroom"]),
    ("api", &[ALGORITHMS, LESSONS, "subjects export"]),
];

/// What each module imports, as paths from the crate's root. A module is such as `tui::view::panel`.
static IMPORTS: LazyLock<BTreeMap<String, Vec<String>>> = LazyLock::new(|| {
    let mut modules = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut modules);
    modules
});

fn joined(module: &str, name: &str) -> String {
    format!("{module}::{name}").trim_matches(':').into()
}

fn is_within(module: &str, folder: &str) -> bool {
    module == folder || module.starts_with(&format!("{folder}::"))
}

fn read(folder: &Path, module: &str, modules: &mut BTreeMap<String, Vec<String>>) {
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
            let own = joined(module, if ["mod", "lib"].contains(&name) { "" } else { name });
            modules.insert(own.clone(), imports(&own, &Vec::from_iter(lines).join("\n")));
        }
    }
}

fn absolute(module: &str, path: &str) -> String {
    path.split("::").fold(module.to_owned(), |whole, part| match part {
        "crate" => String::new(),
        "self" | "" => whole,
        "super" => whole.rsplit_once("::").unwrap_or_default().0.into(),
        _ => joined(&whole, part),
    })
}

/// The paths of its `use` lines, and those that its code writes out, as in `crate::input::STDIN`.
fn imports(module: &str, code: &str) -> Vec<String> {
    let mut paths = Vec::new();
    for statement in code.split(';').filter_map(|it| it.rsplit_once("use ")) {
        let (stem, list) = statement.1.split_once('{').unwrap_or(("", statement.1));
        let items =
            list.split(',').filter_map(|it| it.split(['}', ' ', '\n']).find(|it| !it.is_empty()));
        paths.extend(items.map(|item| absolute(module, &format!("{stem}{item}"))));
    }
    let words = code.split(|c: char| !c.is_alphanumeric() && !"_:$".contains(c));
    let written_out = words.filter(|word| word.starts_with("crate::") && !word.ends_with(':'));
    let written_out = written_out.filter(|path| !code.contains(&format!("(in {path})")));
    paths.extend(written_out.map(|path| absolute(module, path)));
    paths
}

/// The module that defines an item, through any re-exports.
fn home(path: &str) -> String {
    if IMPORTS.contains_key(path) {
        return path.into();
    }
    let (parent, name) = path.rsplit_once("::").unwrap_or(("", path));
    let Some(imports) = IMPORTS.get(parent) else { return home(parent) };
    let ending = format!("::{name}");
    let exported = imports.iter().find(|it| it.ends_with(&ending) && *it != path);
    exported.map_or(parent.into(), |path| home(path))
}

/// The other modules that each module takes items from. Its re-exports of its parts don't count.
fn dependencies() -> BTreeMap<String, BTreeSet<String>> {
    let of_module = |(module, imports): (&String, &Vec<String>)| {
        let homes = imports.iter().map(|path| home(path));
        (module.clone(), homes.filter(|home| !is_within(home, module)).collect())
    };
    IMPORTS.iter().filter(|(module, _)| !module.is_empty()).map(of_module).collect()
}

fn may_import(module: &str, other: &str) -> bool {
    let folder_of = |path: &str| path.split("::").next().unwrap().to_owned();
    let rule = MAY_IMPORT.iter().find(|(folder, _)| is_within(module, folder));
    let (_, allowed) = rule.unwrap_or_else(|| panic!("{module} has no place"));
    let mut folders = allowed.iter().flat_map(|list| list.split(' '));
    folder_of(module) == folder_of(other) || folders.any(|folder| folder == folder_of(other))
}

#[test]
fn a_folder_imports_only_what_it_may() {
    let dependencies = dependencies();
    assert!(dependencies["tui::view::panel"].contains("step::block"));
    assert!(dependencies["tui::app::update::opening"].contains("input"));
    assert!(!may_import("tui::view::panel", "subjects::table::walkthrough"));
    for (module, used) in &dependencies {
        for other in used {
            assert!(may_import(module, other), "{module} imports {other}");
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
