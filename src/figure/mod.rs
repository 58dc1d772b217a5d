//! A step as a picture: first in no medium, then in characters and in vectors.

pub mod chars;
mod exhibit;
mod handout;
mod look;
mod staged;
mod sums;
mod table;
pub mod two_rows;
pub mod vector;

pub use exhibit::exhibit_blocks;
pub use handout::{BLANK_LINE, Handout};
pub use look::{CellLook, CellRole, Detour, Link};
pub use table::Figure;
