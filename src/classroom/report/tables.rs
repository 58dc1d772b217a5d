//! The report of `--check`: a line for each table, or one table with its mistakes marked.

use std::io::{self, Write};

use super::fields::{COUNTS, count_fields, entry_object, write_json};
use super::marked::shows_wrong_cells;
use crate::classroom::form::short_inputs;
use crate::classroom::{MarkedWork, Work, common_mistakes};
use crate::engine::Choice;
use crate::explain::{Line, Locale, say, visible};
use crate::export::text::{LABEL_ROOM, put};
use crate::export::{Format, Layout, PAGE_WIDTH, csv};
use crate::figure::Figure;
use crate::figure::chars::{CharGrid, LabelWidths, Spacing};

/// The most findings that are written out for one table.
const LISTED: usize = 12;

/// The remark, with the table's number or inputs before it.
fn told_apart(entry: &MarkedWork, locale: Locale) -> String {
    let remark = entry.remark(locale);
    let strings = |work: &Work| short_inputs(&work.walk, locale);
    match (entry.number.zip(entry.line), &entry.work) {
        (Some((number, line)), Ok(work)) => {
            say!(locale, CheckTableOf, number, line, strings: strings(work), remark)
        }
        (Some((number, line)), Err(_)) => say!(locale, CheckTableAt, number, line, remark),
        (None, Ok(work)) if work.set_task.is_none() => format!("{}: {remark}", strings(work)),
        (None, _) => remark,
    }
}

fn write_csv(entries: &[MarkedWork], locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let names = ["file", "status"].into_iter().chain(COUNTS).chain(["remark"]);
    csv::put(out, names.map(String::from))?;
    for entry in entries {
        let mut fields = vec![csv::guarded(&visible(&entry.file)), entry.status().name().into()];
        fields.extend(count_fields(entry.work.as_ref().ok()));
        fields.push(csv::guarded(&told_apart(entry, locale)));
        csv::put(out, fields)?;
    }
    Ok(())
}

/// The student's numbers, with brackets round the wrong ones.
pub(super) fn write_grid(work: &Work, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let Some(figure) = Figure::of_work(work, locale) else { return Ok(()) };
    let grid = CharGrid::new(
        &figure.grid,
        LabelWidths::of(&figure.grid.labels, LABEL_ROOM),
        Spacing::Compact,
        true,
    );
    let mut grid = grid.without_arrows(1).holding(figure.grid.widths.value);
    let shape = work.walk.shape();
    for layer in 0..shape.layers().len() {
        let corner = shape.corner_of(layer);
        grid.layer = layer;
        put(out, shape.layer_name(layer).map(Line::plain))?;
        put(out, grid.lines(0..corner.i + 1, 0..corner.j + 1, |cell| figure.look(cell)))?;
    }
    if shows_wrong_cells(work) {
        writeln!(out, "{}", say!(locale, CheckLegend))?;
    }
    writeln!(out)
}

fn write_marked_up(work: &Work, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\n", Layout::RELEASED.title(&work.walk, &work.walk, locale))?;
    // The grid's headings are those of the table that was set.
    if !work.marking.is_rotated {
        write_grid(work, locale, out)?;
    }
    let sentences = work.sentences(LISTED, locale);
    put(out, sentences.into_iter().flat_map(|text| Line::plain(text).wrapped(PAGE_WIDTH)))
}

pub fn write_tables(
    entries: &[MarkedWork],
    locale: Locale,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    match (format, entries) {
        (Format::Json, _) => {
            let objects = Vec::from_iter(entries.iter().map(|entry| entry_object(entry, locale)));
            let works = entries.iter().filter_map(|entry| entry.work.as_ref().ok());
            write_json(&objects, &common_mistakes(works, locale), out)
        }
        (Format::Csv, _) => write_csv(entries, locale, out),
        (_, [MarkedWork { work: Ok(work), .. }]) => write_marked_up(work, locale, out),
        _ => entries.iter().try_for_each(|entry| {
            writeln!(out, "{}: {}", visible(&entry.file), told_apart(entry, locale))
        }),
    }
}
