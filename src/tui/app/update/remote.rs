//! PageDown and PageUp, which are all that a presenter's remote has.

use crate::engine::Direction;
use crate::engine::Direction::{Next, Previous};
use crate::tui::app::state::{App, Player, Stage};
use crate::tui::keys::Action;

/// How many clicks can be undone exactly. Past them, PageUp goes back by the lesson's pace.
const REMEMBERED_CLICKS: usize = 500;

impl Player {
    /// Gives whether there was one to show.
    fn show_further_solution(&mut self) -> bool {
        let count = self.solutions.count();
        let Some(further) = self.subject.further_solutions(&count).next() else { return false };
        self.subject = further.into();
        self.go(usize::MAX);
        true
    }

    /// Gives whether the click stays among this example's steps.
    fn go_at_pace(&mut self, direction: Direction) -> bool {
        let is_at_result = self.step == self.subject.last_step();
        let shows_further = self.subject.table().is_some_and(|walk| walk.choice().offset > 0);
        match direction {
            // A question from the hall ends where it was asked.
            Next if is_at_result && self.comparison.is_some() => *self = self.unedited().clone(),
            Next if is_at_result => return self.show_further_solution(),
            Previous if is_at_result && shows_further => self.switch_solution(Previous),
            Previous if self.step == 0 => return false,
            _ => self.go(self.subject.paced_step(self.step, direction, None)),
        }
        true
    }

    /// Whether it stands where its lesson opens it, though it may have earlier steps.
    fn is_at_opening(&self) -> bool {
        self.stage == Stage::Steps && self.is_as_written() && self.step == self.subject.start_step()
    }
}

impl App {
    fn go_at_pace(&mut self, direction: Direction) {
        let Some(player) = &mut self.player else { return };
        if player.stage == Stage::Ending {
            return self.update_ending(Action::Step(direction));
        }
        let has_moved = player.stage == Stage::Steps && player.go_at_pace(direction);
        if !has_moved {
            self.update_player(Action::Step(direction));
        }
    }

    fn click_on(&mut self) {
        let Some(before) = self.player.clone() else { return };
        self.go_at_pace(Next);
        if self.job.is_none() && self.player.as_ref().is_some_and(|it| it.stands_as(&before)) {
            return;
        }
        if self.left_by_clicks.len() == REMEMBERED_CLICKS {
            self.left_by_clicks.pop_front();
        }
        self.left_by_clicks.push_back(before);
    }

    fn click_back(&mut self) {
        if let Some(mut before) = self.left_by_clicks.pop_back() {
            before.playing = false;
            self.player = Some(before);
            return;
        }
        let leaves_steps =
            |player: &Player| player.is_at_opening() && player.has_screen_before_steps();
        match self.player.as_ref().is_some_and(leaves_steps) {
            true => self.go_before_steps(),
            false => self.go_at_pace(Previous),
        }
    }

    pub(super) fn click(&mut self, direction: Direction) {
        match direction {
            Next => self.click_on(),
            Previous => self.click_back(),
        }
    }
}
