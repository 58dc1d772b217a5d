//! What one step of Hirschberg's method shows and says.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Hirschberg;
use crate::engine::hirschberg::{Meeting, Rectangle, Subproblem, meet, pass};
use crate::engine::{Cell, Cost, Direction, Value};
use crate::explain::{ColourRole, Emphasis, Hue, Line, Locale, TextStyle, say, width};
use crate::step::{
    Alignment, Block, CellId, CellLook, CellRole, CellWidths, Grid, PanelNeeds, Picture, Role,
    Step, StripColumn, in_strips,
};
use crate::subjects::Request;
use crate::subjects::describe::Narrator;
use crate::subjects::strings::narrator::StringNarrator;
use crate::subjects::table::AlignmentWording;

const FORWARD: ColourRole = ColourRole::Way(Hue::Blue);
const BACKWARD: ColourRole = ColourRole::Way(Hue::Orange);
const PATH: ColourRole = ColourRole::Way(Hue::Green);
/// The most columns round a crossing whose sums are written out.
const WRITTEN_COLUMNS: usize = 7;
/// The most columns of the alignment that are kept for its picture.
const PICTURE_COLUMNS: usize = 400;
/// The forward pass's last row is kept while the backward pass uses two of its own.
const MOST_ROWS: usize = 3;
/// About how many characters an explanation takes.
const EXPLANATION_LENGTH: usize = 100;
/// The columns' numbers, the two rows, and their sum.
const FIGURE_LINES: usize = 4;

struct HirschbergDescriber<'a> {
    run: &'a Hirschberg,
    narrator: StringNarrator<'a>,
    locale: Locale,
    snapshot: Snapshot,
}

#[derive(Clone)]
struct ShownCell {
    /// `None` for a cell of the path, which is only pointed out.
    value: Option<Value>,
    style: TextStyle,
}

/// All that is known at one step.
#[derive(Default)]
struct Snapshot {
    cells: BTreeMap<CellId, ShownCell>,
    /// The rectangles still to be aligned. The last is being worked on.
    regions: Vec<Rectangle>,
    centre: CellId,
    headline: String,
    explanation: String,
    /// The two rows that meet, and their sum.
    figures: Vec<Line>,
    memory: String,
    picture: Vec<StripColumn>,
}

impl Snapshot {
    fn look(&self, cell: CellId, locale: Locale) -> CellLook {
        if let Some(&ShownCell { ref value, style }) = self.cells.get(&cell) {
            let text = value.clone().map_or_else(|| locale.sign("•"), |value| locale.value(&value));
            let role =
                if style.emphasis == Emphasis::Filled { CellRole::Path } else { CellRole::Source };
            return CellLook { text, role, style, ..CellLook::default() };
        }
        let place = cell.indices();
        let holds = |region: &Rectangle| region.first.within(place) && place.within(region.last);
        let colour = match self.regions.iter().rev().position(holds) {
            None => return CellLook::default(),
            Some(0) => ColourRole::Muted,
            Some(_) => ColourRole::Faint,
        };
        CellLook { role: CellRole::Blank, style: colour.into(), ..CellLook::default() }
    }

    fn blocks<'s>(&self) -> Vec<Block<'s>> {
        let figures = self.figures.clone();
        vec![
            Block::sentence(Role::Headline, Line::bold(&self.headline)),
            Block::sentence(Role::Meaning, Line::plain(&self.explanation))
                .reserving(EXPLANATION_LENGTH),
            Block::columns(Role::Figures, move |_| figures.clone()).at_least(|_| FIGURE_LINES),
            Block::sentence(Role::Tally, Line::plain(&self.memory)),
        ]
    }

    fn alignment<'s>(&self, legend: Vec<Line>) -> Alignment<'s> {
        let picture = self.picture.clone();
        let traced = move |columns| Vec::from_iter(in_strips(picture.iter().cloned(), columns));
        Alignment {
            title: String::new(),
            is_solution: true,
            row_names: None,
            legend,
            traced: Box::new(traced.clone()),
            // It grows to the right, so its latest strips are kept.
            placed: Box::new(move |columns, most| {
                let mut strips = traced(columns);
                strips.split_off(strips.len().saturating_sub(most))
            }),
        }
    }
}

