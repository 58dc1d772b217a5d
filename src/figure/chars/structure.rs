//! A dictionary structure in characters.

use crate::engine::diagram::{Branch, Diagram, Highlight, Item, ListRow};
use crate::explain::{ColourRole, Line, Locale, TextStyle, say};
use crate::step::{Node, Sketch};

fn mark_style(mark: Highlight) -> TextStyle {
    match mark {
        Highlight::Plain => ColourRole::Plain.into(),
        Highlight::Waiting => ColourRole::Muted.into(),
        Highlight::Passed => ColourRole::Accent.bold(),
        Highlight::Focus => ColourRole::Accent.filled(),
        Highlight::Found => ColourRole::Good.bold(),
        Highlight::Dropped => ColourRole::Bad.bold(),
    }
}

/// What is found or dropped also has a sign, for where there is no colour.
pub fn item_line(item: &Item, locale: Locale) -> Line {
    let sign = match item.mark {
        Highlight::Found => "✓",
        Highlight::Dropped => "✗",
        _ => "",
    };
    Line::of(locale.symbol(&item.text) + &locale.sign(sign), mark_style(item.mark))
}

/// Empty if no word ends here. The tick of a word that is found stands in place of its dot.
pub fn word_end_sign(branch: &Branch, locale: Locale) -> String {
    let has_dot = branch.ends_word && branch.items.iter().all(|key| key.mark != Highlight::Found);
    locale.sign(if has_dot { "●" } else { "" })
}

fn node(branch: &Branch, boxed: bool, locale: Locale) -> Node {
    let mut label = Line::joined(branch.items.iter().map(|key| item_line(key, locale)), " ");
    if branch.items.is_empty() {
        label.push(locale.sign("·"), ColourRole::Muted);
    } else if boxed {
        label = Line::muted("[").then(label).with("]", ColourRole::Muted);
    }
    label.push(word_end_sign(branch, locale), ColourRole::Plain);
    Node {
        label,
        focus: branch.items.iter().any(|key| key.mark == Highlight::Focus),
        children: branch.children.iter().map(|child| node(child, boxed, locale)).collect(),
    }
}

/// A long list runs on in further columns, if they fit.
fn list(entries: &[ListRow], columns: usize, lines: usize, locale: Locale) -> Sketch {
    let labels: Vec<Line> = entries.iter().map(|entry| item_line(&entry.label, locale)).collect();
    let widest = Line::widest(&labels);
    let row = |(label, entry): (Line, &ListRow)| {
        let items = Line::joined(entry.items.iter().map(|key| item_line(key, locale)), ", ");
        label.padded(widest).with(locale.sign(" │ "), ColourRole::Muted).then(items)
    };
    let rows: Vec<Line> = labels.into_iter().zip(entries).map(row).collect();
    let in_focus = |entry: &ListRow| {
        entry.items.iter().chain([&entry.label]).any(|key| key.mark == Highlight::Focus)
    };
    let focus = entries.iter().position(in_focus).unwrap_or(0);
    // Rounded up, so that a sign added to one key does not move the columns.
    let pitch = (Line::widest(&rows) + 3).next_multiple_of(8);
    let stacks = rows.len().div_ceil(lines.max(1)).clamp(1, (columns / pitch).max(1));
    let height = rows.len().div_ceil(stacks).max(lines.min(rows.len())).max(1);
    let empty = vec![Line::default(); height];
    let mut sketch = Sketch { lines: empty, focus_line: focus % height, focus_column: 0 };
    for (place, row) in rows.into_iter().enumerate() {
        let line = &mut sketch.lines[place % height];
        *line = std::mem::take(line).padded(place / height * pitch).then(row);
    }
    sketch
}

/// Drawn to suit a window of this size, though it may be larger.
pub fn sketch(picture: &Diagram, columns: usize, lines: usize, locale: Locale) -> Sketch {
    let tree = match picture {
        Diagram::List(entries) => return list(entries, columns, lines, locale),
        Diagram::Trie(root) => node(root, false, locale),
        Diagram::Tree { root, .. } => node(root, true, locale),
    };
    let hanging = matches!(picture, Diagram::Tree { .. }).then(|| tree.top_down(locale));
    let fits = |sketch: &Sketch| sketch.fits(columns, lines);
    let airy = || Some(tree.sideways(locale, true)).filter(fits);
    hanging.filter(fits).or_else(airy).unwrap_or_else(|| tree.sideways(locale, false))
}

/// Says what the signs stand for that a sketch's lines hold.
pub fn sign_legend(lines: &[Line], locale: Locale) -> Line {
    let entries = [
        ("●", say!(locale, SignWord)),
        ("✓", say!(locale, SignFound)),
        ("✗", say!(locale, SignDropped)),
    ];
    let is_drawn = |sign: &str| lines.iter().any(|line| line.to_string().contains(sign));
    let entries = entries.into_iter().map(|(sign, meaning)| (locale.sign(sign), meaning));
    let drawn = entries.filter(|(sign, _)| is_drawn(sign));
    let entry = |(sign, meaning)| Line::muted(format!("{sign} {meaning}"));
    Line::joined(drawn.map(entry), "   ")
}
