//! Terminals do not agree on the width of an emoji. This keeps one from shifting its line.

use std::num::NonZeroU16;

use ratatui::buffer::{Buffer, CellDiffOption, CellWidth};
use ratatui::layout::Position;

use crate::explain::is_simple;

fn has_doubtful_width(symbol: &str) -> bool {
    let is_sign =
        |c| is_simple(c) || matches!(c, '‐'..='›' | '−' | '≠'..='≥' | '␣' | '▲'..='●' | '✓' | '✗');
    symbol.len() > 1 && !symbol.parse().is_ok_and(|c: char| c.len_utf8() <= 2 || is_sign(c))
}

#[derive(Default)]
pub struct WidthGuard {
    /// The cells that the last frame's doubtful symbols may have covered.
    covered: Vec<Position>,
}

impl WidthGuard {
    /// Each doubtful symbol first blanks its columns, for a terminal that draws it narrower, and
    /// then places the cursor anew. All that it may cover is written again, in this frame and the
    /// next: tmux draws the two characters of कि as two cells, and keeps the second.
    pub fn guard(&mut self, buffer: &mut Buffer) {
        let is_doubtful = |&place: &usize| has_doubtful_width(buffer.content[place].symbol());
        let places = (0..buffer.content.len()).filter(is_doubtful);
        let doubtful = Vec::from_iter(places.map(|place| Position::from(buffer.pos_of(place))));
        let covered = Vec::from_iter(doubtful.iter().flat_map(|&at| widest_reach(buffer, at)));
        for &at in self.covered.iter().chain(&covered) {
            if let Some(cell) = buffer.cell_mut(at) {
                cell.set_diff_option(CellDiffOption::AlwaysUpdate);
            }
        }
        self.covered = covered;
        for at in doubtful {
            let cell = &mut buffer[at];
            let taken = NonZeroU16::new(cell.symbol().cell_width()).unwrap_or(NonZeroU16::MIN);
            let next = at.x + taken.get();
            let guarded = format!("\x1b[{taken}X{}\x1b[{}G", cell.symbol(), next + 1);
            cell.set_symbol(&guarded).set_diff_option(CellDiffOption::ForcedWidth(taken));
        }
    }
}

/// The cells after a symbol's first, if each of its characters were drawn wide, and one more.
fn widest_reach(buffer: &Buffer, at: Position) -> impl Iterator<Item = Position> {
    let reach = 2 * buffer[at].symbol().chars().count();
    (at.x + 1..buffer.area.right()).take(reach).map(move |x| Position::new(x, at.y))
}

#[cfg(test)]
mod tests {
    use ratatui::backend::{Backend, CrosstermBackend};
    use ratatui::layout::Rect;
    use ratatui::style::Style;

    use super::*;

    fn bytes_between(old: &Buffer, new: &Buffer) -> Vec<u8> {
        let mut bytes = Vec::new();
        CrosstermBackend::new(&mut bytes).draw(old.diff(new).into_iter()).unwrap();
        bytes
    }

    fn frame(text: &str) -> Buffer {
        guarded(text, &mut WidthGuard::default())
    }

    fn guarded(text: &str, guard: &mut WidthGuard) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, 12, 2));
        buffer.set_string(1, 1, text, Style::new());
        guard.guard(&mut buffer);
        buffer
    }

    #[test]
    fn a_terminal_ends_up_with_the_new_frame() {
        let texts = ["", "日本 ↖ a", "x語 b", "c d", "e\u{301}語語"];
        let mut terminal = vt100::Parser::default();
        for pair in texts.windows(2) {
            terminal.process(&bytes_between(&frame(pair[0]), &frame(pair[1])));
            assert_eq!(
                terminal.screen().rows(0, 12).nth(1).unwrap().trim_end(),
                format!(" {}", pair[1])
            );
        }
    }

    #[test]
    fn a_symbol_that_was_drawn_as_several_leaves_nothing_behind() {
        for (symbol, stand_in) in [("कि", "ki"), ("🇮🇹", "IT"), ("👍🏽", "hand")] {
            let mut guard = WidthGuard::default();
            let frames = ["", symbol, "a"].map(|text| guarded(text, &mut guard));
            let mut terminal = vt100::Parser::default();
            for pair in frames.windows(2) {
                let sent = String::from_utf8(bytes_between(&pair[0], &pair[1])).unwrap();
                terminal.process(sent.replace(symbol, stand_in).as_bytes());
            }
            assert_eq!(terminal.screen().contents().trim(), "a", "{symbol}");
        }
    }

    #[test]
    fn a_terminal_that_draws_a_symbol_narrower_or_wider_keeps_its_columns() {
        for stand_in in ["n", "www"] {
            let bytes = bytes_between(&frame(""), &frame("語 ab"));
            let mut terminal = vt100::Parser::default();
            terminal.process(String::from_utf8(bytes).unwrap().replace('語', stand_in).as_bytes());
            assert_eq!(terminal.screen().rows(3, 3).nth(1).unwrap(), " ab");
        }
    }
}
