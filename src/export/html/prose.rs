//! An author's paragraphs as HTML.

use crate::explain::{ParagraphKind, ProseParagraph, Script, Span};
use crate::export::document_text::{escaped, markup_escaped};

fn span(Span { text, look }: &Span) -> String {
    let tags = [
        (look.is_code, "code"),
        (look.is_italic, "em"),
        (look.is_bold, "strong"),
        (look.script == Some(Script::Sub), "sub"),
        (look.script == Some(Script::Super), "sup"),
    ];
    let used = tags.into_iter().filter(|(is_used, _)| *is_used);
    used.fold(escaped(text), |inner, (_, tag)| format!("<{tag}>{inner}</{tag}>"))
}

pub fn prose_paragraph(paragraph: &ProseParagraph) -> String {
    let text = String::from_iter(paragraph.spans.iter().map(span));
    match &paragraph.kind {
        ParagraphKind::Body => format!("<p>{text}</p>"),
        ParagraphKind::Title => format!("<h3>{text}</h3>"),
        ParagraphKind::Code => format!("<p class=code>{text}</p>"),
        ParagraphKind::Item { depth, marker } => {
            let marker = markup_escaped(marker);
            format!("<p class=item style='--depth:{depth}'><span>{marker} </span>{text}</p>")
        }
    }
}
