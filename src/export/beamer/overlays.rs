//! A table that fills in overlays.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::frame::Frame;
use crate::engine::Direction;
use crate::export::format::MAX_OVERLAYS;
use crate::export::tikz::{Anchor, TikzWriter};
use crate::export::{Error, Overlay};
use crate::figure::Figure;
use crate::figure::vector::slide::Slides;
use crate::stepping::Request;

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

fn at_step<'f>(figure: &Figure<'f>, step: usize) -> Option<Figure<'f>> {
    let request = Request { step, ..figure.request.clone() };
    let described = figure.subject.step(&request);
    let then = Figure::of(figure.subject, request, described)?;
    Some(Figure {
        blanks: figure.blanks,
        handout: figure.handout,
        title: figure.title.clone(),
        ..then
    })
}

/// Each shape is written once, with the overlays on which it is seen.
pub fn table_frame(figure: &Figure, overlay: Overlay) -> Result<String, Error> {
    let steps = overlay_steps(figure, overlay);
    if steps.len() > MAX_OVERLAYS {
        return Err(Error::TooManyOverlays(steps.len()));
    }
    let figures = Vec::from_iter(steps.into_iter().filter_map(|step| at_step(figure, step)));
    let frame = Frame::of(figure);
    let slides = Slides::of(&figures, frame.room());
    let mut pen = TikzWriter::default();
    let mut seen: HashMap<String, Vec<RangeInclusive<usize>>> = HashMap::new();
    for (number, shapes) in (1..).zip(&slides.steps) {
        for shape in shapes {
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
    Ok(frame.around(&pen.picture(slides.size, slides.scale, Anchor::Bottom, commands.collect())))
}
