//! A path as three rows of symbols and letters, and as the words that it passes through.

use super::{Line, Narrator, Tone, visible, width};
use crate::engine::{Cell, Column, Family, Move, Op, Path, Question};

/// With longer strings the words of an edit script would not fit a line.
const SCRIPT_SYMBOLS: usize = 60;
const SYMBOL_ROOM: usize = 24;

#[derive(Clone, Debug)]
pub struct StripColumn {
    pub top: String,
    /// `None` for text that lies round an occurrence.
    pub op: Option<Op>,
    pub bottom: String,
    /// The traceback has reached it.
    pub shown: bool,
}

impl StripColumn {
    pub fn width(&self) -> usize {
        width(&self.top).max(width(&self.bottom)).max(1)
    }

    pub fn texts(&self) -> [String; 3] {
        [
            self.top.clone(),
            self.op.map(|op| op.letter().into()).unwrap_or_default(),
            self.bottom.clone(),
        ]
    }

    pub fn tone(&self) -> Tone {
        self.op.map_or(Tone::Muted, Tone::Op)
    }
}

pub fn strip_rows(columns: &[StripColumn]) -> [Line; 3] {
    [0, 1, 2].map(|row| {
        let cell = |column: &StripColumn| {
            let text = if column.shown { &column.texts()[row] } else { "" };
            Line::of(text, column.tone().bold_if(row != 1 && column.op.is_some()))
                .padded(column.width())
        };
        Line::joined(columns.iter().map(cell), " ")
    })
}

/// A word of an edit script, with the edit that made it.
pub struct ScriptWord {
    pub word: Line,
    pub edit: Option<Move>,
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

impl Narrator<'_> {
    fn is_search(&self) -> bool {
        self.walk.recurrence().question == Question::Occurrence
    }

    fn strip_column(&self, Column { op, x, y }: Column) -> StripColumn {
        let side = |symbols, position: Option<usize>| match position {
            Some(position) => self.words.clip(&self.label(symbols, position), SYMBOL_ROOM),
            None => visible(&self.walk.notation.gap),
        };
        let (x, y) = (side(self.walk.problem().x(), x), side(self.walk.problem().y(), y));
        // A pattern is drawn under its place in the text.
        let (top, bottom) = if self.is_search() { (y, x) } else { (x, y) };
        StripColumn { top, op: Some(op), bottom, shown: true }
    }

    fn dots(&self) -> StripColumn {
        StripColumn { top: self.words.sign("…"), op: None, bottom: String::new(), shown: true }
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

    /// The columns of the last `traced` moves of a path, from left to right.
    pub fn strip_columns(&self, path: &Path, traced: usize) -> impl Iterator<Item = StripColumn> {
        path.moves[..traced]
            .iter()
            .rev()
            .flat_map(|step| step.columns())
            .map(|c| self.strip_column(c))
    }

    /// The alignment as far as it is traced. If all of it fits, each column keeps its place.
    pub fn strip(&self, path: &Path, traced: usize, room: usize) -> Vec<StripColumn> {
        let count = |moves: &[Move]| moves.iter().map(|step| step.columns().count()).sum::<usize>();
        let mut whole = fitting(self.strip_columns(path, path.moves.len()), room);
        if path.moves.len() <= whole.len() && count(&path.moves) == whole.len() {
            for column in &mut whole[..count(&path.moves[traced..])] {
                // A search's text stays, while the pattern is laid under it.
                if self.is_search() && column.op != Some(Op::Delete) {
                    (column.op, column.bottom) = (None, " ".repeat(width(&column.bottom)));
                } else {
                    column.shown = false;
                }
            }
            return self.in_context(whole, path.start(), path.end, room);
        }
        let mut part = fitting(self.strip_columns(path, traced), room.saturating_sub(4));
        part.extend((traced > part.len()).then(|| self.dots()));
        part
    }

    /// The preferred alignment of a cell's own sub-problem, or its end if it is long.
    pub fn strip_into(&self, cell: Cell, room: usize) -> Vec<StripColumn> {
        let path =
            Path { end: cell, moves: self.walk.traceback.moves_from(cell).take(room).collect() };
        let backward = || path.moves.iter().flat_map(|step| step.columns().rev());
        let mut columns = fitting(backward().map(|c| self.strip_column(c)), room.saturating_sub(4));
        let cut = backward().nth(columns.len()).is_some();
        columns.extend(cut.then(|| self.dots()));
        columns.reverse();
        if cut || columns.is_empty() {
            columns
        } else {
            self.in_context(columns, path.start(), cell, room)
        }
    }

    /// X, and what it has become after each edit. Empty where the path is not about edits.
    pub fn script(&self, path: &Path) -> Vec<ScriptWord> {
        let (problem, start, end) = (self.walk.problem(), path.start(), path.end);
        if problem.recurrence.family != Family::Costs || end.i.max(end.j - start.j) > SCRIPT_SYMBOLS
        {
            return Vec::new();
        }
        let word = |edit: Option<Move>| {
            let (from, to) = edit.map_or((start, start), |step| (step.from, step.to));
            let changed = edit.map_or(Tone::Plain.into(), |step| Tone::Op(step.op).bold());
            let done = (start.j + 1..=to.j).map(|j| {
                Line::of(self.y(j), if j > from.j { changed } else { Tone::Plain.into() })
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
    pub fn script_lines(&self, path: &Path, room: usize) -> Vec<Line> {
        let script = self.script(path);
        let widest = script.iter().map(|entry| entry.word.width()).max().unwrap_or(0);
        let actions =
            script.iter().filter_map(|entry| entry.edit).map(|step| width(&self.action(step)));
        let told = width(&self.words.sign("→ ")) + widest + 2 + actions.max().unwrap_or(0) <= room;
        let line = |ScriptWord { word, edit }| match edit {
            Some(_) if !told => Line::of(self.words.sign("→ "), Tone::Muted).then(word),
            Some(step) => Line::of(self.words.sign("→ "), Tone::Muted)
                .then(word.padded(widest + 2))
                .with(self.action(step), Tone::Op(step.op)),
            None => word.indented(width(&self.words.sign("→ "))),
        };
        script.into_iter().map(line).collect()
    }

    /// CASA → CHASA → CHESA
    pub fn script_chain(&self, path: &Path) -> Line {
        Line::joined(self.script(path).into_iter().map(|entry| entry.word), &self.words.sign(" → "))
    }
}
