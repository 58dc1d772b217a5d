//! A table at one step: what stands in each cell, and what is written under it.

use num_bigint::BigInt;

use super::Handout;
use super::handout::BLANK_LINE;
use crate::engine::{Cell, Cost, Op, OpSet, Phase, Weighed};
use crate::explain::{Ink, Line, Narrator, Reveal, Tone, say};
use crate::lesson::Moment;
use crate::practice::answer_captions;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    /// It has no value yet.
    Blank,
    Current,
    /// One of the current cell's candidates comes from it.
    Source,
    Path,
    /// One of several answers.
    Hit,
}

/// How one cell looks.
#[derive(Clone, Debug, Default)]
pub struct Spot {
    pub text: String,
    pub ink: Ink,
    pub role: Role,
    pub arrows: OpSet,
    /// The arrows that stand out, in their operations' colours.
    pub lit: OpSet,
}

impl Spot {
    pub fn arrow_ink(&self, op: Op) -> Ink {
        if self.lit.contains(op) { Tone::Op(op).bold() } else { Tone::Muted.into() }
    }
}

#[derive(Clone)]
pub struct Figure<'w> {
    pub narrator: Narrator<'w>,
    pub moment: Moment<'w>,
    /// The cell whose working is shown, with its candidates.
    focus: Option<(Cell, Vec<Weighed>)>,
    reveal: Reveal,
    pub title: Option<String>,
    /// The lesson's words for this step, where the format has room for them.
    pub notes: Vec<String>,
    /// How many solutions there are, once that is known.
    pub count: Option<BigInt>,
    /// In an exercise, which cells are left to the student, row by row.
    pub blanks: Option<&'w [bool]>,
    pub handout: Option<&'w Handout>,
    /// In a student's key, where the solutions are not alignments.
    pub alignment_count: Option<BigInt>,
}

impl<'w> Figure<'w> {
    pub fn new(narrator: Narrator<'w>, step: usize) -> Self {
        let moment = narrator.walk.at(step);
        let figure = Self {
            narrator,
            moment,
            focus: None,
            reveal: Reveal::Everything,
            title: None,
            notes: Vec::new(),
            count: None,
            blanks: None,
            handout: None,
            alignment_count: None,
        };
        figure
            .focused(moment.current().filter(|_| moment.phase() <= Phase::Fill), Reveal::Everything)
    }

    pub fn focused(self, cell: Option<Cell>, reveal: Reveal) -> Self {
        Self { focus: cell.map(|cell| (cell, self.narrator.ways(cell, reveal))), reveal, ..self }
    }

    pub fn focus(&self) -> Option<Cell> {
        self.focus.as_ref().map(|(cell, _)| *cell)
    }

    pub fn heading(&self) -> String {
        self.title.clone().unwrap_or_else(|| {
            format!("{}: {}", self.narrator.heading(), self.narrator.strings(30))
        })
    }

