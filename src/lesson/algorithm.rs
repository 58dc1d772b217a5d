//! Everything that a lesson can show: a table, a spelling search or a dictionary.

use std::sync::LazyLock;

use crate::dictionary::Structure;
use crate::engine::{Choice, Recurrence, recurrences};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Algorithm {
    Table(Recurrence),
    /// A table by a recurrence that the option `rule` gives.
    Rule,
    Suggest,
    Dict(Structure),
}

impl Algorithm {
    pub fn has_table(self) -> bool {
        matches!(self, Self::Table(_) | Self::Rule)
    }

    pub fn recurrence(self) -> Option<Recurrence> {
        if let Self::Table(recurrence) = self { Some(recurrence) } else { None }
    }
}

impl Choice for Algorithm {
    fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Algorithm>> = LazyLock::new(|| {
            let tables = recurrences::ALL.iter().copied().map(Algorithm::Table);
            let structures = Structure::all().iter().copied().map(Algorithm::Dict);
            tables.chain([Algorithm::Rule, Algorithm::Suggest]).chain(structures).collect()
        });
        &ALL
    }

    fn name(self) -> &'static str {
        match self {
            Self::Table(recurrence) => recurrence.name,
            Self::Rule => "rule",
            Self::Suggest => "suggest",
            Self::Dict(structure) => structure.name(),
        }
    }
}
