//! A step in large letters: its grid, its caption and its alignment. The note is the lecturer's
//! to say, and stays small.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::{StatefulWidget, Widget};

use super::face::Face;
use super::grid::LargeGrid;
use super::pixels::Pixels;
use crate::explain::{ColourRole, Line, Locale};
use crate::stepping::{Alignment, Grid, Request, Role, Room, STRIP_ROWS, Step, StripColumn};
use crate::subjects::Subject;
use crate::tui::keys::Action;
use crate::tui::view::clicks::Clicks;
use crate::tui::view::layout::{Panes, Placement, Planner, RULE_WIDTH, fits};
use crate::tui::view::note::{Note, note_lines};
use crate::tui::view::pen::{HUGE, Pen, centred, length, room_of};

/// In a window of fewer columns, the terminal's own letters are large enough.
const LEAST_COLUMNS: u16 = 100;
/// The letters that a panel beside the table has in a line, at least.
const LEAST_PANEL_LETTERS: usize = 20;
/// About how many more columns an alignment has than the table's longer side.
const SPARE_STRIP_COLUMNS: usize = 2;
/// Between two columns of the alignment.
const STRIP_GAP: usize = 2;
/// The rows of large letters that a caption may take.
const CAPTION_ROWS: std::ops::RangeInclusive<usize> = 2..=3;
const UNWRAPPED: Room = Room { columns: HUGE as usize, lines: HUGE as usize };

/// "2+1" for "2 + 1", so that no row ends within a candidate.
fn with_tight_sums(mut line: Line) -> Line {
    for piece in line.0.iter_mut().filter(|piece| matches!(piece.style.colour, ColourRole::Way(_)))
    {
        piece.text.retain(|c| c != ' ');
    }
    line
}

/// The paragraphs of a step's caption, the most important first.
fn paragraphs(step: &Step) -> Vec<Line> {
    let is_sum = step.caption.first().is_some_and(|block| block.role == Role::Sum);
    let lines = step.brief().into_iter().flat_map(|block| block.unwrapped(UNWRAPPED));
    lines.map(|line| if is_sum { with_tight_sums(line) } else { line }).collect()
}

struct LargePlan {
    table: LargeGrid,
    panes: Panes,
}

impl LargePlan {
    /// `None` if not all that the class must read fits in this face.
    fn new(subject: &Subject, grid: &Grid, face: Face, body: Rect) -> Option<Self> {
        let (walk, locale) = (grid.narrator.walk, grid.narrator.locale);
        let table = LargeGrid::new(grid, face, body.as_size())?;
        let text = face.narrow();
        let has_picture = grid.narrator.alignment().is_some();
        let columns = walk.corner().i.max(walk.corner().j) + SPARE_STRIP_COLUMNS;
        let picture_width =
            if has_picture { columns * (table.label_width.div_ceil(face.stretch) + 1) } else { 0 };
        let picture_lines = if has_picture { STRIP_ROWS * text.lines() } else { 0 };
        // The last cell's sum is about the longest.
        let last = subject.describe(&Request::at(walk.model.step_of(walk.last_cell()), locale));
        let longest = paragraphs(&last).into_iter().next().unwrap_or_default();
        let note_lines = |columns| note_lines(&**subject, locale, columns);
        let least_columns = length(picture_width.max(LEAST_PANEL_LETTERS * text.font.width() / 2));
        [Placement::Beside, Placement::Under].into_iter().find_map(|placement| {
            let is_beside = placement == Placement::Beside;
            let taken = if is_beside { table.size().width + RULE_WIDTH } else { 0 };
            let width = body.width.checked_sub(taken)?;
            let rows = text.wrapped(&longest, width.into())?.len();
            let least_rows = if is_beside || !has_picture { *CAPTION_ROWS.start() } else { 1 };
            let caption_lines = length(rows.max(least_rows) * text.lines());
            let lines = caption_lines + 1 + length(picture_lines);
            let planner = Planner {
                body,
                columns_beside: least_columns..=body.width,
                lines_beside: lines..=body.height,
                lines_under: lines..=lines + length(text.lines()),
                columns_under: body.width,
                wants_second_panel: false,
                note_lines: &note_lines,
            };
            let has_room = width >= least_columns && fits(table.size(), planner.room(placement));
            if rows > *CAPTION_ROWS.end() || !has_room {
                return None;
            }
            let panes = planner.panes(placement, table.size());
            (panes.panel.height >= lines).then_some(Self { table, panes })
        })
    }
}

pub struct LargeStep<'a> {
    pub pen: Pen,
    pub face: Face,
    pub subject: &'a Subject,
    pub step: &'a Step<'a>,
    pub grid: &'a Grid<'a>,
}

