//! Writes a file whole or not at all.
//!
//! The new content goes into a draft, which then takes the old file's place. Where that would
//! lose the file's other names or its owner, or the folder takes no draft, the old file is
//! overwritten, but only once the new content is complete.

mod draft;
mod in_place;
mod writing;

pub use draft::{abandon_saves, discard_drafts, wait_and_discard_drafts};
pub use writing::save;
