//! The panel with the pseudocode, scrolled to its current line.

use super::Describer;
use crate::engine::Phase;
use crate::explain::{ColourRole, Line};
use crate::step::{Block, CellId, Role, Room, first_shown, scrolled};
use crate::subjects::table::{CodeLine, CodePosition};

/// The current line and the terms under it, which stay in view together.
const STATEMENT_LINES: usize = 5;
/// About how many characters the line above the code takes.
const STATUS_LENGTH: usize = 40;
/// The columns of the pointer on the left, and of the scroll marks on the right.
const MARGINS: usize = 3;

impl<'s> Describer<'s, '_> {
    fn code_position(&self) -> CodePosition {
        let has_moved = self.moment.traced() != Some(0);
        match (self.focus, self.moment.phase()) {
            (Some(cell), _) => CodePosition::Cell(cell),
            (None, Phase::Traceback) if has_moved => CodePosition::TracebackMove,
            (None, Phase::Traceback) => CodePosition::TracebackStart,
            (None, Phase::Result) => CodePosition::Result,
            (None, _) => CodePosition::Start,
        }
    }

    /// The loop's variables, and the cell's test. With no test to show, its sum.
    fn variables(&self, cell: CellId) -> Line {
        let (narrator, shape) = (self.narrator, self.narrator.walk.shape());
        let indices = shape.layers()[cell.layer].index_names().zip(shape.indices(cell));
        let mut parts = Vec::from_iter(indices.map(|(name, index)| format!("{name} = {index}")));
        let comparison = narrator.wording().remarks(cell).comparison;
        let sum = || narrator.recurrence_line(cell, self.request.reveal).to_string();
        parts.push(if comparison.is_empty() { sum() } else { comparison });
        Line::plain(parts.join(", "))
    }

    pub(super) fn code(&self) -> Vec<Block<'s>> {
        let (narrator, reveal, position) =
            (self.narrator, self.request.reveal, self.code_position());
        let status = match self.focus {
            Some(cell) => Block::sentence(Role::Headline, self.variables(cell)),
            None if self.is_result() => self.headline(),
            None if self.moment.step == 0 => Block::sentence(Role::Headline, Line::default()),
            None => Block::sentence(Role::Headline, narrator.move_line(self.moment)),
        };
        let listing = move |room: Room| {
            let columns = room.columns.saturating_sub(MARGINS);
            let code = narrator.wording().pseudocode(position, reveal, columns);
            let current = code.iter().position(|line| line.is_current).unwrap_or(0);
            let showing_terms =
                (current + STATEMENT_LINES).min(code.len()).saturating_sub(room.lines);
            let first =
                first_shown(current, room.lines, code.len()).max(showing_terms.min(current));
            let marked = |CodeLine { line, is_current }| {
                let mark = narrator.locale.sign(if is_current { "▶ " } else { "  " });
                Line::of(mark, ColourRole::Accent.bold()).then(line)
            };
            scrolled(code.into_iter().map(marked).collect(), first, room, narrator.locale)
        };
        vec![status.reserving(STATUS_LENGTH), Block::columns(Role::Cases, listing)]
    }
}
