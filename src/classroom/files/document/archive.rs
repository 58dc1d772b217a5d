//! Opens zip archives, within limits on their entries and on what those unpack to.

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::rc::Rc;

use zip::ZipArchive;

use crate::classroom::files::error::{
    MAX_ARCHIVE_ENTRIES, MAX_ARCHIVE_MEBIBYTES, MAX_DOCUMENT_MEBIBYTES,
};
use crate::classroom::files::{Cause, Error};
use crate::input;

/// The record that ends an archive may be followed by a comment of this size.
const LONGEST_ENDING: u64 = 66_000;

/// Where a kind of ending record holds the number of entries.
struct EndRecord {
    signature: &'static [u8],
    count: std::ops::Range<usize>,
}

/// The record of a large archive overrides the usual one.
const END_RECORDS: [EndRecord; 2] = [
    EndRecord { signature: b"PK\x06\x06", count: 32..40 },
    EndRecord { signature: b"PK\x05\x06", count: 10..12 },
];

pub trait Source: Read + Seek {}
impl<T: Read + Seek> Source for T {}

pub type Archive<'s> = ZipArchive<Box<dyn Source + 's>>;

pub fn is_archive(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06")
}

pub fn damaged<E>(_: E) -> Error {
    Cause::Damaged.into()
}

/// The number of entries that an archive declares. The list of them is not read, as it may be huge.
fn declared_entries(source: &mut dyn Source) -> io::Result<u64> {
    let size = source.seek(SeekFrom::End(0))?;
    source.seek(SeekFrom::Start(size.saturating_sub(LONGEST_ENDING)))?;
    let mut ending = Vec::new();
    source.read_to_end(&mut ending)?;
    let count = |record: &EndRecord| {
        let start =
            ending.windows(record.signature.len()).rposition(|it| it == record.signature)?;
        let bytes = ending[start..].get(record.count.clone())?;
        Some(bytes.iter().rfold(0, |count, &byte| count << 8 | u64::from(byte)))
    };
    Ok(END_RECORDS.iter().find_map(count).unwrap_or(0))
}

pub fn open<'s>(mut source: Box<dyn Source + 's>) -> Result<Archive<'s>, Error> {
    if declared_entries(&mut *source).map_err(input::Cause::Io)? > MAX_ARCHIVE_ENTRIES {
        return Err(Cause::TooManyEntries.into());
    }
    ZipArchive::new(source).map_err(damaged)
}

/// What one file may still unpack to, shared with the archives and documents inside it.
#[derive(Clone)]
pub struct Allowance {
    bytes: Rc<Cell<u64>>,
    entries: Rc<Cell<u64>>,
}

impl Allowance {
    pub fn new() -> Self {
        let bytes = Rc::new(Cell::new(MAX_ARCHIVE_MEBIBYTES << 20));
        Self { bytes, entries: Rc::new(Cell::new(MAX_ARCHIVE_ENTRIES)) }
    }

    /// Refuses an archive at once if what it declares is too much.
    pub fn admit(&self, entries: usize, bytes: u64) -> Result<(), Error> {
        let left = self.entries.get().checked_sub(entries as u64).ok_or(Cause::TooManyEntries)?;
        self.entries.set(left);
        if bytes > self.bytes.get() { Err(Cause::ArchiveTooLarge.into()) } else { Ok(()) }
    }

    /// Gives the entry's real size, or `None` if that is over `most`. An archive may declare less.
    pub fn unpack(
        &self,
        archive: &mut Archive,
        index: usize,
        most: u64,
        out: &mut impl Write,
    ) -> Result<Option<u64>, Error> {
        let entry = archive.by_index(index).map_err(damaged)?;
        if entry.size() > most {
            return Ok(None);
        }
        let left = self.bytes.get();
        let mut limited = entry.take(most.min(left) + 1);
        let copied = io::copy(&mut limited, out);
        let size = most.min(left) + 1 - limited.limit();
        self.bytes.set(left.saturating_sub(size));
        if size > left {
            return Err(Cause::ArchiveTooLarge.into());
        }
        copied.map_err(damaged)?;
        Ok((size <= most).then_some(size))
    }

    /// One part of a document.
    pub fn part(&self, archive: &mut Archive, name: &str) -> Result<String, Error> {
        let index = archive.index_for_name(name).ok_or(Cause::Damaged)?;
        let mut bytes = Vec::new();
        let size = self.unpack(archive, index, MAX_DOCUMENT_MEBIBYTES << 20, &mut bytes)?;
        size.ok_or(Cause::DocumentTooLarge)?;
        String::from_utf8(bytes).map_err(damaged)
    }

    /// Measures all of a document, before a library that has no limits unpacks it.
    pub fn measure(&self, archive: &mut Archive) -> Result<(), Error> {
        let mut left = MAX_DOCUMENT_MEBIBYTES << 20;
        for index in 0..archive.len() {
            let size = self.unpack(archive, index, left, &mut io::sink())?;
            left -= size.ok_or(Cause::DocumentTooLarge)?;
        }
        Ok(())
    }
}
