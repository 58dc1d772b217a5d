//! `worksheet`: exercises, or their answers, through the usual exports.

use super::arguments::Arguments;
use super::output::Output;
use super::{Refusal, Status, warn};
use crate::engine::{Cell, Cost, Progress, Question, Recurrence, Settings, Unit, recurrences};
use crate::explain::{Narrator, say};
use crate::export::{Document, Page};
use crate::lesson::{Algorithm, BadValue, Example, Lesson, Options, Subject, whole};
use crate::practice::{Material, Worksheet};

fn lengths(text: &str) -> Result<Cell, BadValue> {
    let (m, n) = text.split_once(',').unwrap_or((text, text));
    Ok(Cell::new(whole(m, 2..=40)?, whole(n, 2..=40)?))
}

fn percent(text: &str) -> Result<usize, BadValue> {
    let share = Cost::parse(text).ok().filter(|share| (Cost::ZERO..=Cost::ONE).contains(share));
    let of_share = share.map(|share| share.thousandths() as usize / 10);
    text.strip_suffix('%')
        .map_or(of_share, |number| whole(number, 0..=100).ok())
        .ok_or(BadValue::Share)
}

fn material(arguments: &Arguments, options: &Options, settings: &Settings) -> Material {
    if let Some(words) = &options.words {
        return Material::Words(words.listed().iter().map(|listed| listed.word.clone()).collect());
    }
    Material::Symbols(match (arguments.get::<String>("alphabet"), &settings.matrix) {
        (None, Some(matrix)) => {
            matrix.rows.iter().filter(|row| matrix.columns.contains(row)).cloned().collect()
        }
        (symbols, _) => {
            Unit::Grapheme.split(symbols.map_or("ACGT", String::as_str)).map(String::from).collect()
        }
    })
}

pub fn run(mut arguments: Arguments) -> Result<Status, Refusal> {
    let recurrence: Recurrence = arguments.choice("algorithm")?.unwrap_or(recurrences::EDIT);
    let mut guesses = Vec::new();
    arguments
        .options
        .read_files("".as_ref(), &mut guesses)
        .map_err(|error| arguments.refusal(error))?;
    let (words, output) = (arguments.words, Output::new(&arguments)?);
    guesses.iter().for_each(|guess| warn(&words.guess(guess)));
    let options = Options {
        algorithm: Some(Algorithm::Table(recurrence)),
        words: None,
        ..arguments.options.clone()
    };
    let lesson = Lesson::typed(options.clone()).map_err(|error| arguments.refusal(error))?;
    words.warnings(&lesson).iter().for_each(|warning| warn(warning));

    let alphabet = arguments.get::<String>("alphabet");
    alphabet.and_then(|typed| words.alphabet_warning(typed)).inspect(|warning| warn(warning));

    let settings = options.settings(recurrence);
    let usual_size =
        if recurrence.question == Question::Occurrence { Cell::new(3, 8) } else { Cell::new(5, 5) };
    let worksheet = Worksheet {
        material: material(&arguments, &arguments.options, &settings),
        corner: arguments.parsed("length", lengths)?.unwrap_or(usual_size),
        blank_percent: arguments.parsed("blank-share", percent)?.unwrap_or(100),
        settings,
    };
    let count = arguments.parsed("count", |text| whole(text, 1..=1000))?.unwrap_or(4);
    let seed = arguments
        .parsed("seed", |text| text.trim().parse().map_err(|_| BadValue::Count))?
        .unwrap_or(1);
    let answered = arguments.switch("answers");
    let mut pages = Vec::new();
    for (number, exercise) in
        (1..).zip(worksheet.exercises(count, seed).map_err(|why| Refusal(why.message(words)))?)
    {
        let subject = Subject::new(Example::of(exercise.options(&options)), &Progress::default());
        let mut page = Page::new(subject.map_err(|error| arguments.refusal(error))?, words);
        if let Some(walk) = page.subject.table() {
            let narrator = Narrator { walk, words };
            page.title = Some(format!(
                "{number}. {}: {}",
                narrator.heading(),
                narrator.strings(usize::MAX / 2)
            ));
            if !answered {
                (page.step, page.blanks) = (walk.timeline.cells(), Some(exercise.blanks));
            }
        }
        pages.push(page);
    }
    let title =
        if answered { say!(words, SheetKeyTitle, seed) } else { say!(words, SheetTitle, seed) };
    output.export(&Document { title: Some(title), listed: true, pages })
}
