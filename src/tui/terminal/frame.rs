//! The bytes that turn one frame into the next, without trusting every terminal to agree on the
//! width of an emoji.

use std::io::{self, Write};

use crate::explain::is_simple;
use crate::tui::buffer::{Buffer, Cell, Style, Symbol};

fn has_doubtful_width(cell: &Cell) -> bool {
    let is_sign =
        |c| is_simple(c) || matches!(c, '‐'..='›' | '−' | '≠'..='≥' | '␣' | '▲'..='●' | '✓' | '✗');
    let is_sure = |c: char| c.len_utf8() <= 2 || is_sign(c);
    !matches!(cell.symbol, Symbol::Char(c) if is_sure(c))
}

/// Whether a cell looks right when it is written in the style of another.
fn suits(pen: Style, cell: &Cell) -> bool {
    let is_blank = cell.symbol == Symbol::SPACE && !cell.style.reversed && !pen.reversed;
    cell.style == pen || (is_blank && cell.style.ground == pen.ground)
}

fn set_style(style: Style, out: &mut Vec<u8>) -> io::Result<()> {
    out.extend(b"\x1b[0");
    for (is_on, code) in [(style.bold, b";1"), (style.dim, b";2"), (style.reversed, b";7")] {
        if is_on {
            out.extend(code);
        }
    }
    for (colour, code) in [(style.text, ";38;5;"), (style.ground, ";48;5;")] {
        if let Some(index) = colour {
            write!(out, "{code}{index}")?;
        }
    }
    out.write_all(b"m")
}

/// The two frames have one size. Nothing is written if they are the same.
pub fn changes(old: &Buffer, new: &Buffer, out: &mut Vec<u8>) -> io::Result<()> {
    let columns = new.size().width;
    let mut pen = Style::default();
    for (y, (before, after)) in (1..).zip(old.rows().zip(new.rows())) {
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
                pen = cell.style;
                set_style(pen, out)?;
            }
            x += match &cell.symbol {
                Symbol::Char(c) if !(doubtful && has_doubtful_width(cell)) => {
                    out.extend(c.encode_utf8(&mut [0; 4]).bytes());
                    1
                }
                symbol => {
                    // Blanks first, for a terminal that draws it narrower.
                    let taken = symbol.width().max(1);
                    write!(out, "\x1b[{taken}X{symbol}\x1b[{}G", x + taken + 1)?;
                    taken
                }
            };
        }
    }
    if pen == Style::default() { Ok(()) } else { set_style(Style::default(), out) }
}

#[cfg(test)]
mod tests {

    use super::*;
    use crate::tui::buffer::{Size, write_graphemes};

    #[test]
    fn a_terminal_ends_up_with_the_new_frame() {
        let frame = |text: &str, style| {
            let mut buffer = Buffer::empty(Size { width: 12, height: 2 });
            write_graphemes(buffer.span(1, 1, 12), text, style);
            buffer
        };
        let red = Style { text: Some(166), reversed: true, ..Style::default() };
        let frames = [
            frame("", Style::default()),
            frame("日本 ↖ a", red),
            frame("x語 b", Style::default()),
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
