//! A path as three rows of symbols and letters, and as the words that it passes through.

use std::iter;

use super::narrator::StringNarrator;
use super::operations::{op_colour, pointer};
use crate::engine::{Cell, Column, Family, Move, Op, Path, Question};
use crate::explain::{ColourRole, Line, visible, width};
use crate::stepping::{CellId, SolutionPicture, StripColumn, in_strips, strip_rows};

/// With longer strings the words of an edit script would not fit a line.
const SCRIPT_SYMBOLS: usize = 60;
const SYMBOL_ROOM: usize = 24;
/// The columns that are kept free for the dots of an alignment that is cut short.
const DOTS_ROOM: usize = 4;
const LISTED_STRINGS: usize = 20;

/// A word of an edit script, with the edit that made it.
struct ScriptWord {
    word: Line,
    edit: Option<Move>,
}

/// As many as fit in so many terminal columns.
fn fitting(columns: impl Iterator<Item = StripColumn>, room: usize) -> Vec<StripColumn> {
    let mut used = 0;
    let fits = |column: &StripColumn| {
        used += column.width() + 1;
        used <= room + 1
    };
    columns.take_while(fits).collect()
}

impl StringNarrator<'_> {
    fn is_search(&self) -> bool {
        self.walk.recurrence().question == Question::Occurrence
    }

    pub(super) fn strip_column(&self, Column { op, x, y }: Column) -> StripColumn {
        let side = |symbols, position: Option<usize>| match position {
            Some(position) => self.words.clip(&self.label(symbols, position), SYMBOL_ROOM),
            None => visible(&self.walk.notation.gap),
        };
        let (x, y) = (side(self.walk.problem().x(), x), side(self.walk.problem().y(), y));
        // A pattern is drawn under its place in the text.
        let (top, bottom) = if self.is_search() { (y, x) } else { (x, y) };
        StripColumn {
            top,
            middle: op.letter().into(),
            bottom,
            hue: Some(pointer(op).hue),
            shown: true,
        }
    }

    fn dots(&self) -> StripColumn {
        StripColumn {
            top: self.words.sign("…"),
            middle: String::new(),
            bottom: String::new(),
            hue: None,
            shown: true,
        }
    }

    /// Puts as much of a search's text round the columns as there is room for.
    fn in_context(
        &self,
        columns: Vec<StripColumn>,
        start: Cell,
        end: Cell,
        room: usize,
    ) -> Vec<StripColumn> {
        if !self.is_search() {
            return columns;
        }
        let taken = |columns: &[StripColumn]| columns.iter().map(|c| c.width() + 1).sum::<usize>();
        let text = |j| StripColumn { top: self.y(j), ..self.dots() };
        let (room, last) = (room.saturating_sub(taken(&columns)), self.walk.table().corner().j);
        let after =
            fitting((end.j + 1..=last).map(text), room.saturating_sub(2 * start.j).max(room / 2));
        let mut before =
            fitting((1..=start.j).rev().map(text), room.saturating_sub(taken(&after) + 1));
        before.reverse();
        [before, columns, after].concat()
    }

    /// A common subsequence's path ends on the border. These are the symbols still before it.
    fn skipped_columns(&self, start: Cell) -> impl DoubleEndedIterator<Item = Column> + use<> {
        let is_skipped =
            self.walk.recurrence().question == Question::Subsequence && start.on_border();
        let Cell { i, j } = if is_skipped { start } else { Cell::ORIGIN };
        let of_x = (1..=i).map(|i| Column { op: Op::Delete, x: Some(i), y: None });
        of_x.chain((1..=j).map(|j| Column { op: Op::Insert, x: None, y: Some(j) }))
    }

    /// The columns of the last `traced` moves of a path, from left to right.
    fn strip_columns(&self, path: &Path, traced: usize) -> impl Iterator<Item = StripColumn> {
        let moves = path.moves[..traced].iter().rev().flat_map(|step| step.columns());
        self.skipped_columns(path.after(traced)).chain(moves).map(|it| self.strip_column(it))
    }

    /// The alignment as far as it is traced. If all of it fits, each column keeps its place.
    fn strip(&self, path: &Path, traced: usize, room: usize) -> Vec<StripColumn> {
        // One more than could fit is enough to know.
        let count = |moves| self.strip_columns(path, moves).take(room.saturating_add(2)).count();
        let mut whole = fitting(self.strip_columns(path, path.moves.len()), room);
        if count(path.moves.len()) == whole.len() {
            let untraced = whole.len() - count(traced);
            for column in &mut whole[..untraced] {
                // A search's text stays, while the pattern is laid under it.
                if self.is_search() && column.hue != Some(pointer(Op::Delete).hue) {
                    column.hue = None;
                    column.middle.clear();
                    column.bottom = " ".repeat(width(&column.bottom));
                } else {
                    column.shown = false;
                }
            }
            return self.in_context(whole, path.start(), path.end, room);
        }
        let mut part = fitting(self.strip_columns(path, traced), room.saturating_sub(DOTS_ROOM));
        part.extend((count(traced) > part.len()).then(|| self.dots()));
        part
    }

    /// The preferred alignment of a cell's own sub-problem, or its end if it is long.
    pub(super) fn strip_into(&self, cell: Cell, room: usize) -> Vec<StripColumn> {
        let path = Path {
            end: cell,
            moves: self.walk.traceback.moves_from(cell).take(room.saturating_add(1)).collect(),
        };
        let backward = || {
            let moves = path.moves.iter().flat_map(|step| step.columns().rev());
            moves.chain(self.skipped_columns(path.start()).rev())
        };
        let within = |room| fitting(backward().map(|it| self.strip_column(it)), room);
        let mut columns = within(room);
        if backward().nth(columns.len()).is_some() {
            columns = within(room.saturating_sub(self.dots().width() + 1));
            columns.push(self.dots());
        }
        columns.reverse();
        columns
    }

    /// X, and what it has become after each edit. Empty where the path is not about edits.
    fn script(&self, path: &Path) -> Vec<ScriptWord> {
        let (problem, start, end) = (self.walk.problem(), path.start(), path.end);
        if problem.recurrence.family != Family::Costs || end.i.max(end.j - start.j) > SCRIPT_SYMBOLS
        {
            return Vec::new();
        }
        let word = |edit: Option<Move>| {
            let (from, to) = edit.map_or((start, start), |step| (step.from, step.to));
            let changed = edit.map_or(ColourRole::Plain.into(), |step| op_colour(step.op).bold());
            let done = (start.j + 1..=to.j).map(|j| {
                Line::of(self.y(j), if j > from.j { changed } else { ColourRole::Plain.into() })
            });
            let rest = (to.i + 1..=end.i).map(|i| Line::plain(self.x(i)));
            let spaced = !problem.x().unit().separator().is_empty();
            let word = Line::joined(done.chain(rest), if spaced { " " } else { "" });
            ScriptWord { word: if word.0.is_empty() { Line::plain(self.x(0)) } else { word }, edit }
        };
        let edits = path.forward().filter(|step| step.op != Op::Match).map(Some);
        [None].into_iter().chain(edits).map(word).collect()
    }

    /// A line for each word of the script, with its edit if all of them fit in `room`.
    fn edit_lines(&self, path: &Path, room: usize) -> Vec<Line> {
        let script = self.script(path);
        let widest = script.iter().map(|entry| entry.word.width()).max().unwrap_or(0);
        let actions =
            script.iter().filter_map(|entry| entry.edit).map(|step| width(&self.action(step)));
        let told = width(&self.words.sign("→ ")) + widest + 2 + actions.max().unwrap_or(0) <= room;
        let line = |ScriptWord { word, edit }| match edit {
            Some(_) if !told => Line::of(self.words.sign("→ "), ColourRole::Muted).then(word),
            Some(step) => Line::of(self.words.sign("→ "), ColourRole::Muted)
                .then(word.padded(widest + 2))
                .with(self.action(step), op_colour(step.op)),
            None => word.indented(width(&self.words.sign("→ "))),
        };
        script.into_iter().map(line).collect()
    }

    /// The distinct longest common strings, if there are several.
    fn common_strings_line(&self) -> Option<Line> {
        let question = self.walk.recurrence().question;
        if !matches!(question, Question::Subsequence | Question::Substring) {
            return None;
        }
        let strings = self.walk.traceback.common_strings(LISTED_STRINGS + 1);
        (strings.len() > 1).then(|| Line::plain(self.words.list(strings, LISTED_STRINGS)))
    }

    /// One occurrence of a search, whole however long it is.
    fn occurrence_lines(&self, end: Cell, room: usize) -> Vec<Line> {
        let path = self.walk.traceback.path_from(end);
        let moves = path.moves.len();
        let needed = self.strip_columns(&path, moves).map(|column| column.width() + 1).sum();
        let mut lines = vec![Line::default(), Line::plain(self.occurrence(&path))];
        lines.extend(strip_rows(&self.strip(&path, moves, room.max(needed))));
        lines
    }

    /// The legend, and for a distance its edit script.
    fn closing_lines(&self, path: &Path) -> Vec<Line> {
        if path.moves.is_empty() {
            return Vec::new();
        }
        let mut lines = vec![Line::default(), Line::joined(self.picture_legend(), ", ")];
        let script = self.edit_lines(path, usize::MAX);
        if script.len() > 1 && self.walk.recurrence().question == Question::Distance {
            lines.push(Line::default());
            lines.extend(script);
        }
        lines
    }
}

