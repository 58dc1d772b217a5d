//! JSON for programs. Tables and lists are written as they are read, so size costs no memory.

use std::fmt::Display;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Document, Error, Figure, Page};
use crate::dictionary::Word;
use crate::engine::{Cell, Choice, Path, Progress, Question};
use crate::explain::{Narrator, visible};
use crate::lesson::{Spelling, Subject, Tour};

pub const VERSION: usize = 1;
const USUAL_MAX_ALIGNMENTS: usize = 100;

/// Costs are small enough that the nearest float prints as the exact decimal.
pub fn number(numeral: impl Display) -> Value {
    serde_json::from_str(&numeral.to_string()).unwrap_or_default()
}

/// JSON lets some controls stand raw in a string. A terminal must not get them.
pub fn encoded(value: &Value) -> String {
    let escape = |c: char| match c.to_string() {
        plain if visible(&plain) == plain => plain,
        _ => format!("\\u{:04x}", u32::from(c)),
    };
    let text = value.to_string();
    if visible(&text) == text { text } else { text.chars().map(escape).collect() }
}

struct Object<'o>(&'o mut dyn Write);

impl Object<'_> {
    fn raw(&mut self, name: &str, value: impl Display) -> io::Result<()> {
        write!(self.0, ",\n  \"{name}\": {value}")
    }

    fn field(&mut self, name: &str, value: Value) -> io::Result<()> {
        self.raw(name, encoded(&value))
    }

    /// An item a line.
    fn list(
        &mut self,
        name: &str,
        items: impl Iterator<Item = String>,
        progress: &Progress,
    ) -> Result<(), Error> {
        self.raw(name, "[")?;
        let mut separator = "";
        for item in items {
            progress.check()?;
            write!(self.0, "{}\n    {item}", std::mem::replace(&mut separator, ","))?;
        }
        Ok(write!(self.0, "{}]", if separator.is_empty() { "" } else { "\n  " })?)
    }
}

fn inline(items: impl Iterator<Item = impl Display>) -> String {
    let mut text = String::from("[");
    for item in items {
        let separator = if text.len() > 1 { "," } else { "" };
        let _ = std::fmt::Write::write_fmt(&mut text, format_args!("{separator}{item}"));
    }
    text + "]"
}

pub fn write(document: &Document, out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    if document.listed {
        let title = encoded(&json!(document.title));
        write!(out, "{{\"format_version\": {VERSION}, \"title\": {title}, \"examples\": [")?;
    }
    for (place, page) in document.pages.iter().enumerate() {
        write!(out, "{}{{\n  \"format_version\": {VERSION}", if place > 0 { ", " } else { "" })?;
        example(page, &mut Object(out), progress)?;
        write!(out, "\n}}")?;
    }
    Ok(writeln!(out, "{}", if document.listed { "]}" } else { "" })?)
}

fn example(page: &Page, object: &mut Object, progress: &Progress) -> Result<(), Error> {
    let name = page.subject.options().algorithm.map(Choice::name);
    let is_dictionary = matches!(page.subject, Subject::Dictionary(_));
    object.field("algorithm", if is_dictionary { json!("dict") } else { json!(name) })?;
    page.title.iter().try_for_each(|title| object.field("title", json!(title)))?;
    if let Some(handout) = &page.handout {
        object.field("student", json!(handout.student.label()))?;
    }
    match &page.subject {
        Subject::Spelling(spelling) => Ok(suggestions(spelling, object)?),
        Subject::Dictionary(tour) => Ok(structure(tour, object)?),
        Subject::Table(walk) => {
            let mut figure = Figure::new(Narrator { walk, words: page.words }, page.step);
            figure.blanks = page.blanks.as_deref();
            table(&figure, object, progress)?;
            // An exercise does not carry its answers.
            if figure.blanks.is_none() { answers(&figure, object, progress) } else { Ok(()) }
        }
    }
}

fn table(figure: &Figure, object: &mut Object, progress: &Progress) -> Result<(), Error> {
    let walk = figure.moment.walk;
    let (problem, corner) = (walk.problem(), walk.table().corner());
    object.raw("x", inline(problem.x().iter().map(|symbol| encoded(&json!(symbol)))))?;
    object.raw("y", inline(problem.y().iter().map(|symbol| encoded(&json!(symbol)))))?;
    if figure.moment.step < walk.last_step() && figure.blanks.is_none() {
        object.raw("step", figure.moment.step)?;
    }
    let row = |i| (0..=corner.j).map(move |j| Cell::new(i, j));
    let value = |cell| {
        std::fmt::from_fn(move |f| match figure.value(cell) {
            Some(value) => write!(f, "{value}"),
            None => f.write_str("null"),
        })
    };
    object.list("table", (0..=corner.i).map(|i| inline(row(i).map(value))), progress)?;
    let pointers = |cell| {
        std::fmt::from_fn(move |f| match figure.value(cell) {
            Some(_) => write!(f, "\"{}\"", walk.table().pointers(cell)),
            None => f.write_str("\"\""),
        })
    };
    object.list("pointers", (0..=corner.i).map(|i| inline(row(i).map(pointers))), progress)
}

