//! The usual mistakes, each as a rule that gives numbers. One is named only if it gives the
//! student's number.

use crate::engine::{
    Border, Candidate, Cell, Choice, Cost, Family, Goal, Move, Op, Problem, Question, Reach,
};
use crate::subjects::Slip;

/// A cell as the student saw it: its candidates, over the values that they had.
pub struct SeenCell<'a> {
    pub problem: &'a Problem,
    pub cell: Cell,
    pub value: &'a dyn Fn(Cell) -> Cost,
}

impl SeenCell<'_> {
    /// The best candidate, when each move costs what `cost` says.
    fn best(&self, goal: Goal, cost: impl Fn(Op, Cost) -> Cost) -> Vec<Cost> {
        let total = |way: Candidate| {
            Candidate { cost: way.step.map_or(way.cost, |step| cost(step.op, way.cost)), ..way }
                .total(self.value)
        };
        let totals = self.problem.candidates(self.cell).into_iter().map(total);
        Vec::from_iter(totals.reduce(|a, b| goal.better(a, b)))
    }

    fn at_border(&self, slip: Slip) -> Vec<Cost> {
        let (Cell { i, j }, recurrence, weights) =
            (self.cell, self.problem.recurrence, self.problem.weights);
        let border = if i == 0 { recurrence.row_zero } else { recurrence.column_zero };
        let op = if i == 0 { Op::Insert } else { Op::Delete };
        if self.cell == Cell::ORIGIN {
            return Vec::new();
        }
        let previous = (self.value)(Move::into_cell(op, self.cell).from);
        let counted = |gap: Cost| vec![gap * (i + j), previous + gap];
        let unit = if recurrence.family == Family::Scores { -Cost::ONE } else { Cost::ONE };
        match (slip, border) {
            (Slip::UnitBorder, Border::Charged) => [counted(Cost::ONE), counted(unit)].concat(),
            (Slip::ZeroBorder, Border::Charged) => vec![Cost::ZERO],
            (Slip::SwappedGaps, Border::Charged) => counted(weights.of(op.mirrored())),
            (Slip::ChargedBorder, Border::Free) => {
                [counted(weights.of(op)), counted(Cost::ONE)].concat()
            }
            _ => Vec::new(),
        }
    }

    /// What the recurrence gives over these values.
    pub fn derived(&self) -> Cost {
        self.best(self.problem.recurrence.goal, |_, cost| cost)[0]
    }

    /// Every usual mistake that turns these values into the wrong answer `given`.
    pub fn diagnose(&self, given: Cost) -> Vec<Slip> {
        let yields = |slip| match slip {
            Slip::DroppedSign => vec![self.derived().abs()],
            _ if self.cell.on_border() => self.at_border(slip),
            _ => self.inside(slip),
        };
        Slip::all().iter().copied().filter(|&slip| yields(slip).contains(&given)).collect()
    }

    fn inside(&self, slip: Slip) -> Vec<Cost> {
        let (problem, cell) = (self.problem, self.cell);
        let (recurrence, weights, equal) =
            (problem.recurrence, problem.weights, problem.equal_at(cell));
        let (goal, weighted) = (recurrence.goal, recurrence.family != Family::Lengths);
        let question = recurrence.question;
        let moves = || problem.candidates(cell).into_iter().filter(|way| way.step.is_some());
        let totals = || moves().map(|way| way.total(self.value));
        let neighbours = || (self.value)(cell.back(1, 0)).max((self.value)(cell.back(0, 1)));
        match slip {
            Slip::ChargedMatch if equal && weighted => {
                self.best(goal, |op, cost| if op == Op::Match { weights.substitute } else { cost })
            }
            Slip::FreeMismatch if !equal && weighted => self
                .best(goal, |op, cost| if op == Op::Substitute { weights.matched } else { cost }),
            Slip::FreeMismatch if !equal => vec![(self.value)(cell.back(1, 1)) + weights.matched],
            Slip::AddedOnMismatch if question == Question::Subsequence && !equal => {
                vec![neighbours() + weights.matched]
            }
            Slip::ForgotCost => {
                let best = self.best(goal, |_, cost| cost);
                let winners = moves().filter(|way| best.contains(&way.total(self.value)));
                let sources = winners.map(|way| way.total(self.value) - way.cost);
                sources.chain(self.best(goal, |_, _| Cost::ZERO)).collect()
            }
            Slip::SwappedGaps => {
                let swapped = |op: Op, cost| {
                    if op == op.mirrored() { cost } else { weights.of(op.mirrored()) }
                };
                self.best(goal, swapped)
            }
            Slip::OppositeGoal => self.best(goal.opposite(), |_, cost| cost),
            Slip::MissedSwap if recurrence.allows(Op::Transpose) => {
                let others =
                    moves().filter(|way| way.step.is_some_and(|it| it.op != Op::Transpose));
                Vec::from_iter(others.map(|way| way.total(self.value)).min())
            }
            Slip::LosingNeighbour => totals().collect(),
            Slip::ZeroOutsideBand if problem.band().is_some() => {
                let is_outside = |op: &Op| !problem.fills(Move::into_cell(*op, cell).from);
                let outside = [Op::Delete, Op::Insert].into_iter().filter(is_outside);
                let gaps = outside.map(|op| weights.of(op));
                Vec::from_iter(gaps.chain(totals()).reduce(|a, b| goal.better(a, b)))
            }
            Slip::SubstringRule if question == Question::Subsequence && !equal => {
                vec![Cost::ZERO]
            }
            Slip::SubsequenceRule if question == Question::Substring && !equal => {
                vec![neighbours()]
            }
            Slip::ForgotFloor if recurrence.has(Reach::Restart) => Vec::from_iter(totals().max()),
            _ => Vec::new(),
        }
    }
}
