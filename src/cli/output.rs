//! Where an export goes, and in which format.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::arguments::Arguments;
use super::command::overlay_pace;
use super::{Status, interruption, warn};
use crate::engine::{Choice, Progress};
use crate::explain::{Locale, Refusal, say};
use crate::export;
use crate::export::{Document, Format, Style};
use crate::input::is_used_file;
use crate::lesson::BadValue;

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

/// The folder that `-o` names: one that exists, or a name with a slash at its end.
pub fn folder_target<'a>(arguments: &'a Arguments) -> Option<&'a Path> {
    let named = arguments.get::<PathBuf>("output")?;
    (named.is_dir() || named.to_string_lossy().ends_with(std::path::is_separator)).then_some(named)
}

/// Refuses to write over an input file or a folder.
fn check_target(file: &Path, locale: Locale) -> Result<(), String> {
    if is_used_file(file) {
        return Err(say!(locale, WouldOverwriteInput, file: file.display()));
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

    /// For text that goes to a file of its own, beside `-o`.
    pub fn of_file(file: &'a Path, arguments: &Arguments) -> Result<Self, Refusal> {
        let file = Some(file).filter(|&file| file != Path::new("-"));
        // So that no long work is done in vain. More may be read before `write` checks again.
        file.map(|file| check_target(file, arguments.locale)).transpose()?;
        Ok(Self { style: Style::default(), file, asked: true, locale: arguments.locale })
    }

    /// The format is the one that is named, or else the file's, or else `usual`.
    pub fn style(
        arguments: &Arguments,
        file: Option<&Path>,
        usual: Format,
    ) -> Result<Style, Refusal> {
        let parse =
            |text: &str| Format::of_extension(text.trim()).ok_or(BadValue::Choice(Format::names()));
        let format = match (arguments.parsed("format", parse)?, file) {
            (None, Some(file)) => format_of(file, arguments.locale)?,
            (format, _) => format.unwrap_or(usual),
        };
        let overlay = arguments.parsed("overlay", overlay_pace)?;
        let fragment = arguments.switch("fragment");
        let is_for_excel = arguments.switch("excel");
        if is_for_excel && format != Format::Csv {
            return Err(say!(arguments.locale, ExcelNeedsCsv).into());
        }
        Ok(Style { format, fragment, overlay, is_for_excel })
    }

    fn in_format(arguments: &'a Arguments, fixed: Option<Format>) -> Result<Self, Refusal> {
        let named = arguments.get::<PathBuf>("output");
        let mut output = Self::of_file(named.map_or(Path::new("-"), PathBuf::as_path), arguments)?;
        output.style =
            Self::style(arguments, output.file.filter(|_| fixed.is_none()), Format::Text)?;
        output.style.format = fixed.unwrap_or(output.style.format);
        output.asked =
            named.is_some() || fixed.is_some() || arguments.get::<String>("format").is_some();
        Ok(output)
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
            out.write_all(self.style.opening_mark())?;
            write(out)
        };
        let written = match self.file {
            Some(file) => {
                check_target(file, self.locale)?;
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
