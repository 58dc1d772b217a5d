//! A lesson's last screen: what was learned, and where to go from here.

use super::canvas::{Area, Canvas};
use super::slide::{PAGE, prose};
use crate::explain::{ColourRole, Line, say};
use crate::tui::keys::{Action, label_for};
use crate::tui::state::Player;

/// The columns of a key's name, before what it does.
const KEY_ROOM: usize = 7;

pub fn draw(canvas: &mut Canvas, player: &Player, body: Area) {
    let words = canvas.words;
    let columns = PAGE.width.min(body.width);
    let mut lines = match &player.origin.lesson.summary {
        Some(summary) => {
            let title = Line::of(say!(words, EndingTitle), ColourRole::Good.bold());
            [vec![title, Line::default()], prose(&words.text(summary), columns)].concat()
        }
        None => vec![Line::of(say!(words, EndingPlain), ColourRole::Good.bold())],
    };
    let next = match player.origin.next_lesson().and_then(|lesson| lesson.title) {
        Some(title) => say!(words, EndingNext, title: words.title(&title)),
        None => say!(words, EndingList),
    };
    let practice = match player.subject.table() {
        Some(_) if player.subject.options().is_rule() => say!(words, EndingRuleQuiz),
        Some(_) => say!(words, EndingQuiz),
        None => say!(words, EndingEditor),
    };
    lines.push(Line::default());
    for (action, text) in [(Action::Confirm, next), (Action::Quiz, practice)] {
        let key = Line::of(label_for(&action, words), ColourRole::Accent.bold());
        lines.extend([Line::default(), key.padded(KEY_ROOM).with(text, ColourRole::Plain)]);
    }
    canvas.lines(body.centred(columns, lines.len()), lines);
}
