//! A document: some examples, and what stands round them.

use super::Page;
use crate::engine::Progress;
use crate::explain::Locale;
use crate::lesson;
use crate::lesson::{Example, Lang, Lesson, Source};
use crate::subjects::{LessonCost, Subject};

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

impl Document {
    /// Fills every example. `default_lang` is the language of those that name none.
    pub fn of(lesson: &Lesson, default_lang: Lang) -> Result<Self, lesson::Error> {
        let page = |example: &Example| {
            let subject = Subject::new(example.clone(), &Progress::default())?;
            Ok(Page::new(subject, Locale::of(&example.options, default_lang)).with_blanks())
        };
        let pages = lesson.examples.iter().map(page).collect::<Result<Vec<_>, lesson::Error>>()?;
        let title = lesson.title.as_ref().map(|title| pages[0].locale.title(title));
        let first_table = (1..).zip(&pages).find_map(|(n, page)| Some((n, page.subject.table()?)));
        let cost = first_table
            .filter(|_| lesson.ends_with_cost())
            .map(|(n, walk)| LessonCost::of(walk, (pages.len() > 1).then_some(n), pages[0].locale))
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
    pub fn is_for_paper(&self) -> bool {
        let is_blank_table = |page: &Page| {
            let is_empty = page.subject.options().blank == Some(true);
            page.subject.table().is_some() && (is_empty || page.blanks.is_some())
        };
        self.is_sheet || (self.links.is_none() && self.pages.iter().all(is_blank_table))
    }

    /// Students' pages each have a title of their own.
    pub fn shown_title(&self) -> Option<&str> {
        self.title.as_deref().filter(|_| self.pages.iter().all(|page| page.handout.is_none()))
    }
}
