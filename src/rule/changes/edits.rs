//! Each expression that differs from a given one by one small change.

use super::change::{Change, ChangeKind};
use crate::engine::{Choice, Value};
use crate::rule::Datum;
use crate::rule::syntax::as_written;
use crate::rule::syntax::tree::{Aggregate, Expr, ExprKind, Filter, Offer, Operator};

pub struct Edit {
    pub change: Change,
    pub expression: Expr,
}

pub fn written(expression: &Expr) -> String {
    as_written(|printer| printer.expression(expression))
}

fn with_form(like: &Expr, form: ExprKind) -> Expr {
    Expr { form, span: like.span, height: like.height, reads_table: like.reads_table }
}

pub fn constant(value: Value, like: &Expr) -> Expr {
    Expr::implied(ExprKind::Constant(Datum::Number(value)), like.span)
}

fn whole_constant(expression: &Expr) -> Option<i64> {
    let ExprKind::Constant(datum) = &expression.form else { return None };
    datum.number()?.whole()
}

/// With a constant added, in its simplest form: `i - 1` and 1 make `i`.
pub fn shifted(index: &Expr, by: i64) -> Expr {
    let (base, offset) = match &index.form {
        _ if let Some(own) = whole_constant(index) => {
            return constant(Value::Whole(own.saturating_add(by)), index);
        }
        ExprKind::Binary(Operator::Add, both) if let Some(own) = whole_constant(&both[1]) => {
            (&both[0], by.saturating_add(own))
        }
        ExprKind::Binary(Operator::Subtract, both) if let Some(own) = whole_constant(&both[1]) => {
            (&both[0], by.saturating_sub(own))
        }
        _ => (index, by),
    };
    let operator = if offset > 0 { Operator::Add } else { Operator::Subtract };
    let sum = [base.clone(), constant(Value::Whole(offset.saturating_abs()), index)];
    if offset == 0 {
        base.clone()
    } else {
        with_form(index, ExprKind::Binary(operator, Box::new(sum)))
    }
}

fn with_operand(expression: &Expr, place: usize, operand: Expr) -> Expr {
    let mut copy = expression.clone();
    *copy.form.operands_mut().swap_remove(place) = operand;
    copy
}

fn replacing(kind: ChangeKind, old: &Expr, new: Expr) -> Edit {
    Edit { change: Change::new(kind, written(old), written(&new)), expression: new }
}

fn leaving_out(kind: ChangeKind, part: String, expression: Expr) -> Edit {
    Edit { change: Change::new(kind, part, String::new()), expression }
}

fn is_index(expression: &Expr) -> bool {
    !matches!(expression.form, ExprKind::Range(_) | ExprKind::Position { .. })
}

fn of_cell(cell: &Expr, indices: &[Expr]) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (place, index) in indices.iter().enumerate().filter(|(_, it)| is_index(it)) {
        for by in [1, -1] {
            let moved = shifted(index, by);
            let is_own_row = place == 0
                && indices.len() > 1
                && matches!(moved.form, ExprKind::Local { slot: 0, .. });
            let kind = if is_own_row { ChangeKind::OwnRow } else { ChangeKind::OffByOne };
            edits.push(replacing(kind, cell, with_operand(cell, place, moved)));
        }
    }
    edits
}

fn of_binary(whole: &Expr, operator: Operator, both: &[Expr; 2]) -> Vec<Edit> {
    use ChangeKind::*;
    let with = |kind, other| {
        vec![replacing(
            kind,
            whole,
            with_form(whole, ExprKind::Binary(other, Box::new(both.clone()))),
        )]
    };
    let without_one =
        |kind| {
            Vec::from_iter([[0, 1], [1, 0]].map(|[kept, dropped]| {
                leaving_out(kind, written(&both[dropped]), both[kept].clone())
            }))
        };
    let keeping = |side: &Expr| replacing(TermForgotten, whole, side.clone());
    match operator {
        Operator::AtMost => with(MadeStrict, Operator::Less),
        Operator::AtLeast => with(MadeStrict, Operator::Greater),
        Operator::Less => with(MadeLoose, Operator::AtMost),
        Operator::Greater => with(MadeLoose, Operator::AtLeast),
        Operator::And => without_one(ConditionDropped),
        Operator::Or => without_one(CaseLeftOut),
        Operator::Add | Operator::Multiply => both.iter().map(keeping).collect(),
        Operator::Subtract => vec![keeping(&both[0])],
        _ => Vec::new(),
    }
}

