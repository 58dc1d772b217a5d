//! How wide a text is on a terminal, and which of its characters must not reach one.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// One column wide, and never joined to its neighbour: what lies below the combining marks,
/// epsilon, and the arrows and boxes.
pub fn is_simple(c: char) -> bool {
    matches!(c, ' '..='~' | '\u{a0}'..='\u{ac}' | '\u{ae}'..='\u{2ff}' | 'ε' | '←'..='⇿' | '─'..='▟')
}

/// Terminal columns, counted a grapheme at a time as the screen counts them.
pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else if text.chars().all(is_simple) {
        text.chars().count()
    } else {
        text.graphemes(true).map(str::width).sum()
    }
}

/// It would act on the terminal, reorder the text round it, or show as nothing.
fn is_hidden(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

pub(super) fn escaped(c: char) -> String {
    match c {
        '\n' | '\r' | '\t' => c.escape_default().to_string(),
        '\0'..='\x7f' => format!("\\x{:02X}", u32::from(c)),
        _ => format!("U+{:04X}", u32::from(c)),
    }
}

/// With control characters written out, so that none reaches the terminal.
pub fn visible(text: &str) -> String {
    if !text.contains(is_hidden) {
        return text.into();
    }
    text.chars().map(|c| if is_hidden(c) { escaped(c) } else { c.into() }).collect()
}
