//! One student's page of a worksheet, or of its key.

use crate::explain::{Locale, say};

/// The underscores of a line that is to be written on.
pub const BLANK_LINE: &str = "________________________";

#[derive(Clone, Debug)]
pub struct Handout {
    pub title: String,
    /// The student's place in the class, from 1.
    pub number: usize,
    /// `None` if the student is to write it in.
    pub name: Option<String>,
}

impl Handout {
    /// The name, or else the number.
    pub fn student(&self) -> String {
        self.name.clone().unwrap_or_else(|| self.number.to_string())
    }

    /// The name line, with `blank` in place of a name that is not known.
    pub fn name_line(&self, blank: &str, locale: Locale) -> String {
        say!(locale, SheetName, name: self.name.as_deref().unwrap_or(blank)).trim_end().into()
    }

    /// Whether two pages go on one student's handout, or on none.
    pub fn is_same(a: Option<&Self>, b: Option<&Self>) -> bool {
        a.map(|it| it.number) == b.map(|it| it.number)
    }
}
