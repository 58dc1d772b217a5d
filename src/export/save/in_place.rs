//! Overwrites a file, so that it stays the same file under every name that it has.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use super::draft::uninterrupted;

/// Copies the bytes from an offset on, to the same offset.
fn copy_from(mut source: &File, mut target: &File, offset: u64, count: u64) -> io::Result<()> {
    source.seek(SeekFrom::Start(offset))?;
    target.seek(SeekFrom::Start(offset))?;
    io::copy(&mut source.take(count), &mut target).map(drop)
}

/// `file` is open for writing, and has not been cut short.
pub fn overwrite(file: &File, content: &File) -> io::Result<()> {
    let old_length = file.metadata()?.len();
    let new_length = content.metadata()?.len();
    let _lock = uninterrupted();
    // The part that needs new space goes first, so a full disk is found while the old is whole.
    if let Err(error) =
        copy_from(content, file, old_length, u64::MAX).and_then(|()| file.sync_data())
    {
        file.set_len(old_length)?;
        return Err(error);
    }
    copy_from(content, file, 0, old_length)?;
    file.set_len(new_length)?;
    file.sync_all()
}
