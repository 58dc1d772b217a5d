//! The indices and symbols beside and above a grid.

use std::ops::Range;

use super::CharGrid;
use crate::engine::Side;
use crate::explain::{ColourRole, Line};

impl CharGrid<'_> {
    /// One heading in its column: centred on the last digit, as far as the cell's right edge allows.
    fn add_heading(&self, line: &mut Line, heading: Line) {
        let heading = heading.clipped(self.labels.y.max(self.pitch() - 1), self.grid.locale);
        let after = self.padding.saturating_sub((heading.width().max(1) - 1) / 2);
        line.gap(self.pitch().saturating_sub(heading.width() + after));
        for piece in &heading.0 {
            line.push(&piece.text, piece.style);
        }
        line.gap(after);
    }

    /// The column headings, from top to bottom.
    pub fn headings(&self, columns: Range<usize>) -> Vec<Line> {
        let shape = self.shape();
        let is_numbered = self.number_widths.y > 0;
        let corner = Line::muted(shape.axis_names(self.layer)).padded(self.margin());
        let [mut numbers, mut symbols] =
            if is_numbered { [corner, self.empty_margin()] } else { [Line::default(), corner] };
        for j in columns {
            let style = self.grid.heading_style(self.layer, Side::Y, j);
            let symbol = Line::of(self.grid.labels.of(self.layer, Side::Y, j), style);
            self.add_heading(&mut symbols, symbol);
            if is_numbered {
                let number = Line::muted(shape.number(self.layer, Side::Y, j));
                self.add_heading(&mut numbers, number);
            }
        }
        let mut lines = if is_numbered { vec![numbers, symbols] } else { vec![symbols] };
        if self.grid.notation().is_bottom_up() {
            lines.reverse();
        }
        lines
    }

    pub(super) fn empty_margin(&self) -> Line {
        Line::default().padded(self.margin())
    }

    pub(super) fn row_heading(&self, i: usize) -> Line {
        let shape = self.shape();
        let style = self.grid.heading_style(self.layer, Side::X, i);
        let label = Line::of(self.grid.labels.of(self.layer, Side::X, i), style);
        let label = label.clipped(self.labels.x, self.grid.locale);
        let mut line = Line::default();
        if self.number_widths.x > 0 {
            let number = shape.number(self.layer, Side::X, i);
            line.push(format!("{number:>0$} ", self.number_widths.x), ColourRole::Muted);
        } else if shape.index_width(Side::X) == 0 {
            // Indices line up at their last digit.
            line.gap(self.labels.x - label.width());
        }
        line.then(label).padded(self.margin())
    }
}
