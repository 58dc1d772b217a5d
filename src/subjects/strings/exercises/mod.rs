//! Exercises from a seed. A seed must give the same sheet in every release, so nothing here may
//! change the order or the number of its draws.
//!
//! A [`Worksheet`] says what to draw from, and gives each [`Exercise`], or a [`Shortage`] if there
//! are too few.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::StringTable;
use crate::engine::{
    Cell, GapLayer, Op, Preference, Problem, Progress, Random, Reach, Settings, Table, Traceback,
};
use crate::explain::{Locale, say};
use crate::lesson::Options;

/// Draws that give nothing new, one after another, before the material counts as used up.
const PATIENCE: usize = 20_000;
/// The same for a transposition, which some material and costs never give.
const SWAP_PATIENCE: usize = PATIENCE / 40;

/// What the strings are made of.
pub enum Material {
    Symbols(Vec<String>),
    Words(Vec<String>),
}

/// Whether an exercise may have an optimal alignment along the plain diagonal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gaps {
    Any,
    /// Not if the recurrence, the lengths and the weights allow exercises that need a gap.
    Needed,
}

pub struct Worksheet {
    pub settings: Settings,
    pub material: Material,
    /// The last cell of each table, which gives the two lengths.
    pub corner: Cell,
    pub blank_percent: usize,
    pub gaps: Gaps,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Exercise {
    pub x: String,
    pub y: String,
    /// Row by row.
    pub blanks: Vec<bool>,
    /// It should need a gap, but no more exercises that do were found.
    pub lacks_gap: bool,
}

#[derive(Debug)]
pub enum Shortage {
    NoWordsOfLength(usize),
    TooFew { found: usize },
    Refused(crate::engine::Error),
}

impl Shortage {
    pub fn message(self, locale: Locale) -> String {
        match self {
            Self::NoWordsOfLength(length) => say!(locale, SheetNoWords, length),
            Self::TooFew { found } => say!(locale, SheetTooFew, n: found),
            Self::Refused(error) => locale.error(&crate::lesson::Cause::from(error).into()),
        }
    }
}

impl Worksheet {
    /// What a string of this length is drawn from, and how many draws make one.
    fn pool(&self, length: usize) -> Result<(Vec<&str>, usize), Shortage> {
        let (pool, draws): (BTreeSet<&str>, _) = match &self.material {
            Material::Symbols(symbols) => (symbols.iter().map(String::as_str).collect(), length),
            Material::Words(words) => {
                let fits = |word: &&str| self.settings.unit.split(word).count() == length;
                (words.iter().map(String::as_str).filter(fits).collect(), 1)
            }
        };
        if pool.is_empty() {
            return Err(Shortage::NoWordsOfLength(length));
        }
        Ok((Vec::from_iter(pool), draws))
    }

    /// It has a match, and a tie and a transposition if its recurrence can have them.
    fn is_instructive(&self, table: &Table, needs_swap: bool) -> bool {
        let (problem, recurrence) = (table.problem(), self.settings.recurrence);
        let has = |test: &dyn Fn(Cell) -> bool| problem.cells().any(test);
        table.corner() == self.corner
            && has(&|cell| problem.equal_at(cell))
            && (!recurrence.has(Reach::Up) || has(&|cell| table.pointers(cell).len() > 1))
            && (!needs_swap || has(&|cell| table.pointers(cell).contains(Op::Transpose)))
    }

    fn blanks(&self, problem: &Problem, random: &mut Random) -> Vec<bool> {
        let mut cells: Vec<Cell> = problem.cells().collect();
        let mut blanks = vec![false; problem.area()];
        let wanted = (cells.len() * self.blank_percent).div_ceil(100);
        for _ in 0..wanted {
            let cell = cells.swap_remove(random.below(cells.len()));
            blanks[problem.as_written(cell).index_in(self.corner)] = true;
        }
        blanks.repeat(if problem.gap_open.is_some() { GapLayer::ALL.len() } else { 1 })
    }

    fn table(&self, x: &str, y: &str) -> Result<Arc<Table>, Shortage> {
        let problem = Problem::new(x, y, &self.settings).map_err(Shortage::Refused)?;
        Table::fill(problem, &Progress::default()).map(Arc::new).map_err(Shortage::Refused)
    }

