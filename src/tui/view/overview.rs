//! The whole of a layer from afar: its values as shades, with the path and the current cell.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position, Rect, Size};
use ratatui::text::{self, Span};
use ratatui::widgets::{StatefulWidget, Widget};

use super::clicks::Clicks;
use super::pen::{Pen, centred, length};
use crate::engine::{Side, Value};
use crate::explain::{ColourRole, Line, say, width};
use crate::step::{CellId, CellRole, Grid};
use crate::tui::keys::Action;
use crate::tui::theme::SHADES;

/// A character is about twice as high as it is wide.
const ASPECT: usize = 2;
/// The most lines that one row is stretched to.
const MOST_ROW_LINES: usize = 3;
/// A table that is far wider than high, or the reverse, is not drawn thinner than this.
const LEAST_SIDE: usize = 8;
/// Enough to leave no gap in a path across any window.
const MOST_LANDMARKS: usize = 1000;

/// Which cell each character stands for, and the reverse.
#[derive(Clone, Copy)]
struct MapScale {
    area: Rect,
    corner: CellId,
    is_bottom_up: bool,
}

impl MapScale {
    /// In the table's own proportions, as far as both sides stay easy to see.
    fn within(room: Rect, corner: CellId, is_bottom_up: bool) -> Self {
        let (rows, columns) = (corner.i + 1, corner.j + 1);
        let (most_width, most_height) = (usize::from(room.width), usize::from(room.height));
        let height = most_height
            .min(rows * MOST_ROW_LINES)
            .min((most_width * rows / (ASPECT * columns)).max(rows.min(LEAST_SIDE)));
        let least_columns = if ASPECT * columns <= most_width { columns } else { LEAST_SIDE };
        let width = most_width.min((ASPECT * columns * height / rows).max(ASPECT * least_columns));
        // Where a cell has several characters, each has as many.
        let even =
            |room: usize, count: usize| if room >= count { room - room % count } else { room };
        let size = Size::new(length(even(width, columns)), length(even(height, rows)));
        Self { area: Rect { y: room.y, ..centred(room, size) }, corner, is_bottom_up }
    }

    fn cell_at(self, at: Position) -> CellId {
        let middle = |offset: u16, size: u16, last: usize| {
            (2 * usize::from(offset) + 1) * (last + 1) / (2 * usize::from(size))
        };
        let row = middle(at.y - self.area.y, self.area.height, self.corner.i);
        let i = if self.is_bottom_up { self.corner.i - row } else { row };
        CellId { i, j: middle(at.x - self.area.x, self.area.width, self.corner.j), ..self.corner }
    }

    /// At least one character.
    fn area_of(self, cell: CellId) -> Rect {
        let span = |place: usize, size: u16, last: usize| {
            let [first, end] =
                [place, place + 1].map(|it| length(it * usize::from(size) / (last + 1)));
            [first, (end - first).max(1)]
        };
        let row = if self.is_bottom_up { self.corner.i - cell.i } else { cell.i };
        let [y, height] = span(row, self.area.height, self.corner.i);
        let [x, width] = span(cell.j, self.area.width, self.corner.j);
        Rect::new(self.area.x + x, self.area.y + y, width, height).intersection(self.area)
    }
}

pub struct Overview<'a> {
    pub pen: Pen,
    pub grid: &'a Grid<'a>,
}

