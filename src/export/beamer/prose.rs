//! An author's paragraphs as LaTeX.

use crate::explain::{ParagraphKind, ProseParagraph, Script, Span};
use crate::export::latex_text::escaped;

/// In points: the room for a list's marker, and so the step from one level to the next.
const LIST_INDENT: i32 = 20;

fn span(Span { text, look }: &Span) -> String {
    let commands = [
        (look.is_code, "texttt"),
        (look.is_italic, "textit"),
        (look.is_bold, "textbf"),
        (look.script == Some(Script::Sub), "textsubscript"),
        (look.script == Some(Script::Super), "textsuperscript"),
    ];
    let used = commands.into_iter().filter(|(is_used, _)| *is_used);
    // A space beside a mark is an ordinary one, at which the line may break.
    let words = if look.is_code { text } else { text.trim_matches(' ') };
    let inner = used.fold(escaped(words), |inner, (_, name)| format!(r"\{name}{{{inner}}}"));
    let space = |is_there: bool| if is_there && !look.is_code { " " } else { "" };
    let ends_with_space = text.ends_with(' ') && !words.is_empty();
    format!("{}{inner}{}", space(text.starts_with(' ')), space(ends_with_space))
}

/// How far a paragraph's text stands in, in points.
pub fn indent(paragraph: &ProseParagraph) -> i32 {
    match paragraph.kind {
        ParagraphKind::Item { depth, .. } => LIST_INDENT * (depth as i32 + 1),
        _ => 0,
    }
}

pub fn typeset(paragraph: &ProseParagraph) -> String {
    let text = String::from_iter(paragraph.spans.iter().map(span));
    match &paragraph.kind {
        ParagraphKind::Item { marker, .. } => {
            let (indent, marker) = (indent(paragraph), escaped(marker));
            format!(
                r"\hangindent={indent}pt\makebox[{indent}pt][r]{{\structure{{{marker}}}\ }}{text}"
            )
        }
        ParagraphKind::Code => format!(r"\strut{{}}{text}"),
        ParagraphKind::Body | ParagraphKind::Title => text,
    }
}
