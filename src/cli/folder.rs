//! Writes several files into a folder, and replaces only those that dpstep wrote there before.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::interruption;
use crate::explain::{Locale, Refusal, say};
use crate::export;
use crate::export::Format;
use crate::export::html::PageKind;

/// In bytes. Most file systems take 255, and this leaves room for a number and an extension.
const LONGEST_STEM: usize = 120;
/// Windows takes these for devices, with any extension.
const DEVICES: [&str; 4] = ["con", "prn", "aux", "nul"];
const NUMBERED_DEVICES: [&str; 2] = ["com", "lpt"];

pub struct FolderFile {
    /// Any text. It is made safe when the file is named.
    pub stem: String,
    pub content: Vec<u8>,
}

fn is_device(stem: &str) -> bool {
    let start = stem.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let unnumbered = start.strip_suffix(char::is_numeric);
    DEVICES.contains(&&*start) || unnumbered.is_some_and(|it| NUMBERED_DEVICES.contains(&it))
}

/// A name that stays in its folder, and is no hidden file, option or device on any system.
fn safe_stem(text: &str) -> String {
    let turns_text_round = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_unsafe = |c: char| c.is_control() || turns_text_round(c) || "/\\:*?\"<>|".contains(c);
    let mut stem = String::from_iter(text.nfc().map(|c| if is_unsafe(c) { '_' } else { c }));
    stem.truncate(stem.floor_char_boundary(LONGEST_STEM));
    let stem = stem.trim_start_matches(['.', '-', ' ']).trim_end_matches(['.', ' ']);
    if stem.is_empty() || is_device(stem) { format!("_{stem}") } else { stem.into() }
}

/// They all differ, even where letter case makes no difference.
pub fn file_names<'a>(stems: impl IntoIterator<Item = &'a str>, format: Format) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |text| {
        let stem = safe_stem(text);
        let mut choices = [stem.clone()].into_iter().chain((2..).map(|n| format!("{stem}-{n}")));
        let free = choices.find(|choice| taken.insert(choice.to_lowercase()));
        format!("{}.{}", free.unwrap_or_default(), format.extension())
    };
    stems.into_iter().map(name).collect()
}

/// Only a web page says who wrote it. Any other file must be the same as the new one.
fn may_replace(path: &Path, content: &[u8]) -> bool {
    let Ok(found) = fs::symlink_metadata(path) else { return true };
    let kind = PageKind::of_file(content);
    let is_own =
        |old: Vec<u8>| old == content || (kind.is_some() && PageKind::of_file(&old) == kind);
    found.is_file() && fs::read(path).is_ok_and(is_own)
}

/// Nothing is written if another file is in the way of any of them.
pub fn write_folder(
    folder: &Path,
    files: &[FolderFile],
    format: Format,
    locale: Locale,
) -> Result<(), Refusal> {
    let names = file_names(files.iter().map(|file| file.stem.as_str()), format);
    let paths = Vec::from_iter(names.iter().map(|name| folder.join(name)));
    if let Some((path, _)) =
        paths.iter().zip(files).find(|(path, file)| !may_replace(path, &file.content))
    {
        return Err(say!(locale, FolderForeignFile, file: path.display()).into());
    }
    let refusal = |path: &Path, error: export::Error| say!(locale, CannotWrite, file: path.display(), cause: error.message(locale));
    fs::create_dir_all(folder).map_err(|error| refusal(folder, error.into()))?;
    interruption::watch();
    for (path, file) in paths.iter().zip(files) {
        export::save(path, |out| Ok(out.write_all(&file.content)?))
            .map_err(|error| refusal(path, error))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_one_file_of_the_folder() {
        let names = ["Pop, Ána", "../../x", "a/b", "A\\B", "Aux", "com1.x", "-rf", "...", "tab\t"];
        assert_eq!(
            file_names(names, Format::Html).join(" | ").replace(".html", ""),
            "Pop, Ána | _.._x | a_b | A_B-2 | _Aux | _com1.x | rf | _ | tab_"
        );
        assert_eq!(safe_stem(&"é".repeat(200)).len(), LONGEST_STEM);
    }
}
