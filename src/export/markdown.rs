//! A Markdown table, with the arrows in each cell and the path in bold.

use std::io::Write;

use super::handout::BLANK_LINE;
use super::text::{PAGE_WIDTH, put};
use super::{Error, Figure, Handout, Role};
use crate::engine::{Cell, Progress};
use crate::explain::{Line, strip_rows};
use crate::lesson::Origin;

/// Markdown has no page break of its own, but its viewers print this one.
const PAGE_BREAK: &str = "\n<div style=\"break-before: page\"></div>\n\n";

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        safe.extend("\\`*_{}[]<>#|&$~@!^".contains(c).then_some('\\'));
        safe.push(c);
    }
    safe
}

/// A sentence may begin with a user's text, which must not open a list.
fn sentence(text: &str) -> String {
    let after_digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let (digits, rest) = text.split_at(after_digits);
    let opens = rest.starts_with(if digits.is_empty() { ['-', '+'] } else { ['.', ')'] });
    format!("{digits}{}{}", if opens { "\\" } else { "" }, escaped(rest))
}

fn cell(figure: &Figure, cell: Cell) -> String {
    let spot = figure.spot(cell);
    let arrows: String =
        spot.arrows.iter().map(|op| escaped(figure.narrator.arrow(op)) + " ").collect();
    match spot.role {
        Role::Path | Role::Current => format!("{arrows}**{}**", spot.text),
        Role::Hit => format!("{arrows}({})", spot.text),
        _ => arrows + &spot.text,
    }
}

pub fn write(
    title: Option<&str>,
    figures: &[Figure],
    out: &mut dyn Write,
    progress: &Progress,
) -> Result<(), Error> {
    title.iter().try_for_each(|title| writeln!(out, "# {}\n", escaped(title)))?;
    for (place, figure) in figures.iter().enumerate() {
        let (narrator, problem) = (figure.narrator, figure.moment.walk.problem());
        let before = place.checked_sub(1).and_then(|before| figures[before].handout);
        if let Some(handout) = figure.handout.filter(|&own| !Handout::is_same(before, Some(own))) {
            let name_line = escaped(&handout.name_line(BLANK_LINE, narrator.words));
            let page_break = if place > 0 { PAGE_BREAK } else { "" };
            writeln!(out, "{page_break}# {}\n\n{name_line}", escaped(&handout.title))?;
            out.write_all(if place > 0 { b"" } else { b"\n" })?;
        }
        writeln!(out, "{}## {}\n", if place > 0 { "\n" } else { "" }, escaped(&figure.heading()))?;
        let columns = || 0..=problem.y().len();
        let row = |first: String, cell: &dyn Fn(usize) -> String| {
            format!(
                "| {first} |{}",
                String::from_iter(columns().map(|j| format!(" {} |", cell(j))))
            )
        };
        let label =
            |symbols, position| format!("**{}**", escaped(&narrator.label(symbols, position)));
        let headings = row(String::new(), &|j| label(problem.y(), j));
        // Markdown's header row is always on top, so it stays empty when the headings are below.
        let on_top = figure.moment.walk.notation.origin == Origin::Top;
        writeln!(
            out,
            "{}",
            if on_top { headings.clone() } else { row(String::new(), &|_| String::new()) }
        )?;
        writeln!(out, "{}", row("---".into(), &|_| "--:".into()))?;
        for (done, i) in figure.rows().enumerate() {
            progress.report(done, problem.x().len())?;
            writeln!(out, "{}", row(label(problem.x(), i), &|j| cell(figure, Cell::new(i, j))))?;
        }
        put(out, (!on_top).then(|| Line::plain(headings)))?;
        figure
            .caption()
            .iter()
            .try_for_each(|line| writeln!(out, "\n{}", sentence(&line.to_string())))?;
        for line in figure.answer_lines() {
            writeln!(out, "\n{}", escaped(line.to_string().trim_start()))?;
        }
        // Indented, so that no text inside can close the block.
        for strip in figure.strips(PAGE_WIDTH) {
            writeln!(out)?;
            put(out, strip_rows(&strip).map(|line| line.indented(4)))?;
        }
    }
    Ok(())
}
