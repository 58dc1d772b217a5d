//! What a kind of table says of itself, in one language.

use num_bigint::BigInt;

use super::{Arrow, CellId, Reveal, StripColumn};
use crate::explain::Line;

pub trait CellWording {
    /// The algorithm's name.
    fn heading(&self) -> String;

    /// The inputs, each in about so many columns.
    fn strings(&self, columns: usize) -> String;

    /// The sub-problem that a cell answers.
    fn meaning(&self, cell: CellId, columns: usize) -> String;

    /// The same for any cell.
    fn general_meaning(&self) -> String;

    /// The test that an inner cell makes, such as "E ≠ B". It may make none.
    fn comparison(&self, cell: CellId) -> String;

    /// Why a cell holds what it holds.
    fn verdict(&self, cell: CellId) -> String;
}

/// One way in which the solution of a cell's sub-problem can end. It goes with one candidate.
pub struct Case {
    /// The source's sub-problem and its value: "To turn ALB into LAB costs 2;".
    pub premise: String,
    /// What is added to it: "then delete E:".
    pub ending: String,
    /// The picture of the source's own best solution.
    pub before: Vec<StripColumn>,
    /// What the candidate adds to that picture.
    pub last: Vec<StripColumn>,
}

/// Why the recurrence is right.
pub trait ReasonWording {
    /// Why a cell's candidates are all the ways there are.
    fn reason(&self, cell: CellId) -> String;

    /// In the order of the candidates. Each input in the words gets about `input_room` columns.
    fn cases(&self, cell: CellId, input_room: usize, picture_room: usize) -> Vec<Case>;

    /// One example of each kind of move, a line each.
    fn sample_edits(&self) -> Vec<Line> {
        Vec::new()
    }
}

/// Where the pseudocode stands.
#[derive(Clone, Copy, PartialEq)]
pub enum CodePosition {
    Start,
    Cell(CellId),
    TracebackStart,
    TracebackMove,
    Result,
}

pub struct CodeLine {
    pub line: Line,
    pub is_current: bool,
}

pub trait RecurrenceWording {
    /// The general recurrence. Any lines that explain its letters come last, and are muted.
    /// `room` is the columns that it should keep to.
    fn formula(&self, room: usize) -> Vec<Line>;

    /// The part of it that a cell needs.
    fn formula_for(&self, _cell: CellId, room: usize) -> Vec<Line> {
        self.formula(room)
    }

    /// The base cases, with the one that gives this cell marked.
    fn base_formula(&self, cell: CellId, room: usize) -> Vec<Line>;

    /// The right-hand side for one cell: `min(2 + 1, 2 + 1, 3 + 1) = 3`.
    fn working(&self, cell: CellId, reveal: Reveal) -> Line;

    fn pseudocode(&self, position: CodePosition, reveal: Reveal, room: usize) -> Vec<CodeLine>;

    /// What any cell is called, if its last layer does not stand for all.
    fn general_entry(&self) -> Option<String> {
        None
    }

    /// What the quiz calls the move that an arrow stands for.
    fn move_name(&self, _arrow: Arrow) -> String {
        String::new()
    }

    /// The weights and limits that an exercise is to be worked by.
    fn weights(&self) -> String;
    /// The same, with any that must be looked up for this cell.
    fn weights_at(&self, _cell: CellId) -> String {
        self.weights()
    }

    /// What an exercise must say, besides its title.
    fn task(&self) -> String {
        self.weights()
    }
    /// The inputs that the headings do not show, a line each.
    fn input_lines(&self) -> Vec<Line> {
        Vec::new()
    }
}

pub trait OutcomeWording {
    /// The result, in a sentence.
    fn headline(&self) -> String;

    /// What the shown solution says beyond that.
    fn findings(&self) -> Vec<String>;

    /// Where the answer is to be sought, if only some cells may hold it.
    fn answer_place(&self) -> Option<String> {
        None
    }

    /// What a comparison with another recurrence has found.
    fn verdicts(&self) -> Vec<String> {
        Vec::new()
    }
    /// Up to `most` of the solutions, with the shown one marked, if they are worth listing.
    fn solutions(&self, _most: usize) -> Vec<Line> {
        Vec::new()
    }

    /// What the traceback does next from one of its cells, if the arrows do not say.
    fn outlook(&self, _number: usize) -> Option<String> {
        None
    }
    /// How many different solutions there are.
    fn tally(&self, count: &BigInt) -> String;

    /// Which of them is shown. The count may not be known yet.
    fn position(&self, count: Option<&BigInt>) -> String;
}

/// A solution's own small picture, in columns of three rows, such as an alignment.
/// `moves` says how far the traceback has come, and `room` is in terminal columns.
pub trait SolutionPicture {
    /// As far as it is traced, from left to right.
    fn picture_columns(&self, _moves: usize) -> Box<dyn Iterator<Item = StripColumn> + '_> {
        Box::new(std::iter::empty())
    }

    /// The same in one strip. If all of it would fit, each column keeps its place.
    fn picture(&self, _moves: usize, _room: usize) -> Vec<StripColumn> {
        Vec::new()
    }

    /// Of a cell's own sub-problem.
    fn picture_into(&self, _cell: CellId, _room: usize) -> Vec<StripColumn> {
        Vec::new()
    }

    /// What each sign of the picture stands for.
    fn picture_legend(&self) -> Vec<Line> {
        Vec::new()
    }

    /// The solution in a few letters, for a spreadsheet's cell.
    fn picture_text(&self) -> String;

    /// The states that the solution passes through, a line each.
    fn script_lines(&self, _room: usize) -> Vec<Line> {
        Vec::new()
    }

    /// The same on one line.
    fn script_chain(&self) -> Line {
        Line::default()
    }

    /// All that a handout says of the solutions, under the result.
    fn account(&self, room: usize) -> Box<dyn Iterator<Item = Line> + '_>;
}

pub trait Wording:
    CellWording + ReasonWording + RecurrenceWording + OutcomeWording + SolutionPicture
{
}

impl<T: CellWording + ReasonWording + RecurrenceWording + OutcomeWording + SolutionPicture> Wording
    for T
{
}
