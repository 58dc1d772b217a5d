//! The values alone, so that a spreadsheet reads each as a number.

use std::io::{self, Write};

use super::{Error, Page};
use crate::engine::{Cell, Progress};
use crate::explain::say;
use crate::lesson::Origin;
use crate::practice::answer_captions;

/// A spreadsheet would run a field that begins like a formula.
pub fn guarded(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text.into()
    }
}

pub fn put(out: &mut dyn Write, fields: impl IntoIterator<Item = String>) -> io::Result<()> {
    // Through memory, so that a failure of `out` keeps its own kind.
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(fields)?;
    out.write_all(&writer.into_inner().map_err(|failure| failure.into_error())?)
}

/// Under a student's key: the result, one optimal alignment, and how many there are.
fn write_key_lines(page: &Page, out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    let Some(walk) = page.subject.table() else { return Ok(()) };
    let [result, alignment] = answer_captions(page.words);
    let n = page.words.count(&walk.traceback.count_alignments(progress)?);
    put(out, [result, walk.table().result().to_string()])?;
    put(out, [alignment, walk.path.as_ref().map(|path| path.letters()).unwrap_or_default()])?;
    Ok(put(out, [say!(page.words, TallyAlignments, n)])?)
}

pub fn write(pages: &[Page], out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    for (place, page) in pages.iter().enumerate() {
        let Some(figure) = page.uncounted_figure() else { continue };
        let (narrator, walk) = (figure.narrator, figure.narrator.walk);
        out.write_all(if place > 0 { b"\n" } else { b"" })?;
        if let Some(handout) = Page::opened_handout(pages, place) {
            put(out, [guarded(&handout.title)])?;
            put(out, [guarded(&handout.name_line("", page.words))])?;
            out.write_all(b"\n")?;
        }
        if pages.len() > 1 || page.handout.is_some() {
            put(out, [guarded(&figure.heading())])?;
        }
        let (problem, columns) = (walk.problem(), 0..=walk.table().corner().j);
        let labels = columns.clone().map(|j| guarded(&narrator.label(problem.y(), j)));
        let headings = |out: &mut dyn Write, side: Origin| match walk.notation.origin == side {
            true => put(out, [String::new()].into_iter().chain(labels.clone())),
            false => Ok(()),
        };
        headings(out, Origin::Top)?;
        for (done, i) in figure.rows().enumerate() {
            progress.report(done, problem.x().len())?;
            let values = columns
                .clone()
                .map(|j| figure.value(Cell::new(i, j)).map(|v| v.to_string()).unwrap_or_default());
            put(out, [guarded(&narrator.label(problem.x(), i))].into_iter().chain(values))?;
        }
        headings(out, Origin::Bottom)?;
        for caption in figure.answer_captions() {
            put(out, [caption, String::new()])?;
        }
        if page.handout.is_some() && page.blanks.is_none() {
            write_key_lines(page, out, progress)?;
        }
    }
    Ok(())
}
