//! `test`: looks for the smallest input on which a student's program fails.

use std::io::{self, Write};
use std::num::NonZero;
use std::time::Duration;

use crossterm::cursor::MoveToColumn;
use crossterm::execute;
use crossterm::style::Print;
use crossterm::terminal::{Clear, ClearType};

use super::arguments::{Arguments, given_inputs};
use super::output::{Output, can_move_cursor};
use super::{Status, interruption, processes, show};
use crate::classroom::program::{CommandTemplate, Examination, Invocation, Program, Run, Runner};
use crate::classroom::report;
use crate::engine::{Choice, Cost};
use crate::explain::{Locale, Refusal, say, visible};
use crate::export::Format;
use crate::input::note_used_file;
use crate::lesson::{Algorithm, Lesson, Options};
use crate::subjects::SetProblem;

const USUAL_TIMEOUT: Duration = Duration::from_secs(2);
const LONGEST_TIMEOUT: Duration = Duration::from_secs(3600);

/// Runs on all cores, and counts the runs on the terminal's last line.
struct CountingRunner {
    cores: usize,
    timeout: Duration,
    count: usize,
    locale: Locale,
}

fn show_progress(line: &str) {
    if can_move_cursor(&io::stderr()) {
        let _ = execute!(io::stderr(), MoveToColumn(0), Clear(ClearType::CurrentLine), Print(line));
    }
}

impl Runner for CountingRunner {
    fn width(&self) -> usize {
        self.cores
    }

    fn run_all(&mut self, invocations: &[Invocation]) -> io::Result<Vec<Run>> {
        self.count += invocations.len();
        show_progress(&say!(self.locale, ProgramProgress, n: self.count));
        processes::run_at_once(invocations, self.timeout)
    }
}

fn timeout(arguments: &Arguments) -> Result<Duration, String> {
    let Some(text) = arguments.get::<String>("timeout") else { return Ok(USUAL_TIMEOUT) };
    let seconds = Cost::parse(text.trim_end_matches('s')).ok().filter(|&it| it > Cost::ZERO);
    let timeout = seconds.map(|it| Duration::from_millis(it.thousandths().unsigned_abs()));
    let most = LONGEST_TIMEOUT.as_secs();
    timeout
        .filter(|&it| it <= LONGEST_TIMEOUT)
        .ok_or_else(|| say!(arguments.locale, BadTimeout, value: visible(text), most))
}

/// The problem, with the strings or the inputs that the tests are to be like.
fn problem_lesson(arguments: &mut Arguments) -> Result<Lesson, Refusal> {
    let (algorithm, like) = arguments.problem()?;
    let mut options = Options { algorithm: Some(algorithm), ..arguments.options.clone() };
    match &like[..] {
        [] => {}
        _ if algorithm == Algorithm::Rule => options.inputs = Some(given_inputs(&like)?),
        [x, y] => options = options.with_strings(x, y),
        _ => return Err(say!(arguments.locale, ProgramTwoStrings).into()),
    }
    Ok(Lesson::typed(options)?)
}

fn examine(lesson: &Lesson, arguments: &Arguments) -> Result<Examination, Refusal> {
    let locale = arguments.locale;
    let problem = SetProblem::new(&lesson.examples[0])?;
    let command = arguments.texts("command");
    let stdin = arguments.get::<String>("stdin").map(String::as_str);
    let mut template = CommandTemplate::new(&command, stdin, &problem).map_err(|unknown| {
        let known = problem.oracle.input_names().into_iter().map(|name| format!("{{{name}}}"));
        say!(locale, UnknownPlaceholder, name: visible(&unknown.0), known: locale.list(known, usize::MAX))
    })?;
    template.infinity = arguments.get::<String>("infinity").cloned();
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    let mut runner = CountingRunner { cores, timeout: timeout(arguments)?, count: 0, locale };
    let examination = Program::new(&template, &mut runner).examine(&problem, locale);
    show_progress("");
    examination.map_err(|why| {
        let mut text = Vec::new();
        let _ = report::write_paragraphs(&why.paragraphs(command[0], locale), locale, &mut text);
        String::from_utf8_lossy(&text).trim_end().to_owned().into()
    })
}

pub fn run(mut arguments: Arguments) -> Result<Status, Refusal> {
    if arguments.texts("command").is_empty() {
        return Err(say!(arguments.locale, ProgramMissing).into());
    }
    // Any word of the command may be a file that the program needs, as in `python3 mine.py`.
    for word in arguments.texts("command") {
        note_used_file(word.as_ref());
    }
    let mut lesson = problem_lesson(&mut arguments)?;
    let (locale, output) = (arguments.locale, Output::new(&arguments)?);
    let format = output.style.format;
    if ![Format::Text, Format::Json].contains(&format) {
        return Err(say!(locale, ProgramFormats, format: format.name()).into());
    }
    arguments.warn_of(&lesson);
    let watch = interruption::watch();
    let examination = examine(&lesson, &arguments)?;
    // The report is printed first, so that it is still there when the screen is left.
    output.write(|out: &mut dyn Write| {
        Ok(match format {
            Format::Json => report::write_examination_json(&examination, locale, out),
            _ => report::write_paragraphs(&examination.paragraphs(locale), locale, out),
        }?)
    })?;
    if let Some(example) = examination.example(locale).filter(|_| output.wants_screen()) {
        lesson.examples = vec![example];
        watch.end();
        show::screen(Some(lesson), arguments)?;
    }
    Ok(Status::of_search(examination.counterexample.is_some()))
}
