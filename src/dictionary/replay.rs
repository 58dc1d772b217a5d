//! Builds a structure from its keys, recording every step. A picture is drawn by building it again.

use super::hash::HashTable;
use super::kgram::KgramIndex;
use super::ordered::SearchTree;
use super::permuterm::Permuterm;
use super::record::{KeyIndex, Recorder};
use super::trie::Trie;
use super::word::Pattern;
use super::{Activity, DictionaryEvent, Recording, Setup, Structure};
use crate::engine::diagram::Diagram;

impl Setup {
    pub fn run(&self) -> Recording {
        self.replay(None).run
    }

    pub fn picture(&self, step: usize) -> Diagram {
        self.replay(Some(step)).picture.unwrap_or(Diagram::List(Vec::new()))
    }

    fn replay(&self, wanted: Option<usize>) -> Recorder {
        let mut index: Box<dyn KeyIndex> = match self.structure {
            Structure::Hash => Box::new(HashTable::new(self)),
            Structure::Bst => Box::new(SearchTree::new(None, self.median, self.all_numbers())),
            Structure::Btree => {
                Box::new(SearchTree::new(Some(self.order), self.median, self.all_numbers()))
            }
            Structure::Trie => Box::new(Trie::default()),
            Structure::Permuterm => Box::new(Permuterm::default()),
            Structure::Kgram => Box::new(KgramIndex::new(self.gram_length)),
        };
        let mut recorder = Recorder::new(wanted);
        index.show_plain(DictionaryEvent::Empty, &mut recorder);
        for (place, key) in self.keys.iter().enumerate() {
            recorder.task = Activity::Insert(place);
            index.insert(key, &mut recorder);
        }
        if let Some(query) = &self.query {
            recorder.task = Activity::Find;
            index.find(&Pattern::new(query), &mut recorder);
        }
        recorder.task = Activity::Finish;
        index.report(&mut recorder.run.outcome);
        index.show_plain(DictionaryEvent::Done, &mut recorder);
        recorder
    }
}
