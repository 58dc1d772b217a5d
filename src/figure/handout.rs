//! One student's page of a worksheet, or of its key.

use crate::explain::{Locale, say};
use crate::practice::Student;

/// The underscores of a line that is to be written on.
pub const BLANK_LINE: &str = "________________________";

#[derive(Clone, Debug)]
pub struct Handout {
    pub student: Student,
    pub title: String,
}

impl Handout {
    pub fn new(student: Student, sheet_title: &str, locale: Locale) -> Self {
        let title = match student.is_numbered {
            true => say!(locale, SheetOfStudent, title: sheet_title, number: student.number),
            false => sheet_title.into(),
        };
        Self { student, title }
    }

    /// The name line, with `blank` in place of a name that is not known.
    pub fn name_line(&self, blank: &str, locale: Locale) -> String {
        say!(locale, SheetName, name: self.student.name().unwrap_or(blank.into())).trim_end().into()
    }

    /// Whether two pages go on one student's handout, or on none.
    pub fn is_same(a: Option<&Self>, b: Option<&Self>) -> bool {
        a.map(|it| it.student.number) == b.map(|it| it.student.number)
    }
}
