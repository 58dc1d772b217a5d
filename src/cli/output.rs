//! Where an export goes, and in which format.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::arguments::Arguments;
use super::{Refusal, Status, interruption, warn};
use crate::engine::{Choice, Progress};
use crate::explain::{Locale, say};
use crate::export::{self, Document, Format, Style};
use crate::lesson::BadValue;

/// The arguments that name a file to read.
const INPUT_FILES: [&str; 9] =
    ["check", "lesson", "x-file", "y-file", "matrix", "words", "students", "rule", "against"];

pub struct Output<'a> {
    pub style: Style,
    file: Option<&'a Path>,
    /// A format or a file was named.
    asked: bool,

    locale: Locale,
}

pub fn can_move_cursor(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Refuses to write over an input file or a folder.
fn check_target(file: &Path, arguments: &Arguments) -> Result<(), String> {
    let locale = arguments.locale;
    let target = file.canonicalize().ok();
    let mut inputs = INPUT_FILES.iter().flat_map(|name| arguments.paths(name));
    if let Some(input) = inputs.find(|it| target.is_some() && it.canonicalize().ok() == target) {
        return Err(say!(locale, WouldOverwriteInput, file: input.display()));
    }
    if file.is_dir() {
        return Err(say!(locale, CannotWrite, file: file.display(), cause: say!(locale, IoFolder)));
    }
    Ok(())
}

fn format_of(file: &Path, locale: Locale) -> Result<Format, String> {
    let formats = Format::all().iter().filter(|&&format| format != Format::Beamer);
    let all = formats.map(|format| format.extension()).join(", ");
    Format::of_file(file).ok_or_else(|| say!(locale, UnknownExtension, file: file.display(), all))
}

impl<'a> Output<'a> {
    pub fn new(arguments: &'a Arguments) -> Result<Self, Refusal> {
        Self::in_format(arguments, None)
    }

    /// Writes plain text, whatever the file's extension is.
    pub fn of_text(arguments: &'a Arguments) -> Result<Self, Refusal> {
        Self::in_format(arguments, Some(Format::Text))
    }

    fn in_format(arguments: &'a Arguments, fixed: Option<Format>) -> Result<Self, Refusal> {
        let locale = arguments.locale;
        let named = arguments.get::<PathBuf>("output");
        let file = named.map(PathBuf::as_path).filter(|&file| file != Path::new("-"));
        file.map(|file| check_target(file, arguments)).transpose()?;
        let parse =
            |text: &str| Format::of_extension(text.trim()).ok_or(BadValue::Choice(Format::names()));
        let format = match (fixed.or(arguments.parsed("format", parse)?), file) {
            (None, Some(file)) => Some(format_of(file, locale)?),
            (format, _) => format,
        };
        let overlay = arguments.choice("overlay")?.unwrap_or_default();
        let fragment = arguments.switch("fragment");
        let is_for_excel = arguments.switch("excel");
        let style = Style { format: format.unwrap_or_default(), fragment, overlay, is_for_excel };
        if is_for_excel && style.format != Format::Csv {
            return Err(say!(locale, ExcelNeedsCsv).into());
        }
        Ok(Self { style, file, asked: format.is_some() || named.is_some(), locale })
    }

    pub fn wants_screen(&self) -> bool {
        !self.asked && can_move_cursor(&io::stdout())
    }

    /// A closed pipe, as after `head`, is not an error.
    pub fn write(
        &self,
        write: impl FnOnce(&mut dyn Write) -> Result<(), export::Error>,
    ) -> Result<Status, Refusal> {
        let write = |out: &mut dyn Write| {
            if self.style.is_for_excel {
                out.write_all(export::BYTE_ORDER_MARK.as_bytes())?;
            }
            write(out)
        };
        let written = match self.file {
            Some(file) => {
                interruption::watch();
                export::save(file, write)
            }
            None => {
                let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
                write(&mut out).and_then(|()| Ok(out.flush()?))
            }
        };
        match written {
            Err(export::Error::Io(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
                let file = self.file.unwrap_or(Path::new("stdout")).display();
                let cause = self.locale.write_error(&error);
                Err(say!(self.locale, CannotWrite, file, cause).into())
            }
            Ok(()) | Err(export::Error::Io(_)) => Ok(Status::Done),
            Err(error) => Err(error.message(self.locale).into()),
        }
    }

    pub fn print(&self, text: &str) -> Result<Status, Refusal> {
        self.write(|out| Ok(out.write_all(text.as_bytes())?))
    }

    pub fn export(&self, document: &Document) -> Result<Status, Refusal> {
        self.write(|out| {
            let advice = document.write(self.style, out, &Progress::default())?;
            advice.iter().for_each(|line| warn(line));
            Ok(())
        })
    }
}