impl HirschbergDescriber<'_> {
    fn point_out(&mut self, cell: Cell) {
        self.snapshot.cells.insert(cell.into(), ShownCell { value: None, style: PATH.filled() });
    }

    fn show_row(&mut self, first: Cell, values: impl IntoIterator<Item = Cost>, style: TextStyle) {
        for (j, value) in (first.j..).zip(values) {
            let shown = ShownCell { value: Some(value.into()), style };
            self.snapshot.cells.insert(CellId::new(first.i, j), shown);
        }
    }

    fn count_memory(&mut self, cells: usize) {
        self.snapshot.memory =
            say!(self.locale, SplitMemory, cells, all: self.run.found.problem().area());
    }

    /// The path and the rectangles as they are after some parts.
    fn replay(&mut self, parts: &[Subproblem]) {
        let mut pending = vec![self.run.whole()];
        let mut moves = 0;
        for part in parts {
            pending.pop();
            match part {
                Subproblem::Split { within, crossing } => {
                    pending.extend(within.halves(*crossing).into_iter().rev())
                }
                Subproblem::Solved { ops, .. } => moves += ops.len(),
            }
        }
        let path = self.run.found.path.iter().flat_map(|path| path.forward()).take(moves);
        let corners = pending.iter().map(|within| within.last);
        for cell in path.map(|step| step.to).chain(corners).chain([Cell::ORIGIN]) {
            self.point_out(cell);
        }
        self.snapshot.regions = pending;
        let all_moves = self.run.found.path.as_ref().map_or(0, |path| path.moves.len());
        self.snapshot.picture =
            self.narrator.picture_columns(all_moves).take(moves.min(PICTURE_COLUMNS)).collect();
    }

    /// A pass that has gone `done` rows beyond its first.
    fn show_pass(&mut self, within: Rectangle, direction: Direction, done: usize) {
        let (problem, locale, row) = (self.run.found.problem(), self.locale, within.middle_row());
        let is_forward = direction == Direction::Next;
        let colour = if is_forward { FORWARD } else { BACKWARD };
        let place = |number: usize| {
            if is_forward { within.first.i + number } else { within.last.i - number }
        };
        let start_of = |i| Cell::new(i, within.first.j);
        if !is_forward {
            let kept = pass(problem, within, Direction::Next).nth(row - within.first.i);
            self.show_row(start_of(row), kept.unwrap_or_default(), FORWARD.bold());
        }
        let rows = pass(problem, within, direction).enumerate().take(done + 1);
        for (number, values) in rows.skip(done.saturating_sub(1)) {
            let style = if number == done { colour.filled() } else { colour.into() };
            self.show_row(start_of(place(number)), values, style);
        }
        self.count_memory((1 + done.min(1) + usize::from(!is_forward)) * within.width());
        let [first, last] = [within.first, within.last].map(|cell| self.narrator.entry(cell));
        let snapshot = &mut self.snapshot;
        let i = place(done);
        snapshot.centre = start_of(i).into();
        if is_forward {
            snapshot.headline = say!(locale, SplitForward, i);
            snapshot.explanation = say!(locale, SplitForwardWhy, cell: first, row);
        } else {
            snapshot.headline = say!(locale, SplitBackward, i);
            snapshot.explanation = say!(locale, SplitBackwardWhy, cell: last, row);
        }
    }

    /// The two rows and their sum, one under another.
    fn sum_rows(&self, within: Rectangle, meeting: &Meeting) -> Vec<Line> {
        let crossing = meeting.crossing.j - within.first.j;
        let last_start = within.width().saturating_sub(WRITTEN_COLUMNS);
        let first = crossing.saturating_sub(WRITTEN_COLUMNS / 2).min(last_start);
        let shown = first..within.width().min(first + WRITTEN_COLUMNS);
        let columns = Vec::from_iter((within.first.j..=within.last.j).map(|j| Cost::ONE * j));
        let sums = Vec::from_iter(meeting.sums());
        let rows = [
            ("j".into(), &columns, ColourRole::Muted),
            (say!(self.locale, SplitRowForward), &meeting.forward, FORWARD),
            (say!(self.locale, SplitRowBackward), &meeting.backward, BACKWARD),
            (say!(self.locale, SplitRowSum), &sums, ColourRole::Plain),
        ];
        let name_width = rows.iter().map(|(name, ..)| width(name)).max().unwrap_or(0);
        let numbers = rows.iter().flat_map(|(_, values, _)| &values[shown.clone()]);
        let pitch = 1 + numbers.map(|value| value.to_string().len()).max().unwrap_or(0);
        let row = |(name, values, colour): (String, &Vec<Cost>, ColourRole)| {
            let number = |place: usize| {
                let text = format!("{:>pitch$}", values[place].to_string());
                Line::of(text, colour.bold_if(place == crossing))
            };
            shown.clone().map(number).fold(Line::of(name, colour).padded(name_width), Line::then)
        };
        rows.map(row).into()
    }

    fn show_meeting(&mut self, within: Rectangle) {
        let meeting = meet(self.run.found.problem(), within);
        let crossing = meeting.crossing;
        let start = Cell::new(crossing.i, within.first.j);
        self.show_row(start, meeting.sums(), ColourRole::Plain.bold());
        self.snapshot.cells.entry(crossing.into()).and_modify(|it| it.style = PATH.filled());
        self.count_memory(2 * within.width());
        let value = meeting.sums().nth(crossing.j - within.first.j).unwrap_or_default();
        self.snapshot.centre = crossing.into();
        self.snapshot.headline =
            say!(self.locale, SplitCrossing, cell: self.narrator.entry(crossing), value);
        self.snapshot.explanation = match meeting.sums().filter(|&sum| sum == value).count() {
            1 => say!(self.locale, SplitCrossingWhy, row: crossing.i),
            _ => say!(self.locale, SplitCrossingTie, row: crossing.i),
        };
        self.snapshot.figures = self.sum_rows(within, &meeting);
    }

    fn show_part(&mut self, number: usize, done: usize) {
        let run = self.run;
        match run.parts[number] {
            Subproblem::Solved { within, .. } => {
                self.replay(&run.parts[..=number]);
                self.count_memory(within.width());
                let [first, last] =
                    [within.first, within.last].map(|cell| self.narrator.entry(cell));
                self.snapshot.centre = within.last.into();
                self.snapshot.headline = say!(self.locale, SplitSolved, first, last);
                self.snapshot.explanation = say!(self.locale, SplitSolvedWhy);
            }
            Subproblem::Split { within, .. } => {
                self.replay(&run.parts[..number]);
                let forward_rows = within.middle_row() - within.first.i + 1;
                match done.checked_sub(forward_rows) {
                    None => self.show_pass(within, Direction::Next, done),
                    Some(done) if done <= within.last.i - within.middle_row() => {
                        self.show_pass(within, Direction::Previous, done)
                    }
                    Some(_) => self.show_meeting(within),
                }
            }
        }
    }

    fn show_result(&mut self) {
        let (run, locale) = (self.run, self.locale);
        self.replay(&run.parts);
        let whole = run.whole();
        let all = run.found.problem().area();
        self.snapshot.centre = whole.last.into();
        self.snapshot.headline = self.narrator.headline();
        self.snapshot.memory =
            say!(locale, SplitPeak, cells: (MOST_ROWS * whole.width()).min(all), all);
        if let Some(Subproblem::Split { crossing, .. }) = run.parts.first() {
            self.snapshot.explanation =
                say!(locale, SplitFirst, cell: self.narrator.entry(*crossing));
            self.snapshot.figures = self.sum_rows(whole, &meet(run.found.problem(), whole));
        }
    }
}

