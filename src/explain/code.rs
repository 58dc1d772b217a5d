//! The algorithm as pseudocode, with the line that a step is on.

use super::formula::Clause;
use super::{Line, Narrator, Reveal, Tone, say};
use crate::engine::{Cell, Ends, FillOrder, Phase, When};
use crate::lesson::Moment;

pub struct Statement {
    pub line: Line,
    pub current: bool,
}

#[derive(Default)]
struct Listing(Vec<Statement>);

impl Listing {
    fn add(&mut self, depth: usize, text: String, current: bool) {
        self.0.push(Statement {
            line: Line::of(text, Tone::Plain.bold_if(current)).indented(2 * depth),
            current,
        });
    }
}

impl Narrator<'_> {
    pub fn pseudocode(&self, moment: Moment, cell: Option<Cell>, reveal: Reveal) -> Vec<Statement> {
        let (words, recurrence) = (self.words, self.walk.recurrence());
        let mut code = Listing::default();
        code.add(0, format!("{} = 0", self.entry("0,0")), cell == Some(Cell::ORIGIN));
        let order = self.walk.timeline.order;
        let each = |index: &str, last: &str| say!(words, CodeFor, index, first: 1, last);
        for rule in self.border_rules() {
            code.add(
                0,
                format!("{} {}", each(rule.index, rule.last), rule.text),
                cell.is_some_and(rule.gives),
            );
        }
        let loops = match order {
            _ if recurrence.diagonal_only() => [each("i", "m"), "j = i".into()],
            FillOrder::Rows => [each("i", "m"), each("j", "n")],
            FillOrder::Columns => [each("j", "n"), each("i", "m")],
            FillOrder::Diagonals => {
                [say!(words, CodeFor, index: "d", first: 2, last: "m+n"), say!(words, CodeDiagonal)]
            }
        };
        (0..).zip(loops).for_each(|(depth, text)| code.add(depth, text, false));
        let depth = if recurrence.diagonal_only() { 1 } else { 2 };
        for clause in self.clauses() {
            self.assignment(
                &mut code,
                depth,
                clause,
                cell.filter(|cell| !cell.on_border()),
                reveal,
            );
        }
        let tracing = cell.is_none() && moment.phase() == Phase::Traceback;
        let moved = moment.traced().is_some_and(|moves| !moves.is_empty());
        let end = match recurrence.ends {
            Ends::Corner => "i, j = m, n".into(),
            Ends::LastRow => say!(words, CodeEndLastRow),
            Ends::Anywhere => say!(words, CodeEndAnywhere),
        };
        code.add(0, end, tracing && !moved);
        code.add(0, say!(words, CodeWhile, cell: self.entry("i,j")), false);
        code.add(1, say!(words, CodeFollow), tracing && moved);
        code.add(0, say!(words, CodeReturn), cell.is_none() && moment.phase() == Phase::Result);
        code.0
    }

    fn assignment(
        &self,
        code: &mut Listing,
        mut depth: usize,
        clause: Clause,
        cell: Option<Cell>,
        reveal: Reveal,
    ) {
        let (words, problem) = (self.words, self.walk.problem());
        let cell = cell.filter(|&cell| clause.when.holds(problem.equal_at(cell)));
        let condition = match clause.when {
            When::Always => self.legend().swap_remove(0),
            When::Equal => say!(words, CodeIfEqual),
            When::Unequal => say!(words, CodeElse),
        };
        code.add(depth, condition, false);
        depth += usize::from(clause.when != When::Always);
        let target = self.entry("i,j");
        if let ([only], None) = (&clause.terms[..], clause.shared) {
            return code.add(depth, format!("{target} = {}", only.text), cell.is_some());
        }
        code.add(depth, format!("{target} = {}(", self.chooser(clause.shared)), cell.is_some());
        let ways =
            cell.filter(|_| reveal == Reveal::Everything).map(|cell| self.ways(cell, reveal));
        for (place, term) in (1..).zip(&clause.terms) {
            let way = ways.iter().flatten().find(|way| way.candidate.reach == term.reach);
            let tone = way
                .and_then(|way| way.candidate.step)
                .map_or(term.tone(), |step| Tone::Op(step.op));
            let ink = tone.bold_if(way.is_some_and(|way| way.wins));
            let close = if place == clause.terms.len() { ")" } else { "," };
            let mut line = Line::of(&term.text, ink).with(close, Tone::Plain).padded(18);
            if let Some(way) = way {
                let offer = way.total - clause.shared.unwrap_or_default();
                line.push(format!(" {offer} {}", words.sign(if way.wins { "✓" } else { "" })), ink);
            }
            code.0.push(Statement { line: line.indented(2 * depth + 2), current: false });
        }
    }
}
