//! A panel's blocks one under another. The least important are left out when room is short.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::Widget;

use super::pen::{Pen, cut_short, room_of};
use crate::explain::Line;
use crate::step::{Alignment, Block, Role, Room};

/// A panel this wide, and lower than this, has two columns.
const TWO_COLUMN_WIDTH: u16 = 70;
const ONE_COLUMN_HEIGHT: u16 = 16;
const COLUMN_GAP: u16 = 2;
/// How far right a legend beside an alignment stands, in a wide panel.
const LEGEND_MARGIN: usize = 56;
const LEGEND_GAP: &str = "  ";

/// Whether a block goes in the second column, where there is one.
fn is_aside(block: &Block) -> bool {
    use Role::*;
    matches!(
        block.role,
        Formula | OpeningFormula | Inputs | Picture | Scene | Given | Legend | Tree
    )
}

/// With no entry broken across lines.
pub fn legend_block<'s>(alignment: &'s Alignment) -> Block<'s> {
    Block::columns(Role::Legend, |room| {
        let mut lines: Vec<Line> = Vec::new();
        for entry in alignment.legend.iter().cloned() {
            let needed = LEGEND_GAP.len() + entry.width();
            match lines.last_mut().filter(|line| line.width() + needed <= room.columns) {
                Some(line) => *line = Line::joined([std::mem::take(line), entry], LEGEND_GAP),
                None => lines.push(entry),
            }
        }
        lines
    })
}

/// If the legend has no place of its own, it stands on the right where that leaves enough room.
pub fn picture_block<'s>(alignment: &'s Alignment, carries_legend: bool) -> Block<'s> {
    let write = move |room: Room| {
        let mut lines = alignment.lines(room.columns, room.lines);
        let usual = LEGEND_MARGIN.max(Line::widest(&lines) + LEGEND_GAP.len());
        let margin = room.columns.saturating_sub(Line::widest(&alignment.legend)).min(usual);
        let fits = alignment.legend.len() <= lines.len()
            && Line::widest(&lines) + LEGEND_GAP.len() <= margin;
        let entries = alignment.legend.iter().filter(|_| carries_legend && fits);
        for (line, entry) in lines.iter_mut().zip(entries) {
            *line = std::mem::take(line).padded(margin).then(entry.clone());
        }
        lines
    };
    Block::columns(Role::Picture, write).at_least(|_| Alignment::LEAST_LINES)
}

/// The lines of each block, or none if it does not fit.
/// The most important has the first pick, and is never dropped.
fn chosen(blocks: &[Block], room: Room, dots: &str) -> Vec<Vec<Line>> {
    let mut by_priority = Vec::from_iter(0..blocks.len());
    by_priority.sort_by_key(|&place| std::cmp::Reverse(blocks[place].role));
    let mut chosen = vec![Vec::new(); blocks.len()];
    let mut free = room;
    for place in by_priority {
        let mut lines = blocks[place].wrapped(free);
        // The place that it keeps for other steps is given up before the block is.
        while lines.len() > free.lines && lines.pop_if(|line| line.width() == 0).is_some() {}
        if lines.len() <= free.lines || free.lines == room.lines {
            chosen[place] = cut_short(lines, free, dots);
            free.lines -= chosen[place].len();
        }
    }
    chosen
}

pub struct Panel<'s> {
    pub pen: Pen,
    pub blocks: Vec<Block<'s>>,
}

impl Panel<'_> {
    fn stack(&self, blocks: &[Block], area: Rect, buffer: &mut Buffer) {
        let room = room_of(area);
        let chosen = chosen(blocks, room, &self.pen.locale.sign(" …"));
        let shown =
            Vec::from_iter(blocks.iter().zip(chosen).filter(|(_, lines)| !lines.is_empty()));
        let mut spare = room.lines - shown.iter().map(|(_, lines)| lines.len()).sum::<usize>();
        // Empty lines go between the last blocks first: the first two read well together.
        let first_spaced = shown.len().saturating_sub(spare).max(1);
        spare -= shown.len().saturating_sub(first_spaced);
        let mut all = Vec::new();
        for (number, (block, lines)) in shown.into_iter().enumerate() {
            // The picture stands at the foot, and so holds still from phase to phase.
            let is_pinned = block.role == Role::Picture;
            let gap = usize::from(number >= first_spaced) + if is_pinned { spare } else { 0 };
            all.resize(all.len() + gap, Line::default());
            all.extend(lines);
        }
        self.pen.render(all, area, buffer);
    }
}

impl Widget for Panel<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (aside, main): (Vec<Block>, _) = self.blocks.iter().cloned().partition(is_aside);
        let has = |role| self.blocks.iter().any(|block| block.role == role);
        let shares = if has(Role::Tree) { [3, 4] } else { [4, 3] };
        let [left, right] = area.layout(&Layout::horizontal(shares.map(Fill)).spacing(COLUMN_GAP));
        // A long alignment is better across the whole width.
        let is_long = |block: &Block| {
            block.role == Role::Picture
                && block.wrapped(Room { lines: 2 * Alignment::LEAST_LINES, ..room_of(right) }).len()
                    > Alignment::LEAST_LINES
        };
        let is_low = area.width >= TWO_COLUMN_WIDTH && area.height < ONE_COLUMN_HEIGHT;
        let needs_width = || has(Role::Cases) || aside.iter().any(is_long);
        if !is_low || aside.is_empty() || needs_width() {
            return self.stack(&self.blocks, area, buffer);
        }
        self.stack(&main, left, buffer);
        self.stack(&aside, right, buffer);
    }
}
