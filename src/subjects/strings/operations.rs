//! The arrow and the colour of each operation.

use crate::engine::Op;
use crate::explain::{ColourRole, Hue};
use crate::step::{Arrow, Pointer};

pub const fn pointer(op: Op) -> Pointer {
    let (arrow, hue) = match op {
        Op::Match => (Arrow::Diagonal, Hue::Green),
        Op::Substitute => (Arrow::Diagonal, Hue::Orange),
        Op::Delete => (Arrow::Up, Hue::Purple),
        Op::Insert => (Arrow::Left, Hue::Blue),
        Op::Transpose => (Arrow::Far, Hue::Yellow),
    };
    Pointer { arrow, hue }
}

pub const fn op_colour(op: Op) -> ColourRole {
    pointer(op).colour()
}
