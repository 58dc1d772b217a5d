//! The recursion tree of the plain recursive solution, as deep as fits.

use super::blocks::uncounted;
use super::canvas::{Area, Canvas};
use crate::explain::{ColourRole, Line, Words, say};
use crate::figure::chars::{Node, Sketch};
use crate::stepping::{Call, CellId, Narrator};
use crate::tui::keys::{Action, label_for};
use crate::tui::state::Player;

const DEEPEST: usize = 8;
/// Two levels from the top down show the repeats, and read better than more levels sideways.
const TELLING_LEVELS: usize = 2;
/// The title and the two counts.
const FACT_LINES: usize = 3;
/// In a panel this wide, and lower than this, the words stand beside the tree in these columns.
const WIDE_PANEL: usize = 70;
const TALL_PANEL: usize = 14;
const FACT_COLUMNS: usize = 34;
/// With this many lines for the tree, one of them is left blank above it.
const ROOMY_HEIGHT: usize = 10;

fn node(call: &Call, words: Words) -> Node {
    let colour = call.hue.map_or(ColourRole::Accent, ColourRole::Way);
    let label = match call.is_repeat {
        true => Line::of(format!("{}*", call.cell), colour.filled()),
        false => Line::of(call.cell.to_string(), colour.bold()),
    };
    let mut children = Vec::from_iter(call.calls.iter().map(|call| node(call, words)));
    if call.continues {
        children
            .push(Node {
                label: Line::of(words.sign("…"), ColourRole::Muted), ..Node::default()
            });
    }
    Node { label, focus: false, children }
}

fn facts(player: &Player, narrator: Narrator, root: CellId) -> Vec<Line> {
    let words = narrator.words;
    let title =
        Line::of(say!(words, CallsTitle, cell: narrator.entry(root)), ColourRole::Plain.bold());
    let Some(counts) = player.calls.known() else {
        return vec![title, Line::plain(uncounted(player.calls.percent(), words))];
    };
    let plain = say!(words, CallsPlain, n: words.count(&counts.plain), cells: counts.cells);
    let memoised = say!(words, CallsMemoised, n: counts.memoised);
    vec![
        title,
        Line::of(plain, ColourRole::Plain.bold_if(!player.memoise)),
        Line::of(memoised, ColourRole::Plain.bold_if(player.memoise)),
    ]
}

fn legend(memoise: bool, words: Words) -> Line {
    let key = label_for(&Action::Memoise, words);
    let text = if memoise {
        say!(words, CallsLegendMemoised, key)
    } else {
        say!(words, CallsLegendPlain, key)
    };
    Line::of(text, ColourRole::Muted)
}

fn deepest_fitting(narrator: Narrator, root: CellId, memoise: bool, area: Area) -> Sketch {
    let words = narrator.words;
    let mut best = Sketch::default();
    let mut top_down_levels = 0;
    for depth in 1..=DEEPEST {
        let tree = node(&narrator.walk.model.call_tree(root, depth, memoise), words);
        let top_down = tree.top_down(words);
        if top_down.fits(area.width, area.height) {
            best = top_down;
            top_down_levels = depth;
            continue;
        }
        if top_down_levels >= TELLING_LEVELS {
            break;
        }
        let sideways = tree.sideways(words, false);
        if depth > 1 && !sideways.fits(area.width, area.height) {
            break;
        }
        best = sideways;
    }
    best
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, mut area: Area) {
    let root = player.centre().unwrap_or_default();
    let is_beside = area.width >= WIDE_PANEL && area.height < TALL_PANEL;
    let mut column = area.cut_left(if is_beside { FACT_COLUMNS } else { 0 });
    let text = if is_beside { &mut column } else { &mut area };
    let legend = legend(player.memoise, narrator.words).wrapped(text.width);
    canvas.lines(text.cut_top(FACT_LINES), facts(player, narrator, root));
    canvas.lines(text.cut_bottom(legend.len()), legend);
    area.cut_top(usize::from(area.height >= ROOMY_HEIGHT));
    canvas.sketch(area, &deepest_fitting(narrator, root, player.memoise, area));
}