impl LargeStep<'_> {
    /// The largest face in which all of a lesson's tables fit.
    pub fn face_for(subjects: &[&Subject], locale: Locale, body: Rect) -> Option<Face> {
        if locale.ascii || body.width < LEAST_COLUMNS {
            return None;
        }
        let grids: Option<Vec<Grid>> =
            subjects.iter().map(|it| it.describe(&Request::at(0, locale)).grid).collect();
        let grids = grids?;
        let tables = || subjects.iter().zip(&grids);
        Face::all()
            .find(|&face| tables().all(|(it, grid)| LargePlan::new(it, grid, face, body).is_some()))
    }

    /// What does not fit in large letters is left out, unless it is all there is to say.
    fn render_caption(&self, area: Rect, buffer: &mut Buffer) {
        let most_rows = usize::from(area.height) / self.face.lines();
        let paragraphs = paragraphs(self.step);
        let wide_rows: Option<usize> = paragraphs
            .iter()
            .map(|line| Some(self.face.wrapped(line, area.width.into())?.len()))
            .sum();
        let fits_wide = wide_rows.is_some_and(|rows| rows <= most_rows);
        let face = if fits_wide { self.face } else { self.face.narrow() };
        let fitting =
            |line: &Line, free| face.wrapped(line, area.width.into()).filter(|it| it.len() <= free);
        let mut rows = Vec::new();
        let mut small = Vec::new();
        for line in paragraphs {
            // A move can do without the names of its two cells.
            let opening = Line(line.0.iter().take(1).cloned().collect());
            let is_first = rows.is_empty() && small.is_empty();
            let is_move = is_first && self.grid.focus.is_none();
            let large = fitting(&line, most_rows - rows.len())
                .or_else(|| fitting(&opening, most_rows).filter(|_| is_move));
            match large.filter(|_| small.is_empty()) {
                Some(more) => rows.extend(more),
                None => small.extend(line.wrapped(area.width.into())),
            }
        }
        let [large_area, rest] =
            area.layout(&Layout::vertical([Length(length(rows.len() * face.lines())), Fill(1)]));
        face.render_rows(self.pen, &rows, large_area, buffer);
        self.pen.render(small, rest, buffer);
    }

    /// Wide if all of it fits, and otherwise narrow and as much as does.
    fn render_alignment(&self, alignment: &Alignment, area: Rect, buffer: &mut Buffer) {
        let column_width = |face: Face, column: &StripColumn| {
            let words =
                [&column.top, &column.middle, &column.bottom, "M"].map(|text| face.word(text));
            words.iter().flatten().map(Pixels::columns).max().unwrap_or(0) + STRIP_GAP
        };
        let most = usize::from(area.width);
        let fitting = |face: Face, room: usize| {
            let columns = (alignment.placed)(room, 1).concat();
            let needed: usize = columns.iter().map(|column| column_width(face, column)).sum();
            (needed <= most).then_some((face, columns))
        };
        let narrower = || (1..=most / 2).rev().find_map(|room| fitting(self.face.narrow(), room));
        let Some((face, columns)) = fitting(self.face, most / 2).or_else(narrower) else { return };
        let mut x = area.x;
        for column in &columns {
            let (width, height) = (length(column_width(face, column)), length(face.lines()));
            for (row, line) in (0..).zip(column.lines()).filter(|_| column.shown) {
                let place = Rect::new(x, area.y + row * height, width, height).intersection(area);
                let word = face.word(&line.to_string()).unwrap_or_default();
                word.render(self.pen.style(column.colour().bold()), place, buffer);
            }
            x += width;
        }
    }
}

impl StatefulWidget for LargeStep<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let Some(LargePlan { table, panes }) =
            LargePlan::new(self.subject, self.grid, self.face, area)
        else {
            return;
        };
        let beside = Rect { height: panes.table.height + panes.under_table.height, ..panes.table };
        let window = table.window(centred(beside, table.size()));
        table.render(self.pen, self.grid, &window, buffer);
        clicks.add(window.area, move |at| window.cell_at(at).map(Action::InspectCell));
        match self.step.alignment() {
            Some(alignment) => {
                let picture_lines = length(STRIP_ROWS * self.face.lines());
                let spare = panes.panel.height.saturating_sub(picture_lines + 1);
                let caption_lines = spare.min(length(CAPTION_ROWS.end() * self.face.lines()));
                let [caption, picture] = panes
                    .panel
                    .layout(&Layout::vertical([Length(caption_lines), Fill(1)]).spacing(1));
                self.render_caption(caption, buffer);
                self.render_alignment(alignment, picture, buffer);
            }
            None => {
                let caption_lines = length(CAPTION_ROWS.end() * self.face.lines());
                let [caption, rest] =
                    panes.panel.layout(&Layout::vertical([Length(caption_lines), Fill(1)]));
                let scene = self
                    .step
                    .scene()
                    .map(|it| it.lines(room_of(rest), self.pen.locale))
                    .unwrap_or_default();
                self.render_caption(if scene.is_empty() { panes.panel } else { caption }, buffer);
                self.pen.render(scene, rest, buffer);
            }
        }
        Note { pen: self.pen, texts: &self.step.note }.render(panes.note, buffer);
    }
}
