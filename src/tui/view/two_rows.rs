//! The table as an algorithm that keeps only its last rows would have it.

use super::blocks::{Block, Priority, stack};
use super::canvas::{Area, Canvas};
use crate::engine::{Choice, Phase};
use crate::explain::{ColourRole, Line, say};
use crate::figure::{CellLook, CellRole};
use crate::stepping::{CellId, Moment, Narrator, Pointers};

fn is_forgotten(cell: CellId, moment: Moment) -> bool {
    let model = &moment.walk.model;
    let filled = moment.cells_filled();
    let Some(kept) = model.kept_lines().filter(|_| filled > model.base_count()) else {
        return false;
    };
    model.line_of(cell) + kept.count <= model.line_of(model.cell_at(filled))
}

pub fn fade(look: CellLook, cell: CellId, moment: Moment) -> CellLook {
    if look.text.is_empty() || !is_forgotten(cell, moment) {
        return look;
    }
    CellLook {
        style: ColourRole::Faint.into(),
        role: CellRole::Plain,
        pointers: Pointers::default(),
        ..look
    }
}

pub fn draw(canvas: &mut Canvas, narrator: Narrator, step: usize, area: Area) {
    let moment = narrator.walk.at(step);
    let words = canvas.words;
    let model = &moment.walk.model;
    let paragraph = |priority, text: String, is_bold| {
        Block::new(priority, Line::of(text, ColourRole::Plain.bold_if(is_bold)).wrapped(area.width))
    };
    let Some(kept) = model.kept_lines() else {
        return stack(
            canvas,
            area,
            vec![paragraph(Priority::Headline, say!(words, RowsAllNeeded), false)],
        );
    };
    let all = model.cell_count();
    let cells = (kept.count * kept.length).min(all);
    let title =
        say!(words, RowsTitle, n: kept.count, lines: words.name("lines", kept.order.name()));
    let saving = say!(words, RowsMemory, cells, all, percent: (all - cells) * 100 / all);
    let is_full = step >= all;
    let result = if is_full { narrator.wording().headline() } else { String::new() };
    let blocks = vec![
        paragraph(Priority::TwoRowsTitle, title, true),
        paragraph(Priority::TwoRowsReason, say!(words, RowsWhy), false),
        paragraph(Priority::Headline, saving, false),
        paragraph(Priority::TwoRowsLoss, say!(words, RowsLost), moment.phase() >= Phase::Traceback),
        paragraph(Priority::Headline, result, true),
    ];
    stack(canvas, area, blocks);
}
