//! The quiz's panel, and what the grid must not show while a question is open.

use super::blocks::{Block, Priority, lines_for, stack};
use super::canvas::{Area, Canvas};
use crate::explain::{ColourRole, Line, TextStyle, Words, say};
use crate::figure::{CellLook, CellRole};
use crate::practice::{Ask, Quiz};
use crate::stepping::{CellId, Moment, Narrator, Pointer, Pointers, Reveal, strip_rows};
use crate::tui::keys::{Action, label_for};
use crate::tui::state::QuizState;

// About how many columns the sub-problem and the feedback take.
const SUBPROBLEM_LENGTH: usize = 45;
const FEEDBACK_LENGTH: usize = 200;
/// What the feedback leaves for the question and the hint.
const LINES_ABOVE_FEEDBACK: usize = 5;
/// What the summary leaves for the result.
const LINES_ABOVE_SUMMARY: usize = 2;
const LEAST_HINT_LINES: usize = 2;

pub fn disguise(
    mut look: CellLook,
    cell: CellId,
    quiz_state: &QuizState,
    moment: Moment,
) -> CellLook {
    match quiz_state.quiz.ask {
        Ask::Summary => return look,
        Ask::Arrows(asked) if asked == cell => {
            look.text = moment.walk.model.value(cell).to_string();
            look.pointers = quiz_state.arrows;
            look.lit = quiz_state.arrows;
        }
        // The way back is to be read from the numbers.
        Ask::Move(_) => {
            look.pointers =
                if moment.walk.notation().show_arrows { look.lit } else { Pointers::default() }
        }
        _ => {}
    }
    if look.role == CellRole::Hit {
        look.role = CellRole::Plain;
        look.style = TextStyle::default();
    }
    look
}

/// The question, with the answer as far as it is given.
pub fn question(quiz_state: &QuizState, narrator: Narrator) -> Line {
    let words = narrator.words;
    let ask = |text: String| Line::of(text + " ", ColourRole::Plain.bold());
    match quiz_state.quiz.ask {
        Ask::Value(cell) => ask(format!("{} =", narrator.entry(cell)))
            .with(&quiz_state.typed, ColourRole::Accent.bold())
            .with("_", ColourRole::Accent.filled()),
        Ask::Arrows(cell) => {
            let arrows =
                quiz_state.arrows.iter().map(|it| Line::of(narrator.arrow(it), it.colour().bold()));
            ask(say!(words, QuizAskArrows, cell: narrator.entry(cell)))
                .then(Line::joined(arrows, " "))
        }
        Ask::Move(cell) => ask(say!(words, QuizAskMove, cell: narrator.entry(cell))),
        Ask::Summary => ask(narrator.wording().headline()),
    }
}

/// Each direction that the recurrence has, with its key.
fn directions(narrator: Narrator) -> Line {
    let choice = |pointer: Pointer| {
        let key = label_for(&Action::Toward(pointer.arrow), narrator.words);
        Line::of(key, ColourRole::Plain.bold())
            .with(format!(" {}", narrator.arrow(pointer)), pointer.colour())
    };
    Line::joined(narrator.walk.model.possible_pointers().iter().map(choice), "    ")
}

/// A projected quiz has room for the hint or the feedback, so it shows the later one.
pub fn remarks(quiz_state: &QuizState, narrator: Narrator, columns: usize) -> Vec<Line> {
    let quiz = &quiz_state.quiz;
    match quiz.ask {
        Ask::Summary => quiz.summary(narrator),
        Ask::Value(cell) | Ask::Arrows(cell) | Ask::Move(cell) if quiz.hint_is_latest => {
            narrator.candidate_lines(cell, quiz.hint, columns)
        }
        _ => quiz.feedback.wrapped(columns),
    }
}

fn summary_blocks(quiz: &Quiz, narrator: Narrator, area: Area) -> Vec<Block> {
    let words = narrator.words;
    let summary =
        Vec::from_iter(quiz.summary(narrator).iter().flat_map(|line| line.wrapped(area.width)));
    let height = summary.len().min(area.height.saturating_sub(LINES_ABOVE_SUMMARY));
    let again = say!(words, QuizAgain, key: label_for(&Action::NewProblem, words));
    vec![
        Block::new(Priority::QuizSummary, summary).steady(height),
        Block::new(Priority::NewProblemKey, Line::of(again, ColourRole::Muted).wrapped(area.width)),
    ]
}

fn switches(quiz: &Quiz, words: Words) -> Vec<Line> {
    let switch = |is_on: bool, action, text: String| {
        Line::of(label_for(&action, words), ColourRole::Plain.bold())
            .with(format!(" [{}] {text}", if is_on { 'x' } else { ' ' }), ColourRole::Muted)
    };
    vec![
        switch(quiz.short, Action::Short, say!(words, QuizShortOn)),
        switch(quiz.with_arrows, Action::AskArrows, say!(words, QuizArrowsOn)),
    ]
}

fn cell_blocks(quiz: &Quiz, cell: CellId, narrator: Narrator, area: Area) -> Vec<Block> {
    let wording = narrator.wording();
    let about = match quiz.ask {
        Ask::Value(_) => Line::plain(wording.meaning(cell, area.width / 3)),
        _ => directions(narrator),
    };
    let hint = match quiz.hint {
        Reveal::Nothing => Line::of(wording.weights(), ColourRole::Muted).wrapped(area.width),
        reveal => narrator.candidate_lines(cell, reveal, area.width),
    };
    let hint_height = narrator.walk.model.most_candidates().max(LEAST_HINT_LINES);
    let feedback_room = area.height.saturating_sub(LINES_ABOVE_FEEDBACK).max(1);
    let feedback_height = (FEEDBACK_LENGTH / area.width.max(1) + 1).min(feedback_room);
    let last = match narrator.walk.at(quiz.step).traced() {
        // Only the moves made, since the place of the rest would tell how many there are.
        Some(moves) => {
            let made = Vec::from_iter(wording.picture_columns(moves).take(area.width / 2));
            Block::new(Priority::SolutionPicture, strip_rows(&made).into())
        }
        None => Block::new(Priority::QuizSwitches, switches(quiz, narrator.words)),
    };
    vec![
        Block::new(Priority::QuizSubproblem, about.wrapped(area.width))
            .steady(lines_for(SUBPROBLEM_LENGTH, area)),
        Block::new(Priority::QuizHint, hint).steady(hint_height),
        Block::new(Priority::QuizFeedback, quiz.feedback.wrapped(area.width))
            .steady(feedback_height),
        last,
    ]
}

pub fn draw(canvas: &mut Canvas, quiz_state: &QuizState, narrator: Narrator, area: Area) {
    let quiz = &quiz_state.quiz;
    let question = question(quiz_state, narrator).wrapped(area.width);
    let mut blocks = vec![Block::new(Priority::Headline, question)];
    blocks.extend(match quiz.ask {
        Ask::Value(cell) | Ask::Arrows(cell) | Ask::Move(cell) => {
            cell_blocks(quiz, cell, narrator, area)
        }
        Ask::Summary => summary_blocks(quiz, narrator, area),
    });
    stack(canvas, area, blocks);
}
