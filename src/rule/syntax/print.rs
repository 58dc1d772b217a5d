//! An expression on one line, as it would stand on a blackboard.

use itertools::Itertools;

use super::tree::{Expr, ExprKind, Filter, Offer, Operator, Precedence};
use crate::engine::Choice;

/// Writes an expression, with other text in place of any parts that `replace` chooses.
pub struct Printer<'a, 'e> {
    pub replace: &'a mut dyn FnMut(&'e Expr) -> Option<String>,
    /// The sign of multiplication.
    pub times: &'a str,
}

fn binding(expression: &Expr) -> Precedence {
    match &expression.form {
        ExprKind::If(_) => Precedence::If,
        ExprKind::Not(_) => Precedence::Not,
        ExprKind::Binary(operator, _) => operator.binding(),
        ExprKind::Range(_) => Precedence::Sum,
        ExprKind::Negative(_) => Precedence::Sign,
        _ => Precedence::Atom,
    }
}

/// Removes the spaces round operators, so that a cell's indices stay compact.
fn tight(text: String) -> String {
    ["+", "-", "*"].iter().fold(text, |text, sign| text.replace(&format!(" {sign} "), sign))
}

/// A value that stands in for a name may have a sign or a fraction bar of its own.
fn bracketed_unless_plain(text: String) -> String {
    let is_compound = !text.starts_with('(') && (text.starts_with('-') || text.contains('/'));
    if is_compound { format!("({text})") } else { text }
}

impl<'e> Printer<'_, 'e> {
    /// Prints an expression, in brackets if it binds less tightly than `least`.
    pub fn operand(&mut self, expression: &'e Expr, least: Precedence) -> String {
        if let Some(text) = (self.replace)(expression) {
            return text;
        }
        let text = self.form(&expression.form);
        if binding(expression) < least { format!("({text})") } else { text }
    }

    pub fn expression(&mut self, expression: &'e Expr) -> String {
        self.operand(expression, Precedence::If)
    }

    fn list(&mut self, items: &'e [Expr]) -> Vec<String> {
        items.iter().map(|item| self.expression(item)).collect()
    }

    pub fn indices(&mut self, indices: &'e [Expr]) -> String {
        tight(self.list(indices).join(","))
    }

    /// Its value, and then each `for` and `if`.
    pub fn offer(&mut self, offer: &'e Offer) -> Vec<String> {
        let value = self.expression(&offer.value);
        let filters = offer.filters.iter().map(|filter| match filter {
            Filter::If(condition) => format!("if {}", self.operand(condition, Precedence::Or)),
            Filter::For { variables, over } => {
                let names = variables.names.iter().map(|name| &name.text).join(", ");
                let names = if variables.unpacks { format!("[{names}]") } else { names };
                format!("for {names} in {}", self.expression(over))
            }
        });
        [value].into_iter().chain(filters).collect()
    }

    fn binary(&mut self, operator: Operator, [left, right]: &'e [Expr; 2]) -> String {
        let binding = operator.binding();
        if operator == Operator::Power {
            let [base, exponent] = [left, right].map(|side| self.operand(side, Precedence::Atom));
            return format!(
                "{}^{}",
                bracketed_unless_plain(base),
                bracketed_unless_plain(exponent)
            );
        }
        let least = if binding == Precedence::Comparison { binding.tighter() } else { binding };
        let left = self.operand(left, least);
        let right = self.operand(right, binding.tighter());
        let sign = if operator == Operator::Multiply { self.times } else { operator.name() };
        let is_divisor = binding == Precedence::Product && operator != Operator::Multiply;
        let right =
            if is_divisor && right.contains('/') { bracketed_unless_plain(right) } else { right };
        match right.starts_with('-') && binding >= Precedence::Sum {
            true => format!("{left} {sign} ({right})"),
            false => format!("{left} {sign} {right}"),
        }
    }

    fn form(&mut self, form: &'e ExprKind) -> String {
        match form {
            ExprKind::Constant(datum) => datum.to_string(),
            ExprKind::List(items) => format!("[{}]", self.list(items).join(", ")),
            ExprKind::Name(name) | ExprKind::Global { name, .. } | ExprKind::Local { name, .. } => {
                name.clone()
            }
            ExprKind::Negative(inner) => format!("-{}", self.operand(inner, Precedence::Atom)),
            ExprKind::Not(inner) => format!("not {}", self.operand(inner, Precedence::Not)),
            ExprKind::Binary(operator, both) => self.binary(*operator, both),
            ExprKind::If(all) => {
                let [test, then] = [&all[0], &all[1]].map(|it| self.operand(it, Precedence::Or));
                format!("{then} if {test} else {}", self.expression(&all[2]))
            }
            ExprKind::Range(both) => tight(self.list(&both[..]).join("..")),
            ExprKind::Indexed(base, indices) => {
                format!("{}[{}]", self.expression(base), self.indices(indices))
            }
            ExprKind::Item(both) => {
                let base = self.operand(&both[0], Precedence::Atom);
                format!("{base}[{}]", self.indices(&both[1..]))
            }
            ExprKind::Cell { name, indices, .. } => format!("{name}[{}]", self.indices(indices)),
            ExprKind::Comprehension(offer) => format!("[{}]", self.offer(offer).join(" ")),
            ExprKind::Apply { name, arguments, .. } => {
                format!("{}({})", name.text, self.list(arguments).join(", "))
            }
            ExprKind::Position { item, .. } => self.expression(item),
            ExprKind::Call(function, inner) => {
                format!("{}({})", function.name(), self.expression(inner))
            }
            ExprKind::Choice(goal, offers) => {
                let offers = offers.iter().map(|offer| self.offer(offer).join(" ")).join(", ");
                format!("{}({offers})", goal.name())
            }
        }
    }
}

/// Gives `write` a printer that replaces nothing.
pub fn as_written<'e>(write: impl FnOnce(&mut Printer<'_, 'e>) -> String) -> String {
    write(&mut Printer { replace: &mut |_| None, times: "*" })
}
