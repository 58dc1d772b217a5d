//! What stands round a table on a slide at each step, and how much room it takes.

use super::paragraph::{Paragraph, SLIDE_LINE};
use crate::explain::Line;
use crate::figure::Figure;
use crate::figure::vector::drawing::CHARACTER;
use crate::figure::vector::strip::StripSpacing;
use crate::figure::vector::{Drawing, Point};
use crate::step::scene::Scene;
use crate::step::{Alignment, Block, Flow, Role, Room, StripColumn};

/// The height of what cannot be set in a room. Several such still add up without overflow.
pub const TOO_TALL: i32 = 1_000_000;
/// Between two parts of a column.
pub const PART_GAP: i32 = 6;
/// From a note's bar to its text.
pub const NOTE_INDENT: i32 = 7;
pub const STRIP: StripSpacing = StripSpacing { gap: 5, row: 13 };
pub const STRIP_HEIGHT: i32 = 3 * STRIP.row + 3;
/// The usual width of a character of a formula.
const FORMULA_LETTER: i32 = 6;
const MEANING_ROOM: Room = Room { columns: 60, lines: 3 };
const FORMULA_LINES: usize = 15;

pub enum Item {
    Prose(Paragraph),
    /// A row of numbers, whose spaces keep their columns.
    Columns(Line),
}

#[derive(Default)]
pub struct Text(pub Vec<Item>);

impl Text {
    fn prose(lines: impl IntoIterator<Item = Line>) -> Self {
        Self(lines.into_iter().map(Paragraph::new).map(Item::Prose).collect())
    }

    fn of_blocks(blocks: &[Block]) -> Self {
        let items = |block: &Block| match block.flow {
            Flow::Prose => Self::prose(Figure::lines_of(block)).0,
            Flow::Columns => Figure::lines_of(block).into_iter().map(Item::Columns).collect(),
        };
        Self(blocks.iter().flat_map(items).collect())
    }

    pub fn height(&self, room: i32) -> i32 {
        let height = |item: &Item| match item {
            Item::Prose(text) if text.widest_word() <= room => text.line_count(room) * SLIDE_LINE,
            Item::Columns(line) if line.width() as i32 * CHARACTER <= room => SLIDE_LINE,
            _ => TOO_TALL,
        };
        self.0.iter().map(height).fold(0, i32::saturating_add).min(TOO_TALL)
    }
}

pub struct StepContents<'f> {
    /// It opens the table or fills a cell, so any alignment is only that cell's.
    pub is_filling: bool,
    pub is_result: bool,
    pub meaning: Text,
    /// The sum, the move or the result.
    pub working: Text,
    pub alignment: Option<&'f Alignment<'f>>,
    pub note: Text,
    pub scene: Option<Scene>,
}

pub struct Contents<'f> {
    pub steps: Vec<StepContents<'f>>,
    formula: Option<Block<'f>>,
    /// The weights, if they are unusual.
    pub footer: Text,
    /// Of the largest scene, or zero.
    pub scene_size: Point,
}

/// `None` if some column is wider than the room.
pub fn strips(alignment: &Alignment, room: i32) -> Option<Vec<Vec<StripColumn>>> {
    // A column of one character takes two of a terminal's, with its space.
    let most = (2 * room / (CHARACTER + STRIP.gap)).max(1) as usize;
    let fits = |strip: &Vec<StripColumn>| {
        strip.iter().map(|it| STRIP.column_width(it)).sum::<i32>() <= room
    };
    [most, most * 4 / 5]
        .into_iter()
        .map(|it| alignment.printed(it.max(1)))
        .find(|all| all.iter().all(fits))
}

fn block_of<'s>(blocks: &[Block<'s>], role: Role) -> Option<Block<'s>> {
    blocks.iter().find(|block| block.role == role).cloned()
}

impl<'f> StepContents<'f> {
    fn of(figure: &'f Figure<'f>) -> Self {
        let is_exercise = figure.is_exercise;
        let is_opening = figure.step == 0 && figure.last_step > 0;
        let is_filling =
            figure.shows_fill && !is_exercise && (is_opening || figure.grid.focus.is_some());
        let meaning = block_of(&figure.text.panel, Role::Meaning).filter(|_| is_filling);
        let mut working = match is_exercise {
            true => Text::of_blocks(&figure.caption_blocks()),
            false => Text::of_blocks(&figure.text.caption),
        };
        working.0.extend(Text::prose(figure.answer_lines()).0);
        let is_result = figure.step == figure.last_step;
        // "Alignment 2 of 4", where the overlays show several.
        let position =
            figure.solution().filter(|_| figure.has_turns).map(|it| Line::muted(&it.title));
        working.0.extend(Text::prose(position).0);
        Self {
            is_filling,
            is_result,
            meaning: Text::prose(meaning.iter().flat_map(|it| it.unwrapped(MEANING_ROOM))),
            working,
            alignment: figure.text.alignment().filter(|_| !is_exercise),
            note: Text::prose(figure.notes()),
            scene: figure.text.scene().cloned(),
        }
    }
}

impl<'f> Contents<'f> {
    /// The figures are the steps of one table, and at least one.
    pub fn of(figures: &'f [Figure<'f>], formula: Option<Block<'f>>) -> Self {
        let first = &figures[0];
        let locale = first.grid.locale;
        let steps = Vec::from_iter(figures.iter().map(StepContents::of));
        let sizes =
            steps.iter().flat_map(|step| &step.scene).map(|it| Drawing::of_scene(it, locale).size);
        Self {
            formula: formula.filter(|_| !first.is_exercise),
            // An exercise's own task has them.
            footer: Text::prose(first.weights.clone().filter(|_| !first.is_exercise)),
            scene_size: sizes.fold(Point::ORIGIN, Point::max),
            steps,
        }
    }

    pub fn formula(&self, room: i32) -> Text {
        let room = Room { columns: (room / FORMULA_LETTER).max(1) as usize, lines: FORMULA_LINES };
        Text::prose(self.formula.iter().flat_map(|block| block.unwrapped(room)))
    }
}
