//! The files that a folder or a name with `*` or `?` stands for. Windows' shells expand neither.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, glob_with};

/// The files directly in a folder. Anything else, and a folder with none, stays as it is.
pub fn files_in(path: PathBuf) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(&path).into_iter().flatten().flatten();
    let shown = entries.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut files = Vec::from_iter(shown.map(|entry| entry.path()).filter(|it| it.is_file()));
    files.sort();
    if files.is_empty() { vec![path] } else { files }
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
