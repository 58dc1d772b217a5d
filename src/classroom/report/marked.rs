//! A student's own numbers in the table that was set, with the wrong ones picked out.

use crate::classroom::{FollowedRule, Verdict, Work};
use crate::explain::{ColourRole, Locale, TextStyle, width};
use crate::export::Layout;
use crate::figure::Figure;
use crate::step::{CellLook, CellRole};
use crate::subjects::{Request, Steppable};

const MISTAKE_STYLE: TextStyle = ColourRole::Bad.filled();
const FOLLOWING_COLOUR: ColourRole = ColourRole::Bad;

/// Whether single cells are picked out. They are not in a table that differs almost everywhere.
pub fn shows_wrong_cells(work: &Work) -> bool {
    work.marking.is_wrong() && !matches!(work.marking.rule, FollowedRule::Unknown { .. })
}

impl<'w> Figure<'w> {
    pub fn of_work(work: &'w Work, locale: Locale) -> Option<Self> {
        let marking = &work.marking;
        let shows_wrong_cells = shows_wrong_cells(work);
        let look = move |cell| {
            let Some(marked) = marking.at(cell) else { return CellLook::default() };
            // The roles are borrowed for their brackets and frames.
            let (role, style) = match marked.verdict {
                Verdict::Unanswered => (CellRole::Blank, ColourRole::Muted.into()),
                Verdict::Follows if shows_wrong_cells => (CellRole::Hit, FOLLOWING_COLOUR.into()),
                Verdict::Mistake { .. } if shows_wrong_cells => (CellRole::Current, MISTAKE_STYLE),
                _ => (CellRole::Plain, TextStyle::default()),
            };
            let text = marked.given.as_ref().map(|given| locale.value(given)).unwrap_or_default();
            CellLook { text, role, style, ..CellLook::default() }
        };
        let given = marking.cells.iter().filter_map(|marked| marked.given.as_ref());
        let widest = given.map(|given| width(&locale.value(given))).max().unwrap_or(1);
        let walk = &work.walk;
        let mut figure = Self::bare(walk.describe(&Request::at(0, locale)))?;
        figure.heading = Layout::USUAL.title(walk, walk, locale);
        figure.grid.look = Box::new(look);
        figure.grid.widths.value = walk.widest_value(locale).max(widest);
        Some(figure)
    }
}
