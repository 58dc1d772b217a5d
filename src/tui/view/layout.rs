//! Divides the body of the screen among a table, its panel and the note.
//! It depends on the example and the window, never on the step, so nothing jumps.

use std::ops::RangeInclusive;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};

use super::pen::centred;

/// The widest that prose is set.
pub const MEASURE: u16 = 110;
/// The line between two panes that stand side by side, with its margins.
pub const RULE_WIDTH: u16 = 3;
/// The columns of a second panel.
const SECOND_PANEL: RangeInclusive<u16> = 46..=58;
/// Its lines, where it stands under the first.
const SECOND_PANEL_LINES: u16 = 18;
/// With this many lines beside the table, one is left empty above the note.
const ROOMY_HEIGHT: u16 = 18;

/// Where the panel stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Placement {
    Beside,
    Under,
}

#[derive(Default)]
pub struct Panes {
    pub table: Rect,
    /// What is left under a table that has its panel beside it.
    pub under_table: Rect,
    /// Between the table and that panel.
    pub rule: Rect,
    pub panel: Rect,
    /// It is empty unless the window has room to spare.
    pub second_panel: Rect,
    pub note: Rect,
}

/// Gives the lines that the note needs, from the width of its pane.
pub type NoteLines<'a> = &'a dyn Fn(u16) -> u16;

/// Each range is what a panel must have, and what it can use.
#[derive(Clone)]
pub struct Planner<'a> {
    pub body: Rect,
    pub columns_beside: RangeInclusive<u16>,
    pub lines_beside: RangeInclusive<u16>,
    pub lines_under: RangeInclusive<u16>,
    /// The most columns of a panel under the table.
    pub columns_under: u16,
    pub wants_second_panel: bool,
    /// The cells are spread as far as the body allows, for the back row.
    pub fills_body: bool,
    /// The lines that the longest note needs at a given width.
    pub note_lines: NoteLines<'a>,
}

impl Planner<'_> {
    /// Of a note that runs across the window.
    pub fn wide_note(&self, placement: Placement) -> u16 {
        let most = self.body.height / if placement == Placement::Beside { 4 } else { 5 };
        (self.note_lines)(self.body.width.min(MEASURE)).min(most)
    }

    /// The most that the table can have.
    pub fn room(&self, placement: Placement) -> Size {
        let Rect { width, height, .. } = self.body;
        match placement {
            Placement::Beside => {
                Size::new(width.saturating_sub(RULE_WIDTH + self.columns_beside.start()), height)
            }
            Placement::Under => {
                let shared = height - self.wide_note(placement);
                Size::new(width, shared.saturating_sub(*self.lines_under.start()).max(shared / 2))
            }
        }
    }

    /// With its rule. Zero if it does not fit in `spare` columns.
    fn second_width(&self, spare: u16) -> u16 {
        let fits = self.wants_second_panel && spare >= RULE_WIDTH + SECOND_PANEL.start();
        if fits { spare.min(RULE_WIDTH + SECOND_PANEL.end()) } else { 0 }
    }

    fn beside(&self, table: Size) -> Panes {
        let body = self.body;
        let wide_note = self.wide_note(Placement::Beside);
        let is_note_below = body.height >= table.height.max(*self.lines_beside.start()) + wide_note;
        let is_roomy = wide_note > 0 && body.height > table.height.max(ROOMY_HEIGHT) + wide_note;
        let [gap, note_lines] = if is_note_below { [is_roomy.into(), wide_note] } else { [0, 0] };

        let first_width = table.width + RULE_WIDTH + self.columns_beside.end();
        let second_width = self.second_width(body.width.saturating_sub(first_width));
        let panel_lines = *self.lines_beside.end();
        let has_lines = body.height >= panel_lines + SECOND_PANEL_LINES + gap + note_lines;
        let is_second_under = self.wants_second_panel && second_width == 0 && has_lines;
        let second_lines = if is_second_under { SECOND_PANEL_LINES } else { 0 };
        let width = (first_width + second_width).max(if note_lines > 0 { MEASURE } else { 0 });
        let height = table.height.max(panel_lines + second_lines) + gap + note_lines;

        let [top, _, mut note] = centred(body, Size::new(width, height))
            .layout(&Layout::vertical([Fill(1), Length(gap), Length(note_lines)]));
        let widths = [Length(table.width), Length(RULE_WIDTH), Fill(1), Length(second_width)];
        let [left, rule, mut right, second] = top.layout(&Layout::horizontal(widths));
        let [table, under_table] = left.layout(&Layout::vertical([Length(table.height), Fill(1)]));
        if !is_note_below {
            let lines = (self.note_lines)(right.width)
                .min(right.height.saturating_sub(*self.lines_beside.start()));
            [right, _, note] =
                right.layout(&Layout::vertical([Fill(1), Length(lines.min(1)), Length(lines)]));
        }
        let [panel, second_under] =
            right.layout(&Layout::vertical([Fill(1), Length(second_lines)]));
        let second_panel = if is_second_under { second_under } else { second };
        Panes { table, under_table, rule, panel, second_panel, note }
    }

    fn under(&self, table: Size) -> Panes {
        let note_lines = self.wide_note(Placement::Under);
        let second_width = self.second_width(self.body.width.saturating_sub(self.columns_under));
        let width = table.width.max(self.columns_under + second_width);
        let height = table.height + 1 + self.lines_under.end() + note_lines;
        let area = centred(self.body, Size::new(width, height));
        let gap = area.height > table.height + self.lines_under.start() + note_lines;
        let heights = [Length(table.height), Length(gap.into()), Fill(1), Length(note_lines)];
        let [top, _, below, note] = area.layout(&Layout::vertical(heights));
        let widths = [self.columns_under.min(below.width), second_width];
        let [panel, second_panel] = below.layout(&Layout::horizontal(widths));
        Panes { table: centred(top, table), panel, second_panel, note, ..Panes::default() }
    }

    /// For a table of this size, or as much of it as there is room for.
    pub fn panes(&self, placement: Placement, table: Size) -> Panes {
        let room = self.room(placement);
        let table = Size::new(table.width.min(room.width), table.height.min(room.height));
        let mut panes = match placement {
            Placement::Beside => self.beside(table),
            Placement::Under => self.under(table),
        };
        panes.note.width = panes.note.width.min(MEASURE);
        panes
    }
}

pub fn fits(size: Size, room: Size) -> bool {
    size.width <= room.width && size.height <= room.height
}
