//! The ways in which a table can lie on a sheet, and the labels that each would have.

use crate::engine::{Cost, Symbols, Table};
use crate::explain::Words;
use crate::input::Field;

/// One string as it runs along a side of the sheet.
pub struct Axis {
    /// Positions in the string, in the order in which they are written.
    pub positions: Vec<usize>,
    pub labels: Vec<String>,
}

impl Axis {
    fn new(symbols: &Symbols, first: usize, reversed: bool) -> Self {
        let mut positions = Vec::from_iter(first..=symbols.len());
        if reversed {
            positions.reverse();
        }
        let label = |&at: &usize| {
            if at == 0 {
                String::new()
            } else {
                Field::folded(&Words::default().symbol(symbols.at(at)))
            }
        };
        Self { labels: positions.iter().map(label).collect(), positions }
    }

    pub fn len(&self) -> usize {
        self.positions.len()
    }

    pub fn symbols(&self) -> usize {
        self.positions.iter().filter(|&&position| position > 0).count()
    }

    pub fn names(&self, place: usize, field: &Field) -> bool {
        !self.labels[place].is_empty() && self.labels[place] == field.label
    }

    pub fn has(&self, field: &Field) -> bool {
        (0..self.len()).any(|place| self.names(place, field))
    }

    pub fn numbers(&self, place: usize, field: &Field) -> bool {
        [place, self.positions[place]]
            .iter()
            .any(|&number| field.number == Some(Cost::ONE * number))
    }

    /// Whether a row holds each symbol, in order.
    pub fn is_spelled_by(&self, row: &[Field]) -> bool {
        let places: Vec<usize> =
            (0..self.len()).filter(|&place| self.positions[place] > 0).collect();
        let whole =
            |run: &[Field]| places.iter().zip(run).all(|(&place, field)| self.names(place, field));
        !places.is_empty() && row.windows(places.len()).any(whole)
    }

    /// Whether a row's numbers are those of the places, and no others.
    pub fn is_numbered_by(&self, row: &[Field]) -> bool {
        let numbers = Vec::from_iter(row.iter().filter(|field| field.number.is_some()));
        numbers.len() == self.len()
            && numbers.iter().enumerate().all(|(place, field)| self.numbers(place, field))
    }
}

pub struct Orientation {
    pub down: Axis,
    pub across: Axis,
    pub transposed: bool,
    pub borders: bool,
}

pub fn orientations(table: &Table) -> impl Iterator<Item = Orientation> {
    (0..16u8).map(|bits| {
        let [transposed, upward, leftward, bare] = [0, 1, 2, 3].map(|bit| bits >> bit & 1 == 1);
        let (x, y) = (table.problem().x(), table.problem().y());
        let (down, across) = if transposed { (y, x) } else { (x, y) };
        let axis = |symbols, reversed| Axis::new(symbols, bare.into(), reversed);
        Orientation {
            down: axis(down, upward),
            across: axis(across, leftward),
            transposed,
            borders: !bare,
        }
    })
}

/// What a row would be, if it lay outside the table.
#[derive(Clone, Copy, PartialEq)]
pub enum Outside {
    Labels,
    /// Letters as labels would stand, but not these.
    OtherLabels,
    /// Empty, or the columns' numbers.
    Harmless,
    /// A title or a remark. What lies beyond it is no part of this table.
    Prose,
    Numbers,
}

impl Orientation {
    pub fn outside(&self, row: &[Field], is_last: bool) -> Outside {
        let numbers = row.iter().filter(|field| field.number.is_some()).count();
        let words = row
            .iter()
            .filter(|field| {
                field.number.is_none() && !field.is_blank && field.label.chars().count() > 2
            })
            .count();
        let numeric_labels =
            self.across.labels.iter().filter(|label| Cost::parse(label).is_ok()).count();
        if numbers <= numeric_labels && self.across.is_spelled_by(row) {
            Outside::Labels
        } else if words > 0
            && (numbers <= 2 * words
                || !row.iter().any(|field| field.number.is_none() && self.down.has(field)))
        {
            Outside::Prose
        } else if numbers == 0
            && row.iter().filter(|field| field.is_letter()).count()
                > self.across.symbols().max(3) - 1
        {
            Outside::OtherLabels
        } else if numbers == 1
            && self.across.len() > 2
            && row.iter().filter(|field| !field.text.is_empty()).count() == 1
            && is_last
        {
            // The answer, written under the table.
            Outside::Prose
        } else if numbers == 0 || self.across.is_numbered_by(row) {
            Outside::Harmless
        } else {
            Outside::Numbers
        }
    }
}