impl Overview<'_> {
    /// Gives the least and the greatest value that it has drawn.
    fn render_shades(&self, scale: MapScale, buffer: &mut Buffer) -> Option<[Value; 2]> {
        let values =
            Vec::from_iter(scale.area.positions().map(|at| (self.grid.value)(scale.cell_at(at))));
        // Shades go by rank, which suits any kind of value, and uses them all.
        let mut ranked = Vec::from_iter(values.iter().flatten().cloned());
        ranked.sort_unstable();
        ranked.dedup();
        let blank = self.pen.locale.sign("·");
        for (at, value) in scale.area.positions().zip(values) {
            let rank = value.and_then(|value| ranked.binary_search(&value).ok());
            if let Some(rank) = rank {
                let (sign, style) =
                    self.pen.theme.shade(rank * (SHADES - 1) / (ranked.len() - 1).max(1));
                buffer[at].set_symbol(&self.pen.locale.sign(sign)).set_style(style);
            } else if (self.grid.exists)(scale.cell_at(at)) {
                buffer[at].set_symbol(&blank).set_style(self.pen.style(ColourRole::Faint));
            }
        }
        Some([ranked.first()?.clone(), ranked.last()?.clone()])
    }

    /// Each symbol, on a side that has room for all. Otherwise the first and the last index.
    fn render_headings(&self, scale: MapScale, side: Side, buffer: &mut Buffer) {
        let (labels, map, corner) = (&self.grid.labels, scale.area, scale.corner);
        let (shape, last) = (self.grid.shape, corner.along(side));
        let room = if side == Side::X { map.height } else { map.width };
        let has_symbols = shape.has_symbol_headings() && last < room.into() && labels.widest() == 1;
        for index in (0..=last).step_by(if has_symbols { 1 } else { last.max(1) }) {
            let text = match has_symbols {
                true => labels.of(corner.layer, side, index),
                false => shape.number(corner.layer, side, index),
            };
            let columns = length(width(&text));
            let (x, y) = match side {
                Side::X => (
                    map.x.saturating_sub(columns + 1),
                    scale.area_of(CellId { i: index, ..corner }).y,
                ),
                Side::Y => (
                    scale
                        .area_of(CellId { j: index, ..corner })
                        .x
                        .min(map.right().saturating_sub(columns)),
                    map.y.saturating_sub(1),
                ),
            };
            self.pen.render([Line::muted(text)], Rect::new(x, y, columns, 1), buffer);
        }
    }

    /// Gives the roles that it has drawn.
    fn render_landmarks(&self, scale: MapScale, buffer: &mut Buffer) -> Vec<CellRole> {
        let mut roles = Vec::new();
        let landmarks = (self.grid.landmarks)(MOST_LANDMARKS);
        for cell in landmarks.into_iter().filter(|it| it.layer == scale.corner.layer) {
            let look = (self.grid.look)(cell);
            let Some(sign) = sign_of(look.role) else { continue };
            let area = scale.area_of(cell);
            let style = self.pen.style(look.style.colour.filled());
            for at in area.positions() {
                buffer[at].reset();
                buffer[at].set_style(style);
            }
            Span::styled(self.pen.locale.sign(sign), style)
                .render(centred(area, Size::new(1, 1)), buffer);
            roles.extend(Some(look.role).filter(|role| !roles.contains(role)));
        }
        roles
    }

    fn legend(&self, [least, greatest]: [Value; 2], roles: &[CellRole]) -> text::Line<'static> {
        let (pen, locale) = (self.pen, self.pen.locale);
        let mut legend = pen.line(Line::plain(locale.value(&least) + " "));
        for (sign, style) in (0..SHADES).step_by(2).map(|level| pen.theme.shade(level)) {
            legend.push_span(Span::styled(locale.sign(sign), style));
        }
        let mut rest = Line::plain(format!(" {}", locale.value(&greatest)));
        let names = [
            (CellRole::Current, say!(locale, OverviewCurrent)),
            (CellRole::Path, say!(locale, OverviewPath)),
            (CellRole::Hit, say!(locale, OverviewHit)),
        ];
        for (role, name) in names.into_iter().filter(|(role, _)| roles.contains(role)) {
            let sign = locale.sign(sign_of(role).unwrap_or_default());
            rest.push(format!("  {sign} {name}"), ColourRole::Muted);
        }
        legend.extend(pen.line(rest));
        legend
    }
}

fn sign_of(role: CellRole) -> Option<&'static str> {
    match role {
        CellRole::Current => Some("◆"),
        CellRole::Path => Some("●"),
        CellRole::Hit => Some("▲"),
        CellRole::Plain | CellRole::Blank | CellRole::Source => None,
    }
}

impl StatefulWidget for Overview<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let (shape, locale) = (self.grid.shape, self.pen.locale);
        let corner = shape.corner_of(self.grid.centre.layer);
        let [title, _, room, _] =
            area.layout(&Layout::vertical([Length(1), Length(1), Fill(1), Length(1)]));
        let margin = length(shape.index_width(Side::X) + 1);
        let [_, room] = room.layout(&Layout::horizontal([Length(margin), Fill(1)]));
        let scale = MapScale::within(room, corner, shape.notation.is_bottom_up());
        let name = shape.layer_name(corner.layer).map(|name| name + ": ").unwrap_or_default();
        let size = name + &say!(locale, OverviewTitle, rows: corner.i + 1, columns: corner.j + 1);
        self.pen.line(Line::muted(size)).centered().render(title, buffer);
        if scale.area.is_empty() {
            return;
        }
        [Side::X, Side::Y].into_iter().for_each(|side| self.render_headings(scale, side, buffer));
        let range = self.render_shades(scale, buffer);
        let roles = self.render_landmarks(scale, buffer);
        // Where there is a line to spare, the legend's shades do not touch the table's.
        let under = Rect { y: room.bottom().min(scale.area.bottom() + 1), height: 1, ..area }
            .intersection(area);
        if let Some(range) = range {
            self.legend(range, &roles).centered().render(under, buffer);
        }
        clicks.add(scale.area, move |at| Some(Action::InspectCell(scale.cell_at(at))));
    }
}
