//! Plain text, to read in a terminal or paste into a handout.

use std::io::{self, Write};

use super::chars::{Grid, LabelWidths, Spacing, sketch};
use super::handout::BLANK_LINE;
use super::{Document, Error, Figure, Page};
use crate::engine::{Phase, Progress, Question};
use crate::explain::{Line, say, strip_rows};
use crate::lesson::{Spelling, Subject, Tour};

pub const PAGE_WIDTH: usize = 78;
pub const LABEL_ROOM: usize = 40;
/// A wider table goes on in further blocks, so that no line must be held whole.
const BLOCK_COLUMNS: usize = 1000;
const LISTED_STRINGS: usize = 20;

pub fn put(out: &mut dyn Write, lines: impl IntoIterator<Item = Line>) -> io::Result<()> {
    lines.into_iter().try_for_each(|line| writeln!(out, "{}", line.to_string().trim_end()))
}

/// With an empty line before it, unless it is empty itself.
fn paragraph(out: &mut dyn Write, lines: impl IntoIterator<Item = Line>) -> io::Result<()> {
    let mut lines = lines.into_iter().peekable();
    let space = lines.peek().map(|_| Line::default());
    put(out, space.into_iter().chain(lines))
}

pub fn write(document: &Document, out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    put(
        out,
        document.shown_title().iter().flat_map(|title| [Line::plain(title), Line::default()]),
    )?;
    for (place, page) in document.pages.iter().enumerate() {
        put(out, (place > 0).then(Line::default))?;
        if let Some(handout) = Page::opened_handout(&document.pages, place) {
            // A form feed starts a new page in print.
            let page_break = if place > 0 { "\x0c" } else { "" };
            let name_line = handout.name_line(BLANK_LINE, page.words);
            writeln!(out, "{page_break}{}\n{name_line}\n", handout.title)?;
        }
        match (&page.subject, page.figure(progress)?) {
            (_, Some(figure)) => table(&figure, out, progress)?,
            (Subject::Spelling(spelling), _) => suggestions(spelling, page, out)?,
            (Subject::Dictionary(tour), _) => structure(tour, page, out)?,
            (Subject::Table(_), None) => {}
        }
    }
    Ok(())
}

fn table(figure: &Figure, out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    let (narrator, walk) = (figure.narrator, figure.moment.walk);
    let corner = walk.table().corner();
    writeln!(out, "{}\n", figure.heading())?;
    let spacing = if walk.notation.show_arrows { Spacing::TEXTBOOK } else { Spacing::Compact };
    let grid = Grid::new(narrator, LabelWidths::of(narrator, LABEL_ROOM), spacing, false);
    for first in (0..=corner.j).step_by(BLOCK_COLUMNS) {
        put(out, (first > 0).then(Line::default))?;
        let columns = first..(first + BLOCK_COLUMNS).min(corner.j + 1);
        for line in grid.lines(0..corner.i + 1, columns, |cell| figure.spot(cell)) {
            progress.report(first, corner.j)?;
            put(out, [line])?;
        }
    }
    paragraph(out, figure.caption())?;
    paragraph(out, figure.answer_lines())?;
    let finished = walk.path.as_ref().filter(|_| figure.moment.phase() == Phase::Result);
    let question = walk.recurrence().question;
    if finished.is_some() && matches!(question, Question::Subsequence | Question::Substring) {
        let strings = walk.traceback.common_strings(LISTED_STRINGS + 1);
        put(
            out,
            (strings.len() > 1).then(|| Line::plain(narrator.words.list(strings, LISTED_STRINGS))),
        )?;
    }
    if finished.is_some() && question == Question::Occurrence && walk.given_cost.is_none() {
        for end in walk.traceback.ends() {
            progress.check()?;
            let path = walk.traceback.path_from(end);
            // Room for the whole occurrence, however long.
            let room = narrator
                .strip_columns(&path, path.moves.len())
                .map(|column| column.width() + 1)
                .sum();
            paragraph(out, [Line::plain(narrator.occurrence(&path))])?;
            put(out, strip_rows(&narrator.strip(&path, path.moves.len(), PAGE_WIDTH.max(room))))?;
        }
    } else {
        figure.strips(PAGE_WIDTH).try_for_each(|strip| paragraph(out, strip_rows(&strip)))?;
    }
    if let Some(path) = finished.filter(|path| !path.moves.is_empty()) {
        paragraph(out, [Line::joined(narrator.op_legend(), ", ")])?;
        let script = narrator.script_lines(path, usize::MAX);
        paragraph(
            out,
            if script.len() > 1 && question == Question::Distance { script } else { Vec::new() },
        )?;
    }
    Ok(())
}

fn suggestions(spelling: &Spelling, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let (step, words) = (page.step, page.words);
    put(out, page.title.iter().map(Line::plain))?;
    put(out, Line::plain(spelling.sentence(step, words)).wrapped(PAGE_WIDTH))?;
    if step == page.subject.last_step() {
        paragraph(out, spelling.ranking(0..usize::MAX, words))?;
    } else {
        let trie = spelling.speller.draw(&spelling.search.visits[..step], true, spelling.k);
        paragraph(
            out,
            sketch(&crate::dictionary::Picture::Trie(trie), PAGE_WIDTH, usize::MAX, words).lines,
        )?;
    }
    paragraph(out, [Line::plain(spelling.effort(step, words))])
}

fn structure(tour: &Tour, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let (step, words) = (page.step, page.words);
    writeln!(out, "{}", page.title.clone().unwrap_or(tour.heading(words)))?;
    put(out, Line::plain(tour.rule(words)).wrapped(PAGE_WIDTH))?;
    let steps = &tour.run.steps;
    for done in 1..(step + 1).min(steps.len() - 1) {
        if steps[done].task != steps[done - 1].task {
            paragraph(out, [Line::plain(tour.task(done, words))])?;
        }
        writeln!(out, "  {}", tour.sentence(done, words))?;
    }
    paragraph(out, sketch(&tour.setup.picture(step), PAGE_WIDTH, usize::MAX, words).lines)?;
    let conclusion = (step + 1 == steps.len()).then(|| tour.sentence(step, words));
    let total = say!(words, ComparisonsInAll, total: steps[step].comparisons);
    paragraph(out, conclusion.into_iter().chain([total]).map(Line::plain))
}
