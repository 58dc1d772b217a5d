//! A rule as the panel shows it: as a formula, and as pseudocode with its current line.

use super::clauses::{INDENT, assignment_lines, clause_lines, guard};
use super::narrator::RuleNarrator;
use crate::engine::FillOrder;
use crate::explain::{ColourRole, Line, Locale, say, visible};
use crate::rule::Sweep;
use crate::rule::syntax::as_written;
use crate::rule::syntax::declarations::{Clause, Index, TableDeclaration};
use crate::step::CellId;
use crate::subjects::table::{CodeLine, CodePosition, TableModel};

fn is_base_case(clause: &Clause) -> bool {
    !clause.value.reads_table
}

/// The pseudocode, as far as it is written.
struct Pseudocode<'w> {
    lines: Vec<CodeLine>,
    current: Option<&'w Clause>,
    room: usize,
    locale: Locale,
}

impl Pseudocode<'_> {
    fn add(&mut self, depth: usize, text: String, is_current: bool) {
        let line = Line::of(visible(&text), ColourRole::Plain.bold_if(is_current))
            .indented(INDENT * depth);
        self.lines.push(CodeLine { line, is_current });
    }

    /// One statement. Only its first line is marked as current.
    fn add_lines(&mut self, lines: Vec<Line>, is_current: bool) {
        for (place, line) in lines.into_iter().enumerate() {
            self.lines.push(CodeLine { line, is_current: is_current && place == 0 });
        }
    }

    /// As one chain of `if` and `else`, since the first clause that fits is used.
    fn add_clauses(&mut self, depth: usize, table: &TableDeclaration) {
        let indices = Vec::from_iter(table.indices.iter().map(|index| index.name.text.as_str()));
        let target = format!("{}[{}]", table.name.text, indices.join(","));
        for (place, clause) in table.clauses.iter().enumerate() {
            let test = guard(table, clause);
            let opening = match (place, test.is_empty()) {
                (0, true) => None,
                (0, false) => Some(say!(self.locale, CodeIf, test)),
                (_, false) => Some(say!(self.locale, CodeElseIf, test)),
                (_, true) => Some(say!(self.locale, CodeElse)),
            };
            let indent = INDENT * (depth + usize::from(opening.is_some()));
            if let Some(text) = opening {
                let lines = Line::plain(visible(&text)).hanging(INDENT * depth, self.room);
                self.add_lines(lines, false);
            }
            let is_current = self.current.is_some_and(|current| std::ptr::eq(current, clause));
            let lines = assignment_lines(&target, &clause.value, "", indent, self.room);
            self.add_lines(lines, is_current);
            if test.is_empty() {
                break;
            }
        }
    }
}

