//! What a stated set or list is read against: the rule's things, and the student's words for them.

use super::task::RuleTask;
use super::tokens::{numbers_in, tokens};
use crate::classroom::files::is_in;
use crate::classroom::statements::WrittenTable;
use crate::engine::{Side, Value};
use crate::explain::Locale;
use crate::rule::Part;
use crate::rule::syntax::declarations::{SolutionForm, SolutionKind};

const FILLERS: &str = "and then to take taking choose pick use the no nr number numbers item items \
    object objects job jobs vertex vertices node nodes state states st nd rd th e y si";

/// A row or column that a solution may name.
pub struct Thing {
    pub index: i64,
    /// The numbers in the rule's own heading of it, such as its weight and value.
    pub heading: Vec<Value>,
}

pub struct NumberReader<'a> {
    pub task: &'a RuleTask<'a>,
    pub form: &'a SolutionForm,
    pub written: &'a WrittenTable,
    /// One optimal solution.
    pub key: &'a [Part],
    /// The words before the solution, and those that the rule calls it by.
    pub caption: &'a [String],
    pub own_words: &'a [String],
}

impl NumberReader<'_> {
    pub fn is_set(&self) -> bool {
        self.form.kind == SolutionKind::Set
    }

    /// Empty if the solution's numbers are no indices. Index 0 stands for none of them.
    pub fn things(&self) -> Vec<Thing> {
        let name = self.form.index.as_ref().map(|name| &name.text);
        let mut axes = itertools::iproduct!(
            self.task.walk.shape().layers().iter().enumerate(),
            [Side::X, Side::Y]
        );
        let of_axis = axes.find_map(|((layer, own), side)| {
            let axis = own.axis(side).filter(|axis| Some(&axis.name) == name)?;
            let labels = self.task.walk.labels(Locale::default());
            let heading = |place| numbers_in(&tokens(&(labels.heading)(layer, side, place)));
            let things = (0..axis.count)
                .map(|place| Thing { index: axis.index(place), heading: heading(place) });
            Some(things.filter(|thing| thing.index > 0).collect())
        });
        of_axis.unwrap_or_default()
    }

    pub fn is_filler(&self, word: &str) -> bool {
        let is_own = |own: &String| own.starts_with(word) && word.len() + 1 >= own.len();
        is_in(FILLERS, word) || self.own_words.iter().any(is_own)
    }
}
