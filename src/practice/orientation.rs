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

    /// Whether a row holds a heading for each symbol, in order.
    pub fn heads(&self, row: &[Field], fits: fn(&Self, usize, &Field) -> bool) -> bool {
        let places: Vec<usize> =
            (0..self.len()).filter(|&place| self.positions[place] > 0).collect();
        let whole =
            |run: &[Field]| places.iter().zip(run).all(|(&place, field)| fits(self, place, field));
        !places.is_empty() && row.windows(places.len()).any(whole)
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
