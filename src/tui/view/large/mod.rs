//! Projector mode in a large window: everything that the class must read, in letters several
//! lines high that are drawn with block characters.

mod arrows;
mod face;
mod font;
mod grid;
mod pixels;
mod plan;
mod side;

pub use face::Face;
pub use plan::Plan;
pub use side::step_line;
