//! The panel beside the grid: the recurrence with this cell's numbers, the move, or the result.

use super::canvas::{Area, Canvas, cut_short, first_shown};
use super::table::Scene;
use crate::engine::{Cell, Direction, Phase};
use crate::explain::{Line, Reveal, StripColumn, Tone, Words, say, strip_rows};
use crate::tui::keys::{Action, label_for};

/// A panel this wide and low has two columns.
const TWO_COLUMNS: usize = 70;
pub const STRIP_LINES: usize = 4;

/// What stands in place of a count: how far it has come, or that it was stopped.
pub fn uncounted(percent: Option<usize>, words: Words) -> String {
    match percent {
        Some(percent) => say!(words, Counting, percent, key: label_for(&Action::Close, words)),
        None => say!(words, CountingStopped),
    }
}

/// Lines that keep their place, and are left out together when there is no room.
pub struct Block {
    lines: Vec<Line>,
    height: usize,
    /// The lowest goes first.
    rank: u8,
}

impl Block {
    pub fn new(rank: u8, lines: Vec<Line>) -> Self {
        Self { height: lines.len(), lines, rank }
    }

    /// With room for so many lines, whatever it holds at this step.
    pub fn steady(self, height: usize) -> Self {
        Self { height, ..self }
    }
}

pub fn stack(canvas: &mut Canvas, mut area: Area, mut blocks: Vec<Block>) {
    blocks.retain(|block| block.height > 0);
    let total = |blocks: &[Block]| blocks.iter().map(|block| block.height).sum::<usize>();
    while total(&blocks) > area.height && blocks.len() > 1 {
        let least = (0..blocks.len()).min_by_key(|&place| blocks[place].rank).unwrap_or(0);
        blocks.remove(least);
    }
    // Blank lines go between the last blocks first: the first two read well together.
    let first_spaced = blocks.len().saturating_sub(area.height.saturating_sub(total(&blocks)) + 1);
    for (number, block) in blocks.into_iter().enumerate() {
        let place = area.cut_top(block.height);
        canvas.lines(place, cut_short(block.lines, place, &canvas.words.sign(" …")));
        area.cut_top(usize::from(number >= first_spaced));
    }
}

/// The lines that a sentence of about so many columns takes.
pub fn lines_for(sentence: usize, area: Area) -> usize {
    sentence.div_ceil(area.width.max(1)).min(3)
}

fn cell_blocks(scene: &Scene, cell: Cell, area: Area, with_formula: bool) -> Vec<Block> {
    let (narrator, reveal) = (scene.figure.narrator, scene.player.reveal());
    let walk = narrator.walk;
    let meaning = |room| {
        Line::of(narrator.entry(cell), Tone::Plain.bold())
            .with(format!("  {}", narrator.meaning(cell, room)), Tone::Plain)
    };
    let longest = narrator.meaning(walk.table().corner(), area.width / 2).chars().count()
        + narrator.entry(walk.table().corner()).len()
        + 2;
    let meaning_lines = lines_for(longest, area).min(2);
    let fits = |lines: &Vec<Line>| lines.len() <= meaning_lines;
    let meaning = [area.width / 2, area.width / 4]
        .map(|room| meaning(room).wrapped(area.width))
        .into_iter()
        .find(fits)
        .unwrap_or_else(|| meaning(5).wrapped(area.width));
    let mut formula = if with_formula { narrator.formula() } else { Vec::new() };
    // The lines that explain its letters go before the formula itself does.
    let others = meaning_lines
        + walk.recurrence().most_ways()
        + lines_for(80, area)
        + usize::from(walk.running_best(1).is_some());
    while formula.len() + others > area.height
        && formula.last().is_some_and(|line| line.0[0].ink.tone == Tone::Muted)
    {
        formula.pop();
    }
    let formula_lines =
        if with_formula { formula.len().max(narrator.base_formula(cell).len()) } else { 0 };
    let starts = cell.on_border() && walk.table().pointers(cell).is_empty();
    let ways = if starts { Vec::new() } else { narrator.candidate_lines(cell, reveal, area.width) };
    let verdict = match reveal {
        Reveal::Everything => narrator.verdict(cell),
        _ => say!(narrator.words, HiddenValue, key: label_for(&Action::Hide, narrator.words)),
    };
    vec![
        Block::new(9, meaning).steady(meaning_lines),
        Block::new(3, if cell.on_border() { narrator.base_formula(cell) } else { formula })
            .steady(formula_lines),
        Block::new(10, ways).steady(walk.recurrence().most_ways()),
        Block::new(6, Line::plain(verdict).wrapped(area.width)).steady(lines_for(80, area)),
        Block::new(
            7,
            Vec::from_iter(
                narrator
                    .running_best(scene.cells_known().max(1))
                    .map(|text| Line::of(text, Tone::Accent.bold())),
            ),
        ),
    ]
}

