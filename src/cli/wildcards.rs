//! The files that a folder or a name with `*` or `?` stands for. Windows' shells expand neither.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use glob::{MatchOptions, glob_with};

use crate::classroom::files::is_clutter;
use crate::classroom::report;
use crate::export::html::PageKind;

/// Enough of a file to hold a report's header, or a page's kind.
const HEADER_BYTES: u64 = PageKind::TAG_REACH as u64;

/// In subfolders too, but not behind a link to a folder, which could lead in a circle.
/// A folder that cannot be listed is kept, so that reading it gives the reason.
fn files_below(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else { return vec![folder.into()] };
    let mut files = Vec::new();
    for entry in entries.flatten() {
        if is_clutter(&entry.file_name().to_string_lossy()) {
            continue;
        }
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(files_below(&entry.path()));
        } else if entry.path().is_file() {
            files.push(entry.path());
        }
    }
    files.sort();
    files
}

fn is_earlier_report(path: &Path) -> bool {
    let mut start = Vec::new();
    // A pipe can be read only once, so it is not looked into.
    let was_read = path.is_file()
        && File::open(path).and_then(|it| it.take(HEADER_BYTES).read_to_end(&mut start)).is_ok();
    let is_feedback = PageKind::of_file(&start) == Some(PageKind::Feedback);
    was_read && (is_feedback || report::is_csv_report(&String::from_utf8_lossy(&start)))
}

/// The students' files among these paths and in these folders. If there are none, the paths stay
/// as they are, to be refused by name.
pub fn handed_in(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let files = paths.iter().flat_map(|path| files_below(path));
    let files = Vec::from_iter(files.filter(|file| !is_earlier_report(file)));
    if files.is_empty() { paths } else { files }
}

/// The files that match, in order. A name that exists, or that matches nothing, stays as it is.
pub fn expanded(path: &Path) -> Vec<PathBuf> {
    let pattern = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists());
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    // Brackets are ordinary in names such as `ana[1].csv`.
    let matches = pattern.and_then(|text| glob_with(&text.replace('[', "[[]"), options).ok());
    let files = Vec::from_iter(matches.into_iter().flatten().flatten().filter(|it| !it.is_dir()));
    if files.is_empty() { vec![path.into()] } else { files }
}