    /// A longer sheet from one seed begins with the shorter one, whatever the share of blanks.
    pub fn exercises(&self, count: usize, seed: u64) -> Result<Vec<Exercise>, Shortage> {
        let mut for_strings = Random(seed);
        let mut for_blanks = Random(!seed);
        let pools = [self.pool(self.corner.i)?, self.pool(self.corner.j)?];
        let swaps = self.settings.recurrence.allows(Op::Transpose);
        let wants_gap = self.gaps == Gaps::Needed && self.settings.recurrence.has(Reach::Up);
        let mut seeks_gap = wants_gap;
        let mut exercises = Vec::new();
        let mut taken = BTreeSet::new();
        let mut idle_draws = 0;
        while exercises.len() < count {
            idle_draws += 1;
            if idle_draws > PATIENCE {
                if !seeks_gap {
                    return Err(Shortage::TooFew { found: exercises.len() });
                }
                seeks_gap = false;
                idle_draws = 1;
            }
            let [x, y] = pools.each_ref().map(|(pool, draws)| {
                let symbols = (0..*draws).map(|_| pool[for_strings.below(pool.len())]);
                Vec::from_iter(symbols).join(self.settings.unit.separator())
            });
            if x == y || taken.contains(&[x.clone(), y.clone()]) {
                continue;
            }
            let table = self.table(&x, &y)?;
            if !self.is_instructive(&table, swaps && idle_draws < SWAP_PATIENCE)
                || wastes_free_ends(&table)
            {
                continue;
            }
            let lacks_gap = wants_gap && !needs_gap(&table);
            if lacks_gap && seeks_gap {
                continue;
            }
            taken.insert([x.clone(), y.clone()]);
            let blanks = self.blanks(table.problem(), &mut for_blanks);
            exercises.push(Exercise { x, y, blanks, lacks_gap });
            idle_draws = 0;
        }
        Ok(exercises)
    }
}

/// With free ends, the best alignment of random strings is often empty or nearly so.
fn wastes_free_ends(table: &Arc<Table>) -> bool {
    const WANTED_MATCHES: usize = 2;
    if table.problem().free_ends.is_empty() {
        return false;
    }
    let corner = table.corner();
    let wanted = WANTED_MATCHES.min(corner.i.min(corner.j) / 2);
    let first = usual_traceback(table).and_then(|it| it.alignments().next());
    first.is_none_or(|path| path.matches().count() < wanted)
}

fn needs_gap(table: &Arc<Table>) -> bool {
    usual_traceback(table).is_some_and(|it| it.needs_gap())
}

fn usual_traceback(table: &Arc<Table>) -> Option<Traceback> {
    Traceback::new(table.clone(), Preference::default(), None, None).ok()
}

/// A problem like this one: the same rules and symbols, and about the same size.
pub fn another_problem(walk: &StringTable) -> Option<Options> {
    const SYMBOLS: usize = 5;
    let (problem, options) = (walk.problem(), walk.options().applicable());
    let both = || problem.x().iter().zip(problem.y().iter()).flat_map(|(x, y)| [x, y]);
    let mut symbols = BTreeSet::new();
    for symbol in
        both().take(100).chain(["A", "C", "G"].into_iter().filter(|_| !problem.has_matrix()))
    {
        symbols.extend((symbols.len() < SYMBOLS).then(|| symbol.to_owned()));
    }
    let Cell { i, j } = problem.corner();
    let rows = i.clamp(3, 7);
    let columns = if options.band.is_some() { rows } else { j.clamp(3, 9) };
    let worksheet = Worksheet {
        settings: options.settings(problem.recurrence),
        material: Material::Symbols(Vec::from_iter(symbols)),
        corner: Cell::new(rows, columns),
        blank_percent: 0,
        gaps: Gaps::Any,
    };
    let seed = Random::unseeded().0;
    let exercise = worksheet.exercises(1, seed).ok()?.pop()?;
    Some(options.with_strings(&exercise.x, &exercise.y))
}

#[cfg(test)]
mod tests;
