//! What stands round every screen: the header, the footer, and the lesson's note.

use super::canvas::{Area, Canvas, cut_short};
use crate::engine::{Choice, Phase};
use crate::explain::{Line, Narrator, Tone, Words, say, width};
use crate::lesson::Subject;
use crate::tui::keys::{self, Action, Mode};
use crate::tui::state::{App, Player};

/// The widest that prose is set.
pub const MEASURE: usize = 110;

/// A projected table has only a title above it, and no keys below.
fn is_bare(app: &App) -> bool {
    let quiet = |player: &Player| {
        super::is_projected(app, player)
            && player.subject.table().is_some()
            && player.sitting.is_none()
    };
    app.picker.is_none() && app.player.as_ref().is_some_and(quiet)
}

pub fn body(app: &App, screen: Area) -> Area {
    let mut body = screen.inset(1, 0);
    body.cut_top(if is_bare(app) { 1 } else { 2 });
    body.cut_bottom(usize::from(!is_bare(app)));
    body
}

pub fn draw(canvas: &mut Canvas, app: &App, screen: Area) {
    let (words, mut area) = (canvas.words, screen.inset(1, 0));
    let (top, bar, foot) = (area.cut_top(1), area.cut_top(1), area.cut_bottom(1));
    let player = app.player.as_ref().filter(|_| app.picker.is_none());
    let status = player.map(|player| status(player, words)).unwrap_or_default();
    let room = top.width.saturating_sub(status.width() + 2);
    let name = || {
        Line::of("dpstep", Tone::Plain.bold())
            .with(format!("   {}", say!(words, Tagline)), Tone::Plain)
    };
    let title = player.map_or_else(name, |player| title(player, words, room));
    canvas.lines(
        top,
        [title.clipped(room, words).padded(top.width.saturating_sub(status.width())).then(status)],
    );
    if !is_bare(app) {
        let timed = player.filter(|player| player.sitting.is_none());
        let done = timed.map_or(0, |player| {
            (bar.width * player.step).div_ceil(player.subject.last_step().max(1))
        });
        let stroke = |sign, count| words.sign(sign).repeat(count);
        canvas.put(
            bar,
            &Line::plain(stroke("━", done)).with(stroke("─", bar.width - done), Tone::Muted),
        );
        if app.popup.is_none() && app.job.is_none() {
            canvas.put(foot, &key_hints(app.mode(), words, foot.width));
        }
    }
    if let Some(notice) = &app.notice {
        let lines = Line::plain(notice.trim_end()).wrapped(foot.width);
        let area = { screen }.cut_bottom(lines.len().min(4));
        canvas.clear(area);
        canvas.lines(
            area,
            lines.iter().map(|line| {
                Line::of(
                    line.clone().indented(1).padded(area.width).to_string(),
                    Tone::Accent.filled(),
                )
            }),
        );
    }
}

fn title(player: &Player, words: Words, room: usize) -> Line {
    let examples = player.origin.lesson.examples.len();
    let place = if examples > 1 {
        format!("  {}/{examples}", player.origin.index + 1)
    } else {
        String::new()
    };
    let (heading, about): (_, Box<dyn Fn(usize) -> String>) = match &player.subject {
        Subject::Table(walk) => {
            let narrator = Narrator { walk, words };
            (narrator.heading(), Box::new(move |room| narrator.strings(room)))
        }
        Subject::Spelling(spelling) => {
            (words.name("algorithm", "suggest"), Box::new(|_| words.quote(&spelling.typed)))
        }
        Subject::Dictionary(tour) => (tour.heading(words), Box::new(|_| String::new())),
    };
    let own = player.subject.example().title.as_ref();
    let of_file = matches!(player.origin.lesson.source, crate::lesson::Source::File(_))
        && player.is_as_written();
    let heading = own
        .or(player.origin.lesson.title.as_ref().filter(|_| of_file))
        .map_or(heading, |title| words.title(title));
    let left = room.saturating_sub(width(&heading) + place.len() + 3);
    let rooms = [left, left.saturating_sub(14), left.saturating_sub(6) / 2];
    let about =
        rooms.into_iter().map(|each| about(each.clamp(4, 40))).find(|text| width(text) <= left);
    let heading =
        Line::of(heading, Tone::Plain.bold()).clipped(room.saturating_sub(place.len()), words);
    heading
        .with(place, Tone::Muted)
        .with(about.map(|text| format!("   {text}")).unwrap_or_default(), Tone::Plain)
}

