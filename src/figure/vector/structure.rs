//! A dictionary structure in vectors: a tree of boxes, or a row of boxes for each bucket.

use super::boxes::{BOX_GAP, BOX_HEIGHT, BoxTree, TREE_LEVEL, TextBox};
use super::drawing::EDGE;
use super::{Drawing, Point, is_bold};
use crate::engine::diagram::{Branch, Diagram, Highlight, Item, ListRow};
use crate::explain::{ColourRole, Emphasis, Locale};
use crate::figure::chars::{item_line, word_end_sign};

/// A search tree's edges fan out further than a trie's, and need more height.
const SEARCH_TREE_LEVEL: i32 = 42;
const ROW: i32 = BOX_HEIGHT + 3;
/// Between the keys of a bucket.
const LINK: i32 = 12;
/// A longer list runs on in a further stack.
const TALLEST_STACK: usize = 11;
/// A stack's width is rounded up to this, so that a sign on one key does not move the next stack.
const STACK_STEP: i32 = 60;

fn key_box(item: &Item, locale: Locale) -> TextBox {
    let line = item_line(item, locale);
    let style = line.0.first().map(|piece| piece.style).unwrap_or_default();
    let is_tinted = style.emphasis == Emphasis::Filled || item.mark == Highlight::Found;
    TextBox { text: line.to_string(), style, is_tinted }
}

fn box_tree(branch: &Branch, locale: Locale) -> BoxTree {
    let mut boxes = Vec::from_iter(branch.items.iter().map(|item| key_box(item, locale)));
    if let Some(last) = boxes.last_mut() {
        last.text += &word_end_sign(branch, locale);
    }
    let is_on_the_way = |item: &Item| matches!(item.mark, Highlight::Passed | Highlight::Focus);
    let edge = match branch.items.iter().any(is_on_the_way) {
        true => ColourRole::Accent.bold(),
        false => ColourRole::Muted.into(),
    };
    let children = branch.children.iter().map(|child| box_tree(child, locale)).collect();
    BoxTree { boxes, edge, children }
}

impl Drawing {
    /// Gives the x at which its longest row ends.
    fn stack(&mut self, rows: &[ListRow], left: i32, label_width: i32, locale: Locale) -> i32 {
        let mut right = left;
        for (place, row) in (0..).zip(rows) {
            let y = EDGE + BOX_HEIGHT / 2 + place * ROW;
            let mut label = key_box(&row.label, locale);
            if !is_bold(label.style.emphasis) {
                label.style = ColourRole::Muted.into();
            }
            self.text_box(Point { x: left + label_width / 2, y }, label_width, &label);
            let mut x = left + label_width;
            for key in row.items.iter().map(|item| key_box(item, locale)) {
                self.edge(Point { x, y }, Point { x: x + LINK, y }, ColourRole::Muted.into());
                self.text_box(Point { x: x + LINK + key.width() / 2, y }, key.width(), &key);
                x += LINK + key.width();
            }
            right = right.max(x);
        }
        right
    }

    fn list(&mut self, rows: &[ListRow], locale: Locale) {
        let label_width =
            rows.iter().map(|row| key_box(&row.label, locale).width()).max().unwrap_or(0);
        let stacks = rows.len().div_ceil(TALLEST_STACK).max(1);
        let mut left = EDGE;
        for stack in rows.chunks(rows.len().div_ceil(stacks).max(1)) {
            let width = self.stack(stack, left, label_width, locale) - left + 2 * LINK;
            left += (width + STACK_STEP - 1) / STACK_STEP * STACK_STEP;
        }
    }

    pub fn of_structure(structure: &Diagram, locale: Locale) -> Self {
        let mut drawing = Self::empty(String::new());
        let root_place = Point { x: 0, y: BOX_GAP + BOX_HEIGHT / 2 };
        match structure {
            Diagram::List(rows) => drawing.list(rows, locale),
            Diagram::Tree { root, .. } => {
                _ = drawing.tree(&box_tree(root, locale), root_place, SEARCH_TREE_LEVEL)
            }
            Diagram::Trie(root) => {
                // The root stands for the empty word, and has no symbol of its own.
                let text = word_end_sign(root, locale);
                let boxes =
                    vec![TextBox { text, style: ColourRole::Plain.into(), is_tinted: false }];
                drawing.tree(&BoxTree { boxes, ..box_tree(root, locale) }, root_place, TREE_LEVEL);
            }
        }
        drawing
    }
}
