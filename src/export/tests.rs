//! Every format writes the toy table, which is unlike any of the real ones.

use super::{Document, Format, Page, Style};
use crate::engine::{Choice, Progress};
use crate::explain::Locale;
use crate::subjects::Walkthrough;
use crate::subjects::toy::paths;

pub fn exported(page: Page, format: Format) -> String {
    let mut bytes = Vec::new();
    let style = Style { format, ..Style::default() };
    Document::single(page).write(style, &mut bytes, &Progress::default()).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn written(format: Format, step: usize) -> String {
    let mut page = Page::new(paths().into(), Locale::default());
    page.step = step;
    exported(page, format)
}

/// Whether a value stands in a cell of the table, as the format writes one.
fn has_cell(format: Format, text: &str, value: &str) -> bool {
    let has = |pattern: &str| text.contains(&pattern.replace('#', value));
    match format {
        Format::Text => text.lines().any(|line| line.starts_with("1 ") && line.contains(value)),
        Format::Json => has(",#,") || has(",#]"),
        Format::Csv => has(",#,") || has(",#\n"),
        Format::Markdown => has("| # |") || has("| **#** |"),
        // Without scripts, the page shows its SVG.
        Format::Svg | Format::Html => {
            text.split("<script").next().unwrap().contains(&format!(">{value}</tspan>"))
        }
        Format::Latex | Format::Beamer => has("{}#}"),
        Format::Typst => has("\"#\""),
    }
}

#[test]
fn every_format_holds_the_last_layer_once_it_is_filled() {
    for &format in Format::all() {
        let finished = written(format, paths().last_step());
        assert!(["202", "303"].iter().all(|it| has_cell(format, &finished, it)), "{finished}");
        // A page always ends with the finished table.
        let early = written(format, 6);
        assert_eq!(has_cell(format, &early, "202"), format == Format::Html, "{early}");
    }
}

#[test]
fn the_page_and_the_slides_tell_each_step() {
    for format in [Format::Html, Format::Beamer] {
        let text = written(format, paths().last_step());
        for words in ["paths to 1,2", "1 + 2 = 3", "101 * 2 = 202", "The paths weigh 303."] {
            assert!(text.contains(words), "no {words:?} in {text}");
        }
    }
}

/// The finished table.
pub fn finished(walk: &Walkthrough, format: Format) -> String {
    exported(Page::new(walk.clone().into(), Locale::default()), format)
}
