//! The values alone, so that a spreadsheet reads each as a number.

use std::io::{self, Write};

use super::document::AnswerLines;
use super::{Page, Result, Style};
use crate::engine::{Progress, Side, Value};
use crate::figure::Figure;
use crate::step::{Axis, Headings};

/// A spreadsheet would run a field that begins like a formula.
pub fn guarded(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    if is_formula { format!("'{text}") } else { text.into() }
}

/// A spreadsheet knows no infinity, and would take `-inf` for a formula.
fn value_field(value: Value, style: Style) -> String {
    let text = value.decimal().to_string();
    if style.is_for_excel && !value.is_finite() { guarded(&text) } else { text }
}

pub fn put(out: &mut dyn Write, fields: impl IntoIterator<Item = String>) -> io::Result<()> {
    // Through memory, so that a failure of `out` keeps its own kind.
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(fields)?;
    out.write_all(&writer.into_inner().map_err(|failure| failure.into_error())?)
}

fn write_answer_lines(lines: AnswerLines, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let [result_caption, solution_caption] = lines.captions;
    put(out, [result_caption, value_field(lines.result, style)])?;
    put(out, [solution_caption, guarded(&lines.solution)])?;
    lines.tally.into_iter().try_for_each(|tally| put(out, [tally]))
}

/// Labels are left out, unless both they and the indices are asked for.
fn write_layer(
    figure: &Figure,
    layer: usize,
    style: Style,
    out: &mut dyn Write,
    progress: &Progress,
) -> Result {
    let shape = figure.shape();
    let corner = shape.corner_of(layer);
    let notation = figure.grid.notation();
    let is_numbered = |side| notation.show_indices && shape.is_numbered(side, true);
    let shows_index = |side, axis: &Axis| {
        axis.headings != Headings::Symbols && !(is_numbered(side) && axis.has_headings())
    };
    let label = |side, place| match shape.layers()[layer].axis(side) {
        Some(axis) if shows_index(side, axis) => axis.index(place).to_string(),
        _ => guarded(&figure.grid.labels.of(layer, side, place)),
    };
    let margin = |number: String, label: String| {
        is_numbered(Side::X).then_some(number).into_iter().chain([label])
    };
    let name =
        guarded(&figure.grid.labels.of_layer(layer).unwrap_or_else(|| shape.axis_names(layer)));
    let mut heading_rows = Vec::new();
    if is_numbered(Side::Y) {
        let numbers = (0..=corner.j).map(|j| shape.number(layer, Side::Y, j));
        heading_rows.push(Vec::from_iter(margin(String::new(), String::new()).chain(numbers)));
    }
    let labels = (0..=corner.j).map(|j| label(Side::Y, j));
    heading_rows.push(margin(String::new(), name).chain(labels).collect());
    if !notation.is_bottom_up() {
        heading_rows.iter().try_for_each(|row| put(out, row.clone()))?;
    }
    for (done, i) in figure.rows(layer).enumerate() {
        progress.report(done, corner.i)?;
        let values = shape.row(layer, i).map(|cell| figure.value(cell));
        let texts = values.map(|value| value.map(|it| value_field(it, style)).unwrap_or_default());
        put(out, margin(shape.number(layer, Side::X, i), label(Side::X, i)).chain(texts))?;
    }
    if notation.is_bottom_up() {
        heading_rows.into_iter().rev().try_for_each(|row| put(out, row))?;
    }
    Ok(())
}

pub fn write(pages: &[Page], style: Style, out: &mut dyn Write, progress: &Progress) -> Result {
    for (place, page) in pages.iter().enumerate() {
        let Some(figure) = page.data() else { continue };

        out.write_all(if place > 0 { b"\n" } else { b"" })?;
        if let Some(handout) = Page::opened_handout(pages, place) {
            put(out, [guarded(&handout.title)])?;
            put(out, [guarded(&handout.name_line("", page.locale))])?;
            out.write_all(b"\n")?;
        }
        if pages.len() > 1 || page.handout.is_some() || page.points.is_some() {
            put(out, [guarded(&figure.heading)])?;
        }
        // The released sheets have no line for the costs, so there it is an option.
        if page.points.is_some() || (page.blanks.is_some() && page.has_legend) {
            put(out, [guarded(&page.task().unwrap_or_default())])?;
        }
        for layer in figure.layers() {
            write_layer(&figure, layer, style, out, progress)?;
        }
        for caption in &figure.answer_captions {
            put(out, [caption.clone(), String::new()])?;
        }
        if let Some(lines) = page.answer_lines(progress)? {
            write_answer_lines(lines, style, out)?;
        }
    }
    Ok(())
}
