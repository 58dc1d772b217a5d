//! Writes a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::Error;

/// The old file is replaced only once the new one is complete.
pub fn save<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    let write_to = |file: &File| {
        let mut out = BufWriter::new(file);
        let outcome = write(&mut out)?;
        out.flush()?;
        Ok::<T, Error>(outcome)
    };
    // Through a link, it is the target that is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let existing = fs::metadata(&target).ok();
    match &existing {
        Some(old) if !old.is_file() => return write_to(&File::create(path)?),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::from(io::ErrorKind::PermissionDenied).into());
        }
        _ => {}
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut builder = tempfile::Builder::new();
    // Made by `create_new`, it gets the permissions of any new file, not a private one's.
    let draft = builder
        .prefix(".dpstep-")
        .make_in(folder.unwrap_or(Path::new(".")), |name| File::create_new(name))?;
    let outcome = write_to(draft.as_file())?;
    if let Some(old) = existing {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(target).map_err(|failure| failure.error)?;
    Ok(outcome)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_save_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("table.txt");
        save(&path, |out| Ok(out.write_all(b"old")?)).unwrap();
        let failed = save(&path, |out| {
            out.write_all(&[b'x'; 100_000])?;
            Err::<(), _>(Error::Interrupted)
        });
        assert!(matches!(failed, Err(Error::Interrupted)));
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
