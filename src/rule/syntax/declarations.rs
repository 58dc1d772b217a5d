//! A rule's statements as they are parsed.

use super::tree::{Captions, Expr, Name, Template};
use crate::engine::choice;
use crate::rule::Span;

choice! {
    /// How the parts of a solution stand together.
    pub enum SolutionKind {
        /// Numbers in any order.
        Set = "set",
        List = "list",
        /// Numbers or dots, grouped by round brackets.
        Brackets = "brackets",
    }
}

/// What a solution is made of, so that one can be marked however it is spelled.
#[derive(Clone, Debug)]
pub struct SolutionForm {
    pub kind: SolutionKind,
    /// Its numbers are values of this index, and so may be given by names.
    pub index: Option<Name>,
    /// What one of those is called in a sentence, such as "item {i}".
    pub part: Option<Template>,
}

/// `names items in 1..n for i`
#[derive(Clone, Debug)]
pub struct Naming {
    /// The input that takes the names.
    pub name: Name,
    /// The numbers of the first thing, which is 0 or 1, and of the last.
    pub first: i64,
    pub last: Expr,
    /// The indices, variables and inputs whose numbers stand for these things.
    pub variables: Vec<Name>,
}

impl Naming {
    pub fn covers(&self, variable: &str) -> bool {
        self.variables.iter().any(|own| own.text == variable)
    }
}

choice! {
pub enum PictureKind {
Graph = "graph",
Items = "items",
Intervals = "intervals",
Tree = "tree",
Brackets = "brackets",
}
}

impl PictureKind {
    pub fn argument_counts(self) -> std::ops::RangeInclusive<usize> {
        match self {
            Self::Graph | Self::Brackets => 1..=1,
            Self::Items => 1..=2,
            Self::Intervals => 2..=3,
            Self::Tree => 0..=0,
        }
    }
}

#[derive(Clone, Debug)]
pub struct PictureRequest {
    pub kind: PictureKind,
    pub arguments: Vec<Expr>,
    pub span: Span,
}

/// An `input` or a `let`.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Name,
    pub value: Expr,
    /// For an input, the index of its first item.
    pub first_index: Option<u8>,
    /// For a function, such as `let f(i, j) = …`.
    pub parameters: Option<Vec<Name>>,
}

#[derive(Clone, Debug)]
pub struct Index {
    pub name: Name,
    pub bounds: [Expr; 2],
    /// If it runs over a string or a list, the global that holds that. `bounds` are then positions.
    pub keys: Option<usize>,
    /// What stands beside each of its values.
    pub heading: Option<Template>,
}

#[derive(Clone, Debug)]
pub struct TableDeclaration {
    pub name: Name,
    pub indices: Vec<Index>,
    /// Its label is what a cell means. Its `gives` completes the solution of any one cell.
    pub captions: Captions,
    pub clauses: Vec<Clause>,
}

/// A clause, or the answer, which has no pattern.
#[derive(Clone, Debug)]
pub struct Clause {
    pub pattern: Vec<Expr>,
    pub value: Expr,
    pub condition: Option<Expr>,
    pub captions: Captions,
}

#[derive(Clone, Debug)]
pub struct Requirement {
    pub condition: Expr,
    pub message: Option<Template>,
}

/// `mistake "OLD" as "NEW" "words"`: what the problem calls one small change to its rule.
#[derive(Clone, Debug)]
pub struct MistakeWords {
    pub old: String,
    pub new: String,
    pub words: Template,
}

/// `sample NAME = …` makes an input for a search, and `sample NAME also […]` adds values to it.
#[derive(Clone, Debug)]
pub struct Sample {
    pub name: Name,
    pub value: Expr,
    pub is_addition: bool,
}

pub enum RuleStatement {
    Definition(Definition),
    Table(TableDeclaration),
    Clause(Name, Clause),
    Answer(Clause),
    Require(Requirement),
    Warn(Requirement),
    Names(Naming),
    Picture(PictureRequest),
    Cost(Template),
    Mistake(MistakeWords),
    Sample(Sample),
    Title(Template),
    /// What the solution is called.
    Solution(Template, Option<SolutionForm>),
    /// The text with its translations, and the whole statement.
    Translate(Template, Span),
}
