//! The recursion tree of the plain recursive solution, as deep as fits.

use super::canvas::{Area, Canvas};
use super::panel::uncounted;
use crate::engine::{Call, CallKind, call_tree};
use crate::explain::{Line, Narrator, Tone, Words, say};
use crate::export::chars::{Node, Sketch};
use crate::tui::keys::{Action, label_for};
use crate::tui::state::Player;

const DEEPEST: usize = 8;

fn node(call: &Call, words: Words) -> Node {
    let tone = call.op.map_or(Tone::Accent, Tone::Op);
    let label = match call.kind {
        CallKind::First => Line::of(call.cell.to_string(), tone.bold()),
        CallKind::Repeat => Line::of(format!("{}*", call.cell), tone.filled()),
    };
    let deeper = call
        .continues
        .then(|| Node { label: Line::of(words.sign("…"), Tone::Muted), ..Node::default() });
    Node {
        label,
        focus: false,
        children: call.calls.iter().map(|call| node(call, words)).chain(deeper).collect(),
    }
}

pub fn draw(canvas: &mut Canvas, player: &Player, narrator: Narrator, mut area: Area) {
    let (words, root) = (narrator.words, player.centre().unwrap_or_default());
    let mut facts =
        vec![Line::of(say!(words, CallsTitle, cell: narrator.entry(root)), Tone::Plain.bold())];
    match (player.calls.known(), player.calls.percent()) {
        (Some(counts), _) => facts.extend([
            Line::of(
                say!(words, CallsPlain, n: words.count(&counts.plain), cells: counts.cells),
                Tone::Plain.bold_if(!player.memoise),
            ),
            Line::of(
                say!(words, CallsMemoised, n: counts.memoised),
                Tone::Plain.bold_if(player.memoise),
            ),
        ]),
        (None, percent) => facts.push(Line::plain(uncounted(percent, words))),
    }
    let key = label_for(&Action::Memoise, words);
    let legend = if player.memoise {
        say!(words, CallsLegendMemoised, key)
    } else {
        say!(words, CallsLegendPlain, key)
    };
    // In a low, wide panel the words stand beside the tree.
    let beside = area.width >= 70 && area.height < 14;
    let mut column = area.cut_left(if beside { 34 } else { 0 });
    let text = if beside { &mut column } else { &mut area };
    let legend = Line::of(legend, Tone::Muted).wrapped(text.width);
    canvas.lines(text.cut_top(3), facts);
    canvas.lines(text.cut_bottom(legend.len()), legend);
    area.cut_top(usize::from(area.height > 9));

    let (mut best, mut hung_levels) = (Sketch::default(), 0);
    for depth in 1..=DEEPEST {
        let tree = node(&call_tree(narrator.walk.problem(), root, depth, player.memoise), words);
        let sideways = tree.sideways(words, false);
        match Some(tree.top_down(words)).filter(|sketch| sketch.fits(area.width, area.height)) {
            Some(sketch) => (best, hung_levels) = (sketch, depth),
            // Two levels from the top down show the repeats, and read better than more sideways.
            None if hung_levels < 2 && (depth == 1 || sideways.fits(area.width, area.height)) => {
                best = sideways
            }
            None => break,
        }
    }
    canvas.sketch(area, &best);
}