fn status(player: &Player, words: Words) -> Line {
    let (step, last) = (player.step, player.subject.last_step());
    let phase = |phase: Phase| words.name("phase", phase.name());
    let (name, count) = match &player.subject {
        _ if player.sitting.is_some() => (say!(words, StatusQuiz), None),
        _ if player.inspected.is_some() => (say!(words, StatusInspect), None),
        _ if step == 0 => (phase(Phase::Start), None),
        _ if step == last => (phase(Phase::Result), None),
        Subject::Table(walk) => (
            phase(walk.at(step).phase()),
            Some(match walk.at(step).traced() {
                Some(moves) => format!("{}/{}", moves.len(), last - walk.timeline.cells() - 2),
                None => format!("{step}/{}", walk.timeline.cells()),
            }),
        ),
        _ => (say!(words, StatusStep), Some(format!("{step}/{last}"))),
    };
    let playing = words.sign(if player.playing { "▶ " } else { "" });
    let line = Line::of(playing + &name, Tone::Plain.bold())
        .with(count.map(|count| format!("  {count}")).unwrap_or_default(), Tone::Muted);
    // A steady width, so that the title beside it holds still.
    let room = 14 + 2 * (last.max(1).ilog10() as usize + 1);
    line.clone().indented(room.saturating_sub(line.width()))
}

/// The most important keys that fit.
pub fn key_hints(mode: Mode, words: Words, room: usize) -> Line {
    let hint = |binding: &keys::Binding| {
        Line::of(binding.keys[0].label(words), Tone::Plain.bold())
            .with(format!(" {}", words.name("action", binding.name)), Tone::Muted)
    };
    let mut hints: Vec<(u8, Line)> =
        keys::of_mode(mode).filter(|b| b.rank > 0).map(|b| (b.rank, hint(b))).collect();
    while hints.iter().map(|(_, hint)| hint.width() + 2).sum::<usize>() > room + 2
        && let Some(least) = (0..hints.len()).rev().min_by_key(|&place| hints[place].0)
    {
        hints.remove(least);
    }
    let roomy = hints.iter().map(|(_, hint)| hint.width() + 3).sum::<usize>() <= room + 3;
    Line::joined(hints.into_iter().map(|(_, hint)| hint), if roomy { "   " } else { "  " })
}

pub fn note_lines(subject: &Subject, step: usize, words: Words, columns: usize) -> Vec<Line> {
    let paragraphs = subject.texts_at(step).into_iter().map(|text| words.text(text));
    paragraphs.flat_map(|text| Line::plain(text).wrapped(columns)).collect()
}

/// The lines that the longest note needs, so that the layout is the same at every step.
pub fn note_height(subject: &Subject, words: Words, columns: usize) -> usize {
    /// Past so many notes, measuring each at every frame would be felt.
    const MEASURED: usize = 40;
    let steps = subject
        .example()
        .notes
        .iter()
        .take(MEASURED)
        .map(|note| subject.step_of(note.anchor.point));
    let lines = |step| {
        let texts = subject.all_texts_at(step).into_iter();
        texts
            .map(|text| Line::plain(words.text(text)).wrapped(columns.saturating_sub(2)).len())
            .sum::<usize>()
    };
    steps.chain([0, subject.opening_step()]).map(lines).max().unwrap_or(0)
}

pub fn note(canvas: &mut Canvas, player: &Player, mut area: Area) {
    let words = canvas.words;
    if player.sitting.is_some() || (player.hidden && player.focus().is_some()) {
        return;
    }
    // An inspected cell shows the note that it had when it was filled.
    let step = player
        .inspected
        .map_or(player.step, |cell| player.subject.step_of(crate::lesson::Point::Cell(cell)));
    let margin = area.cut_left(2);
    let more = format!("{} {}", words.sign(" …"), keys::label_for(&Action::Confirm, words));
    let lines = cut_short(note_lines(&player.subject, step, words, area.width), area, &more);
    canvas.lines(margin, vec![Line::plain(words.sign("▌")); lines.len()]);
    canvas.lines(area, lines);
}

/// Cuts the note's place off the foot of a screen that has no table.
pub fn note_below(canvas: &mut Canvas, player: &Player, body: &mut Area) {
    let lines =
        note_height(&player.subject, canvas.words, body.width.min(MEASURE)).min(body.height / 4);
    let area = body.cut_bottom(lines);
    note(canvas, player, Area { width: area.width.min(MEASURE), ..area });
}
