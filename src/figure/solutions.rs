//! Every optimal solution of a table, for a figure that lists them all.

use dashu_int::IBig;

use crate::explain::{Line, Locale, say};
use crate::stepping::{Narrator, StripColumn, Walkthrough, in_strips};

pub struct ListedSolution {
    /// "Alignment 2 of 4"
    pub title: String,
    /// What is said of this solution, and not of all alike.
    pub findings: Vec<Line>,
    columns: Vec<StripColumn>,
}

impl ListedSolution {
    fn new(narrator: Narrator, number: usize, count: &IBig) -> Self {
        let (locale, alignment) = (narrator.locale, narrator.alignment());
        let moves = narrator.walk.model.traced_count().saturating_sub(1);
        Self {
            title: match &alignment {
                Some(alignment) => alignment.position(Some(count)),
                None => say!(locale, PositionSolution, number, n: locale.count(count)),
            },
            findings: narrator.findings().iter().map(Line::plain).collect(),
            columns: alignment.iter().flat_map(|it| it.picture_columns(moves)).collect(),
        }
    }

    /// As many as the options allow, from left to right of the cells that they end in.
    pub fn all_of(walk: &Walkthrough, count: &IBig, locale: Locale) -> Vec<Self> {
        let walks = [walk.clone()].into_iter().chain(walk.solutions_in_turn(count));
        let mut walks = Vec::from_iter(walks.filter(|it| it.answer_cell().is_some()));
        walks.sort_by_key(|it| (!it.choice().is_given, it.answer_cell()));
        let listed = |(number, walk)| Self::new(Narrator { walk, locale }, number, count);
        let mut all = Vec::from_iter((1..).zip(&walks).map(listed));
        let mut common = all.first().map(|it| it.findings.clone()).unwrap_or_default();
        common.retain(|line| all.iter().all(|it| it.findings.contains(line)));
        all.iter_mut().for_each(|it| it.findings.retain(|line| !common.contains(line)));
        all
    }

    /// Its alignment, if it is one, in strips of at most so many columns.
    pub fn strips(&self, columns: usize) -> impl Iterator<Item = Vec<StripColumn>> {
        in_strips(self.columns.iter().cloned(), columns)
    }
}