fn alignment(path: &Path) -> String {
    let cell = |cell: Cell| format!("[{cell}]");
    let cells =
        inline([path.start()].into_iter().chain(path.forward().map(|step| step.to)).map(cell));
    let (ops, start, end) = (path.letters(), cell(path.start()), cell(path.end));
    format!("\"ops\": \"{ops}\", \"start\": {start}, \"end\": {end}, \"cells\": {cells}")
}

fn answers(figure: &Figure, object: &mut Object, progress: &Progress) -> Result<(), Error> {
    let walk = figure.moment.walk;
    let (traceback, table) = (&walk.traceback, walk.table());
    let most = walk.options().max_alignments.unwrap_or(USUAL_MAX_ALIGNMENTS);
    object.raw("result", table.result())?;
    object.field("alignment_count", json!(traceback.count_alignments(progress)?.to_string()))?;
    let alignments =
        traceback.alignments().take(most).map(|path| format!("{{{}}}", alignment(&path)));
    object.list("alignments", alignments, progress)?;
    match walk.recurrence().question {
        Question::Subsequence | Question::Substring => {
            object.field("solutions", json!(traceback.common_strings(most)))?
        }
        Question::Occurrence => {
            let occurrence = |end: Cell| {
                let path = traceback.path_from(end);
                let (start, distance, ops) = (path.start().j + 1, table.value(end), path.letters());
                format!(
                    "{{\"start\": {start}, \"end\": {}, \"distance\": {distance}, \"ops\": \"{ops}\"}}",
                    end.j
                )
            };
            object.list("occurrences", traceback.ends().map(occurrence), progress)?;
        }
        _ => {}
    }
    if let Some((path, cost)) = walk.path.as_ref().zip(walk.given_cost) {
        let optimal = cost == table.value(path.end);
        object.raw(
            "given_alignment",
            format!("{{{}, \"cost\": {cost}, \"optimal\": {optimal}}}", alignment(path)),
        )?;
    }
    Ok(walk
        .word_errors()
        .iter()
        .try_for_each(|rate| object.field("word_error_rate", json!(rate.fraction())))?)
}

fn suggestions(spelling: &Spelling, object: &mut Object) -> io::Result<()> {
    let search = &spelling.search;
    object.field("word", json!(spelling.typed))?;
    object.raw("k", spelling.k)?;
    let ranked = search.suggestions.iter();
    let ranked = ranked
        .map(|s| json!({"word": s.word, "distance": number(s.distance), "frequency": number(s.frequency)}));
    object.field("suggestions", ranked.collect())?;
    object.raw("cells_computed", search.cells_after(search.visits.len()))?;
    object.raw("cells_in_scan", spelling.speller.cells_of_scan(search))
}

fn structure(tour: &Tour, object: &mut Object) -> io::Result<()> {
    fn texts<'w>(words: impl IntoIterator<Item = &'w Word>) -> Value {
        words.into_iter().map(Word::to_string).collect()
    }
    let nested = |lists: &Vec<Vec<Word>>| lists.iter().map(texts).collect::<Value>();
    let outcome = &tour.run.outcome;
    object.field("structure", json!(tour.setup.structure.name()))?;
    outcome.numbers.iter().try_for_each(|numbers| object.raw("keys", inline(numbers.iter())))?;
    let optional = [
        ("buckets", outcome.buckets.as_ref().map(nested)),
        ("probes", outcome.probes.map(Value::from)),
        ("rejected", outcome.buckets.as_ref().map(|_| texts(&outcome.rejected))),
        ("levels", outcome.levels.as_ref().map(|levels| levels.iter().map(nested).collect())),
        ("lookup", outcome.lookup.clone().map(Value::from)),
        ("candidates", outcome.candidates.as_ref().map(texts)),
        ("matches", tour.setup.query.as_ref().map(|_| texts(&outcome.matches))),
        ("comparisons", tour.run.steps.last().map(|step| step.comparisons.into())),
    ];
    optional
        .into_iter()
        .try_for_each(|(name, value)| value.map_or(Ok(()), |value| object.field(name, value)))
}
