//! The frames of a document, in their order.

use super::frame::Frame;
use super::opening::{opening_frame, text_frame};
use super::overlays::table_frame;
use crate::engine::Progress;
use crate::explain::say;
use crate::export::document::Storyboard;
use crate::export::latex_text::escaped;
use crate::export::{Document, Result};
use crate::lesson::Pace;

fn title_frame(title: &str) -> String {
    let title = escaped(title);
    format!("\\begin{{frame}}\n\\centering\\huge\\structure{{{title}}}\n\\end{{frame}}\n")
}

pub fn deck(
    document: &Document,
    title: Option<&str>,
    pace: Option<Pace>,
    progress: &Progress,
) -> Result<String> {
    let mut frames = Vec::from_iter(title.map(title_frame));
    for page in &document.pages {
        let storyboard = Storyboard::of_slides(page, progress)?;
        let Some(frame) = storyboard.figure().map(|figure| Frame::of(&figure)) else { continue };
        frames.extend(storyboard.opening_slides().map(|it| opening_frame(it, &frame, page.locale)));
        frames.push(table_frame(&storyboard, &frame, pace)?);
    }
    if let Some(summary) = document.summary.as_ref().filter(|_| !document.is_for_paper()) {
        frames.push(text_frame(&say!(document.pages[0].locale, EndingTitle), summary));
    }
    Ok(frames.join("\n"))
}
