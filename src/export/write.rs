//! Hands a document to the writer of its format, once that is known to hold it.

use std::io::Write;

use super::{Document, Error, Format, Style, csv, html, json, latex, markdown, svg, text, typst};
use crate::engine::{Interrupted, Progress};
use crate::figure::Figure;

impl Document {
    fn check(&self, format: Format) -> Result<(), Error> {
        for page in &self.pages {
            let Some(shape) = page.shape() else {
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
        let pages = self.pages.iter().map(|page| page.in_format(style.format)).collect();
        let document = Self { pages, ..self.clone() };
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
            Format::Latex => return latex::write_article(self, &figures()?, style, out),
            Format::Beamer => return latex::write_slides(self, style, out, progress),
        }
        Ok(None)
    }
}
