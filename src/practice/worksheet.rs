//! Exercises from a seed. A seed must give the same sheet in every release, so nothing here may
//! change the order or the number of its draws.

use std::collections::BTreeSet;

use crate::engine::{Cell, Problem, Progress, Reach, Settings, Table};
use crate::explain::{Words, say};
use crate::lesson::{Options, Walkthrough};

/// Draws that give nothing new, one after another, before the material counts as used up.
const PATIENCE: usize = 20_000;

/// SplitMix64. A crate's generator would be free to change its sequence.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(mixed ^ (mixed >> 31)) * bound as u128) >> 64) as usize
    }
}

/// What the strings are made of.
pub enum Material {
    Symbols(Vec<String>),
    Words(Vec<String>),
}

pub struct Worksheet {
    pub settings: Settings,
    pub material: Material,
    /// The last cell of each table, which gives the two lengths.
    pub corner: Cell,
    pub blank_percent: usize,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Exercise {
    pub x: String,
    pub y: String,
    /// Row by row.
    pub blanks: Vec<bool>,
}

#[derive(Debug)]
pub enum Shortage {
    NoWordsOfLength(usize),
    TooFew { found: usize },
    Refused(crate::engine::Error),
}

impl Shortage {
    pub fn message(self, words: Words) -> String {
        match self {
            Self::NoWordsOfLength(length) => say!(words, SheetNoWords, length),
            Self::TooFew { found } => say!(words, SheetTooFew, n: found),
            Self::Refused(error) => words.error(&crate::lesson::Cause::from(error).into()),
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
            Err(Shortage::NoWordsOfLength(length))
        } else {
            Ok((Vec::from_iter(pool), draws))
        }
    }

    /// It has a match, and a tie and a transposition if its recurrence can have them.
    fn is_instructive(&self, table: &Table, needs_swap: bool) -> bool {
        let (problem, recurrence) = (table.problem(), self.settings.recurrence);
        let has = |test: &dyn Fn(Cell) -> bool| problem.cells().any(test);
        table.corner() == self.corner
            && has(&|cell| problem.equal_at(cell))
            && (!recurrence.has(Reach::Up) || has(&|cell| table.pointers(cell).len() > 1))
            && (!needs_swap
                || has(&|cell| table.pointers(cell).contains(crate::engine::Op::Transpose)))
    }

    fn blanks(&self, problem: &Problem, random: &mut Random) -> Vec<bool> {
        let mut cells: Vec<Cell> = problem.cells().collect();
        let mut blanks = vec![false; problem.area()];
        let wanted = (cells.len() * self.blank_percent).div_ceil(100);
        for _ in 0..wanted {
            let cell = cells.swap_remove(random.below(cells.len()));
            blanks[cell.index_in(self.corner)] = true;
        }
        blanks
    }

    /// A longer sheet from one seed begins with the shorter one, whatever the share of blanks.
    pub fn exercises(&self, count: usize, seed: u64) -> Result<Vec<Exercise>, Shortage> {
        let (mut for_strings, mut for_blanks) = (Random(seed), Random(!seed));
        let pools = [self.pool(self.corner.i)?, self.pool(self.corner.j)?];
        let swaps = self.settings.recurrence.allows(crate::engine::Op::Transpose);
        let (mut exercises, mut tried, mut idle) = (Vec::new(), BTreeSet::new(), 0);
        while exercises.len() < count {
            idle += 1;
            if idle > PATIENCE {
                return Err(Shortage::TooFew { found: exercises.len() });
            }
            let [x, y] = pools.each_ref().map(|(pool, draws)| {
                Vec::from_iter((0..*draws).map(|_| pool[for_strings.below(pool.len())]))
                    .join(self.settings.unit.separator())
            });
            if x == y || tried.contains(&[x.clone(), y.clone()]) {
                continue;
            }
            let problem = Problem::new(&x, &y, &self.settings).map_err(Shortage::Refused)?;
            let table = Table::fill(problem, &Progress::default()).map_err(Shortage::Refused)?;
            // A transposition is wanted, but some material and costs never give one.
            if self.is_instructive(&table, swaps && idle < PATIENCE / 40) {
                tried.insert([x.clone(), y.clone()]);
                exercises.push(Exercise {
                    x,
                    y,
                    blanks: self.blanks(table.problem(), &mut for_blanks),
                });
                idle = 0;
            }
        }
        Ok(exercises)
    }
}

impl Exercise {
    /// These strings under the rules of `base`, without what was about its own strings.
    pub fn options(&self, base: &Options) -> Options {
        let (x, y) = (Some(self.x.clone()), Some(self.y.clone()));
        Options {
            x,
            y,
            from: None,
            alignment: None,
            step: None,
            blank: None,
            start: None,
            ..base.clone()
        }
    }
}

/// A problem like this one: the same rules and symbols, and about the same size.
pub fn another_problem(walk: &Walkthrough) -> Option<Options> {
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
    let worksheet = Worksheet {
        settings: options.settings(problem.recurrence),
        material: Material::Symbols(Vec::from_iter(symbols)),
        corner: Cell::new(i.clamp(3, 7), j.clamp(3, 9)),
        blank_percent: 0,
    };
    let seed = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0);
    Some(worksheet.exercises(1, seed).ok()?.first()?.options(&options))
}
