//! What is exported, in which format, and whether that format can hold it.

use std::io::{self, Write};
use std::path::Path;

use super::{Figure, Handout, csv, json, markdown, picture, text};
use crate::engine::{Choice, Interrupted, Phase, Progress, SolutionKind, choice};
use crate::explain::{Narrator, Words, say};
use crate::lesson::{self, Example, Lang, Lesson, Source, Subject};

choice! {
    /// A kind of file that a table can be written as.
    #[non_exhaustive]
    pub enum Format {
        /// Plain text, for a terminal or a handout.
        Text = "text",
        /// Every value, pointer and alignment, for programs.
        Json = "json",
        /// A Markdown table.
        Markdown = "markdown",
        /// The values alone, for a spreadsheet.
        Csv = "csv",
        /// A vector picture.
        Svg = "svg",
        /// A LaTeX article with a TikZ picture.
        Latex = "latex",
        /// LaTeX slides that fill the table in overlays.
        Beamer = "beamer",
        /// A Typst document.
        Typst = "typst",
    }
}

choice! {
    /// What one overlay of a slide adds.
    pub enum Overlay {
        Step = "step",
        Row = "row",
    }
}

impl Format {
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Markdown => "md",
            Self::Latex | Self::Beamer => "tex",
            Self::Typst => "typ",
            other => other.name(),
        }
    }

    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        Self::of_extension(path.extension()?.to_str()?)
    }

    /// By its extension or by its name.
    pub(crate) fn of_extension(extension: &str) -> Option<Self> {
        let usual =
            Self::all().iter().find(|format| format.extension().eq_ignore_ascii_case(extension));
        usual.copied().or(Self::named(extension))
    }

    /// The most symbols of a string. Past it, print is too small or the typesetter gives up.
    const fn longest_string(self) -> usize {
        match self {
            Self::Beamer => 20,
            Self::Latex | Self::Typst => 40,
            Self::Svg => 200,
            _ => usize::MAX,
        }
    }

    /// Whether it can hold a dictionary or a list of suggestions.
    pub(crate) const fn holds_any_subject(self) -> bool {
        matches!(self, Self::Text | Self::Json)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub format: Format,
    /// Only the part that another document includes.
    pub fragment: bool,
    pub overlay: Overlay,
}

#[derive(Debug)]
pub enum Error {
    Io(io::Error),
    Interrupted,
    TooLong { format: Format, length: usize },
    TooManyOverlays(usize),
    TablesOnly(Format),
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Interrupted> for Error {
    fn from(_: Interrupted) -> Self {
        Self::Interrupted
    }
}

impl Error {
    pub fn message(&self, words: Words) -> String {
        match self {
            Self::Io(error) => words.io_error(error),
            Self::Interrupted => say!(words, Interrupted),
            Self::TooLong { format, length } => {
                say!(words, FigureTooLarge, format: format.name(), most: format.longest_string(), length)
            }
            Self::TooManyOverlays(n) => {
                say!(words, TooManyOverlays, n, most: picture::MAX_OVERLAYS)
            }
            Self::TablesOnly(format) => say!(words, TablesOnly, format: format.name()),
        }
    }
}

/// One example, at one step.
#[derive(Clone, Debug)]
pub struct Page {
    pub subject: Subject,
    pub step: usize,
    pub words: Words,
    pub title: Option<String>,
    /// For an exercise: the cells left to the student, row by row.
    pub blanks: Option<Vec<bool>>,
    /// The student whose own exercise it is.
    pub handout: Option<Handout>,
}

#[derive(Clone, Debug)]
pub struct Document {
    pub title: Option<String>,
    /// JSON lists the pages as `examples`, even if there is one.
    pub listed: bool,
    pub pages: Vec<Page>,
}

impl Page {
    /// At the step that its options choose, or else finished.
    pub fn new(subject: Subject, words: Words) -> Self {
        let step = subject.chosen_step().unwrap_or(subject.last_step());
        let title = subject.example().title.as_ref().map(|title| words.title(title));
        Self { subject, step, words, title, blanks: None, handout: None }
    }

    /// The student whose handout begins with the page at this place.
    pub(super) fn opened_handout(pages: &[Self], place: usize) -> Option<&Handout> {
        let before = place.checked_sub(1).and_then(|before| pages[before].handout.as_ref());
        pages[place].handout.as_ref().filter(|&own| !Handout::is_same(before, Some(own)))
    }

    /// `None` if the page is not a table.
    pub(super) fn uncounted_figure(&self) -> Option<Figure<'_>> {
        let walk = self.subject.table()?;
        let mut figure = Figure::new(Narrator { walk, words: self.words }, self.step);
        (figure.title, figure.blanks) = (self.title.clone(), self.blanks.as_deref());
        figure.handout = self.handout.as_ref();
        Some(figure)
    }

    /// The same, with a finished table's solutions counted, which may take long.
    pub(super) fn figure(&self, progress: &Progress) -> Result<Option<Figure<'_>>, Interrupted> {
        let Some(mut figure) = self.uncounted_figure() else { return Ok(None) };
        if figure.moment.phase() == Phase::Result {
            let traceback = &figure.moment.walk.traceback;
            figure.count = Some(traceback.count_solutions(progress)?);
            if self.handout.is_some() && traceback.kind() != SolutionKind::Alignment {
                figure.alignment_count = Some(traceback.count_alignments(progress)?);
            }
        }
        Ok(Some(figure))
    }
}

impl Document {
    /// Fills every example. `locale` is the language of those that name none.
    pub fn of(lesson: &Lesson, locale: Lang) -> Result<Self, lesson::Error> {
        let page = |example: &Example| {
            Ok(Page::new(
                Subject::new(example.clone(), &Progress::default())?,
                Words::of(&example.options, locale),
            ))
        };
        let pages = lesson.examples.iter().map(page).collect::<Result<Vec<_>, lesson::Error>>()?;
        let title = lesson.title.as_ref().map(|title| pages[0].words.title(title));
        Ok(Self { title, listed: lesson.source != Source::Typed, pages })
    }

    pub fn single(page: Page) -> Self {
        Self { title: None, listed: false, pages: vec![page] }
    }

    /// Students' pages each have a title of their own.
    pub(super) fn shown_title(&self) -> Option<&str> {
        self.title.as_deref().filter(|_| self.pages.iter().all(|page| page.handout.is_none()))
    }

    fn check(&self, format: Format) -> Result<(), Error> {
        self.pages.iter().try_for_each(|page| {
            match page.subject.table().map(|walk| walk.table().corner()) {
                None if !format.holds_any_subject() => Err(Error::TablesOnly(format)),
                Some(corner) if corner.i.max(corner.j) > format.longest_string() => {
                    Err(Error::TooLong { format, length: corner.i.max(corner.j) })
                }
                _ => Ok(()),
            }
        })
    }

    fn figures(&self, progress: &Progress) -> Result<Vec<Figure<'_>>, Interrupted> {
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
        let title = self.shown_title();
        match style.format {
            Format::Text => text::write(self, out, progress)?,
            Format::Json => json::write(self, out, progress)?,
            Format::Csv => csv::write(&self.pages, out, progress)?,
            Format::Markdown => markdown::write(title, &self.figures(progress)?, out, progress)?,
            Format::Svg => picture::svg::write(&self.figures(progress)?, style, out)?,
            Format::Typst => picture::typst::write(title, &self.figures(progress)?, style, out)?,
            Format::Latex | Format::Beamer => {
                return picture::latex::write(title, &self.figures(progress)?, style, out);
            }
        }
        Ok(None)
    }
}
