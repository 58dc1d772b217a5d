//! A table that fills in overlays.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::frame::Frame;
use crate::export::Error;
use crate::export::document::Storyboard;
use crate::export::tikz::{Anchor, TikzWriter};
use crate::figure::vector::Shape;
use crate::figure::vector::slide::Slides;
use crate::lesson::Pace;

/// In this order, arrows lie over boxes, and text over both: every \draw sorts before every \node.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Command {
    is_over_boxes: bool,
    text: String,
}

/// Each shape is written once, with the overlays on which it is seen.
pub fn table_frame(
    storyboard: &Storyboard,
    frame: &Frame,
    pace: Option<Pace>,
) -> Result<String, Error> {
    let figures = storyboard.overlays(pace)?;
    let slides = Slides::of(&figures, storyboard.formula(), frame.room());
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