/// `parts` are the condition and its two values.
fn of_condition(whole: &Expr, parts: &[Expr]) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (place, branch) in parts.iter().enumerate().skip(1) {
        edits.push(leaving_out(ChangeKind::ConditionDropped, written(&parts[0]), branch.clone()));
        if whole_constant(branch).is_some() {
            let dearer = with_operand(whole, place, shifted(branch, 1));
            edits.push(replacing(ChangeKind::OtherCost, whole, dearer));
        }
    }
    edits
}

/// By its label, if that is the same in every cell and every language.
fn case_name(offer: &Offer) -> String {
    let label = offer.captions.label.as_ref().filter(|it| it.translations.is_empty());
    label.and_then(|it| it.fixed_words()).map_or_else(|| written(&offer.value), String::from)
}

fn of_choice(choice: &Expr, goal: Aggregate, offers: &[Offer]) -> Vec<Edit> {
    let with = |change: &dyn Fn(&mut Vec<Offer>)| {
        let mut offers = offers.to_vec();
        change(&mut offers);
        with_form(choice, ExprKind::Choice(goal, offers))
    };
    let mut edits = Vec::new();
    for (place, offer) in offers.iter().enumerate() {
        if offers.len() > 1 {
            edits.push(leaving_out(
                ChangeKind::CaseLeftOut,
                case_name(offer),
                with(&|all| _ = all.remove(place)),
            ));
        }
        for (number, filter) in offer.filters.iter().enumerate() {
            if let Filter::If(condition) = filter {
                let rest = with(&|all| _ = all[place].filters.remove(number));
                edits.push(leaving_out(ChangeKind::ConditionDropped, written(condition), rest));
            }
        }
    }
    let opposite = match goal {
        Aggregate::Min => Aggregate::Max,
        Aggregate::Max => Aggregate::Min,
        _ => return edits,
    };
    let change = Change::new(ChangeKind::OppositeGoal, goal.name().into(), opposite.name().into());
    edits.push(Edit {
        change,
        expression: with_form(choice, ExprKind::Choice(opposite, offers.to_vec())),
    });
    edits
}

/// The changes to an expression itself, and not to its parts.
fn own_edits(expression: &Expr, is_an_index: bool) -> Vec<Edit> {
    match &expression.form {
        ExprKind::Cell { indices, .. } => of_cell(expression, indices),
        ExprKind::Item(both) if is_index(&both[1]) => {
            let moved = |by| with_operand(expression, 1, shifted(&both[1], by));
            [1, -1].map(|by| replacing(ChangeKind::OffByOne, expression, moved(by))).into()
        }
        ExprKind::Range(both) => {
            let shorter =
                |place: usize, by| with_operand(expression, place, shifted(&both[place], by));
            [shorter(1, -1), shorter(0, 1)]
                .map(|it| replacing(ChangeKind::LoopShort, expression, it))
                .into()
        }
        // To leave the 1 out of `i - 1` is to be off by one.
        ExprKind::Binary(_, both) if is_an_index && whole_constant(&both[1]).is_some() => {
            Vec::new()
        }
        ExprKind::Binary(operator, both) => of_binary(expression, *operator, both),
        ExprKind::If(all) => of_condition(expression, &all[..]),
        ExprKind::Choice(goal, offers) => of_choice(expression, *goal, offers),
        _ => Vec::new(),
    }
}

fn edits_within(expression: &Expr, is_an_index: bool) -> Vec<Edit> {
    let mut edits = own_edits(expression, is_an_index);
    let has_indices =
        matches!(expression.form, ExprKind::Cell { .. } | ExprKind::Item(_) | ExprKind::Range(_));
    for (place, operand) in expression.form.operands().into_iter().enumerate() {
        for Edit { change, expression: changed } in edits_within(operand, has_indices) {
            edits.push(Edit { change, expression: with_operand(expression, place, changed) });
        }
    }
    edits
}

pub fn edits(expression: &Expr) -> Vec<Edit> {
    edits_within(expression, false)
}

/// Reads every input one place later, as a program does that forgets that its lists start at 0.
pub fn shift_lists(expression: &mut Expr) {
    expression.form.operands_mut().into_iter().for_each(shift_lists);
    if let ExprKind::Item(both) = &mut expression.form
        && is_index(&both[1])
    {
        both[1] = shifted(&both[1], 1);
    }
}

/// With a choice among neighbours in place of the one cell that it adds to or copies.
pub fn from_best_neighbour(value: &Expr, choice: &Expr) -> Option<Edit> {
    let is_cell = |part: &Expr| matches!(part.form, ExprKind::Cell { .. });
    let expression = match &value.form {
        _ if is_cell(value) => choice.clone(),
        ExprKind::Binary(Operator::Add, both) if is_cell(&both[0]) && !both[1].reads_table => {
            with_operand(value, 0, choice.clone())
        }
        _ => return None,
    };
    Some(replacing(ChangeKind::BestNeighbour, value, expression))
}
