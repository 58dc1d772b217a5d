//! The table in characters, a row at a time, so that any part of a large one can be drawn.

use std::ops::Range;

use crate::engine::{Cell, Op, Symbols};
use crate::explain::{Ink, Line, Narrator, Tone, width};
use crate::export::{Role, Spot};
use crate::lesson::Origin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// One line a row, with the arrows before each value.
    Compact,
    /// Arrows stand in the gaps between cells.
    Open { gap: usize, padding: usize, cell_lines: usize },
}

impl Spacing {
    pub const TEXTBOOK: Self = Self::Open { gap: 1, padding: 1, cell_lines: 1 };
}

/// The widest heading of each string. Long strings take time to measure, so keep it.
#[derive(Clone, Copy, Debug, Default)]
pub struct LabelWidths {
    pub x: usize,
    pub y: usize,
}

impl LabelWidths {
    pub fn of(narrator: Narrator, most: usize) -> Self {
        let widest = |symbols: &Symbols| {
            let plain = symbols.text().len() == symbols.len()
                && symbols.text().bytes().all(|b| (b' '..=b'~').contains(&b));
            let last = if plain { 0 } else { symbols.len() };
            (0..=last).map(|at| width(&narrator.label(symbols, at))).max().unwrap_or(1).min(most)
        };
        Self { x: widest(narrator.walk.problem().x()), y: widest(narrator.walk.problem().y()) }
    }
}

#[derive(Clone, Copy)]
pub struct Grid<'w> {
    narrator: Narrator<'w>,
    labels: LabelWidths,
    /// Whether rows and columns show their numbers.
    numbered: bool,
    /// The cell whose two symbols light up in the headings.
    pub compared: Option<Cell>,
    /// Paths and hits get brackets, for where there is no colour.
    pub bracketed: bool,
    compact: bool,
    gap: usize,
    padding: usize,
    cell_lines: usize,
    value_width: usize,
}

fn digits(number: usize) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

impl<'w> Grid<'w> {
    pub fn new(
        narrator: Narrator<'w>,
        labels: LabelWidths,
        spacing: Spacing,
        numbered: bool,
    ) -> Self {
        let walk = narrator.walk;
        let slots = [Op::Match, Op::Delete, Op::Insert, Op::Transpose]
            .map(|op| walk.recurrence().allows(op));
        let (gap, padding, cell_lines) = match spacing {
            Spacing::Compact if !walk.notation.show_arrows => (0, 1, 1),
            Spacing::Compact => (slots.into_iter().filter(|&used| used).count(), 1, 1),
            Spacing::Open { gap, padding, cell_lines } => (gap, padding, cell_lines),
        };
        let compact = spacing == Spacing::Compact;
        let grid = Self {
            narrator,
            labels,
            numbered,
            compared: None,
            bracketed: true,
            compact,
            gap,
            padding,
            cell_lines,
            value_width: 0,
        };
        grid.holding(walk.table().value_width())
    }

    /// With room for values this wide, and for the headings above them.
    pub fn holding(mut self, value_width: usize) -> Self {
        let number = if self.numbered { digits(self.narrator.walk.table().corner().j) } else { 0 };
        let heading = self.labels.y.max(number);
        self.value_width = self.value_width.max(value_width);
        self.gap = self.gap.max((heading + 1).saturating_sub(self.cell_width()));
        self
    }

    /// For a compact grid whose cells will have none.
    pub fn without_arrows(self) -> Self {
        Self { gap: 1, ..self }.holding(0)
    }

    fn cell_width(&self) -> usize {
        self.value_width + 2 * self.padding
    }

    pub fn pitch(&self) -> usize {
        self.gap + self.cell_width()
    }

    pub fn row_pitch(&self) -> usize {
        self.cell_lines + usize::from(!self.compact)
    }

    /// The lines of so many rows. The first has no arrows to a row before it.
    pub fn height_of(&self, rows: usize) -> usize {
        rows * self.row_pitch() - usize::from(!self.compact)
    }

    /// How many rows fit in so many lines, with the headings.
    pub fn rows_in(&self, lines: usize) -> usize {
        (lines + usize::from(!self.compact)).saturating_sub(self.heading_lines()) / self.row_pitch()
    }

    pub fn columns_in(&self, columns: usize) -> usize {
        columns.saturating_sub(self.margin()) / self.pitch()
    }

    fn number_width(&self) -> usize {
        if self.numbered { digits(self.narrator.walk.table().corner().i) + 1 } else { 0 }
    }

    /// The width of the row headings.
    pub fn margin(&self) -> usize {
        self.number_width() + self.labels.x + usize::from(self.gap == 0)
    }

    pub fn heading_lines(&self) -> usize {
        1 + usize::from(self.numbered)
    }

    fn heading_ink(&self, lit: bool) -> Ink {
        let op = self.compared.filter(|cell| lit && !cell.on_border());
        match op.map(|cell| Op::pairing(self.narrator.walk.problem().equal_at(cell))) {
            Some(op) => Tone::Op(op).filled(),
            None => if lit { Tone::Accent } else { Tone::Plain }.bold(),
        }
    }

