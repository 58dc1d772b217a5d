//! Reads the class, draws its sheets, and then exports or marks them.

use std::path::PathBuf;

use super::{marking, sheets};
use crate::classroom::Student;
use crate::classroom::files::ClassList;
use crate::classroom::homework::Contents;
use crate::cli::arguments::Arguments;
use crate::cli::output::{Output, folder_target};
use crate::cli::{Status, warn};
use crate::engine::Cost;
use crate::explain::Refusal;
use crate::export::Format;
use crate::lesson;
use crate::lesson::whole;

/// The largest number that `--students` takes.
const MAX_NUMBERED_STUDENTS: usize = 1000;

/// What `--students` gave.
#[derive(Default)]
struct Roster {
    students: Vec<Student>,
    /// `None` for a number.
    list: Option<ClassList>,
}

fn roster(arguments: &Arguments) -> Result<Roster, Refusal> {
    let Some(given) = arguments.get::<PathBuf>("students") else { return Ok(Roster::default()) };
    let student = |(number, person)| Student { number, person, is_numbered: true };
    let text = given.to_string_lossy();
    if Cost::parse(&text).is_ok() {
        let count = whole(&text, 1..=MAX_NUMBERED_STUDENTS)
            .map_err(|why| why.in_option("students", &text))?;
        let students = (1..).zip(vec![None; count]).map(student).collect();
        return Ok(Roster { students, list: None });
    }
    let mut notices = Vec::new();
    let list = ClassList::read(given, &mut notices);
    notices.iter().for_each(|notice| warn(&arguments.locale.notice(notice)));
    let locale = arguments.locale;
    let list = list.map_err(|it| locale.in_file(given, it.line, &it.cause.message(locale)))?;
    let students = (1..).zip(list.people.iter().cloned().map(Some)).map(student).collect();
    Ok(Roster { students, list: Some(list) })
}

pub fn run(mut arguments: Arguments) -> Result<Status, Refusal> {
    let Roster { students, list } = roster(&arguments)?;
    let alphabet = arguments.get::<String>("alphabet");
    alphabet
        .and_then(|typed| arguments.locale.alphabet_warning(typed))
        .iter()
        .for_each(|warning| warn(warning));
    let sheets = match arguments.typed_path("algorithm").filter(|it| lesson::has_extension(it)) {
        Some(file) => sheets::of_lesson(&file, &mut arguments, students)?,
        None => sheets::of_problem(&mut arguments, students)?,
    };
    if arguments.has_files_to_check() {
        return marking::run(&sheets, list.as_ref(), &arguments);
    }
    let contents =
        if arguments.switch("answers") { Contents::Answers } else { Contents::Exercises };
    match folder_target(&arguments) {
        Some(folder) => sheets::write_each(
            &sheets,
            folder,
            contents,
            Output::style(&arguments, None, Format::Html)?,
        ),
        None => Output::new(&arguments)?.export(&sheets.document(contents)),
    }
}
