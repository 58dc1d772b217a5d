//! What exercises are drawn from: the options that they share, their size and their symbols.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::cli::Refusal;
use crate::cli::arguments::Arguments;
use crate::engine::{Progress, Settings, Unit};
use crate::explain::{Locale, say};
use crate::input::MATRICES;
use crate::lesson::{Example, Matrix, Options};
use crate::stepping::Exercise;
use crate::subjects::fill_table;
use crate::subjects::rules::RuleWorksheet;
use crate::subjects::strings::{Material, Worksheet};

pub const STRING_LENGTHS: RangeInclusive<usize> = 2..=40;
const USUAL_ALPHABET: &str = "ACGT";

pub struct Pattern {
    pub options: Options,
    pub source: Source,
}

pub enum Source {
    Strings(Worksheet),
    Rule(Box<RuleWorksheet>),
}

pub struct Drawn {
    pub exercises: Vec<Exercise>,
    /// How many should need a gap, and do not.
    pub gapless: usize,
}

pub fn blank_percent(options: &Options) -> usize {
    options.blank_share.map_or(100, |share| share.percent)
}

/// What the flags ask for, or else the matrix's symbols, or else those of `own`.
pub fn material(
    arguments: &Arguments,
    options: &Options,
    settings: &Settings,
    own: &[String],
) -> Material {
    if let Some(words) = &arguments.options.words {
        return Material::Words(words.listed().iter().map(|listed| listed.word.clone()).collect());
    }
    let builtin = match options.matrix {
        Some(Matrix::Builtin { name, .. }) => MATRICES.iter().find(|it| it.name == name),
        _ => None,
    };
    Material::Symbols(match (arguments.get::<String>("alphabet"), &settings.matrix) {
        (None, Some(_)) if let Some(builtin) = builtin => {
            builtin.letters.chars().map(String::from).collect()
        }
        (None, Some(matrix)) => {
            matrix.rows.iter().filter(|row| matrix.columns.contains(row)).cloned().collect()
        }
        (None, None) if !own.iter().all_equal() => own.to_vec(),
        (symbols, _) => Unit::Grapheme
            .split(symbols.map_or(USUAL_ALPHABET, String::as_str))
            .map(String::from)
            .collect(),
    })
}

impl Pattern {
    /// So many exercises, which all differ.
    pub fn draw(&self, count: usize, seed: u64, locale: Locale) -> Result<Drawn, Refusal> {
        match &self.source {
            Source::Strings(worksheet) => {
                let drawn = worksheet.exercises(count, seed).map_err(|why| why.message(locale))?;
                let gapless = drawn.iter().filter(|exercise| exercise.lacks_gap).count();
                let mut exercises = Vec::new();
                for exercise in drawn {
                    let example = Example::of(self.options.with_strings(&exercise.x, &exercise.y));
                    let walk = fill_table(example, &Progress::default())?;
                    exercises.push(Exercise { walk, blanks: exercise.blanks });
                }
                Ok(Drawn { exercises, gapless })
            }
            Source::Rule(worksheet) => match worksheet.exercises(count, seed)? {
                few if few.len() < count => {
                    Err(say!(locale, SheetTooFewInputs, n: few.len()).into())
                }
                exercises => Ok(Drawn { exercises, gapless: 0 }),
            },
        }
    }
}
