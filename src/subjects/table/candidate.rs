//! One way to give a cell its value.

use crate::engine::Value;
use crate::explain::{ColourRole, Locale, TextStyle};
use crate::step::{CellId, Pointer};

#[derive(Clone, Debug)]
pub struct Candidate {
    /// What it does, such as "delete E".
    pub label: String,
    /// A shorter label for narrow lines, such as "deletion".
    pub short_label: String,
    /// `None` if it reads no cell.
    pub pointer: Option<Pointer>,
    /// The cells that it reads, in any layer.
    pub sources: Vec<CellId>,
    /// Its sum in this cell's numbers, such as "2 + 1".
    pub sum: String,
    /// The same with its constant parts worked out, if that is shorter.
    pub short_sum: Option<String>,
    pub total: Value,
    pub wins: bool,
    /// The chosen form of the recurrence lists it. If not, it is shown only when it wins.
    pub is_stated: bool,
}

impl Candidate {
    /// A candidate that reads no cell.
    pub fn new(label: String, sum: String, total: Value, wins: bool) -> Self {
        Self {
            short_label: label.clone(),
            label,
            pointer: None,
            sources: Vec::new(),
            sum,
            short_sum: None,
            total,
            wins,
            is_stated: true,
        }
    }

    /// The same, reading these cells. Without any, it has no pointer.
    pub fn reading(self, sources: Vec<CellId>, pointer: Option<Pointer>) -> Self {
        Self { pointer: pointer.filter(|_| !sources.is_empty()), sources, ..self }
    }

    /// `2 + 1 = 3`. A lone number needs no total.
    pub fn equation(&self, locale: Locale) -> String {
        match self.sum.contains(' ') {
            true => format!("{} = {}", self.sum, locale.value(&self.total)),
            false => self.sum.clone(),
        }
    }

    /// Bold for a winner, once that is revealed.
    pub fn style(&self, reveal: Reveal) -> TextStyle {
        self.colour().bold_if(self.is_shown_to_win(reveal))
    }

    pub fn is_shown_to_win(&self, reveal: Reveal) -> bool {
        self.wins && reveal == Reveal::Everything
    }

    pub fn colour(&self) -> ColourRole {
        self.pointer.map_or(ColourRole::Plain, Pointer::colour)
    }
}

/// How much of a cell's working is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reveal {
    Nothing,
    Sources,
    /// The sums, without their totals.
    Numbers,
    #[default]
    Everything,
}

impl Reveal {
    /// The value, or "?" while it is hidden.
    pub fn value(self, value: &Value, locale: Locale) -> String {
        if self == Self::Everything { locale.value(value) } else { "?".into() }
    }
}
