//! `lessons -o FOLDER`: a course as web pages, with an index.

use std::path::{Path, PathBuf};

use super::Status;
use super::arguments::Arguments;
use super::folder::{FolderFile, file_names, write_folder};
use crate::engine::{Choice, Progress};
use crate::explain::{Refusal, say, visible};
use crate::export::html::course::{Chapter, write_index};
use crate::export::html::lesson_title;
use crate::export::{CourseLinks, Document, Format, PageLink, Style};
use crate::lesson::builtin::COURSE;
use crate::lesson::{Lesson, Source};

const INDEX: &str = "index";

struct CourseLesson {
    name: PathBuf,
    stem: String,
    chapter: Option<String>,
    document: Document,
}

fn open(name: PathBuf, arguments: &Arguments) -> Result<CourseLesson, Refusal> {
    let lesson = Lesson::find(&name)?.with_flags(&arguments.options);
    arguments.warn_of(&lesson);
    let builtin = COURSE.iter().find(|it| lesson.source == Source::Builtin(it.name));
    let own_stem = || name.file_stem().unwrap_or_default().to_string_lossy().into();
    Ok(CourseLesson {
        stem: builtin.map_or_else(own_stem, |it| it.name.into()),
        chapter: builtin.map(|it| arguments.locale.name("chapter", it.chapter.name())),
        document: Document::of(&lesson, arguments.default_lang)?,
        name,
    })
}

/// Only the whole built-in course has chapters. A chosen order may go back and forth between them.
fn index_page(
    lessons: &[CourseLesson],
    links: &[PageLink],
    has_chapters: bool,
    arguments: &Arguments,
) -> Result<Vec<u8>, Refusal> {
    let locale = arguments.locale;
    let mut chapters: Vec<Chapter> = Vec::new();
    for (lesson, link) in lessons.iter().zip(links) {
        let title = lesson.chapter.clone().filter(|_| has_chapters);
        match chapters.last_mut().filter(|last| last.title == title) {
            Some(last) => last.lessons.push(link.clone()),
            None => chapters.push(Chapter { title, lessons: vec![link.clone()] }),
        }
    }
    let title = arguments
        .get::<String>("title")
        .map_or_else(|| say!(locale, CourseTitle), |it| visible(it));
    let mut content = Vec::new();
    write_index(&title, &chapters, locale, &mut content)
        .map_err(|error| locale.write_error(&error))?;
    Ok(content)
}

pub fn write(folder: &Path, arguments: &Arguments) -> Result<Status, Refusal> {
    let locale = arguments.locale;
    if Format::of_file(folder).is_some() && !folder.is_dir() {
        return Err(say!(locale, CourseNeedsFolder, file: folder.display()).into());
    }
    let mut names = arguments.paths("lessons");
    let is_builtin_course = names.is_empty();
    if is_builtin_course {
        names = COURSE.iter().map(|lesson| lesson.name.into()).collect();
    }
    let lessons: Vec<CourseLesson> =
        names.into_iter().map(|name| open(name, arguments)).collect::<Result<_, _>>()?;
    let stems = [INDEX].into_iter().chain(lessons.iter().map(|it| it.stem.as_str()));
    let mut own_files = file_names(stems, Format::Html);
    let index = own_files.remove(0);
    let link = |(lesson, file): (&CourseLesson, String)| PageLink {
        file,
        title: lesson_title(&lesson.document),
    };
    let links = Vec::from_iter(lessons.iter().zip(own_files).map(link));
    let content = index_page(&lessons, &links, is_builtin_course, arguments)?;
    let mut files = vec![FolderFile { stem: INDEX.into(), content }];
    for (place, CourseLesson { name, stem, mut document, .. }) in lessons.into_iter().enumerate() {
        document.links =
            Some(CourseLinks { index: index.clone(), next: links.get(place + 1).cloned() });
        let mut content = Vec::new();
        let style = Style { format: Format::Html, ..Style::default() };
        document
            .write(style, &mut content, &Progress::default())
            .map_err(|error| format!("{}: {}", name.display(), error.message(locale)))?;
        files.push(FolderFile { stem, content });
    }
    write_folder(folder, &files, Format::Html, locale)?;
    Ok(Status::Done)
}
