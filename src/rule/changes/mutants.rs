//! Each rule that differs from a given one by one small change.

use std::sync::Arc;

use itertools::Itertools;

use super::change::{Change, ChangeKind};
use super::edits::{Edit, constant, edits, from_best_neighbour, shift_lists, shifted, written};
use crate::engine::Value;
use crate::rule::Rule;
use crate::rule::evaluation::StrayRead;
use crate::rule::syntax::as_written;
use crate::rule::syntax::declarations::{Clause, TableDeclaration};
use crate::rule::syntax::tree::{Captions, Expr, ExprKind, Template};

/// A clause of more bytes is left as it is, since each change to it copies it.
const LONGEST_CLAUSE: usize = 2000;
const MOST_MUTANTS: usize = 1000;

/// How a program's loops and array differ from the rule's table.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Filling {
    #[default]
    Whole,
    /// The cells at the last value of an index stay 0: those of one base case, or else the others.
    StopsShort { table: usize, index: usize, base_case: Option<usize> },
    /// All rows are one list.
    SharesRows(BaseOrder),
    /// The last cell is taken for the answer.
    AnswersLastCell,
}

/// When a program sets its base cases. That matters only if they overwrite each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BaseOrder {
    First,
    RowZeroLast,
    WithinLoops,
}

/// A changed rule.
#[derive(Clone, Debug)]
pub struct Mutant {
    pub change: Change,
    /// For each table.
    pub(super) clauses: Vec<Arc<[Clause]>>,
    pub(super) answer: Arc<Expr>,
    pub(super) filling: Filling,
    pub(super) stray_read: StrayRead,
}

/// Copies are quicker without their texts. A case keeps the label that it is told by.
fn strip_texts(expression: &mut Expr) {
    if let ExprKind::Choice(_, offers) = &mut expression.form {
        for offer in offers {
            let is_told =
                |label: &Template| label.translations.is_empty() && label.fixed_words().is_some();
            offer.captions = Captions {
                label: offer.captions.label.take().filter(is_told),
                ..Captions::default()
            };
        }
    }
    expression.form.operands_mut().into_iter().for_each(strip_texts);
}

fn stripped(clause: &Clause) -> Clause {
    let mut clause = Clause { captions: Captions::default(), ..clause.clone() };
    strip_texts(&mut clause.value);
    clause
}

fn is_short(expression: &Expr) -> bool {
    expression.span.end.saturating_sub(expression.span.start) <= LONGEST_CLAUSE
}

fn clause_text(table: &TableDeclaration, clause: &Clause, value: &Expr) -> String {
    format!(
        "{}[{}] = {}",
        table.name.text,
        as_written(|it| it.indices(&clause.pattern)),
        written(value)
    )
}

struct Breeder<'r> {
    rule: &'r Rule,
    unchanged: Mutant,
    mutants: Vec<Mutant>,
}

