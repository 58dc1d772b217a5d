//! One 16:9 frame: its title, and the room under that.

use crate::explain::Line;
use crate::export::latex_text::escaped;
use crate::figure::vector::Point;
use crate::figure::vector::slide::{Paragraph, SLIDE_LINE};
use crate::figure::{Figure, unbroken};

/// Under a title of one line. It is wider than Beamer's text, whose margins would waste an eighth.
const ROOM: Point = Point { x: 438, y: 222 };
/// The size of `\Large`, in per cent of `\large`.
const LARGE_TITLE_PERCENT: i32 = 120;

pub struct Frame {
    title: String,
}

impl Frame {
    pub fn titled(title: &str) -> Self {
        Self { title: unbroken(title) }
    }

    pub fn of(figure: &Figure) -> Self {
        let student = figure.handout.map(|it| format!("{}: ", it.student())).unwrap_or_default();
        Self::titled(&(student + &figure.heading))
    }

    /// In points.
    pub fn room(&self) -> Point {
        let title_lines = Paragraph::new(Line::plain(&self.title)).line_count(ROOM.x).max(1);
        Point { y: (ROOM.y - (title_lines - 1) * SLIDE_LINE).max(ROOM.y / 2), ..ROOM }
    }

    /// The body is one box, of at most the room's size.
    pub fn around(&self, body: &str) -> String {
        let is_short =
            Paragraph::new(Line::plain(&self.title)).width() * LARGE_TITLE_PERCENT / 100 <= ROOM.x;
        let size = if is_short { "Large" } else { "large" };
        let title = format!(r"\frametitle{{\{size} {}}}", escaped(&self.title));
        format!(
            "\\begin{{frame}}\n{title}\n\\makebox[\\textwidth]{{%\n{}}}\n\\end{{frame}}\n",
            body.trim_end()
        )
    }
}
