//! Each page says in its head what it is, so that dpstep knows its own files again.

use crate::engine::{Choice, choice};

choice! {
    pub enum PageKind {
        Lesson = "lesson",
        Course = "course",
        Sheet = "sheet",
        Feedback = "feedback",
    }
}

impl PageKind {
    /// A page's tag is within this number of bytes of its start.
    pub const TAG_REACH: usize = 256;

    pub(super) fn tag(self) -> String {
        format!("<meta name=\"generator\" content=\"dpstep {}\">", self.name())
    }

    /// `None` for a file that dpstep did not write.
    pub fn of_file(content: &[u8]) -> Option<Self> {
        let start = String::from_utf8_lossy(&content[..content.len().min(Self::TAG_REACH)]);
        Self::all().iter().copied().find(|kind| start.contains(&kind.tag()))
    }
}
