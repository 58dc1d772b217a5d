//! The values alone, so that a spreadsheet reads each as a number.

use std::io::{self, Write};

use super::{Error, Page};
use crate::engine::{Cell, Progress};
use crate::lesson::Origin;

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

pub fn write(pages: &[Page], out: &mut dyn Write, progress: &Progress) -> Result<(), Error> {
    for (place, page) in pages.iter().enumerate() {
        let Some(figure) = page.uncounted_figure() else { continue };
        let (narrator, walk) = (figure.narrator, figure.narrator.walk);
        if pages.len() > 1 {
            out.write_all(if place > 0 { b"\n" } else { b"" })?;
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
    }
    Ok(())
}
