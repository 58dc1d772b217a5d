//! One file a recurrence. In the headers, X has m symbols and Y has n.
//!
//! Each is a constant `Recurrence`: its `Term`s, its borders, and where its answer is read. Start
//! with `lcs.rs` or `edit.rs`.

mod damerau;
mod edit;
mod global;
mod hamming;
mod lcs;
mod local;
mod osa;
mod search;
mod substring;

pub use damerau::DAMERAU;
pub use edit::EDIT;
pub use global::GLOBAL;
pub use hamming::HAMMING;
pub use lcs::LCS;
pub use local::LOCAL;
pub use osa::OSA;
pub use search::SEARCH;
pub use substring::SUBSTRING;

use super::{Choice, Recurrence};

pub const ALL: &[Recurrence] =
    &[EDIT, LCS, SEARCH, SUBSTRING, HAMMING, OSA, DAMERAU, GLOBAL, LOCAL];

impl Choice for Recurrence {
    fn all() -> &'static [Self] {
        ALL
    }

    fn name(self) -> &'static str {
        self.name
    }
}
