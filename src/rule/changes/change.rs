//! What a small change to a rule is, for telling it.

use crate::engine::choice;
use crate::rule::syntax::tree::Template;

choice! {
    /// The likelier and the plainer come first.
    pub enum ChangeKind {
        CaseLeftOut = "case-left-out",
        OtherCost = "other-cost",
        OwnRow = "own-row",
        MadeStrict = "made-strict",
        MadeLoose = "made-loose",
        ConditionDropped = "condition-dropped",
        TermForgotten = "forgot-term",
        BestNeighbour = "best-neighbour",
        OtherBase = "other-base",
        LoopShort = "loop-short",
        SharedRows = "shared-rows",
        OppositeGoal = "opposite-goal",
        LastCell = "last-cell",
        ListsShifted = "lists-shifted",
        OffByOne = "off-by-one",
    }
}

#[derive(Clone, Debug)]
pub struct Change {
    pub kind: ChangeKind,
    /// The part of the rule that is changed, and what it becomes. That is empty if it is left out.
    pub old: String,
    pub new: String,
    /// What the rule itself calls this mistake.
    pub words: Option<Template>,
}

impl Change {
    pub fn new(kind: ChangeKind, old: String, new: String) -> Self {
        Self { kind, old, new, words: None }
    }

    /// Spaces do not count.
    pub fn is(&self, old: &str, new: &str) -> bool {
        let packed = |text: &str| text.replace(' ', "");
        packed(&self.old) == packed(old) && packed(&self.new) == packed(new)
    }

    /// Whether one wrong number is evidence enough of it. Most others fit by chance too often.
    pub fn shows_in_one_cell(&self) -> bool {
        use ChangeKind::*;
        self.words.is_some()
            || matches!(self.kind, OwnRow | ConditionDropped | TermForgotten | BestNeighbour)
    }
}
