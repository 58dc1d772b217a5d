//! The lines of a file of tables, and those that only draw its frame.

pub fn is_arrow_sign(c: char) -> bool {
    matches!(c, '←'..='⇿' | '⬀'..='⬍' | '➡')
}

#[derive(Clone, Debug)]
pub struct SheetLine {
    /// In the file, from 1.
    pub number: usize,
    pub text: String,
    /// How many blank lines and empty rows are just above it.
    pub gap: usize,
}

impl SheetLine {
    pub(super) fn new(number: usize, text: impl Into<String>) -> Self {
        Self { number, text: text.into(), gap: 0 }
    }

    /// Whether it holds only separators. Such a row may be spacing, or a row left unanswered.
    pub fn is_empty(&self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"'))
    }

    /// Whether it holds only white space other than tabs.
    pub(super) fn is_blank(&self) -> bool {
        self.text.trim_matches(|c: char| c.is_whitespace() && c != '\t').is_empty()
    }

    /// A horizontal rule of a Markdown or box-drawn table.
    fn is_horizontal_line(&self) -> bool {
        let is_box = |c: char| ('─'..='╿').contains(&c);
        let has_stroke = ["--", "==", "__", ":-"].iter().any(|stroke| self.text.contains(stroke));
        (has_stroke || self.text.contains(is_box))
            && self.text.chars().all(|c| is_box(c) || "-:|+=_ #".contains(c))
    }

    /// Whether it holds only the arrows between two rows. In ASCII, v and T are arrows too.
    fn is_arrows(&self) -> bool {
        let is_sure = |c: char| is_arrow_sign(c) || "\\/^".contains(c);
        let signs = || self.text.chars().filter(|c| !c.is_whitespace() && !"|,;".contains(*c));
        let is_all_down = signs().count() > 1 && signs().all(|c| c == 'v');
        is_all_down || (signs().any(is_sure) && signs().all(|c| is_sure(c) || "vT".contains(c)))
    }
}

/// Without a terminal's colours or the prefix of knitr, a quotation or a comment, and with a box's
/// sides as plain bars.
pub fn plain_text(text: &str) -> String {
    let unquoted = ["## ", "> ", "// "].iter().find_map(|prefix| text.strip_prefix(prefix));
    let mut parts = unquoted.unwrap_or(text).split("\x1b[");
    let mut plain = String::from(parts.next().unwrap_or_default());
    parts.for_each(|part| plain += part.split_once('m').map_or(part, |(_, rest)| rest));
    if ["sep=", "```"].iter().any(|mark| plain.starts_with(mark)) {
        return String::new();
    }
    plain.replace(['│', '┃', '║', '┆', '┊', '¦'], "|")
}

/// Drops blank lines, horizontal rules and lines of arrows, and sets each other line's `gap`.
pub fn without_frames(lines: Vec<SheetLine>) -> Vec<SheetLine> {
    let mut kept = Vec::new();
    let mut gap = 0;
    let mut follows_rule = false;
    for line in lines {
        let is_horizontal_line = line.is_horizontal_line();
        if line.is_blank() || (is_horizontal_line && follows_rule) {
            // Of two rules together, one ends a box and the other begins the next.
            gap += 1;
        } else if line.is_empty() && !is_horizontal_line {
            kept.push(SheetLine { gap, ..line });
            gap += 1;
        } else if !is_horizontal_line && !line.is_arrows() {
            kept.push(SheetLine { gap, ..line });
            gap = 0;
        }
        follows_rule = is_horizontal_line;
    }
    kept
}
