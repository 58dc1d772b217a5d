//! Hands a document to the writer of its format, once that is known to hold it.

use std::io::Write;

use super::{Document, Error, Format, Style, csv, html, json, latex, markdown, svg, text, typst};
use crate::engine::{Interrupted, Progress};
use crate::explain::Locale;
use crate::figure::Figure;

impl Document {
    fn check(&self, format: Format) -> Result<(), Error> {
        for page in &self.pages {
            let Some(shape) = page.subject.data().map(|walk| walk.shape()) else {
                if format.holds_any_subject() {
                    continue;
                }
                return Err(Error::TablesOnly(format));
            };
            let corner = shape.corner();
            let length = corner.i.max(corner.j);
            let is_long = length > format.longest_string();
            if is_long && shape.has_symbol_headings() {
                return Err(Error::TooLong { format, length });
            }
            if is_long || (corner.area() > format.most_cells() && !shape.is_interleaved) {
                return Err(Error::TooManyCells(format));
            }
        }
        Ok(())
    }

    pub(super) fn figures(&self, progress: &Progress) -> Result<Vec<Figure<'_>>, Interrupted> {
        self.pages.iter().filter_map(|page| page.figure(progress).transpose()).collect()
    }

    /// A refusal comes before any output. Gives advice, if the file needs any.
    pub fn write(
        &self,
        style: Style,
        out: &mut dyn Write,
        progress: &Progress,
    ) -> Result<Option<String>, Error> {
        self.check(style.format)?;
        let mut document = self.clone();
        for page in &mut document.pages {
            page.locale.is_for_scripts = style.format.is_read_by_scripts();
            // Beside rounded values, a few with all their digits would only widen the table.
            let walk = page.subject.data().filter(|walk| walk.profile.values.has_rationals);
            if walk.is_some_and(|walk| {
                walk.cells().any(|it| Locale::is_never_written_out(&walk.model.value(it)))
            }) {
                page.locale = page.locale.rounding();
            }
        }
        document.write_checked(style, out, progress)
    }

    fn write_checked(
        &self,
        style: Style,
        out: &mut dyn Write,
        progress: &Progress,
    ) -> Result<Option<String>, Error> {
        let figures = || self.figures(progress);
        match style.format {
            Format::Text => text::write(self, out, progress)?,
            Format::Json => json::write(self, out, progress)?,
            Format::Csv => csv::write(&self.pages, style, out, progress)?,
            Format::Markdown => markdown::write(self, out, progress)?,
            Format::Html if self.is_for_paper() => html::write_sheets(self, &figures()?, out)?,
            Format::Html => html::write_lesson(self, out, progress)?,
            Format::Svg => svg::write(&figures()?, style, out)?,
            Format::Typst => typst::write(self, &figures()?, style, out)?,
            Format::Latex | Format::Beamer => return latex::write(self, &figures()?, style, out),
        }
        Ok(None)
    }
}
