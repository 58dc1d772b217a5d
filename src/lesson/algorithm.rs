//! Everything that a lesson can show: a table, a spelling search or a dictionary.

use std::sync::LazyLock;

use crate::dictionary::Structure;
use crate::engine::{Choice, Recurrence, recurrences};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Algorithm {
    Table(Recurrence),
    Suggest,
    Dict(Structure),
}

impl Algorithm {
    pub fn recurrence(self) -> Option<Recurrence> {
        if let Self::Table(recurrence) = self { Some(recurrence) } else { None }
    }
}

impl Choice for Algorithm {
    fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Algorithm>> = LazyLock::new(|| {
            let tables = recurrences::ALL.iter().copied().map(Algorithm::Table);
            let structures = Structure::all().iter().copied().map(Algorithm::Dict);
            tables.chain([Algorithm::Suggest]).chain(structures).collect()
        });
        &ALL
    }

    fn name(self) -> &'static str {
        match self {
            Self::Table(recurrence) => recurrence.name,
            Self::Suggest => "suggest",
            Self::Dict(structure) => structure.name(),
        }
    }
}