impl Breeder<'_> {
    fn add(&mut self, change: Change, apply: impl FnOnce(&mut Mutant)) {
        use ChangeKind::*;
        if self.mutants.len() >= MOST_MUTANTS {
            return;
        }
        let words = self.rule.mistakes.iter().find(|it| change.is(&it.old, &it.new));
        let change = Change { words: words.map(|it| it.words.clone()), ..change };
        let may_stray = matches!(
            change.kind,
            ConditionDropped | MadeLoose | OffByOne | ListsShifted | TermForgotten
        );
        let mut mutant = Mutant { change, ..self.unchanged.clone() };
        apply(&mut mutant);
        let others = [StrayRead::Wraps, StrayRead::IsZero].into_iter().filter(|_| may_stray);
        let reads = [StrayRead::Fails].into_iter().chain(others);
        self.mutants.extend(reads.map(|stray_read| Mutant { stray_read, ..mutant.clone() }));
    }

    /// With a change to each of a table's clauses.
    fn add_for_clauses(
        &mut self,
        change: Change,
        table: usize,
        apply: impl Fn(usize, &mut Clause),
    ) {
        self.add(change, |mutant| {
            let mut clauses = mutant.clauses[table].to_vec();
            clauses.iter_mut().enumerate().for_each(|(place, clause)| apply(place, clause));
            mutant.clauses[table] = clauses.into();
        });
    }

    fn add_for_clause(&mut self, change: Change, table: usize, place: usize, new: Clause) {
        self.add_for_clauses(change, table, |own, clause| {
            if own == place {
                *clause = new.clone()
            }
        });
    }

    fn change_base_case(&mut self, table: usize, place: usize, clause: &Clause) {
        let (declaration, own) = (&self.rule.tables[table], &clause.value);
        let mut values = Vec::from(
            [Value::ZERO, Value::ONE, Value::Infinity, Value::MinusInfinity]
                .map(|it| constant(it, own)),
        );
        if matches!(own.form, ExprKind::Local { .. }) {
            values.extend([1, -1].map(|by| shifted(own, by)));
        }
        for value in values.into_iter().filter(|value| written(value) != written(own)) {
            let [old, new] = [own, &value].map(|it| clause_text(declaration, clause, it));
            self.add_for_clause(
                Change::new(ChangeKind::OtherBase, old, new),
                table,
                place,
                Clause { value, ..clause.clone() },
            );
        }
    }

    fn change_clause(&mut self, table: usize, place: usize, clauses: &[Clause]) {
        let clause = &clauses[place];
        let choices = clauses.iter().filter_map(|other| other.value.main_choice());
        let from_neighbours = choices
            .filter(|it| is_short(it))
            .filter_map(|it| from_best_neighbour(&clause.value, it));
        for Edit { change, expression: value } in
            edits(&clause.value).into_iter().chain(from_neighbours)
        {
            self.add_for_clause(change, table, place, Clause { value, ..clause.clone() });
        }
        if let Some(condition) = &clause.condition {
            for Edit { change, expression } in edits(condition) {
                self.add_for_clause(
                    change,
                    table,
                    place,
                    Clause { condition: Some(expression), ..clause.clone() },
                );
            }
            let dropped =
                Change::new(ChangeKind::ConditionDropped, written(condition), String::new());
            self.add_for_clause(
                dropped,
                table,
                place,
                Clause { condition: None, ..clause.clone() },
            );
        }
        if !clause.value.reads_table {
            self.change_base_case(table, place, clause);
        }
    }

    fn change_loops(&mut self, table: usize, clauses: &[Clause]) {
        let declaration = &self.rule.tables[table];
        let base_cases = clauses.iter().positions(|clause| !clause.value.reads_table);
        for base_case in [None].into_iter().chain(base_cases.map(Some)) {
            for (index, own) in declaration.indices.iter().enumerate() {
                let range = |last: &Expr| {
                    format!(
                        "{} in {}..{}",
                        own.name.text,
                        written(&own.bounds[0]),
                        as_written(|it| it.indices(std::slice::from_ref(last)))
                    )
                };
                let within = base_case.map(|it| {
                    format!(" ({})", clause_text(declaration, &clauses[it], &clauses[it].value))
                });
                let old = range(&own.bounds[1]) + &within.unwrap_or_default();
                let change =
                    Change::new(ChangeKind::LoopShort, old, range(&shifted(&own.bounds[1], -1)));
                self.add(change, |mutant| {
                    mutant.filling = Filling::StopsShort { table, index, base_case }
                });
            }
        }
    }

    fn change_table(&mut self, table: usize) {
        let clauses = self.unchanged.clauses[table].clone();
        let is_changed = |clause: &Clause| {
            is_short(&clause.value) && clause.condition.as_ref().is_none_or(is_short)
        };
        for place in clauses.iter().positions(is_changed).take(MOST_MUTANTS) {
            if self.mutants.len() < MOST_MUTANTS {
                self.change_clause(table, place, &clauses);
            }
        }
        self.change_loops(table, &clauses);
        let base_cases = Vec::from_iter(clauses.iter().filter(|it| !it.value.reads_table));
        if base_cases.len() > 1 {
            let texts = |value: &dyn Fn(&Clause) -> Expr| {
                base_cases
                    .iter()
                    .map(|it| clause_text(&self.rule.tables[table], it, &value(it)))
                    .join(", ")
            };
            let zero = |clause: &Clause| constant(Value::ZERO, &clause.value);
            let change =
                Change::new(ChangeKind::OtherBase, texts(&|it| it.value.clone()), texts(&zero));
            self.add_for_clauses(change, table, |_, clause| {
                if !clause.value.reads_table {
                    clause.value = zero(clause)
                }
            });
        }
        let shift = Change::new(ChangeKind::ListsShifted, String::new(), String::new());
        self.add_for_clauses(shift, table, |_, clause| {
            [&mut clause.value].into_iter().chain(&mut clause.condition).for_each(shift_lists)
        });
    }

    fn change_answer(&mut self) {
        let answer = self.unchanged.answer.clone();
        if is_short(&answer) {
            for Edit { change, expression } in edits(&answer) {
                self.add(change, |mutant| mutant.answer = expression.into());
            }
        }
        if answer.main_choice().is_some() {
            let change = Change::new(ChangeKind::LastCell, written(&answer), String::new());
            self.add(change, |mutant| mutant.filling = Filling::AnswersLastCell);
        }
    }
}

impl Rule {
    /// Those that the rule has words for come first, and the others by their kind.
    pub fn mutants(&self) -> Vec<Mutant> {
        let unchanged = Mutant {
            change: Change::new(ChangeKind::SharedRows, String::new(), String::new()),
            clauses: self
                .tables
                .iter()
                .map(|table| table.clauses.iter().map(stripped).collect())
                .collect(),
            answer: stripped(&self.answer).value.into(),
            filling: Filling::Whole,
            stray_read: StrayRead::Fails,
        };
        let shared_rows = unchanged.change.clone();
        let mut breeder = Breeder { rule: self, unchanged, mutants: Vec::new() };
        (0..self.tables.len()).for_each(|table| breeder.change_table(table));
        breeder.change_answer();
        if matches!(&self.tables[..], [only] if only.indices.len() > 1) {
            for order in [BaseOrder::First, BaseOrder::RowZeroLast, BaseOrder::WithinLoops] {
                breeder.add(shared_rows.clone(), |it| it.filling = Filling::SharesRows(order));
            }
        }
        breeder.mutants.sort_by_key(|it| (it.change.words.is_none(), it.change.kind as usize));
        breeder.mutants
    }
}
