//! Enumerates and counts a table's optimal solutions.

use std::collections::HashSet;
use std::iter;

use dashu_int::IBig;

use super::{Direction, Interrupted, Path, Progress, SolutionKind, Traceback, subsequences};

impl Traceback {
    /// The next or previous solution of this recurrence's kind, wrapping round.
    pub fn neighbour(&self, path: &Path, direction: Direction) -> Path {
        match self.kind() {
            SolutionKind::Alignment => self.neighbour_alignment(path, direction),
            SolutionKind::Occurrence => self.path_from(self.neighbour_end(path.end, direction)),
            SolutionKind::Subsequence => subsequences::neighbour(self, path, direction),
        }
    }

    fn cycle_from_preferred(&self, next: impl Fn(&Path) -> Path) -> impl Iterator<Item = Path> {
        let first = self.preferred();
        iter::successors(first.clone(), move |path| {
            Some(next(path)).filter(|path| Some(path) != first.as_ref())
        })
    }

    /// Every optimal alignment, the preferred one first.
    pub fn alignments(&self) -> impl Iterator<Item = Path> {
        self.cycle_from_preferred(|path| self.neighbour_alignment(path, Direction::Next))
    }

    /// The symbols of X that a path matches, written as a string.
    pub fn common_text(&self, path: &Path) -> String {
        let x = self.table().problem().x();
        let mut symbols = Vec::from_iter(path.matches().map(|cell| x.at(cell.i)));
        if self.table().problem().is_over_suffixes {
            symbols.reverse();
        }
        symbols.join(x.unit().separator())
    }

    pub fn common_strings(&self, most: usize) -> Vec<String> {
        let mut strings = self.common_strings_in_turn(most);
        strings.sort();
        strings
    }

    /// Up to `most` distinct longest common subsequences or substrings, the preferred one first.
    pub fn common_strings_in_turn(&self, most: usize) -> Vec<String> {
        let x = self.table().problem().x();
        let mut seen = HashSet::new();
        self.cycle_from_preferred(|path| self.neighbour(path, Direction::Next))
            .filter(|path| seen.insert(path.matches().map(|c| x.id(c.i)).collect::<Vec<_>>()))
            .take(most)
            .map(|path| self.common_text(&path))
            .collect()
    }

    /// How many different answers `neighbour` goes through.
    pub fn count_solutions(&self, progress: &Progress) -> Result<IBig, Interrupted> {
        match self.kind() {
            SolutionKind::Alignment => self.count_alignments(progress),
            SolutionKind::Subsequence => self.count_subsequences(progress),
            SolutionKind::Occurrence => Ok(self.ends().len().into()),
        }
    }
}
