//! The keys that do something on this screen. The most important stand in a line, to be clicked.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::StatefulWidget;

use super::clicks::Clicks;
use super::pen::{Pen, length};
use crate::engine::Direction;
use crate::explain::{ColourRole, Line, Locale};
use crate::lesson::{Key, View};
use crate::stepping::CandidateWindow;
use crate::subjects::Quiz;
use crate::tui::keys;
use crate::tui::keys::{Action, Binding, Mode};
use crate::tui::state::{App, Player, Popup, Stage};

const GAP: &str = "  ";
const ROOMY_GAP: &str = "   ";
/// The rank of a key that is the way to see more, or the way back.
const URGENT_RANK: u8 = 8;
/// Of the key that walks a path, once there is one to doubt.
const WALK_RANK: u8 = 3;

/// Whether a key has anything to act on.
fn is_useful(action: &Action, player: &Player) -> bool {
    let options = player.subject.options();
    match (action, player.subject.table()) {
        (Action::OtherMethod, _) => options.hirschberg_clash().is_none(),
        (Action::FirstDifference, _) => {
            player.comparison.as_ref().is_some_and(|it| it.first_difference.is_some())
        }
        (Action::Swap, _) => options.takes(Key::X),
        (action, None) => !action.needs_table(),
        (Action::Row(_) | Action::Column(_), _) if player.is_walking => {
            player.move_of_key(action).is_some()
        }
        (&Action::Toward(arrow), Some(walk)) => walk.profile.arrows.contains(arrow),
        (Action::Scroll(_), Some(walk)) => {
            walk.profile.most_candidates > CandidateWindow::USUAL_LINES
        }
        (Action::View(View::Why), Some(walk)) => walk.model.reasons(Locale::default()).is_some(),
        (Action::Walk, Some(walk)) => walk.profile.can_be_walked,
        (Action::AskArrows, Some(walk)) => !walk.profile.arrows.is_empty(),
        (Action::Stop, Some(walk)) => Quiz::asks_for_stop(walk),
        _ => true,
    }
}

fn is_traced(player: &Player) -> bool {
    player.subject.table().is_some_and(|walk| walk.at(player.step).traced().is_some())
}

pub fn useful_keys(app: &App, mode: Mode) -> impl Iterator<Item = &'static Binding> {
    let player = app.shown_player().filter(move |_| mode != Mode::Ending);
    keys::of_mode(mode)
        .filter(move |binding| player.is_none_or(|it| is_useful(&binding.action, it)))
}

/// What a key is called here, where it does more than its usual name says.
pub fn special_name(app: &App, action: &Action, mode: Mode) -> Option<String> {
    let locale = app.locale();
    if let (Some(Popup::Editor(editor)), Action::Confirm) = (&app.popup, action) {
        return editor.is_y_wanted().then(|| locale.name("action", "next-field"));
    }
    let player = app.shown_player()?;
    let is_stepping = matches!(mode, Mode::Table | Mode::Words);
    let is_last_step = player.stage == Stage::Steps && player.step == player.subject.last_step();
    let name = match action {
        &Action::Toward(arrow) => {
            return player.subject.table()?.texts(locale).key_name(arrow);
        }
        _ if let Some(arrow) = player.move_of_key(action).filter(|_| player.is_walking) => {
            return player.subject.table()?.texts(locale).key_name(arrow);
        }
        Action::Confirm if mode == Mode::Ending && !player.origin.has_next_lesson() => "lessons",
        Action::OtherMethod if player.subject.table().is_none() => "whole-table",
        Action::Overview if player.shows_overview => "numbers",
        _ if !is_stepping => return None,
        Action::Close if player.before_editing().is_some() => "as-before",
        Action::Step(Direction::Next) if player.is_before_ending() => "end-lesson",
        Action::Step(Direction::Next) if is_last_step && !player.origin.is_last_example() => {
            "next-example"
        }

        _ => return None,
    };
    Some(locale.name("action", name))
}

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
            Action::Walk if player.is_some_and(is_traced) => WALK_RANK,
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
