//! The grid in the terminal's own letters, with scrollbars where it is larger than its pane.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Borders, ScrollbarOrientation, StatefulWidget, Widget};

use super::clicks::Clicks;
use super::pen::{Pen, length};
use super::plan::Plan;
use super::scrollbars::Bar;
use super::window::{LAYER_GAP, Window};
use crate::explain::{ColourRole, Line, Piece, is_simple};
use crate::step::{CellId, Grid};
use crate::tui::keys::Action;

pub struct TablePane<'a> {
    pub pen: Pen,
    pub grid: &'a Grid<'a>,
    pub plan: Plan<'a>,
    /// The sources of the current cell are filled, where the cells are large enough to carry it.
    pub is_strong: bool,
}

impl TablePane<'_> {
    /// A grid has thousands of short pieces. Those of one-column characters need no measuring.
    fn render_line(&self, line: &Line, row: Rect, buffer: &mut Buffer) {
        let mut x = row.x;
        for Piece { text, style } in &line.0 {
            let (style, room) = (self.pen.style(*style), usize::from(row.right() - x));
            if !text.chars().all(is_simple) {
                (x, _) = buffer.set_stringn(x, row.y, text, room, style);
                continue;
            }
            for c in text.chars().take(room) {
                buffer[(x, row.y)].set_char(c).set_style(style);
                x += 1;
            }
        }
    }

    fn render_cells(&self, window: &Window, buffer: &mut Buffer) {
        let mut chars = self.plan.chars;
        chars.layer = window.layer;
        chars.bracketed = false;
        let is_current = window.layer == self.grid.centre.layer;
        let style = if is_current { ColourRole::Plain.bold() } else { ColourRole::Muted.into() };
        let name = self.grid.labels.of_layer(window.layer);
        let look = |cell: CellId| {
            let look = (self.grid.look)(cell);
            if self.is_strong { look.strong() } else { look }
        };
        let cells = chars.lines(window.rows.clone(), window.columns.clone(), look);
        let lines = name.map(|name| Line::of(name, style)).into_iter().chain(cells);
        for (line, row) in lines.zip(window.area.rows()) {
            self.render_line(&line, row, buffer);
        }
    }

    /// They run along the cells, and not along the headings.
    fn render_scrollbars(&self, window: &Window, buffer: &mut Buffer) {
        let corner = self.grid.shape.corner_of(window.layer);
        let (pen, first, area) = (self.pen, window.first, window.area);
        let height = length(self.plan.chars.height_of(window.rows.len().max(1)));
        let width = length(window.columns.len()) * window.pitch.width;
        let from_top = match window.is_bottom_up {
            true => corner.i + 1 - window.rows.end..corner.i + 1 - window.rows.start,
            false => window.rows.clone(),
        };
        let beside = Rect { y: first.y, height, ..area }.intersection(area);
        Bar::new(pen, from_top, corner.i + 1).render(beside, buffer);
        let drawn =
            length(self.plan.chars.title_lines() + self.plan.chars.heading_lines()) + height;
        let under = Rect::new(first.x, area.y + drawn, width, 1).intersection(area);
        Bar::new(pen, window.columns.clone(), corner.j + 1)
            .at(ScrollbarOrientation::HorizontalBottom)
            .render(under, buffer);
    }
}

impl StatefulWidget for TablePane<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        for window in self.plan.tiling.windows(&self.plan.chars, self.grid, area) {
            if window.area.x > area.x {
                let x = window.area.x.saturating_sub(LAYER_GAP.width);
                let rule = Rect { x, width: 1, ..window.area }.intersection(area);
                self.pen.block(Borders::LEFT).render(rule, buffer);
            }
            self.render_cells(&window, buffer);
            self.render_scrollbars(&window, buffer);
            clicks.add(window.area, move |at| window.cell_at(at).map(Action::InspectCell));
        }
    }
}
