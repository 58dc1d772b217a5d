//! Turns the catalogue into Rust. A message that is missing, unused or given the wrong
//! arguments is then found by the compiler, and nothing is parsed at launch.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::{env, fs};

use toml::{Table, Value};

/// In the order of `Lang`.
const LANGUAGES: [&str; 4] = ["en", "it", "es", "ro"];

fn main() -> Result<(), Box<dyn Error>> {
    let mut files = Vec::new();
    for language in LANGUAGES {
        let path = format!("src/explain/catalogue/{language}.toml");
        println!("cargo::rerun-if-changed={path}");
        files
            .push(fs::read_to_string(&path)?.parse::<Table>().map_err(|e| format!("{path}: {e}"))?);
    }
    // A gap in a translation falls back to English here, and fails a test.
    let versions = |find: &dyn Fn(&Table) -> Option<&Value>| -> Vec<&str> {
        files.iter().filter_map(|file| find(file).or(find(&files[0]))?.as_str()).collect()
    };
    let (mut variants, mut arms, mut names) = (String::new(), String::new(), String::new());
    for (key, value) in &files[0] {
        for name in value.as_table().into_iter().flat_map(Table::keys) {
            let versions = versions(&|file| file.get(key)?.get(name));
            writeln!(names, "({key:?}, {name:?}, {versions:?}),")?;
        }
        let Some(template) = value.as_str() else { continue };
        let variant: String =
            key.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect();
        let fields = template.split('{').skip(1).filter_map(|rest| rest.split(['}', '|']).next());
        let fields: BTreeSet<&str> = fields.collect();
        let each = |write: fn(&str) -> String| fields.iter().map(|f| write(f)).collect::<String>();
        writeln!(variants, "{variant} {{ {} }},", each(|f| format!("{f}: &'a dyn Display,")))?;
        writeln!(
            arms,
            "Self::{variant} {{ {} }} => fill({:?}, &[{}]),",
            each(|f| format!("{f},")),
            versions(&|file| file.get(key)),
            each(|f| format!("({f:?}, {f}),")),
        )?;
    }
    let code = format!(
        "#[derive(Clone, Copy)] pub enum Msg<'a> {{ {variants} }}
        impl Msg<'_> {{
            fn open(self, fill: &dyn Fn(Versions, &Arguments) -> String) -> String {{ match self {{ {arms} }} }}
        }}
        static NAMES: &[(&str, &str, Versions)] = &[{names}];"
    );
    Ok(fs::write(format!("{}/catalogue.rs", env::var("OUT_DIR")?), code)?)
}