impl SolutionPicture for StringNarrator<'_> {
    fn picture_columns(&self, moves: usize) -> Box<dyn Iterator<Item = StripColumn> + '_> {
        Box::new(self.walk.path.iter().flat_map(move |path| self.strip_columns(path, moves)))
    }

    fn picture(&self, moves: usize, room: usize) -> Vec<StripColumn> {
        self.walk.path.as_ref().map(|path| self.strip(path, moves, room)).unwrap_or_default()
    }

    fn picture_into(&self, cell: CellId, room: usize) -> Vec<StripColumn> {
        let cell = cell.indices();
        let columns = self.strip_into(cell, room);
        let is_whole = columns.first().is_some_and(|column| column.hue.is_some());
        match is_whole && self.is_search() {
            true => {
                self.in_context(columns, self.walk.traceback.path_from(cell).start(), cell, room)
            }
            false => columns,
        }
    }

    fn picture_legend(&self) -> Vec<Line> {
        let used = Op::ALL.into_iter().filter(|&op| self.walk.recurrence().allows(op));
        used.map(|op| Line::of(format!("{} {}", op.letter(), self.op_name(op)), op_colour(op)))
            .collect()
    }

    fn picture_text(&self) -> String {
        self.walk.path.as_ref().map(|path| path.letters()).unwrap_or_default()
    }

    fn script_lines(&self, room: usize) -> Vec<Line> {
        self.walk.path.as_ref().map(|path| self.edit_lines(path, room)).unwrap_or_default()
    }

    fn script_chain(&self) -> Line {
        let script = self.walk.path.iter().flat_map(|path| self.script(path));
        Line::joined(script.map(|entry| entry.word), &self.words.sign(" → "))
    }

    fn account(&self, room: usize) -> Box<dyn Iterator<Item = Line> + '_> {
        let Some(path) = &self.walk.path else { return Box::new(iter::empty()) };
        let alignments: Box<dyn Iterator<Item = Line>> = if self.is_search()
            && self.walk.given_cost.is_none()
        {
            Box::new(
                self.walk.traceback.ends().flat_map(move |end| self.occurrence_lines(end, room)),
            )
        } else {
            let strips = in_strips(self.strip_columns(path, path.moves.len()), room);
            Box::new(strips.flat_map(|strip| iter::once(Line::default()).chain(strip_rows(&strip))))
        };
        Box::new(
            self.common_strings_line()
                .into_iter()
                .chain(alignments)
                .chain(self.closing_lines(path)),
        )
    }
}
