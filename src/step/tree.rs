//! Any tree in characters: from the top down where that fits, and otherwise sideways.

use crate::explain::{Line, Locale};

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub label: Line,
    pub focus: bool,
    pub children: Vec<Node>,
}

/// A drawing, with the place that a window onto it should keep in view.
#[derive(Debug, Default)]
pub struct Sketch {
    pub lines: Vec<Line>,
    pub focus_line: usize,
    pub focus_column: usize,
}

impl Sketch {
    /// Each line is written from left to right.
    fn put(&mut self, line: usize, column: usize, text: Line) {
        self.lines.resize(self.lines.len().max(line + 1), Line::default());
        self.lines[line] = std::mem::take(&mut self.lines[line]).padded(column).then(text);
    }

    fn put_label(&mut self, line: usize, column: usize, node: &Node) {
        if node.focus {
            (self.focus_line, self.focus_column) = (line, column + node.label.width());
        }
        self.put(line, column, node.label.clone());
    }

    pub fn fits(&self, columns: usize, lines: usize) -> bool {
        Line::widest(&self.lines) <= columns && self.lines.len() <= lines
    }
}

impl Node {
    pub fn top_down(&self, locale: Locale) -> Sketch {
        let mut sketch = Sketch::default();
        self.hang(&mut sketch, 0, 0, locale);
        sketch
    }

    fn span(&self) -> usize {
        self.label.width().max(self.span_below().saturating_sub(1))
    }

    /// Of the children, with a space after each.
    fn span_below(&self) -> usize {
        self.children.iter().map(|child| child.span() + 1).sum()
    }

    /// Draws the subtree from a column on, and gives the column of its root's middle.
    fn hang(&self, sketch: &mut Sketch, line: usize, left: usize, locale: Locale) -> usize {
        let (span, own) = (self.span(), self.label.width());
        let mut next = left + (span + 1).saturating_sub(self.span_below()) / 2;
        let mut stems = Vec::new();
        for child in &self.children {
            stems.push(child.hang(sketch, line + 2, next, locale));
            next += child.span() + 1;
        }
        let (first, last) = (stems.first().copied(), stems.last().copied());
        let middle = first.zip(last).map_or(left + own / 2, |(first, last)| first.midpoint(last));
        let start = middle.saturating_sub(own / 2).clamp(left, left + span - own);
        sketch.put_label(line, start, self);
        if let Some((first, last)) = first.zip(last) {
            let joint = |column: usize| match (column == middle, stems.contains(&column)) {
                _ if first == last => '│',
                _ if column == first => '┌',
                _ if column == last => '┐',
                (true, true) => '┼',
                (true, false) => '┴',
                (false, true) => '┬',
                (false, false) => '─',
            };
            let bar = locale.sign(&String::from_iter((first..=last).map(joint)));
            sketch.put(line + 1, first, Line::muted(bar));
        }
        start + own / 2
    }

    /// The first child goes on along its parent's line, so a word of a trie reads across.
    /// An `airy` one has spaces round its labels, and a line between its branches.
    pub fn sideways(&self, locale: Locale, airy: bool) -> Sketch {
        let mut sketch = Sketch::default();
        self.extend(&mut sketch, 0, &mut Vec::new(), locale, airy);
        sketch
    }

    /// `rails` are the columns where a line runs down to a later sibling of an ancestor.
    fn extend(
        &self,
        sketch: &mut Sketch,
        column: usize,
        rails: &mut Vec<usize>,
        locale: Locale,
        airy: bool,
    ) {
        let stroke = |sign| Line::muted(locale.sign(sign));
        sketch.put_label(sketch.lines.len().saturating_sub(1), column, self);
        let (space, forks) = (usize::from(airy), self.children.len() > 1);
        let fork = column + self.label.width() + space;
        for (place, child) in self.children.iter().enumerate() {
            let is_last = place + 1 == self.children.len();
            if place == 0 {
                sketch.put(sketch.lines.len() - 1, fork, stroke(if forks { "─┬" } else { "─" }));
            } else {
                let joint = if is_last { "└" } else { "├" };
                for sign in airy.then_some("│").into_iter().chain([joint]) {
                    let line = sketch.lines.len();
                    rails.iter().for_each(|&rail| sketch.put(line, rail, stroke("│")));
                    sketch.put(line, fork + 1, stroke(sign));
                }
            }
            rails.extend((!is_last).then_some(fork + 1));
            child.extend(sketch, fork + 1 + usize::from(forks) + space, rails, locale, airy);
            rails.retain(|&rail| rail <= fork);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_tree_both_ways() {
        let node = |label, children| Node { label: Line::plain(label), focus: false, children };
        let left = node("d", vec![node("a", vec![]), node("f", vec![])]);
        let tree = node("m", vec![left, node("t", vec![])]);
        let text = |sketch: Sketch| sketch.lines.iter().map(Line::to_string).collect::<Vec<_>>();
        assert_eq!(text(tree.top_down(Locale::default())), ["  m", " ┌┴─┐", " d  t", "┌┴┐", "a f"]);
        assert_eq!(text(tree.sideways(Locale::default(), false)), ["m─┬d─┬a", "  │  └f", "  └t"]);
    }
}
