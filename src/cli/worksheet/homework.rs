//! The sheets of a lesson file, each of whose examples is the pattern for one exercise.
//!
//! A student's exercises follow from the seed and from who they are. They must be the same in
//! every release, so nothing here may change its seeds.

use std::path::Path;

use itertools::Itertools;

use super::pattern::{Pattern, STRING_LENGTHS, Source, blank_percent, material};
use super::sheets::{Sheets, check_size};
use crate::classroom::{Class, Student, exercise_title, for_marking};
use crate::cli::arguments::Arguments;
use crate::cli::{Refusal, warn};
use crate::engine::{Cell, Cost, Progress, Random};
use crate::explain::{Locale, say, visible};
use crate::lesson::{Example, Key, Lesson, Options};
use crate::rule::ExerciseSize;
use crate::stepping::{Exercise, Narrator};
use crate::subjects::fill_table;
use crate::subjects::rules::RuleWorksheet;
use crate::subjects::strings::{Gaps, Shortage, Worksheet};

/// How often an exercise is drawn again, if the student's sheet has it already.
const MOST_DRAWS: usize = 20;
/// These speak of the example's own strings, or of a step of its table.
const UNSHARED_KEYS: [Key; 6] =
    [Key::From, Key::Alignment, Key::Step, Key::Blank, Key::View, Key::Start];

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

fn pattern(
    example: &Example,
    number: usize,
    arguments: &Arguments,
    gaps: Gaps,
) -> Result<Pattern, Refusal> {
    let locale = arguments.locale;
    if example.options.algorithm.is_some() && !example.options.has_table() {
        return Err(say!(locale, HomeworkNoTable, number).into());
    }
    // A mistake in the example is told with its line.
    fill_table(example.clone(), &Progress::default())?;
    let mut options = for_marking(&example.options.applicable());
    UNSHARED_KEYS.into_iter().for_each(|key| options.clear(key));
    let blank_percent = blank_percent(&options);
    let Some(recurrence) = options.recurrence() else {
        let worksheet = RuleWorksheet::new(&options, blank_percent, ExerciseSize::Same)?;
        return Ok(Pattern { options, source: Source::Rule(Box::new(worksheet)) });
    };
    let settings = options.settings(recurrence);
    let [x, y] = [&options.x, &options.y].map(|text| {
        Vec::from_iter(settings.unit.split(text.as_deref().unwrap_or_default()).map(String::from))
    });
    if !STRING_LENGTHS.contains(&x.len()) || !STRING_LENGTHS.contains(&y.len()) {
        let (least, most) = STRING_LENGTHS.into_inner();
        return Err(say!(locale, HomeworkLengths, number, least, most).into());
    }
    let corner = Cell::new(x.len(), y.len());
    let material = material(arguments, &options, &settings, &[x, y].concat());
    let mut worksheet = Worksheet { settings, material, corner, blank_percent, gaps };
    // A search for a gap that cannot succeed is long, so it is made once and not for each student.
    let shortage =
        |why: Shortage| say!(locale, HomeworkExample, number, cause: why.message(locale));
    if worksheet.exercises(1, 0).map_err(shortage)?.iter().any(|it| it.lacks_gap) {
        worksheet.gaps = Gaps::Any;
    }
    Ok(Pattern { options, source: Source::Strings(worksheet) })
}

/// The same for two exercises exactly if they have one algorithm and one input.
fn task_text(exercise: &Exercise) -> String {
    exercise_title(Narrator { walk: &exercise.walk, locale: Locale::default() }, 0)
}

fn sheet(
    patterns: &[Pattern],
    seed: u64,
    identity: &str,
    locale: Locale,
) -> Result<Vec<Exercise>, Refusal> {
    let mut sheet: Vec<Exercise> = Vec::new();
    for (number, pattern) in (1..).zip(patterns) {
        for draw in 1..=MOST_DRAWS {
            let own_seed = Random::seed_for(seed, &format!("{identity}\n{number}\n{draw}"));
            let exercise = pattern.draw(1, own_seed, locale)?.exercises.remove(0);
            if draw == MOST_DRAWS || !sheet.iter().map(task_text).contains(&task_text(&exercise)) {
                sheet.push(exercise);
                break;
            }
        }
    }
    Ok(sheet)
}

/// A student's exercises do not depend on the others', so two may draw the same.
fn warn_of_shared_exercises(class: &Class) {
    for place in 0..class.points.len() {
        let holders = class.sheets.iter().map(|sheet| task_text(&sheet[place])).counts();
        let n: usize = holders.into_values().filter(|&count| count > 1).sum();
        if n > 0 {
            warn(&say!(class.locale, HomeworkShared, n, number: place + 1));
        }
    }
}

pub fn sheets(
    file: &Path,
    arguments: &mut Arguments,
    mut students: Vec<Student>,
    seed: u64,
    gaps: Gaps,
) -> Result<Sheets, Refusal> {
    let lesson = lesson(file, arguments)?;
    let locale = Locale::of(&lesson.examples[0].options, arguments.default_lang).for_scripts();
    let patterns =
        (1..).zip(&lesson.examples).map(|(number, it)| pattern(it, number, arguments, gaps));
    let patterns: Vec<Pattern> = patterns.try_collect()?;
    students.retain(Student::is_real);
    students.iter_mut().for_each(|student| student.is_numbered = student.person.is_none());
    check_size(patterns.len() * students.len(), locale)?;
    let mut identities = Vec::from_iter(students.iter().map(Student::identity));
    identities.resize(students.len().max(1), String::new());
    let sheets =
        identities.iter().map(|identity| sheet(&patterns, seed, identity, locale)).try_collect()?;
    let of_strings = patterns.iter().find(|it| it.options.recurrence().is_some());
    let options = of_strings.unwrap_or(&patterns[0]).options.clone();
    let points = lesson.examples.iter().map(|it| it.points.unwrap_or(Cost::ONE)).collect();
    let class = Class { students, sheets, points, options, locale };
    if !arguments.has_files_to_check() {
        warn_of_shared_exercises(&class);
    }
    let title = lesson.title.map(|title| locale.title(&title)).filter(|title| !title.is_empty());
    let title = title.unwrap_or_else(|| say!(locale, SheetTitle, seed));
    let intro = |example: &Example| example.intro.as_ref().map(|intro| locale.text(intro));
    let intros = lesson.examples.iter().map(intro).collect();
    Ok(Sheets { class, title, intros, shows_points: true })
}
