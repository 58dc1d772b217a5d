//! A grid's rows: the cells, and the arrows between them.

use std::ops::Range;

use compact_str::CompactString;

use super::CharGrid;
use crate::explain::{ColourRole, Line, Piece, spaces, width};
use crate::stepping::{Arrow, CellId, CellLook, CellRole, Detour};

impl CharGrid<'_> {
    /// What stands between a cell and its neighbour in one direction.
    fn sign(&self, look: &CellLook, arrow: Arrow) -> Option<Piece> {
        if look.detour.as_ref().is_some_and(|detour| detour.toward == arrow) {
            let text = self.narrator.locale.sign(Detour::SIGN).into();
            return Some(Piece { text, style: Detour::STYLE });
        }
        let pointer = look.pointers.get(arrow)?;
        let text = self.narrator.arrow(pointer).into();
        Some(Piece { text, style: look.arrow_style(pointer) })
    }

    /// Fills `room` columns between cells. Cells of four numbers are boxed in by `rule`.
    fn between(&self, line: &mut Line, rule: &str, room: usize) {
        if self.quarter_width == 0 {
            return line.gap(room);
        }
        line.push(self.narrator.locale.sign(rule).repeat(room), ColourRole::Muted);
    }

    /// Fills `room` columns above a cell, with the arrow at `place` if the cell has it.
    fn arrow(&self, line: &mut Line, look: &CellLook, arrow: Arrow, place: usize, room: usize) {
        let Some(sign) = self.sign(look, arrow) else { return self.between(line, "─", room) };
        self.between(line, "─", place);
        line.0.push(sign);
        self.between(line, "─", room - place - 1);
    }

    /// Fills the gap before a cell, with `sign` in its middle. `beside` is the rule on either side.
    fn gap_sign(&self, line: &mut Line, sign: Option<Piece>, middle: &str, beside: &str) {
        self.between(line, beside, self.gap / 2);
        match sign {
            Some(sign) => line.0.push(sign),
            None => self.between(line, middle, 1),
        }
        self.between(line, beside, self.gap - self.gap / 2 - 1);
    }

    /// Over suffixes, the arrow in the gap before a cell is that of the cell before it.
    fn gap_arrow(&self, line: &mut Line, looks: &[CellLook], place: usize, arrow: Arrow) {
        if self.gap == 0 {
            return;
        }
        let owner = place.checked_sub(self.narrator.walk.notation().is_over_suffixes.into());
        let sign = owner.and_then(|owner| self.sign(&looks[owner], arrow));
        match arrow {
            Arrow::Diagonal => self.gap_sign(line, sign, "┼", "─"),
            _ => self.gap_sign(line, sign, "│", " "),
        }
    }

    /// One of a cell's sums, set to the right of its quarter.
    fn quarter(&self, line: &mut Line, sum: &Option<Piece>) {
        let room = self.quarter_width + 1;
        line.gap(room.saturating_sub(sum.as_ref().map_or(0, |it| width(&it.text))));
        line.0.extend(sum.clone());
    }

    /// The sums from the diagonal and from above, over the other sum and the value.
    fn sums_line(&self, looks: &[CellLook]) -> Line {
        let mut line = self.empty_margin();
        for look in looks {
            self.gap_sign(&mut line, None, "│", " ");
            self.quarter(&mut line, &look.sums[0]);
            self.quarter(&mut line, &look.sums[1]);
            line.gap(1);
        }
        line
    }

    /// A cell's arrows stand close to its own value, so that none is taken for its neighbour's.
    fn compact_cell(&self, line: &mut Line, look: &CellLook) {
        let from_left = Arrow::ALL.into_iter().rev();
        let signs = Vec::from_iter(from_left.filter_map(|arrow| self.sign(look, arrow)));
        let room = if signs.is_empty() { self.value_width } else { width(&look.text) };
        line.gap((self.gap + self.value_width).saturating_sub(signs.len() + room));
        line.0.extend(signs);
        self.value(line, look, room);
    }

    /// A cell's value, aligned right in `room` columns.
    fn value(&self, line: &mut Line, look: &CellLook, room: usize) {
        let [open, close] = match look.role {
            CellRole::Current => ["[", "]"],
            CellRole::Path if self.bracketed => ["[", "]"],
            CellRole::Hit => ["(", ")"],
            _ => [" ", " "],
        };
        let blank = if self.narrator.locale.ascii { "." } else { "·" };
        let text = if look.role == CellRole::Blank { blank } else { &look.text };
        let mut cell =
            CompactString::new(spaces(self.padding - 1 + room.saturating_sub(width(text))));
        for part in [open, text, close, &spaces(self.padding - 1)] {
            cell.push_str(part);
        }
        line.0.push(Piece { text: cell, style: look.style });
    }

    fn values_line(&self, i: usize, looks: &[CellLook]) -> Line {
        let mut line = self.row_heading(i);
        line.0.reserve(2 * looks.len());
        for (place, look) in looks.iter().enumerate() {
            if self.compact {
                self.compact_cell(&mut line, look);
                continue;
            }
            self.gap_arrow(&mut line, looks, place, Arrow::Left);
            if self.quarter_width > 0 {
                self.quarter(&mut line, &look.sums[2]);
                self.value(&mut line, look, self.quarter_width);
            } else {
                self.value(&mut line, look, self.value_width);
            }
        }
        if let Some(label) = Detour::row_label(looks).filter(|_| self.loss_width > 0) {
            line.push(format!(" {label}"), Detour::STYLE);
        }
        line
    }

    /// The line above and below the values of tall cells.
    fn rim_line(&self, looks: &[CellLook]) -> Line {
        let mut line = self.empty_margin();
        for look in looks {
            line.gap(self.gap);
            line.push(" ".repeat(self.cell_width()), look.style);
        }
        line
    }

    /// The arrows to the row before.
    fn arrows_line(&self, looks: &[CellLook]) -> Line {
        let mut line = self.empty_margin();
        line.0.reserve(2 * looks.len());
        let last_digit = self.value_width - 1;
        for (place, look) in looks.iter().enumerate() {
            self.gap_arrow(&mut line, looks, place, Arrow::Diagonal);
            self.arrow(&mut line, look, Arrow::Far, 0, self.padding);
            self.arrow(&mut line, look, Arrow::Up, last_digit, self.value_width + self.padding);
        }
        line
    }

    /// The lines of one row, from top to bottom. The arrows to row `i - 1` come with it,
    /// unless it is `outermost`: the row drawn next to the headings.
    fn row(&self, i: usize, looks: &[CellLook], outermost: bool) -> Vec<Line> {
        let values = self.values_line(i, looks);
        let mut lines = match self.cell_lines {
            1 => vec![values],
            2 => vec![self.sums_line(looks), values],
            _ => {
                let rim = self.rim_line(looks);
                vec![rim.clone(), values, rim]
            }
        };
        if !self.compact && !outermost {
            let place =
                if self.narrator.walk.notation().has_sources_below() { lines.len() } else { 0 };
            lines.insert(place, self.arrows_line(looks));
        }
        lines
    }

    /// Headings and rows together, in the order in which they are drawn.
    pub fn lines(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        look: impl Fn(CellId) -> CellLook,
    ) -> impl Iterator<Item = Line> {
        let notation = self.narrator.walk.notation();
        let bottom_up = notation.is_bottom_up();
        let headings = self.headings(columns.clone());
        let [above, below] =
            if bottom_up { [Vec::new(), headings] } else { [headings, Vec::new()] };
        let grid = *self;
        let Range { start: first, end } = rows;
        let outermost = if notation.is_over_suffixes { end.saturating_sub(1) } else { first };
        let body = rows.flat_map(move |place| {
            let i = if bottom_up { first + end - 1 - place } else { place };
            let cells = columns.clone().map(|j| CellId { layer: grid.layer, i, j });
            grid.row(i, &Vec::from_iter(cells.map(&look)), i == outermost)
        });
        above.into_iter().chain(body).chain(below)
    }
}
