//! What is exported: some examples, each at one step.

use crate::engine::{Cost, Interrupted, Progress, Random};
use crate::explain::Locale;
use crate::figure::{Figure, Handout, ListedSolution};
use crate::lesson::{self, Example, Lang, Lesson, Source};
use crate::stepping::{Count, LessonCost, Request};
use crate::subjects::Subject;

/// One example, at one step.
#[derive(Clone)]
pub struct Page {
    pub subject: Subject,
    pub step: usize,
    pub locale: Locale,
    pub title: Option<String>,
    /// The author's wording of the question, which a legend keeps.
    pub intro: Option<String>,
    /// For an exercise: the cells left to the student, row by row.
    pub blanks: Option<Vec<bool>>,
    /// The student whose own exercise it is.
    pub handout: Option<Handout>,
    /// What an exercise of a homework is worth.
    pub points: Option<Cost>,
    /// It says what its task, its cells and its signs are, so that it can stand alone.
    pub has_legend: bool,
}

#[derive(Clone)]
pub struct Document {
    pub title: Option<String>,
    /// JSON lists the pages as `examples`, even if there is one.
    pub listed: bool,
    /// A worksheet or its key.
    pub is_sheet: bool,
    /// What the lesson has taught, and what its table costs.
    pub summary: Option<String>,
    pub pages: Vec<Page>,
    /// For the web page of a lesson that is part of a course.
    pub links: Option<CourseLinks>,
}

/// To a page in the same folder.
#[derive(Clone)]
pub struct PageLink {
    pub file: String,
    pub title: String,
}

#[derive(Clone)]
pub struct CourseLinks {
    pub index: String,
    pub next: Option<PageLink>,
}

impl Page {
    /// At the step that its options choose, or else finished.
    pub fn new(subject: Subject, locale: Locale) -> Self {
        let step = subject.chosen_step().unwrap_or(subject.last_step());
        let title = subject.example().title.as_ref().map(|title| locale.title(title));
        let has_legend = subject.options().legend == Some(true);
        let intro = subject.example().intro.as_ref().map(|intro| locale.text(intro));
        Self {
            subject,
            step,
            locale,
            title,
            intro,
            blanks: None,
            handout: None,
            points: None,
            has_legend,
        }
    }

    /// An exercise, if its options leave a share of its cells blank and do not ask for the answers.
    fn with_blanks(self) -> Self {
        let options = self.subject.options();
        let share = options.blank_share.filter(|_| options.all_solutions != Some(true));
        let Some((walk, share)) = self.subject.table().zip(share) else {
            return self;
        };
        let blanks = Some(walk.blanks(share.percent, &mut Random(options.seed())));
        Self { step: walk.model.cell_count(), blanks, ..self }
    }

    /// The student whose handout begins with the page at this place.
    pub(super) fn opened_handout(pages: &[Self], place: usize) -> Option<&Handout> {
        let before = place.checked_sub(1).and_then(|before| pages[before].handout.as_ref());
        pages[place].handout.as_ref().filter(|&own| !Handout::is_same(before, Some(own)))
    }

    /// Gives a figure this page's title, blanks and student.
    pub(super) fn dress<'p>(&'p self, figure: Figure<'p>) -> Figure<'p> {
        let (blanks, handout) = (self.blanks.as_deref(), self.handout.as_ref());
        let states_weights = figure.states_weights || self.points.is_some();
        let has_legend = self.has_legend;
        let intro = self.intro.as_deref().filter(|_| has_legend);
        Figure {
            title: self.title.clone(),
            intro,
            blanks,
            handout,
            states_weights,
            has_legend,
            ..figure
        }
    }

    /// The table itself, for the formats that hold its data. `None` if the page has none.
    pub(super) fn data(&self) -> Option<Figure<'_>> {
        let walk = self.subject.data()?;
        let step = if self.subject.table().is_some() { self.step } else { walk.last_step() };
        Some(self.dress(Figure::new(walk, &Request::at(step, self.locale))?))
    }

    /// The request for this page's step. It counts a finished table's solutions, which may be slow.
    pub(super) fn request(&self, progress: &Progress) -> Result<Request, Interrupted> {
        let mut request = Request::at(self.step, self.locale);
        if let Some(walk) = self.subject.table().filter(|walk| self.step >= walk.last_step()) {
            let solutions = walk.model.solutions();
            request.solutions = Count::Known(solutions.count_solutions(progress)?);
            if self.handout.is_some()
                && let Some(count) = solutions.count_alignments(progress)?
            {
                request.alignments = Count::Known(count);
            }
        }
        Ok(request)
    }

    /// What is drawn. `None` if the step has no grid.
    pub(super) fn figure(&self, progress: &Progress) -> Result<Option<Figure<'_>>, Interrupted> {
        let request = self.request(progress)?;
        let lists_all = self.subject.options().all_solutions == Some(true);
        let counted = self.subject.table().zip(request.solutions.known());
        let listed = match counted.filter(|(_, count)| lists_all && **count > 1.into()) {
            Some((walk, count)) => ListedSolution::all_of(walk, count, self.locale),
            None => Vec::new(),
        };
        let figure = Figure::new(&*self.subject, &request);
        Ok(figure.map(|figure| Figure { listed, ..self.dress(figure) }))
    }
}

impl Document {
    /// Fills every example. `default_lang` is the language of those that name none.
    pub fn of(lesson: &Lesson, default_lang: Lang) -> Result<Self, lesson::Error> {
        let page = |example: &Example| {
            let subject = Subject::new(example.clone(), &Progress::default())?;
            Ok(Page::new(subject, Locale::of(&example.options, default_lang)).with_blanks())
        };
        let pages = lesson.examples.iter().map(page).collect::<Result<Vec<_>, lesson::Error>>()?;
        let title = lesson.title.as_ref().map(|title| pages[0].locale.title(title));
        let subjects = Vec::from_iter(pages.iter().map(|page| Some(&*page.subject)));
        let cost = LessonCost::of(&subjects, pages[0].locale)
            .filter(|_| lesson.ends_with_cost())
            .map(|it| format!("\n{}. {}", it.title, it.text));
        let summary = lesson
            .summary
            .as_ref()
            .map(|summary| pages[0].locale.text(summary) + &cost.unwrap_or_default());
        Ok(Self {
            title,
            summary,
            is_sheet: false,
            listed: lesson.source != Source::Typed,
            pages,
            links: None,
        })
    }

    pub fn single(page: Page) -> Self {
        Self {
            title: None,
            summary: None,
            is_sheet: false,
            listed: false,
            pages: vec![page],
            links: None,
        }
    }

    /// Whether it is to be printed and written on, and not stepped through.
    pub(super) fn is_for_paper(&self) -> bool {
        let is_blank_table = |page: &Page| {
            let is_empty = page.subject.options().blank == Some(true);
            page.subject.table().is_some() && (is_empty || page.blanks.is_some())
        };
        self.is_sheet || (self.links.is_none() && self.pages.iter().all(is_blank_table))
    }

    /// Students' pages each have a title of their own.
    pub(super) fn shown_title(&self) -> Option<&str> {
        self.title.as_deref().filter(|_| self.pages.iter().all(|page| page.handout.is_none()))
    }
}
