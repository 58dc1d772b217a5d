//! The keys that do something on this screen. The most important stand in a line, to be clicked.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::StatefulWidget;

use super::clicks::Clicks;
use super::pen::{Pen, length};
use crate::explain::{ColourRole, Line};
use crate::tui::app::{App, Player, special_name, useful_keys};
use crate::tui::keys::{Action, Binding};

const GAP: &str = "  ";
const ROOMY_GAP: &str = "   ";
/// The rank of a key that is the way to see more, or the way back.
const URGENT_RANK: u8 = 8;
/// Of the key that walks a path, once there is one to doubt.
const WALK_RANK: u8 = 3;

struct Hint {
    action: Action,
    line: Line,
    rank: u8,
}

pub struct Footer<'a> {
    pub pen: Pen,
    pub app: &'a App,
    /// The table scrolls, so the key that shows all of it matters.
    pub scrolls: bool,
}

impl Footer<'_> {
    fn hint(&self, binding: &Binding) -> Option<Hint> {
        let (app, locale) = (self.app, self.pen.locale);
        let player = app.shown_player().filter(|_| app.popup.is_none());
        let special = special_name(app, &binding.action, app.mode());
        let rank = match binding.action {
            Action::Overview if self.scrolls => URGENT_RANK,
            Action::Walk if player.is_some_and(Player::is_traced) => WALK_RANK,
            Action::Overview | Action::OtherMethod | Action::Close if special.is_some() => {
                URGENT_RANK
            }
            _ => binding.rank,
        };
        let suits_slide = matches!(
            binding.action,
            Action::Step(_) | Action::Phase(_) | Action::Lessons | Action::Help | Action::Quit
        );
        if rank == 0 || (player.is_some_and(|it| it.slide().is_some()) && !suits_slide) {
            return None;
        }
        let name = special.unwrap_or_else(|| locale.name("action", binding.name));
        let line =
            Line::bold(binding.keys[0].label(locale)).with(format!(" {name}"), ColourRole::Muted);
        Some(Hint { action: binding.action.clone(), line, rank })
    }
}

impl StatefulWidget for Footer<'_> {
    type State = Clicks;

    fn render(self, area: Rect, buffer: &mut Buffer, clicks: &mut Clicks) {
        let mut hints =
            Vec::from_iter(useful_keys(self.app, self.app.mode()).filter_map(|it| self.hint(it)));
        let needed = |hints: &[Hint], gap: &str| {
            hints
                .iter()
                .map(|it| it.line.width() + gap.len())
                .sum::<usize>()
                .saturating_sub(gap.len())
        };
        let room = usize::from(area.width);
        while needed(&hints, GAP) > room
            && let Some(least) = (0..hints.len()).rev().min_by_key(|&place| hints[place].rank)
        {
            hints.remove(least);
        }
        let gap = if needed(&hints, ROOMY_GAP) <= room { ROOMY_GAP } else { GAP };
        self.pen.render([Line::joined(hints.iter().map(|it| it.line.clone()), gap)], area, buffer);
        let mut x = area.x;
        for Hint { action, line, .. } in hints {
            clicks.add_button(Rect { x, width: length(line.width()), ..area }, action);
            x += length(line.width() + gap.len());
        }
    }
}
