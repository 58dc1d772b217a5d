//! The quiz's panel, and what the grid must not show while a question is open.

use super::canvas::{Area, Canvas};
use super::panel::{Block, lines_for, stack};
use crate::engine::{Cell, Lean, Op, OpSet};
use crate::explain::{Line, Narrator, Reveal, Tone, say, strip_rows};
use crate::export::{Role, Spot};
use crate::lesson::Moment;
use crate::practice::Ask;
use crate::tui::keys::{Action, label_for};
use crate::tui::state::Sitting;

pub fn disguise(mut spot: Spot, cell: Cell, sitting: &Sitting, moment: Moment) -> Spot {
    match sitting.quiz.ask {
        Ask::Summary => return spot,
        Ask::Arrows(asked) if asked == cell => {
            spot.text = moment.walk.table().value(cell).to_string();
            (spot.arrows, spot.lit) = (sitting.arrows, sitting.arrows);
        }
        // The way back is to be read from the numbers.
        Ask::Move(_) => {
            spot.arrows = if moment.walk.notation.show_arrows { spot.lit } else { OpSet::default() }
        }
        _ => {}
    }
    if spot.role == Role::Hit {
        (spot.role, spot.ink) = Default::default();
    }
    spot
}

/// The question, with the answer as far as it is given.
pub fn question(sitting: &Sitting, narrator: Narrator) -> Line {
    let words = narrator.words;
    let ask = |text: String| Line::of(text + " ", Tone::Plain.bold());
    match sitting.quiz.ask {
        Ask::Value(cell) => ask(format!("{} =", narrator.entry(cell)))
            .with(&sitting.typed, Tone::Accent.bold())
            .with("_", Tone::Accent.filled()),
        Ask::Arrows(cell) => {
            let arrows =
                sitting.arrows.iter().map(|op| Line::of(narrator.arrow(op), Tone::Op(op).bold()));
            ask(say!(words, QuizAskArrows, cell: narrator.entry(cell)))
                .then(Line::joined(arrows, " "))
        }
        Ask::Move(cell) => ask(say!(words, QuizAskMove, cell: narrator.entry(cell))),
        Ask::Summary => ask(narrator.headline()),
    }
}

/// Each direction that the recurrence has, with its key.
fn directions(narrator: Narrator) -> Line {
    let ops = [Op::Match, Op::Delete, Op::Insert, Op::Transpose]
        .into_iter()
        .filter(|&op| narrator.walk.recurrence().allows(op));
    let choice = |op| {
        Line::of(label_for(&Action::Toward(Lean::of(op)), narrator.words), Tone::Plain.bold())
            .with(format!(" {}", narrator.arrow(op)), Tone::Op(op))
    };
    Line::joined(ops.map(choice), "    ")
}

/// A projected quiz has room for the hint or the feedback, so it shows the later one.
pub fn remarks(sitting: &Sitting, narrator: Narrator, columns: usize) -> Vec<Line> {
    let quiz = &sitting.quiz;
    match quiz.ask {
        Ask::Summary => quiz.summary(narrator),
        Ask::Value(cell) | Ask::Arrows(cell) | Ask::Move(cell) if quiz.hint_is_latest => {
            narrator.candidate_lines(cell, quiz.hint, columns)
        }
        _ => quiz.feedback.wrapped(columns),
    }
}

pub fn draw(canvas: &mut Canvas, sitting: &Sitting, narrator: Narrator, area: Area) {
    let (words, quiz, walk) = (narrator.words, &sitting.quiz, narrator.walk);
    let wrapped = |line: Line| line.wrapped(area.width);
    let mut blocks = vec![Block::new(10, wrapped(question(sitting, narrator)))];
    let cell = match quiz.ask {
        Ask::Value(cell) | Ask::Arrows(cell) | Ask::Move(cell) => cell,
        Ask::Summary => {
            let summary: Vec<Line> = quiz.summary(narrator).into_iter().flat_map(wrapped).collect();
            let (lines, again) =
                (summary.len(), say!(words, QuizAgain, key: label_for(&Action::NewProblem, words)));
            blocks.push(Block::new(11, summary).steady(lines.min(area.height.saturating_sub(2))));
            blocks.push(Block::new(8, wrapped(Line::of(again, Tone::Muted))));
            return stack(canvas, area, blocks);
        }
    };
    let about = match quiz.ask {
        Ask::Value(_) => Line::plain(narrator.meaning(cell, area.width / 3)),
        _ => directions(narrator),
    };
    blocks.push(Block::new(7, wrapped(about)).steady(lines_for(45, area)));
    let hint = match quiz.hint {
        Reveal::Nothing => wrapped(Line::of(narrator.weights(), Tone::Muted)),
        reveal => narrator.candidate_lines(cell, reveal, area.width),
    };
    blocks.push(Block::new(9, hint).steady(walk.recurrence().most_ways().max(2)));
    let feedback_lines = (200 / area.width.max(1) + 1).min(area.height.saturating_sub(5)).max(1);
    blocks.push(Block::new(8, wrapped(quiz.feedback.clone())).steady(feedback_lines));
    if let Some((path, traced)) = walk.path.as_ref().zip(walk.at(quiz.step).traced()) {
        // Only the moves made, since the place of the rest would tell how many there are.
        let made = Vec::from_iter(narrator.strip_columns(path, traced.len()).take(area.width / 2));
        blocks.push(Block::new(3, strip_rows(&made).into()));
    } else {
        let switch = |on: bool, action, text: String| {
            Line::of(label_for(&action, words), Tone::Plain.bold())
                .with(format!(" [{}] {text}", if on { 'x' } else { ' ' }), Tone::Muted)
        };
        let short = switch(quiz.short, Action::Short, say!(words, QuizShortOn));
        blocks.push(Block::new(
            2,
            vec![short, switch(quiz.with_arrows, Action::AskArrows, say!(words, QuizArrowsOn))],
        ));
    }
    stack(canvas, area, blocks);
}