    /// The rows from the top of the figure to its foot.
    pub fn rows(&self) -> impl Iterator<Item = usize> + use<'w> {
        let walk = self.moment.walk;
        let last = walk.table().corner().i;
        (0..=last).map(move |place| walk.notation.drawn_row(place, last))
    }

    pub fn value(&self, cell: Cell) -> Option<Cost> {
        let table = self.moment.walk.table();
        let blank = self.blanks.is_some_and(|blanks| blanks[cell.index_in(table.corner())]);
        (self.moment.is_filled(cell) && !blank).then(|| table.value(cell))
    }

    pub fn spot(&self, cell: Cell) -> Spot {
        let (moment, walk) = (self.moment, self.moment.walk);
        let Some(value) = self.value(cell) else {
            let role = if walk.recurrence().fills(cell) { Role::Blank } else { Role::Plain };
            return Spot { role, ink: Tone::Muted.into(), ..Spot::default() };
        };
        let mut spot = Spot { text: value.to_string(), ..Spot::default() };
        if self.blanks.is_some() {
            return spot;
        }
        spot.arrows = walk.table().pointers(cell);
        if moment.is_hit(cell) {
            (spot.role, spot.ink) = (Role::Hit, Tone::Accent.bold());
        }
        match &self.focus {
            Some((focus, _)) if *focus == cell => {
                (spot.role, spot.ink, spot.lit) =
                    (Role::Current, Tone::Accent.filled(), spot.arrows);
                if self.reveal < Reveal::Everything {
                    (spot.text, spot.arrows) = ("?".into(), OpSet::default());
                }
            }
            Some((_, ways)) => {
                let mut steps = ways.iter().filter_map(|way| way.candidate.step);
                if let Some(step) = steps.find(|step| step.from == cell) {
                    // A transposition's source is no neighbour, and must catch the eye.
                    let tone = Tone::Op(step.op);
                    (spot.role, spot.ink) = (
                        Role::Source,
                        if step.op == Op::Transpose { tone.filled() } else { tone.bold() },
                    );
                }
            }
            None if moment.current() == Some(cell) => {
                (spot.role, spot.ink) = (Role::Current, Tone::Accent.filled())
            }
            None if moment.on_path(cell) => {
                let op = moment.path_move(cell).map(|step| step.op);
                (spot.role, spot.ink) = (Role::Path, op.map_or(Tone::Muted, Tone::Op).filled());
                // A given alignment may move where no pointer does.
                spot.lit = op.into_iter().collect();
                spot.arrows = spot.arrows.iter().chain(op).collect();
            }
            None => {}
        }
        if !walk.notation.show_arrows {
            spot.arrows = OpSet::default();
        }
        spot
    }

    /// The sentences under the table.
    pub fn caption(&self) -> Vec<Line> {
        let (narrator, moment) = (self.narrator, self.moment);
        if self.blanks.is_some() || moment.step == 0 {
            return vec![
                Line::plain(say!(narrator.words, ExerciseTask)),
                Line::plain(narrator.weights()),
            ];
        }
        let mut lines = vec![narrator.step_line(moment, self.reveal)];
        if moment.phase() == Phase::Result {
            lines.extend(narrator.findings().into_iter().map(Line::plain));
            let count = self.count.as_ref().filter(|_| moment.walk.path.is_some());
            lines.extend(count.map(|count| Line::plain(narrator.tally(count))));
            let alignments = self.alignment_count.iter().map(|n| narrator.words.count(n));
            lines.extend(alignments.map(|n| Line::plain(say!(narrator.words, TallyAlignments, n))));
        }
        lines.retain(|line| !line.0.is_empty());
        lines
    }

    /// The captions of the lines that a student writes on, under an exercise of their own.
    pub fn answer_captions(&self) -> Vec<String> {
        let is_form = self.handout.is_some() && self.blanks.is_some();
        answer_captions(self.narrator.words).into_iter().filter(|_| is_form).collect()
    }

    /// Those lines in characters. The alignment gets two.
    pub fn answer_lines(&self) -> Vec<Line> {
        let captions = Vec::from_iter(self.answer_captions().into_iter().map(Line::plain));
        let margin = Line::widest(&captions) + 1;
        let second_row = (!captions.is_empty()).then(Line::default);
        let line = |caption: Line| caption.padded(margin).with(BLANK_LINE, Tone::Plain);
        captions.into_iter().chain(second_row).map(line).collect()
    }

    /// The figures of each student together, or all of them if they are nobody's.
    pub fn by_handout(figures: &[Self]) -> impl Iterator<Item = &[Self]> {
        figures.chunk_by(|a, b| Handout::is_same(a.handout, b.handout))
    }

    /// The alignment as far as it is traced, in strips of at most so many columns.
    pub fn strips(&self, room: usize) -> impl Iterator<Item = Vec<crate::explain::StripColumn>> {
        let traced = self.moment.walk.path.as_deref().zip(self.moment.traced());
        let columns = traced
            .into_iter()
            .flat_map(|(path, moves)| self.narrator.strip_columns(path, moves.len()));
        let mut columns = columns.peekable();
        std::iter::from_fn(move || {
            let mut strip = vec![columns.next()?];
            let mut used = strip[0].width();
            while let Some(column) = columns.next_if(|column| used + 1 + column.width() <= room) {
                used += 1 + column.width();
                strip.push(column);
            }
            Some(strip)
        })
    }
}
