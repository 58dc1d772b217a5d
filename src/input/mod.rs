//! Reads the files that a table is made from.
//!
//! [`read`] turns bytes into text, in whichever encoding. From that text, [`sequences`] takes
//! strings, [`parse_matrix`] weights and [`parse_words`] a word list. A [`Numeral`] is a number as
//! someone wrote it. What stops the reading is an [`Error`], and what was assumed is a [`Notice`].

mod decode;
mod error;
mod fields;
mod matrix;
mod named_matrices;
mod notice;
mod number;
mod numeral;
mod sequence;
mod used_files;
mod words;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use error::line_at;
pub use error::{Cause, Error};
pub use fields::{CsvRecord, FieldRow, Separator, records};
pub use matrix::parse_matrix;
pub use named_matrices::MATRICES;
pub use notice::{Notice, NoticeKind};
pub use number::{improper_fraction, number};
pub use numeral::Numeral;
pub use sequence::sequences;
pub use used_files::{forget_used_files, is_same_file, is_used_file, note_used_file};
pub use words::parse_words;

pub const MAX_FILE_MEBIBYTES: u64 = 16;
pub const STDIN: &str = "-";

pub fn open(path: &Path) -> Result<Box<dyn Read>, Error> {
    note_used_file(path);
    if path == Path::new(STDIN) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(Cause::Io)?))
}

pub fn read_bytes(source: impl Read) -> Result<Vec<u8>, Error> {
    let limit = MAX_FILE_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes).map_err(Cause::Io)?;
    if bytes.len() as u64 > limit { Err(Cause::TooLarge.into()) } else { Ok(bytes) }
}

pub fn text_of(bytes: &[u8], path: &Path, notices: &mut Vec<Notice>) -> Result<String, Error> {
    let decoded = decode::decode(bytes)?;
    if let Some(encoding) = decoded.guessed
        && let Some((at, example)) = decoded.text.char_indices().find(|(_, c)| !c.is_ascii())
    {
        let line = line_at(decoded.text.as_bytes(), at);
        let kind = NoticeKind::GuessedEncoding { encoding, example };
        notices.push(Notice { file: path.into(), line, kind });
    }
    Ok(decoded.text)
}

/// The text of a file or of standard input, with `\n` between lines and none at the end.
pub fn read(path: &Path, notices: &mut Vec<Notice>) -> Result<String, Error> {
    text_of(&read_bytes(open(path)?)?, path, notices)
}
