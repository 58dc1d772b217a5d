//! A terminal's screen as an SVG picture, and several as an animation.

use std::collections::BTreeMap;

use itertools::Itertools;
use vt100::{Color, Screen};

const CELL_WIDTH: usize = 10;
const CELL_HEIGHT: usize = 20;
const BASELINE: usize = 15;
const MARGIN: usize = 10;
const TEXT: u8 = 253;
const GROUND: u8 = 234;
const FRAME_MILLISECONDS: usize = 700;

/// In this order, all grounds lie under all ink.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    Ground(String),
    Ink(String),
}

fn hex(colour: Color, usual: u8) -> String {
    let index = if let Color::Idx(index) = colour { index } else { usual };
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let rgb = if index >= 232 {
        [8 + 10 * (index - 232); 3]
    } else {
        [36, 6, 1].map(|unit| level((index - 16) / unit % 6))
    };
    format!("#{:02x}{:02x}{:02x}", rgb[0], rgb[1], rgb[2])
}

fn page_colour(screen: &Screen) -> String {
    hex(screen.cell(0, 0).unwrap().bgcolor(), GROUND)
}

/// Cells that stand side by side and look alike.
struct Run {
    column: usize,
    text: String,
    ink: String,
    ground: String,
    is_bold: bool,
}

/// A word or a line is one run, and any other sign has its own. So any font keeps the columns.
#[allow(clippy::result_large_err, reason = "coalesce takes back the two that it cannot join")]
fn runs(screen: &Screen, row: u16) -> Vec<Run> {
    let of_cell = |column: u16| {
        let cell = screen.cell(row, column).unwrap();
        let mut colours = [hex(cell.fgcolor(), TEXT), hex(cell.bgcolor(), GROUND)];
        colours.rotate_left(cell.inverse().into());
        let [ink, ground] = colours;
        let text = if cell.has_contents() { cell.contents() } else { " " }.into();
        Run { column: column.into(), text, ink, ground, is_bold: cell.bold() }
    };
    let join = |run: Run, next: Run| {
        let is_word = run.text.chars().chain(next.text.chars()).all(|c| c.is_ascii_graphic());
        let is_line = ["─", "━"].contains(&&*next.text) && run.text.ends_with(&next.text);
        let look = |it: &Run| (it.ink.clone(), it.ground.clone(), it.is_bold);
        match look(&run) == look(&next) && (is_word || is_line) {
            true => Ok(Run { text: run.text + &next.text, ..run }),
            false => Err((run, next)),
        }
    };
    (0..screen.size().1.get()).map(of_cell).coalesce(join).collect()
}

/// Lines and bars are rectangles, so that they join.
fn ink(run: &Run, x: usize, y: usize) -> Option<String> {
    let Run { ink, text, .. } = run;
    let length = CELL_WIDTH * text.chars().count();
    let bar = |left, top, width, height| rectangle([x + left, y + top, width, height], ink);
    Some(match text.chars().next()? {
        ' ' => return None,
        '▌' => bar(0, 0, CELL_WIDTH / 2, CELL_HEIGHT),
        '│' => bar(CELL_WIDTH / 2, 0, 1, CELL_HEIGHT),
        '─' => bar(0, CELL_HEIGHT / 2, length, 1),
        '━' => bar(0, CELL_HEIGHT / 2 - 1, length, 3),
        _ => {
            let class = if run.is_bold { " class=\"b\"" } else { "" };
            let text = text.replace('&', "&amp;").replace('<', "&lt;");
            format!("<text x=\"{x}\" y=\"{}\" fill=\"{ink}\"{class}>{text}</text>", y + BASELINE)
        }
    })
}

fn rectangle([x, y, width, height]: [usize; 4], colour: &str) -> String {
    format!("<path fill=\"{colour}\" d=\"M{x} {y}h{width}v{height}h-{width}z\"/>")
}

fn marks(screen: &Screen) -> Vec<Mark> {
    let mut marks = Vec::new();
    for row in 0..screen.size().0.get() {
        for run in runs(screen, row) {
            let (x, y) =
                (MARGIN + run.column * CELL_WIDTH, MARGIN + usize::from(row) * CELL_HEIGHT);
            if run.ground != page_colour(screen) {
                let width = CELL_WIDTH * run.text.chars().count();
                marks.push(Mark::Ground(rectangle([x, y, width, CELL_HEIGHT], &run.ground)));
            }
            marks.extend(ink(&run, x, y).map(Mark::Ink));
        }
    }
    marks
}

fn markup(marks: &[Mark]) -> String {
    marks.iter().sorted().map(|(Mark::Ground(it) | Mark::Ink(it))| it).join("\n")
}

fn document(screen: &Screen, body: &str) -> String {
    let (rows, columns) = screen.size();
    let width = usize::from(columns.get()) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(rows.get()) * CELL_HEIGHT + 2 * MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
        font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16.5\">\n\
        <style>.b{{font-weight:bold}}path{{shape-rendering:crispEdges}}</style>\n\
        <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{}\"/>\n{body}\n</svg>\n",
        page_colour(screen)
    )
}

pub fn still(screen: &Screen) -> String {
    document(screen, &markup(&marks(screen)))
}

/// Marks that are seen in these frames only. A viewer that cannot animate shows the last frame.
fn animated_group(marks: &[Mark], is_seen: &[bool]) -> String {
    let visibility = |is_seen: &bool| if *is_seen { "visible" } else { "hidden" };
    let changes = Vec::from_iter(is_seen.iter().enumerate().dedup_by(|a, b| a.1 == b.1));
    let values = changes.iter().map(|(_, is_seen)| visibility(is_seen)).join(";");
    let time = |&(frame, _): &(usize, &bool)| format!("{:.3}", frame as f64 / is_seen.len() as f64);
    format!(
        "<g visibility=\"{}\"><animate attributeName=\"visibility\" calcMode=\"discrete\" values=\"{values}\" \
        keyTimes=\"{}\" dur=\"{}ms\" repeatCount=\"indefinite\"/>\n{}</g>",
        visibility(&is_seen[is_seen.len() - 1]),
        changes.iter().map(time).join(";"),
        FRAME_MILLISECONDS * is_seen.len(),
        markup(marks)
    )
}

/// Each mark is written once, with the frames in which it is seen.
pub fn animation(screens: &[Screen]) -> String {
    let mut frames_of: BTreeMap<Mark, Vec<bool>> = BTreeMap::new();
    for (frame, screen) in screens.iter().enumerate() {
        for mark in marks(screen) {
            frames_of.entry(mark).or_insert(vec![false; screens.len()])[frame] = true;
        }
    }
    let mut groups: BTreeMap<_, Vec<Mark>> = BTreeMap::new();
    for (mark, is_seen) in frames_of {
        groups.entry((matches!(mark, Mark::Ink(_)), is_seen)).or_default().push(mark);
    }
    let mut groups = groups.iter().map(|((_, is_seen), marks)| animated_group(marks, is_seen));
    document(&screens[0], &groups.join("\n"))
}
