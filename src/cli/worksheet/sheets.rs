//! Turns the arguments into a class's sheets, and writes a file for each student.

use std::path::Path;

use crate::classroom::Student;
use crate::classroom::homework::{Contents, DrawingFlags, Pattern, STRING_LENGTHS, Sheets};
use crate::cli::arguments::{Arguments, given_inputs};
use crate::cli::folder::{FolderFile, write_folder};
use crate::cli::{Status, warn};
use crate::engine::{Cell, Progress, Question};
use crate::explain::{Locale, Precision, Refusal, say, visible};
use crate::export::Style;
use crate::lesson::{BadValue, Lesson, Options, whole};
use crate::rule::ExerciseSize;
use crate::subjects::strings::Gaps;

const USUAL_COUNT: usize = 4;
const USUAL_SIZE: Cell = Cell::new(5, 5);
const USUAL_SEARCH_SIZE: Cell = Cell::new(3, 8);
/// On one sheet.
const MAX_EXERCISES: usize = 1000;

fn lengths(text: &str) -> Result<Cell, BadValue> {
    let (m, n) = text.split_once(',').unwrap_or((text, text));
    Ok(Cell::new(whole(m, STRING_LENGTHS)?, whole(n, STRING_LENGTHS)?))
}

/// The options that every exercise shares.
fn shared_options(arguments: &mut Arguments) -> Result<Options, Refusal> {
    let (algorithm, like) = arguments.problem()?;
    arguments.options.inputs = Some(given_inputs(&like)?).filter(|inputs| !inputs.0.is_empty());
    let mut notices = Vec::new();
    arguments.options.read_files("".as_ref(), &mut notices)?;
    let options = Options { algorithm: Some(algorithm), words: None, ..arguments.options.clone() };
    let lesson = Lesson::typed(options.clone())?;
    arguments.warn_of(&Lesson { notices, ..lesson });
    Ok(options)
}

fn refuse_options_of_strings(arguments: &Arguments) -> Result<(), String> {
    let given = [
        ("length", arguments.get::<String>("length").is_some()),
        ("alphabet", arguments.get::<String>("alphabet").is_some()),
        ("words", arguments.options.words.is_some()),
        ("need-gap", arguments.switch("need-gap")),
    ];
    match given.into_iter().find(|(_, is_given)| *is_given) {
        Some((key, _)) => Err(say!(arguments.locale, SheetNotForRules, key)),
        None => Ok(()),
    }
}

fn lesson(file: &Path, arguments: &mut Arguments) -> Result<Lesson, Refusal> {
    let flags =
        ["count", "length"].into_iter().filter(|&key| arguments.get::<String>(key).is_some());
    let inputs = arguments.texts("like").into_iter().map(visible);
    if let Some(given) = flags.map(|key| format!("--{key}")).chain(inputs).next() {
        return Err(say!(arguments.locale, HomeworkSetsSize, given).into());
    }
    let mut lesson = Lesson::load(file)?;
    arguments.options.read_files("".as_ref(), &mut lesson.notices)?;
    let lesson = lesson.overridden(&Options { words: None, ..arguments.options.clone() })?;
    arguments.warn_of(&lesson);
    Ok(lesson)
}

fn drawing_flags<'a>(arguments: &'a Arguments, students: &[Student]) -> DrawingFlags<'a> {
    let needs_gap = !students.is_empty() || arguments.switch("need-gap");
    DrawingFlags {
        options: &arguments.options,
        alphabet: arguments.get::<String>("alphabet").map(String::as_str),
        gaps: if needs_gap { Gaps::Needed } else { Gaps::Any },
        locale: arguments.locale,
    }
}

fn pattern(arguments: &mut Arguments, students: &[Student]) -> Result<Pattern, Refusal> {
    let options = shared_options(arguments)?;
    let Some(recurrence) = options.recurrence() else {
        refuse_options_of_strings(arguments)?;
        return Pattern::of_rule(options, ExerciseSize::Similar);
    };
    let is_search = recurrence.question == Question::Occurrence;
    let usual_size = if is_search { USUAL_SEARCH_SIZE } else { USUAL_SIZE };
    let corner = arguments.parsed("length", lengths)?.unwrap_or(usual_size);
    Ok(Pattern::of_strings(options, recurrence, corner, &[], &drawing_flags(arguments, students)))
}

pub fn of_problem(arguments: &mut Arguments, students: Vec<Student>) -> Result<Sheets, Refusal> {
    let pattern = pattern(arguments, &students)?;
    let locale = arguments.locale.or_precision(Precision::Exact);
    let count = arguments.parsed("count", |text| whole(text, 1..=MAX_EXERCISES))?;
    let count = count.unwrap_or(USUAL_COUNT);
    let sheets = Sheets::by_place(pattern, students, count, arguments.options.seed(), locale)?;
    if sheets.gapless > 0 {
        warn(&say!(locale, SheetGapless, n: sheets.gapless));
    }
    Ok(sheets)
}

pub fn of_lesson(
    file: &Path,
    arguments: &mut Arguments,
    students: Vec<Student>,
) -> Result<Sheets, Refusal> {
    let lesson = lesson(file, arguments)?;
    let locale = Locale::of(&lesson.examples[0].options, arguments.default_lang)
        .or_precision(Precision::Exact);
    let flags = drawing_flags(arguments, &students);
    let sheets = Sheets::by_student(lesson, students, arguments.options.seed(), &flags, locale)?;
    if !arguments.has_files_to_check() {
        sheets.shared_exercise_warnings().for_each(|warning| warn(&warning));
    }
    Ok(sheets)
}

/// A file for each student, named after them.
pub fn write_each(
    sheets: &Sheets,
    folder: &Path,
    contents: Contents,
    style: Style,
) -> Result<Status, Refusal> {
    let locale = sheets.class.locale;
    if sheets.class.students.is_empty() {
        return Err(say!(locale, SheetFolderNeedsStudents).into());
    }
    let mut files = Vec::new();
    let mut advice = None;
    for (sheet, student) in sheets.class.students.iter().enumerate() {
        let mut content = Vec::from(style.opening_mark());
        let written = sheets.document_of(sheet..sheet + 1, contents).write(
            style,
            &mut content,
            &Progress::default(),
        );
        advice = advice.or(written.map_err(|error| error.message(locale))?);
        let stem = match contents {
            Contents::Exercises => student.label(),
            // A key must not be taken for a sheet, or take its place.
            Contents::Answers => say!(locale, SheetKeyFile, student: student.label()),
        };
        files.push(FolderFile { stem, content });
    }
    advice.iter().for_each(|line| warn(line));
    write_folder(folder, &files, style.format, locale)?;
    Ok(Status::Done)
}