fn result_blocks(scene: &Scene, area: Area) -> Vec<Block> {
    let (narrator, words) = (scene.figure.narrator, scene.figure.narrator.words);
    let mut headline = Line::of(narrator.headline(), Tone::Plain.bold()).wrapped(area.width);
    headline.extend(
        narrator.findings().into_iter().flat_map(|text| Line::plain(text).wrapped(area.width)),
    );
    let key = label_for(&Action::Solution(Direction::Next), words);
    let tally = match (scene.player.solutions.known(), scene.player.solutions.percent()) {
        _ if narrator.walk.path.is_none() => String::new(),
        _ if narrator.walk.given_cost.is_some() => say!(words, SeeOptimal, key),
        (Some(count), _) if *count > 1.into() => {
            say!(words, SeeNext, tally: narrator.tally(count), key)
        }
        (Some(count), _) => narrator.tally(count) + ".",
        (None, percent) => uncounted(percent, words),
    };
    let tally = Line::of(tally, Tone::Muted).wrapped(area.width);
    let room = area.height.saturating_sub(headline.len());
    let script =
        narrator.walk.path.as_ref().map(|path| match narrator.script_lines(path, area.width) {
            lines if lines.len() < 2 => Vec::new(),
            lines if lines.len() + tally.len() <= room && Line::widest(&lines) <= area.width => {
                lines
            }
            _ => narrator.script_chain(path).wrapped(area.width),
        });
    let script = script.unwrap_or_default();
    let script_lines = script.len().min(room.max(1));
    let others = narrator.solutions(room.saturating_sub(tally.len() + script_lines + 3).min(12));
    vec![
        Block::new(10, headline),
        Block::new(7, tally),
        Block::new(1, others),
        Block::new(8, script).steady(script_lines),
    ]
}

fn blocks(scene: &Scene, area: Area, with_formula: bool) -> Vec<Block> {
    let (narrator, moment) = (scene.figure.narrator, scene.figure.moment);
    let words = narrator.words;
    if let Some(cell) = scene.player.focus() {
        return cell_blocks(scene, cell, area, with_formula);
    }
    match (moment.phase(), moment.current()) {
        (Phase::Traceback, Some(cell)) => vec![
            Block::new(10, narrator.move_line(moment).wrapped(area.width))
                .steady(lines_for(50, area)),
            Block::new(3, narrator.candidate_lines(cell, Reveal::Everything, area.width))
                .steady(narrator.walk.recurrence().most_ways()),
            Block::new(6, Line::plain(narrator.outlook(moment)).wrapped(area.width))
                .steady(lines_for(80, area)),
        ],
        (Phase::Result, _) => result_blocks(scene, area),
        _ => {
            let begin = say!(words, Begin, key: label_for(&Action::Step(Direction::Next), words), play: label_for(&Action::Play, words));
            let meaning = Line::of(narrator.entry("i,j"), Tone::Plain.bold())
                .with(format!("  {}", narrator.general_meaning()), Tone::Plain);
            vec![
                Block::new(6, meaning.wrapped(area.width)),
                Block::new(7, if with_formula { narrator.formula() } else { Vec::new() }),
                Block::new(10, Line::of(begin, Tone::Accent.bold()).wrapped(area.width)),
            ]
        }
    }
}