impl Hirschberg {
    fn snapshot(&self, step: usize, locale: Locale) -> Snapshot {
        let narrator = self.found.narrator(locale);
        let mut describer =
            HirschbergDescriber { run: self, narrator, locale, snapshot: Snapshot::default() };
        match self.starts.partition_point(|&start| start <= step).checked_sub(1) {
            None => {
                describer.replay(&[]);
                describer.snapshot.headline = say!(locale, SplitStart);
                describer.snapshot.explanation = say!(locale, SplitStartWhy);
            }
            Some(number) if number == self.parts.len() => describer.show_result(),
            Some(number) => describer.show_part(number, step - self.starts[number]),
        }
        describer.snapshot
    }

    pub(super) fn describe_step(&self, request: &Request) -> Step<'_> {
        let locale = request.locale;
        let snapshot = Rc::new(self.snapshot(request.step, locale));
        let (for_looks, for_values, for_landmarks) =
            (snapshot.clone(), snapshot.clone(), snapshot.clone());
        let narrator = Narrator::of(&self.walk, request);
        let empty = narrator.empty_grid(false);
        let grid = Grid {
            widths: CellWidths { value: self.value_width, ..empty.widths },
            has_arrows: false,
            needs_indices: true,
            centre: snapshot.centre,
            look: Box::new(move |cell| for_looks.look(cell, locale)),
            value: Rc::new(move |cell| for_values.cells.get(&cell)?.value.clone()),
            landmarks: Box::new(move |_| for_landmarks.cells.keys().copied().collect()),
            ..empty
        };
        let legend = self.found.narrator(locale).alignment_legend();
        Step {
            grid: Some(grid),
            panel: snapshot.blocks(),
            panel_needs: PanelNeeds { has_reasons: false, ..narrator.panel_needs() },
            caption: snapshot.blocks(),
            picture: Some(Picture::Alignment(snapshot.alignment(legend))),
            note: Vec::new(),
        }
    }
}
