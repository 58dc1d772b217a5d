//! `worksheet`: exercises or their answers through the usual exports, or the marks of a class.

use std::path::PathBuf;

use super::arguments::{Arguments, given_inputs};
use super::output::Output;
use super::{Refusal, Status, check, warn};
use crate::engine::{Cell, Cost, Progress, Question, Settings, Unit};
use crate::explain::say;
use crate::export::{Document, Page};
use crate::figure::Handout;
use crate::input::{self, MATRICES};
use crate::lesson::{Algorithm, BadValue, Error, Example, Lesson, Matrix, Options, whole};
use crate::practice::{Class, Student};
use crate::stepping::{Exercise, Narrator};
use crate::subjects::fill_table;
use crate::subjects::rules::rule_exercises;
use crate::subjects::strings::{Gaps, Material, Worksheet};

const USUAL_COUNT: usize = 4;
const USUAL_SEED: u64 = 1;
const USUAL_SIZE: Cell = Cell::new(5, 5);
const USUAL_SEARCH_SIZE: Cell = Cell::new(3, 8);
/// The most exercises on one sheet, and the largest number that `--students` takes.
const MAX_EXERCISES: usize = 1000;
const MAX_CLASS_EXERCISES: usize = 10_000;

fn lengths(text: &str) -> Result<Cell, BadValue> {
    let (m, n) = text.split_once(',').unwrap_or((text, text));
    Ok(Cell::new(whole(m, 2..=40)?, whole(n, 2..=40)?))
}

fn percent(text: &str) -> Result<usize, BadValue> {
    let share = Cost::parse(text).ok().filter(|share| (Cost::ZERO..=Cost::ONE).contains(share));
    let of_share = share.map(|share| share.thousandths() as usize / 10);
    let percent = text.strip_suffix('%').map_or(of_share, |number| whole(number, 0..=100).ok());
    percent.ok_or(BadValue::Share)
}

fn material(arguments: &Arguments, settings: &Settings) -> Material {
    if let Some(words) = &arguments.options.words {
        return Material::Words(words.listed().iter().map(|listed| listed.word.clone()).collect());
    }
    let builtin = match arguments.options.matrix {
        Some(Matrix::Builtin { name, .. }) => MATRICES.iter().find(|it| it.name == name),
        _ => None,
    };
    Material::Symbols(match (arguments.get::<String>("alphabet"), &settings.matrix) {
        (None, Some(_)) if let Some(builtin) = builtin => {
            builtin.letters.chars().map(String::from).collect()
        }
        (None, Some(matrix)) => {
            matrix.rows.iter().filter(|row| matrix.columns.contains(row)).cloned().collect()
        }
        (symbols, _) => {
            Unit::Grapheme.split(symbols.map_or("ACGT", String::as_str)).map(String::from).collect()
        }
    })
}

/// Empty without `--students`.
fn students(arguments: &Arguments) -> Result<Vec<Student>, Refusal> {
    let Some(given) = arguments.get::<PathBuf>("students") else { return Ok(Vec::new()) };
    let text = given.to_string_lossy();
    let people = if Cost::parse(&text).is_ok() {
        vec![None; whole(&text, 1..=MAX_EXERCISES).map_err(|why| why.in_option("students", &text))?]
    } else {
        let mut notices = Vec::new();
        let people =
            input::read_list(given, &mut notices).and_then(|text| input::parse_names(&text));
        notices.iter().for_each(|notice| warn(&arguments.locale.notice(notice)));
        let people = people.map_err(|error| Error::in_file(given, error))?;
        people.into_iter().map(Some).collect()
    };
    Ok((1..).zip(people).map(|(number, person)| Student { number, person }).collect())
}

/// The options that every exercise shares.
fn shared_options(arguments: &mut Arguments, algorithm: Algorithm) -> Result<Options, Refusal> {
    let mut notices = Vec::new();
    arguments.options.read_files("".as_ref(), &mut notices)?;
    let options = Options { algorithm: Some(algorithm), words: None, ..arguments.options.clone() };
    let lesson = Lesson::typed(options.clone())?;
    let alphabet = arguments.get::<String>("alphabet");
    let mut warnings = arguments.locale.warnings(&Lesson { notices, ..lesson });
    warnings.extend(alphabet.and_then(|typed| arguments.locale.alphabet_warning(typed)));
    warnings.iter().for_each(|warning| warn(warning));
    Ok(options)
}

fn blank_percent(arguments: &Arguments) -> Result<usize, Refusal> {
    Ok(arguments.parsed("blank-share", percent)?.unwrap_or(100))
}

fn of_rule(
    arguments: &Arguments,
    class: &Class,
    total: usize,
    seed: u64,
) -> Result<Vec<Exercise>, Refusal> {
    let locale = arguments.locale;
    let given = [
        ("length", arguments.get::<String>("length").is_some()),
        ("alphabet", arguments.get::<String>("alphabet").is_some()),
        ("words", arguments.options.words.is_some()),
        ("need-gap", arguments.switch("need-gap")),
    ];
    if let Some((key, _)) = given.into_iter().find(|(_, is_given)| *is_given) {
        return Err(say!(locale, SheetNotForRules, key).into());
    }
    match rule_exercises(&class.options, total, seed, blank_percent(arguments)?)? {
        few if few.len() < total => Err(say!(locale, SheetTooFewInputs, n: few.len()).into()),
        exercises => Ok(exercises),
    }
}

