//! The panel beside a step that is no step of the table's fill, such as Hirschberg's.

use super::blocks::{Block, Priority, lines_for, stack};
use super::canvas::{Area, Canvas};
use crate::explain::{ColourRole, Line};
use crate::stepping::{Staging, in_strips, strip_rows};

/// About how many columns an explanation takes.
const EXPLANATION_LENGTH: usize = 100;
/// In a panel this wide, the numbers and the picture have a column of their own.
const TWO_COLUMN_WIDTH: usize = 70;
const COLUMN_GAP: usize = 2;
const FIGURE_LINES: usize = 4;

pub fn draw(canvas: &mut Canvas, staging: &Staging, mut area: Area) {
    let has_two_columns = area.width >= TWO_COLUMN_WIDTH;
    let left = if has_two_columns { area.cut_left(area.width / 2) } else { area };
    area.cut_left(if has_two_columns { COLUMN_GAP } else { 0 });
    let explanation = Line::plain(&staging.explanation).wrapped(left.width);
    let explanation_lines = explanation.len().max(lines_for(EXPLANATION_LENGTH, left));
    let headline = Block::new(
        Priority::Headline,
        Line::of(&staging.headline, ColourRole::Plain.bold()).wrapped(left.width),
    );
    let explanation = Block::new(Priority::CellMeaning, explanation).steady(explanation_lines);
    let memory = Block::new(
        Priority::Tally,
        Line::of(&staging.memory, ColourRole::Accent).wrapped(left.width),
    );
    let strip = in_strips(staging.picture.iter().cloned(), area.width).last().unwrap_or_default();
    let figures = Block::new(Priority::Candidates, staging.figure_lines()).steady(FIGURE_LINES);
    let picture = Block::new(Priority::SolutionPicture, strip_rows(&strip).into());
    if has_two_columns {
        stack(canvas, left, vec![headline, explanation, memory]);
        stack(canvas, area, vec![figures, picture]);
    } else {
        stack(canvas, area, vec![headline, explanation, figures, memory, picture]);
    }
}
