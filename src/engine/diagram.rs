//! A tree or a list of keys at one step. `dictionary/` makes it, and a `Step` carries it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    Plain,
    /// Not reached yet.
    Waiting,
    /// On the way to the focus.
    Passed,
    Focus,
    Found,
    Dropped,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub text: String,
    pub mark: Highlight,
}

impl Item {
    pub fn new(text: impl ToString, mark: Highlight) -> Self {
        Self { text: text.to_string(), mark }
    }
}

/// A node with its subtree. A trie's root has no items, nor has the stand-in for a missing child.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Branch {
    pub items: Vec<Item>,
    pub ends_word: bool,
    pub children: Vec<Branch>,
}

/// A bucket, a rotation or a k-gram, with the keys that it holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListRow {
    pub label: Item,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Diagram {
    List(Vec<ListRow>),
    Tree { root: Branch, reversed: bool },
    Trie(Branch),
}

impl Highlight {
    pub const fn focus_if(focused: bool) -> Self {
        if focused { Self::Focus } else { Self::Plain }
    }
}
