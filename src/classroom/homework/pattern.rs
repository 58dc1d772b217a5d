//! What exercises are drawn from: the options that they share, their size and their symbols.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::engine::{Cell, Progress, Recurrence, Settings, Unit};
use crate::explain::{Locale, Refusal, say};
use crate::input::MATRICES;
use crate::lesson::{Example, Matrix, Options};
use crate::rule::ExerciseSize;
use crate::subjects::rules::RuleWorksheet;
use crate::subjects::strings::{Gaps, Material, Worksheet};
use crate::subjects::{Exercise, fill_table};

pub const STRING_LENGTHS: RangeInclusive<usize> = 2..=40;
const USUAL_ALPHABET: &str = "ACGT";

/// What the command line says of the exercises' strings.
pub struct DrawingFlags<'a> {
    /// With the word list that the strings are taken from, if there is one.
    pub options: &'a Options,
    pub alphabet: Option<&'a str>,
    pub gaps: Gaps,
    /// Of the messages.
    pub locale: Locale,
}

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

fn blank_percent(options: &Options) -> usize {
    options.blank_share.map_or(100, |share| share.percent)
}

/// What the flags ask for, or else the matrix's symbols, or else those of `own`.
fn material(
    flags: &DrawingFlags,
    options: &Options,
    settings: &Settings,
    own: &[String],
) -> Material {
    if let Some(words) = &flags.options.words {
        return Material::Words(words.listed().iter().map(|listed| listed.word.clone()).collect());
    }
    let builtin = match options.matrix {
        Some(Matrix::Builtin { name, .. }) => MATRICES.iter().find(|it| it.name == name),
        _ => None,
    };
    Material::Symbols(match (flags.alphabet, &settings.matrix) {
        (None, Some(_)) if let Some(builtin) = builtin => {
            builtin.letters.chars().map(String::from).collect()
        }
        (None, Some(matrix)) => {
            matrix.rows.iter().filter(|row| matrix.columns.contains(row)).cloned().collect()
        }
        (None, None) if !own.iter().all_equal() => own.to_vec(),
        (symbols, _) => {
            Unit::Grapheme.split(symbols.unwrap_or(USUAL_ALPHABET)).map(String::from).collect()
        }
    })
}

impl Pattern {
    pub fn of_rule(options: Options, size: ExerciseSize) -> Result<Self, Refusal> {
        let worksheet = RuleWorksheet::new(&options, blank_percent(&options), size)?;
        Ok(Self { options, source: Source::Rule(Box::new(worksheet)) })
    }

    /// `corner` gives the strings' lengths, and `own` the symbols of an example, if there is one.
    pub fn of_strings(
        options: Options,
        recurrence: Recurrence,
        corner: Cell,
        own: &[String],
        flags: &DrawingFlags,
    ) -> Self {
        let settings = options.settings(recurrence);
        let material = material(flags, &options, &settings, own);
        let blank_percent = blank_percent(&options);
        let worksheet = Worksheet { settings, material, corner, blank_percent, gaps: flags.gaps };
        Self { options, source: Source::Strings(worksheet) }
    }

    /// `count` exercises, which all differ.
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
