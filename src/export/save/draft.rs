//! A hidden file beside the one that is being saved. None outlives the program.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

/// The drafts that may exist. It is locked while any file is being changed.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Keeps the program from ending on a signal for as long as it is held.
pub fn uninterrupted() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn remove_all(drafts: &[PathBuf]) {
    for draft in drafts {
        let _ = fs::remove_file(draft);
    }
}

/// For a program that is about to end. It waits for a file that is being overwritten, removes the
/// drafts, and lets no other save begin.
pub fn abandon_saves() {
    let drafts = uninterrupted();
    remove_all(&drafts);
    std::mem::forget(drafts);
}

/// The same, for a program that may go on and save again.
pub fn wait_and_discard_drafts() {
    remove_all(&uninterrupted());
}

/// The same without waiting, for a thread that may itself be in the middle of a save.
pub fn discard_drafts() {
    if let Ok(drafts) = DRAFTS.try_lock() {
        remove_all(&drafts);
    }
}

/// Dropping it removes its file.
pub struct Draft(NamedTempFile);

impl Draft {
    pub fn beside(target: &Path) -> io::Result<Self> {
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
        let mut drafts = uninterrupted();
        // Made by `create_new`, it gets the permissions of any new file, not a private one's.
        let file = tempfile::Builder::new()
            .prefix(".dpstep-")
            .make_in(folder.unwrap_or(Path::new(".")), |name| File::create_new(name))?;
        drafts.retain(|draft| draft.exists());
        drafts.push(file.path().into());
        Ok(Self(file))
    }

    pub fn file(&self) -> &File {
        self.0.as_file()
    }

    pub fn become_file(self, target: &Path) -> io::Result<()> {
        self.file().sync_all()?;
        let _lock = uninterrupted();
        self.0.persist(target).map(drop).map_err(|failure| failure.error)
    }
}
