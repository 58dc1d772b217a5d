//! A LaTeX document: an article of TikZ pictures, or a Beamer deck.

use std::io::Write;

use super::latex_text::escaped;
use super::tikz::still;
use super::{Document, Error, Style, beamer};
use crate::engine::Progress;
use crate::explain::say;
use crate::figure::Figure;
use crate::figure::vector::{Drawing, Setting};

const ARTICLE: &str = r"\documentclass[12pt,a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2em}
";
const BEAMER: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
";
const OTHER_SCRIPTS: &str = r"\usepackage{fontspec}
\setmainfont{DejaVu Sans}
";
/// A slide's text is measured for Beamer's own font, which is that much narrower.
const OTHER_SCRIPTS_ON_SLIDES: &str = r"\usepackage{fontspec}
\setsansfont{DejaVu Sans}[Scale=0.82]
";

fn article(title: Option<&str>, figures: &[Figure]) -> String {
    let heading = |title| format!("{{\\Large\\bfseries {}\\par}}\n\n", escaped(title));
    let mut body = title.map(heading).unwrap_or_default();
    let setting = Setting::on_paper(figures);
    for (place, own) in Figure::by_handout(figures).enumerate() {
        if let Some(handout) = own[0].handout {
            body += if place > 0 { "\\newpage\n" } else { "" };
            let header = Drawing::of_header(handout, own[0].grid.locale);
            body += &(still(header, Setting::Page.room()) + "\n");
        }
        let picture = |figure| still(Drawing::of(figure, setting), setting.room_among(own));
        for row in own.chunks(setting.abreast()) {
            body += &(Vec::from_iter(row.iter().map(picture)).join("\\hfill\n") + "\n");
        }
    }
    body
}

pub fn write_article(
    document: &Document,
    figures: &[Figure],
    style: Style,
    out: &mut dyn Write,
) -> Result<Option<String>, Error> {
    let title = document.shown_title().filter(|_| !style.fragment);
    write(document, &article(title, figures), [ARTICLE, OTHER_SCRIPTS], style, out)
}

pub fn write_slides(
    document: &Document,
    style: Style,
    out: &mut dyn Write,
    progress: &Progress,
) -> Result<Option<String>, Error> {
    let title = document.shown_title().filter(|_| !style.fragment);
    let body = beamer::deck(document, title, style.overlay, progress)?;
    write(document, &body, [BEAMER, OTHER_SCRIPTS_ON_SLIDES], style, out)
}

/// Gives advice if pdflatex cannot set the text. The preamble then has the `other_fonts` too.
fn write(
    document: &Document,
    body: &str,
    [class, other_fonts]: [&str; 2],
    style: Style,
    out: &mut dyn Write,
) -> Result<Option<String>, Error> {
    let locale = document.pages.first().map(|page| page.locale).unwrap_or_default();
    let advice =
        body.chars().find(|c| !c.is_ascii()).map(|symbol| say!(locale, NeedsUnicodeEngine, symbol));
    advice.iter().try_for_each(|advice| writeln!(out, "% {advice}"))?;
    if style.fragment {
        write!(out, "{body}")?;
    } else {
        let fonts = if advice.is_some() { other_fonts } else { "" };
        writeln!(out, "{class}{fonts}\\begin{{document}}\n{body}\\end{{document}}")?;
    }
    Ok(advice)
}
