//! Chooses among the placements of one table.

use std::cmp::Reverse;

use itertools::Itertools;

use super::Unreadable;
use super::free_rows::MARGIN_ROWS;
use super::layout::Layouts;
use super::placement::PlacedTable;
use crate::classroom::files::SheetLine;
use crate::classroom::marking::{FEW_MISTAKES, FollowedRule, Marking, Subproblems};

impl PlacedTable {
    /// A placement with no mistakes always wins, so a right table is never read as a wrong one.
    fn likelihood(&self) -> impl Ord + use<> {
        (
            self.faults + self.doubts == 0,
            self.has_sure_columns,
            Reverse(self.faults + self.doubts),
            self.has_borders,
            self.answers.count(),
            Reverse(self.faults),
            self.over == Subproblems::of(&self.task.walk),
            self.headed_sides,
            self.rows.len(),
        )
    }

    pub(super) fn followed_rule(&self) -> FollowedRule {
        Marking::new(&self.task.walk, &self.answers, self.over).rule
    }

    /// Whether the numbers could nearly as well be read in this other way.
    fn is_rivalled_by(&self, other: &Self) -> bool {
        other.answers != self.answers
            && other.flaw.is_none()
            && other.has_sure_columns == self.has_sure_columns
            && other.faults < 2 * self.faults
    }
}

/// Of equally likely placements it takes the first, so the usual layouts must come first.
pub fn choose(placements: Vec<PlacedTable>) -> Option<PlacedTable> {
    let mut placements = placements.into_iter().max_set_by_key(|placement| placement.evidence);
    // A few numbers are easily right, if all the others are taken for labels.
    let counts = placements
        .iter()
        .filter(|it| it.flaw.is_none() && it.is_close())
        .map(|it| it.answers.count());
    let fewest = counts.max().unwrap_or(0).div_ceil(2);
    placements.retain(|placement| placement.answers.count() >= fewest);
    placements.sort_by_key(|placement| Reverse(placement.likelihood()));
    let best = placements.first()?;
    // One layer of several cannot show which rule was followed.
    if best.faults <= 1 || best.flaw.is_some() || best.task.is_layered() {
        return placements.into_iter().next();
    }
    placements.retain(|placement| placement.flaw.is_none());
    // Under other rules every layout has many mistakes, but the borders still show which is meant.
    let has_even_borders = |it: &PlacedTable| it.over.has_even_borders(&it.answers);
    let has_borders = placements[0].task.may_have_counting_borders();
    if has_borders && placements[0].faults > FEW_MISTAKES && placements.iter().any(has_even_borders)
    {
        placements.retain(has_even_borders);
        let fits = |it: &PlacedTable| matches!(it.followed_rule(), FollowedRule::Other(_));
        let fitting = (0..placements.len()).filter(|&place| fits(&placements[place]));
        if let Some(place) = fitting.min_by_key(|&place| !placements[place].is_usual) {
            return Some(placements.swap_remove(place));
        }
    }
    // Where every layout is far from the task, only the usual one is worth reporting.
    let usual = placements.iter().position(|it| it.is_usual && it.loose_lines == 0);
    let is_far = !has_borders && !placements[0].resembles_task();
    let mut best = placements.remove(usual.filter(|_| is_far).unwrap_or(0));
    if !best.is_usual
        && placements.iter().any(|other| best.is_rivalled_by(other))
        && matches!(best.followed_rule(), FollowedRule::Set)
    {
        best.flaw = Some(Unreadable::Ambiguous);
    }
    Some(best)
}

/// The placements that overlap the first one found at `start`. A row of digits may be a heading as
/// well as values, so the next few of the `lines` get their turn.
pub fn rivals(
    start: usize,
    lines: &[SheetLine],
    placements_at: impl Fn(usize) -> Vec<PlacedTable>,
) -> Vec<PlacedTable> {
    let mut rivals = placements_at(start);
    let Some(last) = rivals.iter().map(|placement| placement.body.end).max() else {
        return rivals;
    };
    let fewest_faults = |all: &[PlacedTable]| all.iter().map(|it| it.faults + it.doubts).min();
    let mut turns = MARGIN_ROWS;
    for (later, line) in lines.iter().enumerate().take(last + MARGIN_ROWS).skip(start + 1) {
        let before = fewest_faults(&rivals);
        rivals.extend(placements_at(later).into_iter().filter(|it| it.rows.start < last));
        // A better one may in turn have taken a heading for values.
        turns -= usize::from(!line.is_empty());
        turns = turns.max(usize::from(fewest_faults(&rivals) < before));
        if turns == 0 {
            break;
        }
    }
    rivals
}

/// As `rivals`, but only in the usual layouts if one of those leaves nothing to explain.
pub fn likely_rivals(
    start: usize,
    lines: &[SheetLine],
    placements_at: impl Fn(usize, Layouts) -> Vec<PlacedTable>,
) -> Vec<PlacedTable> {
    let is_perfect = |it: &PlacedTable| {
        it.faults + it.doubts == 0 && it.answers.count() == it.task.layers[it.layer].cell_count
    };
    let first = placements_at(start, Layouts::Usual);
    if first.iter().any(is_perfect) {
        return first;
    }
    let usual = rivals(start, lines, |row| {
        if row == start { first.clone() } else { placements_at(row, Layouts::Usual) }
    });
    match usual.iter().any(is_perfect) {
        true => usual,
        false => rivals(start, lines, |row| placements_at(row, Layouts::All)),
    }
}
