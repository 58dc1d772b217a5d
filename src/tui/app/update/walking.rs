//! The keys and clicks that walk a path of one's own back through a table.

use crate::engine::{Direction, Phase};
use crate::explain::say;
use crate::lesson::View;
use crate::step::{Arrow, CellId};
use crate::tui::app::state::{App, Player};
use crate::tui::keys::Action;

impl Player {
    fn moves_made(&self) -> Option<usize> {
        self.subject.table()?.at(self.step).traced()
    }

    /// Stands after the first `moves` moves of the path. Once there are no more, it shows the result.
    fn stand_after(&mut self, moves: usize) {
        let Some(walk) = self.subject.table() else { return };
        let step = walk.first_step_of(Phase::Traceback) + moves;
        self.step = if walk.at(step).is_traced_whole() { walk.last_step() } else { step };
    }

    /// Keeps the first `kept` moves, and makes one more if there is a turn. `None` if that cannot be.
    fn walk(&mut self, kept: usize, turn: Option<Arrow>) -> Option<()> {
        let walk = self.subject.table_mut()?;
        *walk = walk.walked(kept, turn)?;
        self.stand_after(kept + usize::from(turn.is_some()));
        Some(())
    }

    fn turn(&mut self, arrow: Arrow) -> Option<()> {
        self.walk(self.moves_made()?, Some(arrow))
    }

    /// The directions that bring the path nearer to a cell, with the diagonal first.
    fn arrows_toward(&self, goal: CellId) -> Option<Vec<Arrow>> {
        let walk = self.subject.table()?;
        let here = walk.at(self.step).current()?;
        let (later, earlier) =
            if walk.notation().is_over_suffixes { (goal, here) } else { (here, goal) };
        let arrows = match (later.i.checked_sub(earlier.i)?, later.j.checked_sub(earlier.j)?) {
            (0, _) => vec![Arrow::Left],
            (_, 0) => vec![Arrow::Up],
            _ => vec![Arrow::Diagonal, Arrow::Up],
        };
        Some(arrows)
    }

    /// Back to a cell that the path has passed, or on toward one that it has not.
    fn walk_to(&mut self, goal: CellId) -> Option<()> {
        let walk = self.subject.table()?;
        if let Some(moves) = walk.at(self.step).reached(goal) {
            return self.walk(moves, None);
        }
        while !self.subject.table()?.at(self.step).has_reached(goal) {
            self.arrows_toward(goal)?.into_iter().find_map(|arrow| self.turn(arrow))?;
        }
        Some(())
    }
}

impl App {
    /// In the traceback it goes on from where that stands, and otherwise from the answer.
    pub(super) fn start_walking(&mut self) {
        let locale = self.locale();
        let Some(player) = &mut self.player else { return };
        let mut walker = player.clone();
        walker.is_walking = true;
        walker.view = View::Recurrence;
        walker.playing = false;
        let kept = player.moves_made().filter(|_| player.step < player.subject.last_step());
        if walker.walk(kept.unwrap_or(0), None).is_none() {
            self.notice = Some(say!(locale, NoticeNoWalk));
            return;
        }
        let left = std::mem::replace(player, walker);
        player.parent = Some(Box::new(left));
    }

    pub(super) fn update_walking(&mut self, action: Action) {
        let locale = self.locale();
        let Some(player) = &mut self.player else { return };
        let moves = player.moves_made().unwrap_or(0);
        let mut outcome = Some(());
        match action {
            _ if let Some(arrow) = player.move_of_key(&action) => outcome = player.turn(arrow),
            Action::Toward(arrow) => outcome = player.turn(arrow),
            Action::InspectCell(cell) => outcome = player.walk_to(cell),
            Action::Step(Direction::Previous) | Action::Row(_) | Action::Column(_) => {
                outcome = player.walk(moves.saturating_sub(1), None)
            }
            Action::Step(Direction::Next) => player.stand_after(moves + 1),
            Action::End(_) => player.step = player.subject.last_step(),
            Action::Close => self.player = player.parent.take().map(|left| *left),
            Action::Save => self.update_player(action),
            _ => {}
        }
        if outcome.is_none() {
            self.notice = Some(say!(locale, NoticeNoMove));
        }
    }
}
