//! The table as an algorithm that keeps only its last rows would have it.

use super::canvas::{Area, Canvas};
use super::panel::{Block, stack};
use crate::engine::{Cell, Choice, FillOrder, OpSet, Phase};
use crate::explain::{Line, Tone, say};
use crate::export::{Role, Spot};
use crate::lesson::{Moment, Walkthrough};

/// How many rows, columns or diagonals must be kept, the current one included.
fn lines_kept(walk: &Walkthrough) -> Option<usize> {
    let back = walk.recurrence().look_back()?;
    Some(1 + if walk.timeline.order == FillOrder::Diagonals { 2 * back } else { back })
}

pub fn fade(spot: Spot, cell: Cell, moment: Moment) -> Spot {
    let (timeline, filled) = (moment.walk.timeline, moment.cells_filled());
    let Some(kept) = lines_kept(moment.walk).filter(|_| filled > timeline.base_cells()) else {
        return spot;
    };
    if timeline.line_of(cell) + kept > timeline.line_of(timeline.cell_at(filled))
        || spot.text.is_empty()
    {
        return spot;
    }
    Spot { ink: Tone::Faint.into(), role: Role::Plain, arrows: OpSet::default(), ..spot }
}

pub fn draw(canvas: &mut Canvas, moment: Moment, area: Area) {
    let (words, walk) = (canvas.words, moment.walk);
    let paragraph = |rank, text: String, bold| {
        Block::new(rank, Line::of(text, Tone::Plain.bold_if(bold)).wrapped(area.width))
    };
    let Some(kept) = lines_kept(walk) else {
        return stack(canvas, area, vec![paragraph(1, say!(words, RowsAllNeeded), false)]);
    };
    let (corner, all, order) = (walk.table().corner(), walk.timeline.cells(), walk.timeline.order);
    let line_length = 1 + match order {
        _ if walk.recurrence().diagonal_only() => 0,
        FillOrder::Rows => corner.j,
        FillOrder::Columns => corner.i,
        FillOrder::Diagonals => corner.i.min(corner.j),
    };
    let (cells, lines) = ((kept * line_length).min(all), words.name("lines", order.name()));
    stack(
        canvas,
        area,
        vec![
            paragraph(9, say!(words, RowsTitle, n: kept, lines), true),
            paragraph(5, say!(words, RowsWhy), false),
            paragraph(
                10,
                say!(words, RowsMemory, cells, all, percent: (all - cells) * 100 / all),
                false,
            ),
            paragraph(8, say!(words, RowsLost), moment.phase() >= Phase::Traceback),
        ],
    );
}
