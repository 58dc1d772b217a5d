//! A part of a panel: styled lines that are shown or left out together.

use std::rc::Rc;

use crate::explain::{ColourRole, Line, Locale};

/// The most lines that are kept free for one sentence.
const MOST_SENTENCE_LINES: usize = 3;

/// What a block is there to say. Where room is short, the earliest here is left out first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// The recurrence on one line, which the candidates also tell.
    Sum,
    OtherSolutions,
    /// What else can be done from here.
    Offer,
    Legend,
    Inputs,
    /// The time and memory that the table takes.
    Cost,
    Scene,
    Formula,
    /// The candidates of a cell that the traceback stands on.
    WaysBack,
    Script,
    Picture,
    Tree,
    Reason,
    Verdict,
    /// The formula, where it is all that there is to see.
    OpeningFormula,
    RunningBest,
    Tally,
    Findings,
    /// Why there is no solution to show.
    LackOfSolution,
    /// Small rows of numbers that go with the words.
    Figures,
    Cases,
    /// What another table has in this one's place.
    OtherValue,
    Meaning,
    Candidates,
    /// The inputs that a question needs.
    Given,
    /// What the step is about: the move, the result or the question.
    Headline,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    /// Each line is a paragraph, which the medium wraps.
    Prose,
    /// The lines' spaces keep their columns.
    Columns,
}

/// What a medium has for a block, in characters.
#[derive(Clone, Copy)]
pub struct Room {
    pub columns: usize,
    pub lines: usize,
}

/// What a table's panel asks of a layout. It is the same at every step, so that nothing jumps.
#[derive(Clone, Copy, Default)]
pub struct PanelNeeds {
    /// Every candidate is one cell plus a weight, which fits a narrow panel.
    pub has_short_lines: bool,
    /// Each row of an alignment has a name before it.
    pub has_named_rows: bool,
    /// The fewest lines that are kept for a cell's candidates.
    pub candidate_lines: usize,
    /// A second panel could say why the recurrence is right.
    pub has_reasons: bool,
}

/// Its lines are written only when a medium says what room it has. Empty lines at their end
/// keep the place that the block needs at other steps.
#[derive(Clone)]
pub struct Block<'s> {
    pub role: Role,
    pub flow: Flow,
    write: Rc<dyn Fn(Room) -> Vec<Line> + 's>,
}

impl<'s> Block<'s> {
    pub fn prose(role: Role, write: impl Fn(Room) -> Vec<Line> + 's) -> Self {
        Self { role, flow: Flow::Prose, write: Rc::new(write) }
    }

    pub fn columns(role: Role, write: impl Fn(Room) -> Vec<Line> + 's) -> Self {
        Self { role, flow: Flow::Columns, write: Rc::new(write) }
    }

    /// One paragraph, or none if the line is empty.
    pub fn sentence(role: Role, line: Line) -> Self {
        let lines = Vec::from_iter(Some(line).filter(|line| line.width() > 0));
        Self::prose(role, move |_| lines.clone())
    }

    /// With at least `height` lines, once it is wrapped.
    pub fn at_least(self, height: impl Fn(Room) -> usize + 's) -> Self {
        let (role, flow) = (self.role, self.flow);
        let write = move |room| {
            let mut lines = self.lines(room);
            let taken = match flow {
                Flow::Prose => self.wrap(lines.clone(), room).len(),
                Flow::Columns => lines.len(),
            };
            let missing = height(room).saturating_sub(taken);
            lines.resize(lines.len() + missing, Line::default());
            lines
        };
        Self { role, flow, write: Rc::new(write) }
    }

    /// With the lines that a sentence of about `characters` characters takes.
    pub fn reserving(self, characters: usize) -> Self {
        self.at_least(move |room| characters.div_ceil(room.columns.max(1)).min(MOST_SENTENCE_LINES))
    }

    fn lines(&self, room: Room) -> Vec<Line> {
        (self.write)(room)
    }

    fn wrap(&self, lines: Vec<Line>, room: Room) -> Vec<Line> {
        match self.flow {
            Flow::Prose => lines.iter().flat_map(|line| line.wrapped(room.columns)).collect(),
            Flow::Columns => lines,
        }
    }

    /// For a medium of characters, with the empty lines that keep its place.
    pub fn wrapped(&self, room: Room) -> Vec<Line> {
        self.wrap(self.lines(room), room)
    }

    /// For a medium that wraps prose itself, and keeps no places.
    pub fn unwrapped(&self, room: Room) -> Vec<Line> {
        let mut lines = self.lines(room);
        while lines.pop_if(|line| line.width() == 0).is_some() {}
        lines
    }
}

/// Where a window of `shown` items begins, to have `focus` in view with what lies before it.
/// It moves by pages, and depends on nothing but the focus, so going back retraces it.
pub fn first_shown(focus: usize, shown: usize, total: usize) -> usize {
    let behind = (shown / 3).max(shown.saturating_sub(1).min(1));
    let page = (shown - behind).saturating_sub(usize::from(shown > 4)).max(1);
    (focus.saturating_sub(behind) / page * page).min(total.saturating_sub(shown))
}

/// The lines from `first` on that fit, with a sign at each end where more follow.
pub fn scrolled(lines: Vec<Line>, first: usize, room: Room, locale: Locale) -> Vec<Line> {
    let has_more_below = first + room.lines < lines.len();
    let mut shown = Vec::from_iter(lines.into_iter().skip(first).take(room.lines));
    let last_column = room.columns.saturating_sub(1);
    let mark = |line: &mut Line, sign| {
        *line = line
            .columns(0..last_column)
            .padded(last_column)
            .with(locale.sign(sign), ColourRole::Muted);
    };
    if let Some(top) = shown.first_mut().filter(|_| first > 0) {
        mark(top, "▲");
    }
    if let Some(bottom) = shown.last_mut().filter(|_| has_more_below) {
        mark(bottom, "▼");
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::first_shown;

    #[test]
    fn the_focus_and_its_predecessor_are_always_in_view() {
        for shown in 2..12 {
            for focus in 0..40usize {
                let first = first_shown(focus, shown, 40);
                assert!(
                    first <= focus.saturating_sub(1)
                        && focus < first + shown
                        && first + shown <= 40
                );
            }
        }
    }
}
