//! The one description of a step. A subject writes it, and each medium only draws it: a medium
//! decides where things stand and what is dropped, and never what is said.

mod block;
mod grid;
mod look;
mod picture;
mod request;
mod strip;

pub use block::{Block, Flow, Role, Room, first_shown, scrolled};
pub use grid::{Grid, LitHeadings};
pub use look::{CellLook, CellRole, Detour, Link};
pub use picture::{Alignment, Picture};
pub use request::{Count, Focus, Prompt, Request};
pub use strip::{STRIP_ROWS, StripColumn, in_strips, named_rows, strip_rows};

use super::scene::Scene;

#[derive(Default)]
pub struct Step<'s> {
    pub grid: Option<Grid<'s>>,
    /// In the order in which it is read.
    pub panel: Vec<Block<'s>>,
    /// The same in brief, for under a printed figure or a projected table.
    pub caption: Vec<Block<'s>>,
    pub picture: Option<Picture<'s>>,
    /// The lesson's words, a text each. A line break parts a text's paragraphs.
    pub note: Vec<String>,
}

impl<'s> Step<'s> {
    /// For a projector: the whole sum or the caption's first sentence, then what else fits.
    pub fn brief(&self) -> Vec<Block<'s>> {
        let sum = self.panel.iter().filter(|block| block.role == Role::Sum);
        let rest =
            self.caption.iter().filter(|block| !matches!(block.role, Role::Sum | Role::Tally));
        let mut blocks = Vec::from_iter(sum.chain(rest).cloned());
        for (number, block) in blocks.iter_mut().enumerate() {
            block.role = match block.role {
                _ if number == 0 => Role::Headline,
                Role::Findings | Role::Given => block.role,
                _ => Role::Offer,
            };
        }
        blocks
    }

    pub fn scene(&self) -> Option<&Scene> {
        match &self.picture {
            Some(Picture::Scene(scene)) => Some(scene),
            _ => None,
        }
    }

    pub fn alignment(&self) -> Option<&Alignment<'s>> {
        match &self.picture {
            Some(Picture::Alignment(alignment)) => Some(alignment),
            _ => None,
        }
    }
}
