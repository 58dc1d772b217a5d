//! `--check`: marks students' files against one table, or against their own headings.

use std::path::PathBuf;

use super::Status;
use super::arguments::Arguments;
use super::output::Output;
use crate::classroom::files::{Submission, submissions};
use crate::classroom::{
    Assignment, HandedIn, MAX_CHECKED_CELLS, MarkedWork, Unreadable, WorkStatus, files,
    for_marking, report,
};
use crate::engine::{Choice, Progress};
use crate::explain::{Locale, Precision, Refusal, say, visible};
use crate::export::Format;
use crate::lesson::{Example, Key, Lesson};
use crate::subjects::{Walkthrough, fill_table};

/// The files among these paths, and in any archives there.
pub fn read_all(paths: &[PathBuf], locale: Locale) -> impl Iterator<Item = HandedIn> {
    paths.iter().flat_map(|path| submissions(path)).map(move |Submission { path, file }| {
        let reason = |error: files::Error| match path.read_dir() {
            Ok(_) => say!(locale, FolderWithoutWork),
            Err(_) => error.cause.message(locale),
        };
        HandedIn { file: file.map_err(|error| Unreadable::Refused(reason(error))), path }
    })
}

pub fn report_format(output: &Output, locale: Locale) -> Result<Format, Refusal> {
    let format = output.style.format;
    match report::FORMATS.contains(&format) {
        true => Ok(format),
        false => Err(say!(locale, CheckFormats, format: format.name()).into()),
    }
}

pub fn exit_status(statuses: impl Iterator<Item = WorkStatus>) -> Status {
    use WorkStatus::*;
    let exit = |status| match status {
        Right | Incomplete | Missing => Status::Done,
        Wrong | OtherExercise => Status::FoundMistakes,
        Unreadable => Status::BadInput,
    };
    statuses.map(exit).max().unwrap_or(Status::Done)
}

fn check_size(cells: usize, locale: Locale) -> Result<(), String> {
    if cells > MAX_CHECKED_CELLS {
        return Err(say!(locale, CheckTooLarge, most: MAX_CHECKED_CELLS));
    }
    Ok(())
}

/// The table to mark against. `None` if the strings come from each file's headings.
fn set_table(example: &Example, locale: Locale) -> Result<Option<Walkthrough>, Refusal> {
    let example = &example.with_options(for_marking(&example.options));
    if !example.options.takes(Key::X) {
        let walk = fill_table(example.clone(), &Progress::default())?;
        check_size(walk.corner().area(), locale)?;
        return Ok(Some(walk));
    }
    let has_strings = example.options.x.is_some() || example.options.y.is_some();
    if !has_strings && example.options.gap_open.is_some() {
        return Err(say!(locale, CheckAffineStrings).into());
    }
    // With empty strings, the weights alone are checked.
    let example = match has_strings {
        true => example.clone(),
        false => Example::of(example.options.with_strings("", "")),
    };
    check_size(example.problem()?.area(), locale)?;
    let walk = fill_table(example, &Progress::default())?;
    Ok(has_strings.then_some(walk))
}

pub fn tables(lesson: &Lesson, arguments: &Arguments, output: &Output) -> Result<Status, Refusal> {
    let ([example], true) = (&lesson.examples[..], lesson.examples[0].options.has_table()) else {
        return Err(say!(arguments.locale, CheckOneTable).into());
    };
    let locale =
        Locale::of(&example.options, arguments.default_lang).or_precision(Precision::Exact);
    let format = report_format(output, locale)?;
    let set = set_table(example, arguments.locale)?;

    let assignment = Assignment::new(&example.options, Vec::from_iter(set), locale);
    let mut entries = Vec::new();
    for HandedIn { path, file } in read_all(&arguments.paths("check"), locale) {
        let name = path.to_string_lossy();
        match file {
            Ok(file) => entries.extend(assignment.mark(&name, &file)),
            Err(why) => entries.push(MarkedWork::unreadable(&name, why)),
        }
    }
    if let ([MarkedWork { file, work: Err(why), .. }], Format::Text) = (&entries[..], format) {
        return Err(format!("{}: {}", visible(file), why.message(locale)).into());
    }
    output.write(|out| Ok(report::write_tables(&entries, locale, format, out)?))?;
    Ok(exit_status(entries.iter().map(MarkedWork::status)))
}
