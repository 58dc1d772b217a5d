//! The files that this run has read, so that no output replaces one.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use super::STDIN;

/// Leads to the file that `<` gave, on systems that have this path.
const STDIN_PATH: &str = "/dev/stdin";

thread_local! {
    /// A program that embeds dpstep may have a run on each of its threads.
    static USED: RefCell<Vec<PathBuf>> = const { RefCell::new(Vec::new()) };
}

/// For the start of a run, which may write what an earlier run read.
pub fn forget_used_files() {
    USED.take();
}

pub fn note_used_file(path: &Path) {
    let path = if path == Path::new(STDIN) { Path::new(STDIN_PATH) } else { path };
    USED.with_borrow_mut(|used| used.push(path.into()));
}

/// Whether `path` is one of those files, under any name.
pub fn is_used_file(path: &Path) -> bool {
    USED.with_borrow(|used| used.iter().any(|it| is_same_file(path, it)))
}

/// Whether two names lead to one ordinary file, as hard and symbolic links do.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    // The comparison opens both, which would wait for ever on a named pipe.
    a.is_file() && b.is_file() && same_file::is_same_file(a, b).unwrap_or(false)
}
