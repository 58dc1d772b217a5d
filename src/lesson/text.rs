//! The languages, and an author's text in one or several of them.

use std::collections::BTreeMap;

use crate::engine::{Choice, choice};

choice! {
    pub enum Lang {
        En = "en",
        It = "it",
        Es = "es",
        Ro = "ro",
    }
}

impl Lang {
    /// From a locale such as `it_IT.UTF-8` or `es-MX`.
    pub fn of_locale(locale: &str) -> Option<Self> {
        locale.split(['_', '-', '.', '@']).next().and_then(Self::named)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub versions: BTreeMap<Lang, String>,
    /// It is the program's own wording, not the user's.
    pub builtin: bool,
}

impl Text {
    /// In that language, or else in English, or else in whichever there is.
    pub fn in_lang(&self, lang: Lang) -> &str {
        self.versions.get(&lang).or(self.versions.values().next()).map_or("", String::as_str)
    }
}
