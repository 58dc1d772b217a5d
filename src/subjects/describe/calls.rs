//! The recursion tree of the plain recursive solution, as deep as fits, and its counts.

use super::Describer;
use super::narrator::Narrator;
use crate::explain::{ColourRole, Line, say};
use crate::step::{Block, CellId, Node, Role, Room, Sketch, scrolled};
use crate::subjects::table::Call;
use crate::subjects::{Prompt, Request};

/// The title and the two counts.
const FACT_LINES: usize = 3;
const DEEPEST: usize = 8;
/// Two levels from the top down show the repeats, and read better than more levels sideways.
const ENOUGH_LEVELS: usize = 2;

fn node(call: &Call, narrator: Narrator) -> Node {
    let name = narrator.walk.shape().short_entry(call.cell);
    let colour = call.hue.map_or(ColourRole::Accent, ColourRole::Way);
    let label = match call.is_repeat {
        true => Line::of(name + "*", colour.filled()),
        false => Line::of(name, colour.bold()),
    };
    let mut children = Vec::from_iter(call.calls.iter().map(|call| node(call, narrator)));
    if call.continues {
        let label = Line::muted(narrator.locale.sign("…"));
        children.push(Node { label, ..Node::default() });
    }
    Node { label, focus: false, children }
}

fn call_sketch(narrator: Narrator, root: CellId, memoise: bool, room: Room) -> Sketch {
    let locale = narrator.locale;
    let mut best = Sketch::default();
    let mut top_down_levels = 0;
    for depth in 1..=DEEPEST {
        let tree = node(&narrator.walk.call_tree(root, depth, memoise), narrator);
        let top_down = tree.top_down(locale);
        if top_down.fits(room.columns, room.lines) {
            best = top_down;
            top_down_levels = depth;
            continue;
        }
        if top_down_levels >= ENOUGH_LEVELS {
            break;
        }
        let sideways = tree.sideways(locale, false);
        if depth > 1 && !sideways.fits(room.columns, room.lines) {
            break;
        }
        best = sideways;
    }
    best
}

impl<'s> Describer<'s, '_> {
    fn call_counts(&self) -> Vec<Line> {
        let Request { locale, memoise, ref calls, .. } = *self.request;
        let Some(counts) = calls.known() else {
            return Vec::from_iter(self.request.uncounted(calls).map(Line::plain));
        };
        let plain = say!(locale, CallsPlain, n: locale.count(&counts.plain), cells: counts.cells);
        let memoised = say!(locale, CallsMemoised, n: counts.memoised);
        vec![
            Line::of(plain, ColourRole::Plain.bold_if(!memoise)),
            Line::of(memoised, ColourRole::Plain.bold_if(memoise)),
        ]
    }

    fn call_legend(&self) -> String {
        let Request { locale, memoise, .. } = *self.request;
        match self.request.key(Prompt::Memoise) {
            Some(key) if memoise => say!(locale, CallsLegendMemoised, key),
            Some(key) => say!(locale, CallsLegendPlain, key),
            None => say!(locale, CallsLegend),
        }
    }

    pub(super) fn calls(&self) -> Vec<Block<'s>> {
        let (narrator, memoise) = (self.narrator, self.request.memoise);
        let root = self.focus.unwrap_or(self.moment.centre());
        let title = say!(narrator.locale, CallsTitle, cell: narrator.entry(root));
        let facts = [vec![Line::bold(title)], self.call_counts()].concat();
        let tree = move |room| {
            scrolled(call_sketch(narrator, root, memoise, room).lines, 0, room, narrator.locale)
        };
        vec![
            Block::prose(Role::Headline, move |_| facts.clone()).at_least(|_| FACT_LINES),
            Block::sentence(Role::Tally, Line::muted(self.call_legend())),
            Block::columns(Role::Tree, tree),
        ]
    }
}
