//! The frames of a document, in their order.

use super::opening::{opening_frame, text_frame};
use super::overlays::table_frame;
use crate::explain::say;
use crate::export::latex_text::escaped;
use crate::export::{Document, Overlay, Result};
use crate::figure::Figure;

fn title_frame(title: &str) -> String {
    let title = escaped(title);
    format!("\\begin{{frame}}\n\\centering\\huge\\structure{{{title}}}\n\\end{{frame}}\n")
}

pub fn deck(
    document: &Document,
    title: Option<&str>,
    figures: &[Figure],
    overlay: Option<Overlay>,
) -> Result<String> {
    let mut frames = Vec::from_iter(title.map(title_frame));
    for figure in figures {
        if figure.request.step == figure.subject.last_step() {
            let slides = &figure.subject.example().slides;
            frames.extend(slides.iter().map(|slide| opening_frame(figure, slide)));
        }
        frames.push(table_frame(figure, overlay)?);
    }
    if let Some(summary) = document.summary.as_ref().filter(|_| !document.is_for_paper()) {
        frames.push(text_frame(&say!(document.pages[0].locale, EndingTitle), summary));
    }
    Ok(frames.join("\n"))
}