    /// The column headings, from top to bottom.
    pub fn headings(&self, columns: Range<usize>) -> Vec<Line> {
        let row = |heading: &dyn Fn(usize) -> Line| {
            let mut line = Line::default().padded(self.margin());
            for j in columns.clone() {
                let heading =
                    heading(j).clipped(self.labels.y.max(self.pitch() - 1), self.narrator.words);
                // Centred on the last digit, as far as the cell's right edge allows.
                let after = self.padding.saturating_sub((heading.width().max(1) - 1) / 2);
                line.gap(self.pitch().saturating_sub(heading.width() + after));
                heading.0.iter().for_each(|piece| line.push(&piece.text, piece.ink));
                line.gap(after);
            }
            line
        };
        let ink = |j| self.heading_ink(self.compared.is_some_and(|cell| cell.j == j));
        let mut lines =
            Vec::from_iter(self.numbered.then(|| row(&|j| Line::of(j.to_string(), Tone::Muted))));
        lines.push(row(&|j| {
            Line::of(self.narrator.label(self.narrator.walk.problem().y(), j), ink(j))
        }));
        if self.narrator.walk.notation.origin == Origin::Bottom {
            lines.reverse();
        }
        lines
    }

    fn row_heading(&self, i: usize) -> Line {
        let ink = self.heading_ink(self.compared.is_some_and(|cell| cell.i == i));
        let label = Line::of(self.narrator.label(self.narrator.walk.problem().x(), i), ink);
        let number = if self.numbered {
            format!("{i:>0$} ", self.number_width() - 1)
        } else {
            String::new()
        };
        Line::of(number, Tone::Muted)
            .then(label.clipped(self.labels.x, self.narrator.words))
            .padded(self.margin())
    }

    /// Fills `room` columns, with the first of these arrows that the cell has at `place`.
    fn arrow(&self, line: &mut Line, spot: &Spot, ops: &[Op], place: usize, room: usize) {
        let Some(&op) = ops.iter().find(|&&op| spot.arrows.contains(op)) else {
            return line.gap(room);
        };
        line.gap(place);
        line.push(self.narrator.arrow(op), spot.arrow_ink(op));
        line.gap(room - place - 1);
    }

    fn value(&self, line: &mut Line, spot: &Spot) {
        let [open, close] = match spot.role {
            Role::Current => ['[', ']'],
            Role::Path if self.bracketed => ['[', ']'],
            Role::Hit => ['(', ')'],
            _ => [' ', ' '],
        };
        let blank = if self.narrator.words.ascii { "." } else { "·" };
        let text = if spot.role == Role::Blank { blank } else { &spot.text };
        let spaces = |count| std::iter::repeat_n(' ', count);
        let before = spaces(self.padding - 1 + self.value_width.saturating_sub(width(text)));
        let mut cell = String::with_capacity(2 * self.pitch());
        cell.extend(
            before.chain([open]).chain(text.chars()).chain([close]).chain(spaces(self.padding - 1)),
        );
        line.append(cell, spot.ink);
    }

    /// The lines of one row, from top to bottom. The arrows to row `i - 1` come with it,
    /// unless it is `outermost`: the row drawn next to the headings.
    pub fn row(&self, i: usize, spots: &[Spot], outermost: bool) -> Vec<Line> {
        let mut values = self.row_heading(i);
        for spot in spots {
            if self.compact {
                let order = [Op::Transpose, Op::Insert, Op::Delete, Op::Match, Op::Substitute];
                values.gap(self.gap.saturating_sub(spot.arrows.len()));
                for op in order.into_iter().filter(|&op| spot.arrows.contains(op)) {
                    values.push(self.narrator.arrow(op), spot.arrow_ink(op));
                }
            } else {
                self.arrow(&mut values, spot, &[Op::Insert], self.gap / 2, self.gap);
            }
            self.value(&mut values, spot);
        }
        let margin = || Line::default().padded(self.margin());
        let mut lines = vec![values];
        if self.cell_lines > 1 {
            let mut rim = margin();
            for spot in spots {
                rim.gap(self.gap);
                rim.push(" ".repeat(self.cell_width()), spot.ink);
            }
            lines = vec![rim.clone(), lines.remove(0), rim];
        }
        if !self.compact && !outermost {
            let mut arrows = margin();
            for spot in spots {
                self.arrow(&mut arrows, spot, &[Op::Match, Op::Substitute], self.gap / 2, self.gap);
                self.arrow(&mut arrows, spot, &[Op::Transpose], 0, self.padding);
                self.arrow(
                    &mut arrows,
                    spot,
                    &[Op::Delete],
                    self.value_width - 1,
                    self.value_width + self.padding,
                );
            }
            let above = self.narrator.walk.notation.origin == Origin::Top;
            lines.insert(if above { 0 } else { lines.len() }, arrows);
        }
        lines
    }

    /// Headings and rows together, in the order in which they are drawn.
    pub fn lines(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        spot: impl Fn(Cell) -> Spot,
    ) -> impl Iterator<Item = Line> {
        let bottom_up = self.narrator.walk.notation.origin == Origin::Bottom;
        let headings = self.headings(columns.clone());
        let [above, below] =
            if bottom_up { [Vec::new(), headings] } else { [headings, Vec::new()] };
        let (grid, first, end) = (*self, rows.start, rows.end);
        let body = rows.flat_map(move |place| {
            let i = if bottom_up { first + end - 1 - place } else { place };
            let spots: Vec<Spot> = columns.clone().map(|j| spot(Cell::new(i, j))).collect();
            grid.row(i, &spots, i == first)
        });
        above.into_iter().chain(body).chain(below)
    }
}
