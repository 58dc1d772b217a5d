//! The sheets of one problem. A student's exercises follow from their place in the list, and
//! nobody else has them.

use super::pattern::{Pattern, STRING_LENGTHS, Source, blank_percent, material};
use super::sheets::{Sheets, check_size};
use crate::classroom::{Class, Student};
use crate::cli::arguments::{Arguments, given_inputs};
use crate::cli::{Refusal, warn};
use crate::engine::{Cell, Cost, Question};
use crate::explain::say;
use crate::lesson::{BadValue, Lesson, Options, whole};
use crate::rule::ExerciseSize;
use crate::subjects::rules::RuleWorksheet;
use crate::subjects::strings::{Gaps, Worksheet};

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

fn pattern(arguments: &mut Arguments, gaps: Gaps) -> Result<Pattern, Refusal> {
    let options = shared_options(arguments)?;
    let blank_percent = blank_percent(&arguments.options);
    let Some(recurrence) = options.recurrence() else {
        refuse_options_of_strings(arguments)?;
        let worksheet = RuleWorksheet::new(&options, blank_percent, ExerciseSize::Similar)?;
        return Ok(Pattern { options, source: Source::Rule(Box::new(worksheet)) });
    };
    let is_search = recurrence.question == Question::Occurrence;
    let usual_size = if is_search { USUAL_SEARCH_SIZE } else { USUAL_SIZE };
    let corner = arguments.parsed("length", lengths)?.unwrap_or(usual_size);
    let settings = options.settings(recurrence);
    let material = material(arguments, &options, &settings, &[]);
    let worksheet = Worksheet { settings, material, corner, blank_percent, gaps };
    Ok(Pattern { options, source: Source::Strings(worksheet) })
}

pub fn sheets(
    arguments: &mut Arguments,
    mut students: Vec<Student>,
    seed: u64,
    gaps: Gaps,
) -> Result<Sheets, Refusal> {
    let pattern = pattern(arguments, gaps)?;
    let locale = arguments.locale.for_scripts();
    let count = arguments.parsed("count", |text| whole(text, 1..=MAX_EXERCISES))?;
    let count = count.unwrap_or(USUAL_COUNT);
    let total = count * students.len().max(1);
    check_size(total, locale)?;
    let drawn = pattern.draw(total, seed, locale)?;
    if drawn.gapless > 0 {
        warn(&say!(locale, SheetGapless, n: drawn.gapless));
    }
    // A placeholder's exercises are drawn too, so that each student keeps those of their place.
    let is_real = |place: usize| students.get(place).is_none_or(Student::is_real);
    let sheets = drawn.exercises.chunks(count).enumerate().filter(|&(place, _)| is_real(place));
    let sheets = sheets.map(|(_, sheet)| sheet.to_vec()).collect();
    students.retain(Student::is_real);
    let options = pattern.options.clone();
    let class = Class { students, sheets, points: vec![Cost::ONE; count], options, locale };
    Ok(Sheets {
        class,
        title: say!(locale, SheetTitle, seed),
        intros: Vec::new(),
        shows_points: false,
    })
}
