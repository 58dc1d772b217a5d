//! The picture of a step.

use super::scene::Scene;
use super::{STRIP_ROWS, StripColumn, named_rows, strip_rows};
use crate::engine::diagram::Diagram;
use crate::explain::Line;

pub enum Picture<'s> {
    Alignment(Alignment<'s>),
    /// A tree, a trie or a list of keys.
    Structure(Diagram),
    Scene(Scene),
}

/// A long alignment is broken into strips, which stand one under another.
type Strips = Vec<Vec<StripColumn>>;

pub struct Alignment<'s> {
    pub title: String,
    /// It is the table's solution, and not that of one cell's sub-problem.
    pub is_solution: bool,
    /// What the top and the bottom row are, if they are not X and Y.
    pub row_names: Option<[String; 2]>,
    /// What each of its letters stands for.
    pub legend: Vec<Line>,
    /// As far as it is traced. It takes the width of a strip, in terminal columns.
    pub traced: Box<dyn Fn(usize) -> Strips + 's>,
    /// The same, with a limit on the strips too. If all of it fits, each column keeps its place.
    pub placed: Box<dyn Fn(usize, usize) -> Strips + 's>,
}

impl Alignment<'_> {
    /// Its title, and its rows.
    pub const LEAST_LINES: usize = 1 + STRIP_ROWS;

    /// For paper, where only a single strip keeps its columns' places.
    pub fn printed(&self, columns: usize) -> Strips {
        let placed = (self.placed)(columns, 2);
        if placed.len() > 1 { (self.traced)(columns) } else { placed }
    }

    /// Under its title, with an empty line between its strips. Empty if there is nothing to show.
    pub fn lines(&self, columns: usize, most_lines: usize) -> Vec<Line> {
        let margin = Line::widest(&named_rows(Default::default(), self.row_names.as_ref()));
        let most_strips = (most_lines / Self::LEAST_LINES).max(1);
        let mut lines = Vec::new();
        for strip in (self.placed)(columns.saturating_sub(margin), most_strips) {
            let title = if lines.is_empty() { &self.title } else { "" };
            lines.push(Line::muted(title));
            lines.extend(named_rows(strip_rows(&strip), self.row_names.as_ref()));
        }
        lines
    }
}
