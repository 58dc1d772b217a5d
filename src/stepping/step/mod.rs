//! The one description of a step. A subject writes it, and each medium only draws it: a medium
//! decides where things stand and what is dropped, and never what is said.

mod block;
mod grid;
mod labels;
mod look;
mod picture;
mod request;
mod strip;

pub use block::{Block, Flow, PanelNeeds, Role, Room, first_shown, scrolled};
pub use grid::{CellWidths, Grid, LitHeadings};
pub use labels::Labels;
pub use look::{CellLook, CellRole, Detour, Link};
pub use picture::{Alignment, Picture};
pub use request::{Count, Focus, KeyNames, Prompt, Request};
pub use strip::{STRIP_ROWS, StripColumn, in_strips, named_rows, strip_rows};

use super::scene::Scene;
use crate::explain::ProseParagraph;

#[derive(Default)]
pub struct Step<'s> {
    pub grid: Option<Grid<'s>>,
    /// In the order in which it is read.
    pub panel: Vec<Block<'s>>,
    pub panel_needs: PanelNeeds,
    /// The same in brief, for under a printed figure.
    pub caption: Vec<Block<'s>>,
    pub picture: Option<Picture<'s>>,
    /// The lesson's words.
    pub note: Vec<ProseParagraph>,
}

impl<'s> Step<'s> {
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