/// The alignment that belongs to this step.
pub fn strip_columns(scene: &Scene, room: usize) -> Vec<StripColumn> {
    let (narrator, player) = (scene.figure.narrator, scene.player);
    match (player.focus(), narrator.walk.path.as_ref().zip(scene.figure.moment.traced())) {
        (Some(cell), _) if player.reveal() == Reveal::Everything => narrator.strip_into(cell, room),
        (None, Some((path, traced))) => narrator.strip(path, traced.len(), room),
        _ => Vec::new(),
    }
}

fn strip(scene: &Scene, room: usize) -> Vec<Line> {
    let (narrator, columns) = (scene.figure.narrator, strip_columns(scene, room));
    let title = match scene.player.focus() {
        _ if columns.is_empty() => return Vec::new(),
        Some(_) => say!(narrator.words, OneWay),
        None => narrator.position(scene.player.solutions.known()),
    };
    [Line::of(title, Tone::Muted)].into_iter().chain(strip_rows(&columns)).collect()
}

/// What the letters of an alignment stand for, with no entry broken across lines.
fn legend(scene: &Scene, room: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for entry in scene.figure.narrator.op_legend() {
        match lines.last_mut().filter(|line| line.width() + 2 + entry.width() <= room) {
            Some(line) => *line = Line::joined([std::mem::take(line), entry], "  "),
            None => lines.push(entry),
        }
    }
    lines
}

/// The alignment, over its legend if there is room. At the start there is only the legend.
pub fn draw_strip(canvas: &mut Canvas, scene: &Scene, mut area: Area) {
    if scene.player.step > 0 {
        canvas.lines(area.cut_top(STRIP_LINES), strip(scene, area.width));
    }
    canvas.lines(
        area,
        Some(legend(scene, area.width))
            .filter(|lines| lines.len() <= area.height)
            .unwrap_or_default(),
    );
}

pub fn draw(canvas: &mut Canvas, scene: &Scene, mut area: Area, with_strip: bool) {
    let starting = scene.player.step == 0;
    if area.width >= TWO_COLUMNS && area.height < 16 {
        let left = area.cut_left(area.width * 4 / 7);
        area.cut_left(2);
        stack(canvas, left, blocks(scene, left, false));
        let formula = Block::new(if starting { 9 } else { 1 }, scene.figure.narrator.formula());
        let strip =
            Block::new(5, strip(scene, area.width)).steady(if starting { 0 } else { STRIP_LINES });
        return stack(canvas, area, vec![formula, strip]);
    }
    if with_strip && area.height >= STRIP_LINES + 5 && !(starting && area.height < 18) {
        draw_strip(
            canvas,
            scene,
            area.cut_bottom(STRIP_LINES + if area.height > 21 { 2 } else { 0 }),
        );
        area.cut_bottom(usize::from(area.height > 8));
    }
    stack(canvas, area, blocks(scene, area, true));
}

pub fn draw_code(canvas: &mut Canvas, scene: &Scene, mut area: Area) {
    let (narrator, moment, reveal) =
        (scene.figure.narrator, scene.figure.moment, scene.player.reveal());
    let code = narrator.pseudocode(moment, scene.player.focus(), reveal);
    let status = match scene.player.focus() {
        Some(cell) if cell.on_border() => Line::plain(format!("i = {}, j = {}", cell.i, cell.j)),
        Some(cell) => {
            Line::plain(format!("i = {}, j = {}, {}", cell.i, cell.j, narrator.comparison(cell)))
        }
        None => narrator.step_line(moment, reveal),
    };
    canvas.lines(area.cut_top(if area.height > code.len() + 1 { 2 } else { 1 }), [status]);
    let current = code.iter().position(|statement| statement.current).unwrap_or(0);
    let (total, first) = (
        code.len(),
        first_shown(current, area.height, code.len())
            .max((current + 5).min(code.len()).saturating_sub(area.height).min(current)),
    );
    let marker = |current| {
        Line::of(narrator.words.sign(if current { "▶ " } else { "  " }), Tone::Accent.bold())
    };
    canvas.lines(
        area,
        code.into_iter()
            .skip(first)
            .map(|statement| marker(statement.current).then(statement.line)),
    );
    canvas.scroll_marks(area, first > 0, first + area.height < total);
}
