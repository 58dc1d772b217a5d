//! The names that a user gives to items, vertices, states or symbols. They change no value.

use super::Datum;
use super::syntax::Rule;
use super::syntax::tree::{Expr, ExprKind};

/// The names of one kind of thing.
#[derive(Clone, Debug)]
pub struct NameList {
    /// Its place among the rule's `names` statements.
    pub naming: usize,
    /// The number of the first thing.
    pub first: i64,
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Names(pub Vec<NameList>);

impl NameList {
    pub fn name(&self, number: i64) -> Option<&str> {
        Some(self.names.get(usize::try_from(number.checked_sub(self.first)?).ok()?)?)
    }

    pub fn number(&self, name: &str) -> Option<i64> {
        Some(self.first + self.names.iter().position(|own| own == name)? as i64)
    }

    /// A number as its name, or a flat list of numbers as a list of names.
    pub fn written(&self, datum: &Datum) -> Option<String> {
        if datum.depth() == 0 {
            return self.name(datum.number()?.whole()?).map(String::from);
        }
        let names = datum.items().map(|item| self.name(item.number()?.whole()?));
        Some(format!("[{}]", names.collect::<Option<Vec<_>>>()?.join(",")))
    }
}

impl Names {
    pub const NONE: &Self = &Self(Vec::new());

    /// The names that the numbers in an index, a variable or an input stand for.
    pub fn of(&self, rule: &Rule, variable: &str) -> Option<&NameList> {
        self.0.iter().find(|list| rule.namings[list.naming].covers(variable))
    }

    /// The same for an expression that is such a variable, or an item of one.
    pub fn of_expression(&self, rule: &Rule, expression: &Expr) -> Option<&NameList> {
        let base = if let ExprKind::Item(both) = &expression.form { &both[0] } else { expression };
        match &base.form {
            ExprKind::Local { name, .. } | ExprKind::Global { name, .. } => self.of(rule, name),
            _ => None,
        }
    }
}
