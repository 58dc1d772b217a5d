//! What a table says of itself, in one language. A method with a body may be left as it is.

use dashu_int::IBig;

use super::{Arrow, CellId, Reveal, StripColumn};
use crate::explain::{ColourRole, Line};

pub trait Wording: CellWording + RecurrenceWording + OutcomeWording {}

impl<T: CellWording + RecurrenceWording + OutcomeWording> Wording for T {}

/// A case of the recurrence that does not apply to one cell.
pub struct ExcludedCase {
    pub label: String,
    pub reason: String,
    /// For a narrow line.
    pub short_reason: String,
}

pub trait CellWording {
    /// The algorithm's name.
    fn heading(&self) -> String;
    /// The inputs, each in about so many columns.
    fn about(&self, columns: usize) -> String;
    /// The sub-problem that a cell answers, with each input in about so many columns.
    fn meaning(&self, cell: CellId, columns: usize) -> String;
    /// The same for any cell.
    fn general_meaning(&self) -> String;

    /// Why a cell holds what it holds.
    fn verdict(&self, _cell: CellId) -> String {
        String::new()
    }

    /// The test that an inner cell makes, such as "E ≠ B". It may make none.
    fn comparison(&self, _cell: CellId) -> String {
        String::new()
    }

    /// The colour that fills a cell's two headings while it is the current one.
    fn heading_colour(&self, _cell: CellId) -> Option<ColourRole> {
        Some(ColourRole::Accent)
    }

    fn excluded_cases(&self, _cell: CellId) -> Vec<ExcludedCase> {
        Vec::new()
    }

    /// What stands beside a layer's name.
    fn layer_heading(&self, _layer: usize) -> String {
        String::new()
    }

    /// How many of a cell's candidates are too many to be listed.
    fn unlisted_candidates(&self, _cell: CellId) -> usize {
        0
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

impl CodePosition {
    pub fn cell(self) -> Option<CellId> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }
}

pub struct CodeLine {
    pub line: Line,
    pub is_current: bool,
}

/// `room` is the columns that a line should keep to.
pub trait RecurrenceWording {
    /// The general recurrence. Any lines that explain its letters come last, and are muted.
    fn formula(&self, room: usize) -> Vec<Line>;

    /// The part of it that a cell needs.
    fn formula_for(&self, _cell: CellId, room: usize) -> Vec<Line> {
        self.formula(room)
    }

    /// The base cases, with the one that gives this cell marked.
    fn base_formula(&self, _cell: CellId, room: usize) -> Vec<Line> {
        self.formula(room)
    }

    /// All that a reader needs to fill the table: the base cases, the recurrence and its letters.
    fn whole_formula(&self, room: usize) -> Vec<Line> {
        self.formula(room)
    }

    /// The right-hand side for one cell, `min(2 + 1, 3 + 1) = 3`. `None` leaves it to the winner.
    fn working(&self, _cell: CellId, _reveal: Reveal) -> Option<Line> {
        None
    }

    /// The same with every sum written out, where `working` gives long ones by their totals.
    fn full_working(&self, cell: CellId, reveal: Reveal) -> Option<Line> {
        self.working(cell, reveal)
    }

    fn pseudocode(&self, _position: CodePosition, _reveal: Reveal, room: usize) -> Vec<CodeLine> {
        self.formula(room).into_iter().map(|line| CodeLine { line, is_current: false }).collect()
    }

    /// What any cell is called, if its last layer does not stand for all.
    fn general_entry(&self) -> Option<String> {
        None
    }

    /// What the quiz calls the move that an arrow stands for, if it has a name of its own.
    fn move_name(&self, _arrow: Arrow) -> Option<String> {
        None
    }

    /// What a legend says that an arrow stands for.
    fn arrow_meaning(&self, arrow: Arrow) -> Option<String> {
        self.move_name(arrow)
    }

    /// Why no line of the table can be forgotten, if there is a special reason.
    fn why_all_is_kept(&self) -> Option<String> {
        None
    }

    /// The weights, limits or inputs that an exercise is to be worked by.
    fn weights(&self) -> String {
        Line::joined(self.input_lines(), ", ").to_string()
    }

    /// The same, with any that must be looked up for this cell.
    fn weights_at(&self, _cell: CellId) -> String {
        self.weights()
    }

    /// What an exercise must say, besides its title.
    fn task(&self) -> String {
        self.weights()
    }

    /// The whole task for a reader who has nothing else: its inputs and weights, a line each.
    fn problem_statement(&self) -> Vec<String> {
        self.input_lines().iter().map(Line::to_string).collect()
    }

    /// The weights, if a reader who knows the algorithm would assume others.
    fn unusual_weights(&self) -> Option<String> {
        None
    }

    /// The parts of those that one cell needs, if the headings do not show them.
    fn inputs_of(&self, _cell: CellId) -> Option<String> {
        None
    }

    /// The inputs that a title only gives the size of, and no picture shows.
    fn inputs_beyond_title(&self) -> Vec<String> {
        Vec::new()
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
    fn findings(&self) -> Vec<String> {
        Vec::new()
    }

    /// Where the answer is to be sought, if only some cells may hold it.
    fn answer_place(&self) -> Option<String> {
        None
    }

    /// How its time and memory grow, if the table says that itself.
    fn growth(&self) -> Option<String> {
        None
    }

    /// What is allowed in its inputs, but is likely not what the user meant.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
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
    fn tally(&self, _count: &IBig) -> Option<String> {
        None
    }

    /// The solution in a few letters, for a spreadsheet's cell.
    fn solution_text(&self) -> String {
        String::new()
    }

    /// All that a handout says of the solutions, under the result.
    fn account(&self, _room: usize) -> Box<dyn Iterator<Item = Line> + '_> {
        Box::new(std::iter::empty())
    }
}

/// One way in which the solution of a cell's sub-problem can end. It goes with one candidate.
#[derive(Default)]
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

/// The ability to say why the recurrence is right.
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

/// The ability to draw a solution as an alignment, in columns of three rows.
/// `moves` says how far the traceback has come, and `room` is in terminal columns.
pub trait AlignmentWording {
    /// As far as it is traced, from left to right.
    fn picture_columns(&self, moves: usize) -> Box<dyn Iterator<Item = StripColumn> + '_>;
    /// The same within a room. If all of it would fit, each column keeps its place.
    fn picture(&self, moves: usize, room: usize) -> Vec<StripColumn>;
    /// Of a cell's own sub-problem.
    fn picture_into(&self, cell: CellId, room: usize) -> Vec<StripColumn>;
    /// What each sign of the picture stands for.
    fn picture_legend(&self) -> Vec<Line>;
    /// Which of the solutions is shown. The count may not be known yet.
    fn position(&self, count: Option<&IBig>) -> String;

    /// What the top and the bottom row are, if they are not X and Y.
    fn row_names(&self) -> Option<[String; 2]> {
        None
    }

    /// The states that the solution passes through, a line each.
    fn script_lines(&self, _room: usize) -> Vec<Line> {
        Vec::new()
    }

    /// The same on one line.
    fn script_chain(&self) -> Line {
        Line::default()
    }
}