fn of_strings(
    worksheet: Worksheet,
    class: &Class,
    total: usize,
    seed: u64,
) -> Result<Vec<Exercise>, Refusal> {
    let locale = class.locale;
    let exercises = worksheet.exercises(total, seed).map_err(|why| why.message(locale))?;
    let gapless = exercises.iter().filter(|exercise| exercise.lacks_gap).count();
    if gapless > 0 {
        warn(&say!(locale, SheetGapless, n: gapless));
    }
    let filled = exercises.into_iter().map(|exercise| {
        let example = Example::of(class.options.with_strings(&exercise.x, &exercise.y));
        let walk = fill_table(example, &Progress::default())?;
        Ok(Exercise { walk, blanks: exercise.blanks })
    });
    filled.collect()
}

fn worksheet(arguments: &Arguments, settings: Settings, gaps: Gaps) -> Result<Worksheet, Refusal> {
    let is_search = settings.recurrence.question == Question::Occurrence;
    let usual_size = if is_search { USUAL_SEARCH_SIZE } else { USUAL_SIZE };
    Ok(Worksheet {
        material: material(arguments, &settings),
        corner: arguments.parsed("length", lengths)?.unwrap_or(usual_size),
        blank_percent: blank_percent(arguments)?,
        settings,
        gaps,
    })
}

/// Each exercise as a page: blank, or with `answers` finished.
fn document(class: Class, exercises: Vec<Exercise>, title: String, answers: bool) -> Document {
    let locale = class.locale;
    let mut exercises = exercises.into_iter();
    let mut pages = Vec::new();
    for (place, sheet) in class.sheets.into_iter().enumerate() {
        let student = class.students.get(place).cloned();
        let handout = student.map(|student| Handout::new(student, &title, locale));
        for ((number, walk), exercise) in (1..).zip(sheet).zip(&mut exercises) {
            let narrator = Narrator { walk: &walk, locale };
            let strings = narrator.wording().about(usize::MAX / 2);
            let title = Some(format!("{number}. {}: {strings}", narrator.wording().heading()));
            let step = if answers { walk.last_step() } else { walk.model.cell_count() };
            let blanks = (!answers).then_some(exercise.blanks);
            let subject = walk.into();
            pages.push(Page { subject, step, locale, title, blanks, handout: handout.clone() });
        }
    }
    Document { title: Some(title), summary: None, is_sheet: true, listed: true, pages }
}

pub fn run(mut arguments: Arguments) -> Result<Status, Refusal> {
    let (algorithm, like) = arguments.problem()?;
    arguments.options.inputs = Some(given_inputs(&like)?).filter(|inputs| !inputs.0.is_empty());
    let options = shared_options(&mut arguments, algorithm)?;
    let locale = arguments.locale;
    let output = Output::new(&arguments)?;
    let students = students(&arguments)?;
    let count = arguments.parsed("count", |text| whole(text, 1..=MAX_EXERCISES))?;
    let count = count.unwrap_or(USUAL_COUNT);
    let seed = arguments.parsed("seed", |text| text.trim().parse().map_err(|_| BadValue::Count))?;
    let seed = seed.unwrap_or(USUAL_SEED);
    let total = count * students.len().max(1);
    if total > MAX_CLASS_EXERCISES {
        return Err(say!(locale, SheetTooMany, n: total, most: MAX_CLASS_EXERCISES).into());
    }

    let needs_gap = !students.is_empty() || arguments.switch("need-gap");
    let gaps = if needs_gap { Gaps::Needed } else { Gaps::Any };
    let mut class = Class { students, sheets: Vec::new(), options, locale: locale.for_scripts() };
    let exercises = match algorithm.recurrence() {
        Some(recurrence) => {
            let worksheet = worksheet(&arguments, class.options.settings(recurrence), gaps)?;
            of_strings(worksheet, &class, total, seed)?
        }
        None => of_rule(&arguments, &class, total, seed)?,
    };
    // A placeholder's exercises are drawn too, so that each student keeps those of their place.
    let is_real = |place: usize| class.students.get(place).is_none_or(Student::is_real);
    let exercises = exercises.into_iter().enumerate().filter(|(place, _)| is_real(place / count));
    let exercises = Vec::from_iter(exercises.map(|(_, exercise)| exercise));
    class.students.retain(Student::is_real);
    let walks = |sheet: &[Exercise]| sheet.iter().map(|it| it.walk.clone()).collect();
    class.sheets = exercises.chunks(count).map(walks).collect();

    let to_check = arguments.paths("check");
    if !to_check.is_empty() {
        return check::class(&class, &to_check, &output);
    }
    let answers = arguments.switch("answers");
    let title =
        if answers { say!(locale, SheetKeyTitle, seed) } else { say!(locale, SheetTitle, seed) };
    output.export(&document(class, exercises, title, answers))
}
