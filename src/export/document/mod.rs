//! What is exported. Only this folder asks a subject; each format gets plain records from it.
//!
//! A [`Document`] is a list of [`Page`]s, each an example at one step. A page gives a `Figure` to
//! draw, its data for CSV and JSON, or a [`Storyboard`] for the formats that step through it.
//! Its [`Layout`] says what the formats that scripts read leave out.

mod data;
mod figures;
mod layout;
mod page;
mod pages;
mod storyboard;

pub use data::{AnswerLines, PageFacts};
pub use figures::PAGE_WIDTH;
pub use layout::Layout;
pub use page::Page;
pub use pages::{CourseLinks, Document, PageLink};
pub use storyboard::{OpeningSlide, Screen, Storyboard, Stride};
