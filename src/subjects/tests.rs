//! What the tests of several kinds of table share.

use crate::classroom::files::SheetFile;
use crate::classroom::{Assignment, MarkedWork};
use crate::explain::Locale;
use crate::export;
use crate::export::{Format, Page};
use crate::stepping::{CellId, Walkthrough};

pub fn exported(walk: &Walkthrough, format: Format) -> String {
    export::tests::exported(Page::new(walk.clone().into(), Locale::default()), format)
}

#[track_caller]
pub fn marked(walk: &Walkthrough, text: &str) -> MarkedWork {
    let options = &walk.model.example().options;
    let assignment = Assignment::new(options, vec![walk.clone()], Locale::default());
    let mut entries = assignment.mark("file", &SheetFile::new(text));
    assert_eq!(entries.len(), 1, "{text}");
    entries.remove(0)
}

#[track_caller]
pub fn mistakes(entry: &MarkedWork) -> Vec<CellId> {
    entry.work.as_ref().unwrap().marking.mistakes().map(|it| it.cell).collect()
}
