//! A tree, a trie or a list of keys, scrolled to its focus, over what its signs mean.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::Widget;

use super::pen::{Pen, length, room_of};
use super::scrollbars::Bar;
use crate::engine::diagram::Diagram;
use crate::explain::{Line, Locale};
use crate::figure::chars::{sign_legend, sketch};
use crate::step::{Room, first_shown};

/// About how many characters the legend takes.
const LEGEND_LENGTH: u16 = 56;
const MOST_LEGEND_LINES: u16 = 2;
/// With at least this many lines, some are for the legend.
const ROOMY_HEIGHT: u16 = 8;

/// The lines that a picture needs in `room`, with its legend.
pub fn structure_height(picture: &Diagram, room: Room, locale: Locale) -> u16 {
    let drawing = sketch(picture, room.columns, room.lines, locale);
    (length(drawing.lines.len()) + MOST_LEGEND_LINES).max(ROOMY_HEIGHT)
}

pub struct StructurePane<'a> {
    pub pen: Pen,
    pub picture: &'a Diagram,
}

impl Widget for StructurePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let pen = self.pen;
        let legend_lines = match area.height {
            ..ROOMY_HEIGHT => 0,
            _ => LEGEND_LENGTH.div_ceil(area.width.max(1)).min(MOST_LEGEND_LINES),
        };
        let [area, legend] = area.layout(&Layout::vertical([Fill(1), Length(legend_lines)]));
        let inside = Rect { width: area.width.saturating_sub(1), ..area };
        let Room { columns, lines } = room_of(inside);
        let drawing = sketch(self.picture, columns, lines, pen.locale);
        let signs = sign_legend(&drawing.lines, pen.locale);
        pen.render(signs.wrapped(area.width.into()), legend, buffer);
        let (widest, total) = (Line::widest(&drawing.lines), drawing.lines.len());
        // A tree hangs from the middle. Lists and tries grow from the left, and so hold still.
        if matches!(self.picture, Diagram::Tree { .. }) && drawing.fits(columns, lines) {
            return pen.render_centred(drawing.lines, area, buffer);
        }
        let top = first_shown(drawing.focus_line, lines, total);
        let left = first_shown(drawing.focus_column, columns, widest + 1);
        let shown = drawing.lines.iter().skip(top).map(|line| line.columns(left..left + columns));
        pen.render(shown, inside, buffer);
        Bar::new(pen, top..top + lines, total).render(area, buffer);
    }
}
