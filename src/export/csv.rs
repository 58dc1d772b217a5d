//! The values alone, so that a spreadsheet reads each as a number.

use std::io::{self, Write};

use super::{Error, Page};
use crate::engine::{Progress, Side};
use crate::explain::say;
use crate::figure::Figure;
use crate::practice::answer_captions;
use crate::stepping::CellId;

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
fn write_key_lines(figure: &Figure, out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    let model = &figure.moment.walk.model;
    let words = figure.narrator.words;
    let [result, alignment] = answer_captions(words);
    let count =
        model.count_alignments(progress)?.map_or_else(|| model.count_solutions(progress), Ok)?;
    put(out, [result, model.result().to_string()])?;
    put(out, [alignment, figure.narrator.wording().picture_text()])?;
    Ok(put(out, [say!(words, TallyAlignments, n: words.count(&count))])?)
}

fn write_layer(
    figure: &Figure,
    layer: usize,
    out: &mut dyn Write,
    progress: &Progress,
) -> Result<(), Error> {
    let narrator = figure.narrator;
    let corner = narrator.walk.corner();
    let is_bottom_up = narrator.walk.notation().is_bottom_up();
    let mut headings = vec![guarded(figure.layer_name(layer).unwrap_or_default())];
    headings.extend((0..=corner.j).map(|j| guarded(&narrator.label(Side::Y, j))));
    let is_numbered = narrator.walk.notation().show_indices;
    let mut heading_rows = vec![headings];
    if is_numbered {
        heading_rows[0].insert(0, String::new());
        let blanks = [String::new(), String::new()];
        heading_rows
            .insert(0, blanks.into_iter().chain((0..=corner.j).map(|j| j.to_string())).collect());
    }
    if !is_bottom_up {
        heading_rows.iter().try_for_each(|row| put(out, row.clone()))?;
    }
    for (done, i) in figure.rows().enumerate() {
        progress.report(done, corner.i)?;
        let values = (0..=corner.j).map(|j| figure.value(CellId { layer, i, j }));
        let texts = values.map(|value| value.map(|it| it.to_string()).unwrap_or_default());
        let index = is_numbered.then(|| i.to_string());
        put(out, index.into_iter().chain([guarded(&narrator.label(Side::X, i))]).chain(texts))?;
    }
    if is_bottom_up {
        heading_rows.into_iter().rev().try_for_each(|row| put(out, row))?;
    }
    Ok(())
}

pub fn write(pages: &[Page], out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    for (place, page) in pages.iter().enumerate() {
        let Some(figure) = page.uncounted_figure() else { continue };

        out.write_all(if place > 0 { b"\n" } else { b"" })?;
        if let Some(handout) = Page::opened_handout(pages, place) {
            put(out, [guarded(&handout.title)])?;
            put(out, [guarded(&handout.name_line("", page.words))])?;
            out.write_all(b"\n")?;
        }
        if pages.len() > 1 || page.handout.is_some() {
            put(out, [guarded(&figure.heading())])?;
        }
        for layer in figure.layers() {
            write_layer(&figure, layer, out, progress)?;
        }
        for caption in figure.answer_captions() {
            put(out, [caption, String::new()])?;
        }
        if page.handout.is_some() && page.blanks.is_none() {
            write_key_lines(&figure, out, progress)?;
        }
    }
    Ok(())
}