impl RuleNarrator<'_> {
    fn clauses(&self) -> impl Iterator<Item = (&TableDeclaration, &Clause)> {
        let tables = self.table.rule().tables.iter();
        tables.flat_map(|table| table.clauses.iter().map(move |it| (table, it)))
    }

    /// The loops of a sweep over one table, the outermost first.
    fn loops(&self, table: usize, sweep: Sweep) -> Vec<String> {
        let extent = &self.table.filled().instance.extents[table];
        let indices = &self.table.rule().tables[table].indices;
        let each = |(index, which): (&Index, usize)| {
            let axis = extent.axes[which];
            // As written, a range may use an index that only rows have outside it.
            let written = |bound| as_written(|it| it.indices(std::slice::from_ref(bound)));
            let [first, last] = match sweep.order == FillOrder::Rows || indices.len() == 1 {
                true => index.bounds.each_ref().map(written),
                false => [axis.first, axis.last()].map(|bound| bound.to_string()),
            };
            let index = &index.name.text;
            match sweep.is_backward[which] {
                true => say!(self.locale, CodeBackward, index, first: last, last: first),
                false => say!(self.locale, CodeFor, index, first, last),
            }
        };
        let mut loops = Vec::from_iter(indices.iter().zip(extent.used()).map(each));
        match (sweep.order, &indices[..], &mut loops[..]) {
            (FillOrder::Columns, _, [.., rows, columns]) => std::mem::swap(rows, columns),
            (FillOrder::Diagonals, [.., row, column], [.., outer, _]) => {
                let [_, is_upward, is_leftward] = sweep.is_backward;
                let (row, column) = (&row.name.text, &column.name.text);
                let sum = match is_upward == is_leftward {
                    true => format!("{row} + {column}"),
                    false => format!("{column} - {row}"),
                };
                *outer = say!(self.locale, CodeEachDiagonal, sum);
                loops.pop();
            }
            _ => {}
        }
        loops
    }

    /// `M[i,j]`, of the last table.
    pub(super) fn last_entry(&self) -> String {
        self.table.shape().general_entry(self.table.shape().corner().layer)
    }

    fn add_fill(&self, code: &mut Pseudocode) {
        let tables = &self.table.rule().tables;
        let stages = &self.table.filled().stages;
        if stages.is_empty() {
            code.add(0, say!(self.locale, CodeSolve, cell: self.last_entry()), false);
            code.add(1, say!(self.locale, CodeSolveSources), false);
            return tables.iter().for_each(|table| code.add_clauses(1, table));
        }
        if self.table.filled().survey.has_early_base_case {
            code.add(0, say!(self.locale, CodeBaseFirst), false);
        }
        for stage in stages {
            let loops = self.loops(stage.tables[0], stage.sweep);
            let depth = loops.len();
            loops.into_iter().enumerate().for_each(|(depth, text)| code.add(depth, text, false));
            stage.tables.iter().for_each(|&table| code.add_clauses(depth, &tables[table]));
        }
    }

    pub(super) fn general_formula(&self, room: usize) -> Vec<Line> {
        let has_only_base_cases = self.clauses().all(|(_, clause)| is_base_case(clause));
        let clauses =
            self.clauses().filter(|(_, clause)| has_only_base_cases || !is_base_case(clause));
        clauses.flat_map(|(table, clause)| clause_lines(table, clause, room)).collect()
    }

    /// In the order of the rule, since the first clause that fits is used.
    pub(super) fn whole_formula(&self, room: usize) -> Vec<Line> {
        let clauses = self.clauses().flat_map(|(table, clause)| clause_lines(table, clause, room));
        let answer = as_written(|printer| printer.expression(&self.table.rule().answer.value));
        let answer = say!(self.locale, LegendAnswer, answer);
        let wrapped = |text: String| Line::plain(visible(&text)).hanging(0, room);
        let definitions = self.definitions_in_use().into_iter().flat_map(wrapped);
        definitions.chain(clauses).chain(wrapped(answer)).collect()
    }

    pub(super) fn base_formula(&self, cell: CellId, room: usize) -> Vec<Line> {
        let own = self.table.working(cell).map(|working| working.clause);
        let lines = |(table, clause): (&TableDeclaration, &Clause)| {
            let is_own = own.is_some_and(|own| std::ptr::eq(own, clause));
            let lines = clause_lines(table, clause, room).into_iter();
            lines.map(move |line| Line::of(line.to_string(), ColourRole::Plain.bold_if(is_own)))
        };
        self.clauses().filter(|(_, clause)| is_base_case(clause)).flat_map(lines).collect()
    }

    pub(super) fn listing(&self, position: CodePosition, room: usize) -> Vec<CodeLine> {
        let current = position.cell().and_then(|cell| self.table.working(cell)).map(|it| it.clause);
        let mut code = Pseudocode { lines: Vec::new(), current, room, locale: self.locale };
        self.add_fill(&mut code);
        let answer = as_written(|printer| printer.expression(&self.table.rule().answer.value));
        let is_answer = matches!(position, CodePosition::TracebackStart | CodePosition::Result);
        code.add(0, format!("answer {answer}"), is_answer);
        if self.table.trace.visit_count() > 0 {
            let is_move = position == CodePosition::TracebackMove;
            code.add(0, say!(self.locale, CodeFollowWinners), is_move);
        }
        code.lines
    }
}
