//! A table that fills in overlays.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::frame::Frame;
use crate::engine::Direction;
use crate::export::format::MAX_OVERLAYS;
use crate::export::tikz::{Anchor, TikzWriter};
use crate::export::{Error, Overlay};
use crate::figure::Figure;
use crate::figure::vector::Shape;
use crate::figure::vector::slide::Slides;
use crate::lesson::Pace;
use crate::stepping::{Request, Steppable, Walkthrough};

/// In this order, arrows lie over boxes, and text over both: every \draw sorts before every \node.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Command {
    is_over_boxes: bool,
    text: String,
}

/// The first overlay. A lesson may open at a later phase, with the table filled.
fn first_step(figure: &Figure) -> usize {
    let subject = figure.subject;
    let first = if figure.blanks.is_some() { usize::MAX } else { subject.start_step() };
    first.min(figure.request.step)
}

fn overlay_steps(figure: &Figure, overlay: Option<Overlay>) -> Vec<usize> {
    let (subject, last) = (figure.subject, figure.request.step);
    let steady = overlay.map(|overlay| match overlay {
        Overlay::Step => Pace::Cell,
        Overlay::Row => Pace::Row,
    });
    let next = |&step: &usize| {
        (step < last).then(|| subject.paced_step(step, Direction::Next, steady).min(last))
    };
    std::iter::successors(Some(first_step(figure)), next).collect()
}

/// The solutions that get an overlay each, after the result.
fn further_solutions(figure: &Figure) -> Vec<Walkthrough> {
    let counted = figure.subject.table().zip(figure.request.solutions.known());
    let further = counted.into_iter().flat_map(|(walk, count)| walk.solutions_in_turn(count));
    further.filter(|_| figure.blanks.is_none()).take(MAX_OVERLAYS).collect()
}

/// A figure like this one, of a subject at a step.
fn at_step<'f>(
    figure: &'f Figure,
    subject: &'f (dyn Steppable + 'static),
    step: usize,
) -> Option<Figure<'f>> {
    let request = Request { step, ..figure.request.clone() };
    let described = subject.step(&request);
    let then = Figure::of(subject, request, described)?;
    Some(Figure {
        blanks: figure.blanks,
        handout: figure.handout,
        title: figure.title.clone(),
        ..then
    })
}

/// Each shape is written once, with the overlays on which it is seen.
pub fn table_frame(figure: &Figure, overlay: Option<Overlay>) -> Result<String, Error> {
    let steps = overlay_steps(figure, overlay);
    let further = further_solutions(figure);
    if steps.len() + further.len() > MAX_OVERLAYS {
        return Err(Error::TooManyOverlays(steps.len() + further.len()));
    }
    let of_steps = steps.into_iter().map(|step| (figure.subject, step));
    let of_solutions = further.iter().map(|walk| (walk as _, walk.last_step()));
    let shown = of_steps.chain(of_solutions);
    let figures =
        Vec::from_iter(shown.filter_map(|(subject, step)| at_step(figure, subject, step)));
    let frame = Frame::of(figure);
    let slides = Slides::of(&figures, frame.room());
    let mut pen = TikzWriter::default();
    let mut seen: BTreeMap<Command, Vec<RangeInclusive<usize>>> = BTreeMap::new();
    for (number, shapes) in (1..).zip(&slides.steps) {
        for shape in shapes {
            let command = Command {
                is_over_boxes: !matches!(shape, Shape::Frame { .. }),
                text: pen.command(shape),
            };
            let spans = seen.entry(command).or_default();
            match spans.last_mut() {
                Some(span) if span.end() + 1 >= number => *span = *span.start()..=number,
                _ => spans.push(number..=number),
            }
        }
    }
    let commands = seen.into_iter().map(|(Command { text: command, .. }, spans)| {
        let spans =
            Vec::from_iter(spans.iter().map(|span| format!("{}-{}", span.start(), span.end())));
        format!(r"\only<{}>{{{command}}}", spans.join(","))
    });
    Ok(frame.around(&pen.picture(slides.size, slides.scale, Anchor::Bottom, commands.collect())))
}
