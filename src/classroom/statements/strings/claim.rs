//! One thing that a student states, and whether it is right.

use crate::classroom::statements::{Statement, StatementKind};
use crate::engine;
use crate::engine::{Cost, Family};
use crate::explain::{Locale, say};
use crate::lesson::Cause;
use crate::stepping::StringKey;
use crate::stepping::facts::number;

pub enum Claim {
    /// The distance, length or score.
    Result(Cost),
    /// A longest common subsequence or substring.
    Common(String),
    /// With its cost or score, if it can be placed in the table.
    Alignment(Option<Cost>),
    /// Letters that do not turn X into Y.
    ImpossibleAlignment(engine::Error),
    /// Two rows that are not X and Y.
    MisspelledAlignment,
}

pub struct MarkedClaim {
    pub line: usize,
    /// How many of the file's rows it takes.
    pub rows: usize,
    pub claim: Claim,
    pub is_right: bool,
}

impl MarkedClaim {
    fn remark(&self, key: &StringKey, locale: Locale) -> String {
        let best = key.table().result();
        match (&self.claim, self.is_right) {
            (Claim::Result(_), true) => say!(locale, StatedResultRight),
            (Claim::Result(given), false) => say!(locale, StatedResultWrong, given, best),
            (Claim::Common(text), true) => {
                say!(locale, StatedCommonRight, text: locale.quote(text))
            }
            (Claim::Common(text), false) => {
                say!(locale, StatedCommonWrong, text: locale.quote(text), best)
            }
            (_, true) => say!(locale, StatedAlignmentRight),
            (Claim::Alignment(Some(value)), _) if key.recurrence().family == Family::Costs => {
                say!(locale, StatedAlignmentCosts, value, best)
            }
            (Claim::Alignment(Some(value)), _) => say!(locale, StatedAlignmentScores, value, best),
            (Claim::Alignment(None), _) => say!(locale, StatedAlignmentWrong),
            (Claim::MisspelledAlignment, _) => say!(locale, StatedAlignmentMisspelled),
            (Claim::ImpossibleAlignment(error), _) => {
                let why = locale.error(&Cause::from(error.clone()).into());
                say!(locale, StatedAlignmentImpossible, why)
            }
        }
    }

    /// The claim as a statement for the marker.
    pub fn told(self, key: &StringKey, locale: Locale) -> Statement {
        let (kind, given) = match &self.claim {
            Claim::Result(value) => (StatementKind::Result, number(value)),
            Claim::Common(text) => (StatementKind::Solution, text.as_str().into()),
            Claim::Alignment(Some(value)) => (StatementKind::Alignment, number(value)),
            _ => (StatementKind::Alignment, serde_json::Value::Null),
        };
        let remark = self.remark(key, locale);
        Statement { kind, line: self.line, rows: self.rows, given, is_right: self.is_right, remark }
    }
}
