//! Saves an export of what is shown, or the example as a lesson file.

use std::path::{Path, PathBuf};

use super::{App, BRIEF, Field, Form, Outcome, Player, Popup};
use crate::engine::{Choice, Progress};
use crate::explain::say;
use crate::export::{self, Document, Format, Overlay, Page, Style};
use crate::lesson::Source;
use crate::tui::job::Job;
use crate::tui::keys::Action;

const FILE: &str = "file";
const FORMAT: &str = "format";
pub const SCOPE: &str = "scope";
const LESSON: &str = "lesson";
const SCOPES: [&str; 2] = ["step", "final"];

pub struct Saving {
    pub form: Form,
    /// The file exists, and the user is being asked.
    pub asking: bool,
}

fn extension(format: &str) -> &'static str {
    Format::named(format).map_or("toml", Format::extension)
}

impl Saving {
    pub fn new(player: &Player, as_lesson: bool) -> Self {
        let options = player.subject.options();
        let suits =
            |format: &&Format| player.subject.table().is_some() || format.holds_any_subject();
        let formats: Vec<&str> = Format::all()
            .iter()
            .filter(suits)
            .map(|format| format.name())
            .chain([LESSON])
            .collect();
        let format = if as_lesson { LESSON } else { formats[0] };
        let part = |text: &str| {
            String::from_iter(text.chars().take(40).filter(|c| c.is_alphanumeric()).take(16))
                .to_lowercase()
        };
        let strings = [&options.x, &options.y].into_iter().flatten().map(|text| part(text));
        let parts = options
            .algorithm
            .map(|algorithm| algorithm.name().to_owned())
            .into_iter()
            .chain(strings);
        let name = Vec::from_iter(parts.filter(|part| !part.is_empty())).join("-");
        let fields = vec![
            Field::new(FORMAT, format.into(), formats),
            Field {
                shown: !as_lesson,
                ..Field::new(SCOPE, SCOPES[usize::from(player.step == 0)].into(), SCOPES.into())
            },
            Field::new(FILE, format!("{name}.{}", extension(format)), Vec::new()),
        ];
        Self {
            form: Form { fields, current: if as_lesson { 2 } else { 0 }, error: None },
            asking: false,
        }
    }

    /// No shell has seen the name, so the home folder is filled in here.
    pub fn path(&self) -> PathBuf {
        let name = self.form.value(FILE).trim();
        let mut path: PathBuf = name
            .strip_prefix("~/")
            .zip(std::env::home_dir())
            .map_or_else(|| name.into(), |(rest, home)| home.join(rest));
        if path.extension().is_none() && !path.exists() {
            path.set_extension(extension(self.form.value(FORMAT)));
        }
        path
    }

    /// The extension follows the format, and the format a typed extension.
    fn update(&mut self, action: Action) {
        let form = &mut self.form;
        let before = form.value(FORMAT).to_owned();
        form.update(action);
        let (format, name) = (form.value(FORMAT).to_owned(), PathBuf::from(form.value(FILE)));
        let fits = |format: &str| {
            name.extension().is_some_and(|typed| typed.eq_ignore_ascii_case(extension(format)))
        };
        if format != before {
            form.set(FILE, name.with_extension(extension(&format)).to_string_lossy().into());
        } else if !fits(&format)
            && let Some(&named) = form.fields[0].choices.iter().find(|format| fits(format))
        {
            form.set(FORMAT, named.into());
        }
        form.fields[1].shown = form.value(FORMAT) != LESSON;
    }
}

/// Slides with too many steps get an overlay a row.
fn write(
    page: &Page,
    format: Format,
    path: &Path,
    progress: &Progress,
) -> Result<Option<String>, export::Error> {
    let document = Document::single(page.clone());
    let attempt = |overlay| {
        export::save(path, |out| {
            document.write(Style { format, fragment: false, overlay }, out, progress)
        })
    };
    match attempt(Overlay::Step) {
        Err(export::Error::TooManyOverlays(_)) => attempt(Overlay::Row),
        outcome => outcome,
    }
}

impl App {
    pub(super) fn update_saving(&mut self, action: Action) {
        let words = self.words();
        let (Some(Popup::Saving(saving)), Some(player)) = (&mut self.popup, &self.player) else {
            return;
        };
        let (path, as_lesson) = (saving.path(), saving.form.value(FORMAT) == LESSON);
        let (lesson, real) = (&player.origin.lesson, path.canonicalize().ok());
        let is_open_file =
            matches!(&lesson.source, Source::File(open) if open.canonicalize().ok() == real);
        let examples = lesson.kept.map_or(lesson.examples.len(), |kept| kept.among);
        match action {
            Action::Close if saving.asking => saving.asking = false,
            Action::Close => self.popup = None,
            Action::Confirm if path.as_os_str().is_empty() => {
                saving.form.error = Some(say!(words, SaveNoName))
            }
            Action::Confirm if as_lesson && examples > 1 && is_open_file => {
                saving.form.error = Some(say!(words, SaveWouldDrop, n: examples));
            }
            Action::Confirm if !saving.asking && path.exists() && !path.is_dir() => {
                saving.asking = true
            }
            Action::Confirm => {
                saving.asking = false;
                let step = if saving.form.value(SCOPE) == SCOPES[0] {
                    player.step
                } else {
                    player.subject.last_step()
                };
                let page = Page { step, ..Page::new(player.subject.clone(), words) };
                let mut example = page.subject.example().clone();
                example.title = example.title.or(lesson.title.clone().filter(|_| is_open_file));
                let format = Format::named(saving.form.value(FORMAT));
                self.job = Some(Job::start(false, move |progress| {
                    let written = match format {
                        Some(format) => write(&page, format, &path, progress),
                        None => export::save(&path, |out| {
                            Ok(out.write_all(example.to_toml().as_bytes()).map(|()| None)?)
                        }),
                    };
                    match written {
                        Ok(advice) => Outcome::Saved {
                            notice: format!(
                                "{} {}",
                                say!(words, NoticeSaved, file: path.display()),
                                advice.unwrap_or_default()
                            ),
                            lesson: as_lesson.then(|| path.clone()),
                        },
                        Err(error) => Outcome::Failed(
                            say!(words, CannotWrite, file: path.display(), cause: error.message(words)),
                        ),
                    }
                }));
                self.collect(BRIEF);
            }
            action if !saving.asking => saving.update(action),
            _ => {}
        }
    }
}
