//! Bytes to text. Every file that a user gives us is read here.

mod class_list;
mod decode;
mod document;
mod error;
mod fields;
mod matrix;
mod named_matrices;
mod names;
mod notice;
mod number;
mod numeral;
mod plain_words;
mod sequence;
mod sheet;
mod words;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use class_list::{ClassList, ListRow};
#[cfg(test)]
pub use document::tests as documents;
pub use document::{
    MAX_ARCHIVE_ENTRIES, MAX_ARCHIVE_MEBIBYTES, MAX_DOCUMENT_MEBIBYTES, MAX_SPREADSHEET_CELLS,
    Submission, is_clutter, submissions,
};
use error::line_at;
pub use error::{Cause, Error};
use fields::{FieldRow, Separator, records};
pub use matrix::parse_matrix;
pub use named_matrices::MATRICES;
use names::has_name_heading;
use names::parse_names;
pub use names::{Person, RowKind};
pub use notice::{Notice, NoticeKind};
pub use number::number;
pub use numeral::Numeral;
pub use plain_words::{is_in, plain_words};
pub use sequence::sequences;
pub use sheet::{
    Block, CellWords, Entry, EntryList, Sheet, SheetField, SheetFile, SheetLine, longest_run,
};
pub use words::parse_words;

pub const MAX_FILE_MEBIBYTES: u64 = 16;
pub const STDIN: &str = "-";

fn open(path: &Path) -> Result<Box<dyn Read>, Error> {
    if path == Path::new(STDIN) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(Cause::Io)?))
}

fn read_bytes(source: impl Read) -> Result<Vec<u8>, Error> {
    let limit = MAX_FILE_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes).map_err(Cause::Io)?;
    if bytes.len() as u64 > limit { Err(Cause::TooLarge.into()) } else { Ok(bytes) }
}

fn text_of(bytes: &[u8], path: &Path, notices: &mut Vec<Notice>) -> Result<String, Error> {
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
