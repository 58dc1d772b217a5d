//! The bytes that turn one frame into the next. Ratatui's own backend sends more of them for a
//! grid, and trusts every terminal to agree on the width of an emoji.

use std::io::{self, Write};

use ratatui_core::buffer::{Buffer, Cell};
use ratatui_core::style::{Color, Modifier};

use crate::explain::{is_simple, width};

fn has_doubtful_width(cell: &Cell) -> bool {
    let is_sign =
        |c| is_simple(c) || matches!(c, '‐'..='›' | '−' | '≠'..='≥' | '␣' | '▲'..='●' | '✓' | '✗');
    cell.symbol().len() > 2 && !cell.symbol().chars().all(is_sign)
}

/// Whether a cell looks right when it is written in the style of another.
fn suits(pen: &Cell, cell: &Cell) -> bool {
    let is_blank =
        || cell.symbol() == " " && !(cell.modifier | pen.modifier).contains(Modifier::REVERSED);
    cell.bg == pen.bg && ((cell.fg == pen.fg && cell.modifier == pen.modifier) || is_blank())
}

fn set_style(cell: &Cell, out: &mut Vec<u8>) -> io::Result<()> {
    out.extend(b"\x1b[0");
    for (modifier, code) in
        [(Modifier::BOLD, b";1"), (Modifier::DIM, b";2"), (Modifier::REVERSED, b";7")]
    {
        out.extend(code.iter().filter(|_| cell.modifier.contains(modifier)));
    }
    for (colour, code) in [(cell.fg, ";38;5;"), (cell.bg, ";48;5;")] {
        if let Color::Indexed(index) = colour {
            write!(out, "{code}{index}")?;
        }
    }
    out.write_all(b"m")
}

/// The two frames have one size. Nothing is written if they are the same.
pub fn changes(old: &Buffer, new: &Buffer, out: &mut Vec<u8>) -> io::Result<()> {
    let (columns, plain) = (usize::from(new.area.width).max(1), Cell::EMPTY);
    let mut pen = &plain;
    for (y, (before, after)) in
        (1..).zip(old.content.chunks(columns).zip(new.content.chunks(columns)))
    {
        let differs = |x: &usize| before[*x] != after[*x];
        let Some(first) = (0..columns).find(differs) else { continue };
        // Such a line is written whole, and the cursor is placed anew after each doubtful symbol,
        // so that a disagreement cannot shift the columns or leave anything behind.
        let doubtful = before.iter().chain(after).any(has_doubtful_width);
        let (mut x, last) = if doubtful {
            (0, columns - 1)
        } else {
            (first, (first..columns).rfind(differs).unwrap_or(first))
        };
        write!(out, "\x1b[{y};{}H", x + 1)?;
        while x <= last {
            let cell = &after[x];
            if !suits(pen, cell) {
                set_style(cell, out)?;
                pen = cell;
            }
            x += if doubtful && has_doubtful_width(cell) {
                // Blanks first, for a terminal that draws it narrower.
                let taken = width(cell.symbol()).max(1);
                write!(out, "\x1b[{taken}X{}\x1b[{}G", cell.symbol(), x + taken + 1)?;
                taken
            } else {
                out.extend(cell.symbol().as_bytes());
                1
            };
        }
    }
    if suits(pen, &plain) && pen.fg == plain.fg && pen.modifier.is_empty() {
        Ok(())
    } else {
        set_style(&plain, out)
    }
}

#[cfg(test)]
mod tests {
    use ratatui_core::layout::Rect;
    use ratatui_core::style::Style;

    use super::*;

    #[test]
    fn a_terminal_ends_up_with_the_new_frame() {
        let frame = |text: &str, style| {
            let mut buffer = Buffer::empty(Rect::new(0, 0, 12, 2));
            buffer.set_string(1, 1, text, style);
            buffer
        };
        let red = Style::new().fg(Color::Indexed(166)).reversed();
        let frames = [
            frame("", Style::new()),
            frame("日本 ↖ a", red),
            frame("x語 b", Style::new()),
            frame("c d", red),
        ];
        let mut terminal = vt100::Parser::default();
        for (pair, wanted) in frames.windows(2).zip([" 日本 ↖ a", " x語 b", " c d"]) {
            let mut bytes = Vec::new();
            changes(&pair[0], &pair[1], &mut bytes).unwrap();
            terminal.process(&bytes);
            assert_eq!(terminal.screen().rows(0, 12).nth(1).unwrap().trim_end(), wanted);
        }
        let reversed = (0..5).map(|x| terminal.screen().cell(1, x).unwrap().inverse());
        assert_eq!(Vec::from_iter(reversed), [false, true, true, true, false]);
    }
}
