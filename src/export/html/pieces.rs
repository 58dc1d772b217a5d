//! Pieces of markup, each kept once however many steps show it.

use std::collections::HashMap;

/// A piece's place in the page's list.
pub type PieceId = usize;

#[derive(Default)]
pub struct Pieces {
    pub list: Vec<String>,
    ids: HashMap<String, PieceId>,
}

impl Pieces {
    pub fn id(&mut self, markup: String) -> PieceId {
        *self.ids.entry(markup).or_insert_with_key(|markup| {
            self.list.push(markup.clone());
            self.list.len() - 1
        })
    }

    pub fn ids(&mut self, markups: impl IntoIterator<Item = String>) -> Vec<PieceId> {
        markups.into_iter().map(|markup| self.id(markup)).collect()
    }

    pub fn joined(&self, ids: &[PieceId]) -> String {
        ids.iter().map(|&id| self.list[id].as_str()).collect()
    }
}
