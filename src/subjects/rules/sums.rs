//! An expression in a cell's own numbers: `7 + 18`.

use crate::engine::Value;
use crate::explain::Locale;
use crate::rule::syntax::Printer;
use crate::rule::syntax::tree::{Expr, ExprKind, Operator, Precedence};
use crate::rule::{Evaluator, texts};

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Full,
    /// Each part that reads no table is one number.
    Short,
}

pub struct SumWriter<'r> {
    pub viewer: Evaluator<'r>,
    pub locale: Locale,
    pub detail: Detail,
    /// What the whole comes to. Unless that is a truth, a truth in it is written as 1 or 0.
    pub total: Value,
    /// A choice in the expression, and what stands in its place.
    pub choice: Option<(&'r Expr, String)>,
}

fn contains(whole: &Expr, part: &Expr) -> bool {
    whole.span.start <= part.span.start && part.span.end <= whole.span.end
}

impl<'r> SumWriter<'r> {
    /// The branch that is taken, and the operand of `and` or `or` that alone decides.
    fn taken(&mut self, mut expression: &'r Expr) -> &'r Expr {
        loop {
            expression = match &expression.form {
                ExprKind::If(all) if let Ok(branch) = self.viewer.branch(all) => branch,
                ExprKind::Binary(operator @ (Operator::And | Operator::Or), both)
                    if self.viewer.condition(&both[0]).ok() == Some(*operator == Operator::Or) =>
                {
                    &both[0]
                }
                _ => return expression,
            };
        }
    }

    /// Of conditions that are joined by `and`, the first that is false.
    pub fn failing_part(&mut self, condition: &'r Expr) -> &'r Expr {
        match &condition.form {
            ExprKind::Binary(Operator::And, both) => {
                let is_first_met = self.viewer.condition(&both[0]).unwrap_or(false);
                self.failing_part(&both[usize::from(is_first_met)])
            }
            _ => condition,
        }
    }

    fn number(&mut self, expression: &'r Expr) -> String {
        let Ok(datum) = self.viewer.datum(expression) else { return texts::UNKNOWN.into() };
        match datum.number() {
            Some(truth @ Value::Truth(_)) if !matches!(self.total, Value::Truth(_)) => {
                u8::from(truth == Value::TRUE).to_string()
            }
            Some(value) => self.locale.value(&value),
            None => datum.quoted(),
        }
    }

    fn replacement(&mut self, expression: &'r Expr) -> Option<String> {
        let taken = self.taken(expression);
        if !std::ptr::eq(taken, expression) {
            let text = self.write(taken);
            return Some(if text.contains(' ') { format!("({text})") } else { text });
        }
        let is_spelled_out = match (&expression.form, &self.choice) {
            (_, Some((choice, text))) if std::ptr::eq(*choice, expression) => {
                return Some(text.clone());
            }
            (_, Some((choice, _))) if contains(expression, choice) => true,
            (ExprKind::Binary(operator, _), _) => match operator.binding() {
                Precedence::Sum | Precedence::Product | Precedence::Power => {
                    expression.reads_table || self.detail == Detail::Full
                }
                _ => expression.reads_table,
            },
            (ExprKind::Not(_) | ExprKind::Negative(_), _) => expression.reads_table,
            _ => false,
        };
        (!is_spelled_out).then(|| self.number(expression))
    }

    pub fn write(&mut self, expression: &'r Expr) -> String {
        let expression = self.taken(expression);
        let times = self.locale.sign("×");
        Printer { replace: &mut |part| self.replacement(part), times: &times }
            .expression(expression)
    }
}
