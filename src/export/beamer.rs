//! Beamer frames: a lesson's slides, and a table that fills in overlays.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::format::MAX_OVERLAYS;
use super::latex_text::escaped;
use super::tikz::{TikzWriter, still};
use super::{Error, Overlay};
use crate::engine::Direction;
use crate::explain::{Line, Locale, say};
use crate::figure::Figure;
use crate::figure::vector::{Drawing, Point, Rgb, Setting};
use crate::lesson::Slide;
use crate::stepping::{Block, Request, Role, Room};

/// The room for a block of fixed-width lines.
const BLOCK_ROOM: Room = Room { columns: 48, lines: 14 };
/// The room for a table beside such a block.
const HALF_SLIDE: Point = Point { x: 170, y: 150 };
/// The room for a picture under a few lines of text.
const SLIDE_PICTURE: Point = Point { x: 380, y: 125 };

/// The first overlay. A lesson may open at a later phase, with the table filled.
fn first_step(figure: &Figure) -> usize {
    let subject = figure.subject;
    let first = if figure.blanks.is_some() { usize::MAX } else { subject.start_step() };
    first.min(figure.request.step)
}

fn overlay_steps(figure: &Figure, overlay: Overlay) -> Vec<usize> {
    let (subject, last) = (figure.subject, figure.request.step);
    let next = |&step: &usize| match overlay {
        _ if step >= last => None,
        Overlay::Step => Some(step + 1),
        Overlay::Row => {
            let end = subject.row_step(step, Direction::Next).min(last);
            let noted = (step + 1..end).find(|&between| !subject.texts_at(between).is_empty());
            Some(noted.unwrap_or(end))
        }
    };
    std::iter::successors(Some(first_step(figure)), next).collect()
}

/// Each shape is written once, with the overlays on which it is seen.
fn table_frame(figure: &Figure, overlay: Overlay) -> Result<String, Error> {
    let steps = overlay_steps(figure, overlay);
    if steps.len() > MAX_OVERLAYS {
        return Err(Error::TooManyOverlays(steps.len()));
    }
    let (mut pen, mut size) = (TikzWriter::default(), Point::ORIGIN);
    let subject = figure.subject;
    let mut seen: HashMap<String, Vec<RangeInclusive<usize>>> = HashMap::new();
    for (number, step) in (1..).zip(steps) {
        let request = Request { step, ..figure.request.clone() };
        let described = subject.step(&request);
        let Some(then) = Figure::of(subject, request, described) else { continue };
        let then = Figure { blanks: figure.blanks, handout: figure.handout, ..then };
        let drawing = Drawing::of(&then, Setting::Slide);
        size = Point { x: size.x.max(drawing.size.x), y: size.y.max(drawing.size.y) };
        for shape in &drawing.shapes {
            let spans = seen.entry(pen.command(shape)).or_default();
            match spans.last_mut() {
                Some(span) if span.end() + 1 >= number => *span = *span.start()..=number,
                _ => spans.push(number..=number),
            }
        }
    }
    // Sorted, every \draw comes before every \node, so text lies on top.
    let mut commands = Vec::from_iter(seen);
    commands.sort_by(|(a, _), (b, _)| a.cmp(b));
    let commands = commands.into_iter().map(|(command, spans)| {
        let spans =
            Vec::from_iter(spans.iter().map(|span| format!("{}-{}", span.start(), span.end())));
        format!(r"\only<{}>{{{command}}}", spans.join(","))
    });
    let picture = pen.picture(size, Setting::Slide.room(), commands.collect());
    Ok(frame(figure, &format!("\\centering\n{picture}")))
}

fn frame(figure: &Figure, body: &str) -> String {
    let student = figure.handout.map(|it| format!("{}: ", it.student.label())).unwrap_or_default();
    titled_frame(&(student + &figure.heading()), body)
}

fn titled_frame(title: &str, body: &str) -> String {
    let title = escaped(title);
    format!("\\begin{{frame}}\n\\frametitle{{{title}}}\n{body}\\end{{frame}}\n")
}

fn paragraphs(text: &str) -> String {
    Vec::from_iter(text.lines().map(escaped)).join("\n\\par\\medskip\n")
}

pub fn title_frame(title: &str) -> String {
    let title = escaped(title);
    format!("\\begin{{frame}}\n\\centering\\Large\\structure{{{title}}}\n\\end{{frame}}\n")
}

pub fn summary_frame(summary: &str, locale: Locale) -> String {
    titled_frame(&say!(locale, EndingTitle), &(paragraphs(summary) + "\n"))
}

/// Lines whose spaces keep their columns.
fn fixed_width(lines: &[Line]) -> String {
    let row = |line: &Line| {
        let pieces = line.0.iter().map(|piece| {
            let text = escaped(&piece.text.replace(' ', "\u{a0}"));
            format!(r"\textcolor[HTML]{{{}}}{{{text}}}", Rgb::of(piece.style.colour))
        });
        format!("\\strut{{}}{}\\\\\n", String::from_iter(pieces))
    };
    let rows = String::from_iter(lines.iter().map(row));
    format!("{{\\ttfamily\\begin{{tabular}}[t]{{@{{}}l@{{}}}}\n{rows}\\end{{tabular}}}}")
}

/// One of the slides that come before a table.
fn opening_frame(figure: &Figure, slide: &Slide) -> String {
    let request = Request::at(0, figure.narrator.locale);
    let mut step = figure.subject.slide(slide, &request);
    let text = paragraphs(&step.note.concat());
    let panel = std::mem::take(&mut step.panel);
    let scene =
        step.scene().map(|scene| still(Drawing::of_scene(scene, request.locale), SLIDE_PICTURE));
    let lines = |block: &Block| {
        let mut lines = block.wrapped(BLOCK_ROOM);
        while lines.pop_if(|line| line.width() == 0).is_some() {}
        lines
    };
    let (size, parts) = match Figure::of(figure.subject, request, step) {
        None => {
            (r"\small", Vec::from_iter(panel.iter().map(|it| fixed_width(&lines(it))).chain(scene)))
        }
        Some(table) => {
            let table = still(Drawing::of_table(&table), HALF_SLIDE);
            // The slide's own text gives the reason, and needs the room.
            let shown = panel.iter().filter(|it| !matches!(it.role, Role::Reason | Role::Sum));
            let beside = fixed_width(&Vec::from_iter(shown.flat_map(lines)));
            let table = format!(r"\raisebox{{-\height}}{{{}}}", table.trim_end());
            (r"\scriptsize", vec![table, beside])
        }
    };
    let illustration = parts.join("\\qquad\n");
    let body =
        format!("{{\\small {text}\\par}}\\medskip\n{{\\centering{size}\n{illustration}\\par}}\n");
    frame(figure, &body)
}

pub fn frames(figure: &Figure, overlay: Overlay) -> Result<String, Error> {
    let slides = &figure.subject.example().slides;
    let is_whole = figure.request.step == figure.subject.last_step();
    let opening = slides.iter().filter(|_| is_whole).map(|slide| opening_frame(figure, slide));
    Ok(String::from_iter(opening) + &table_frame(figure, overlay)?)
}
