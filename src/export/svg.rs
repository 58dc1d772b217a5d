//! SVG, on a white ground. Several figures stand one under another.

use std::io::{self, Write};

use super::Style;
use crate::figure::Figure;
use crate::figure::vector::{Drawing, Rgb, Setting, Shape, TEXT_SIZE, arrow_head, is_bold, stroke};

const MARGIN: i32 = 12;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Frame { corner, size, colour, tinted } => {
            let fill = if *tinted { format!("#{}", colour.tint()) } else { "none".into() };
            let place = format!(
                r#"x="{}" y="{}" width="{}" height="{}""#,
                corner.x, corner.y, size.x, size.y
            );
            format!(r##"<rect {place} rx="4" fill="{fill}" stroke="#{colour}"/>"##)
        }
        Shape::Arrow { from, to, colour, heavy } => {
            let head = arrow_head(*from, *to, *heavy).map(|[x, y]| format!("{x},{y}")).join(" ");
            let shaft = format!("M{},{}L{},{}", from.x, from.y, to.x, to.y);
            let width = stroke(*heavy);
            format!(
                r##"<path d="{shaft}" stroke="#{colour}" stroke-width="{width}"/><polygon points="{head}" fill="#{colour}"/>"##
            )
        }
        Shape::Stroke { from, to, colour, width } => {
            let line = format!("M{},{}L{},{}", from.x, from.y, to.x, to.y);
            format!(r##"<path d="{line}" stroke="#{colour}" stroke-width="{width}"/>"##)
        }
        Shape::Text { at, line, centred } => {
            let spans = line.0.iter().map(|piece| {
                let weight =
                    if is_bold(piece.style.emphasis) { r#" font-weight="bold""# } else { "" };
                format!(
                    r##"<tspan fill="#{}"{weight}>{}</tspan>"##,
                    Rgb::of(piece.style.colour),
                    escaped(&piece.text)
                )
            });
            let anchor =
                if *centred { r#" text-anchor="middle""# } else { r#" xml:space="preserve""# };
            format!(
                r#"<text x="{}" y="{}"{anchor}>{}</text>"#,
                at.x,
                at.y,
                String::from_iter(spans)
            )
        }
    }
}

pub fn write(figures: &[Figure], style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut drawings = Vec::new();
    for own in Figure::by_handout(figures) {
        drawings.extend(own[0].handout.map(|it| Drawing::of_header(it, own[0].narrator.words)));
        drawings.extend(own.iter().map(|figure| Drawing::of(figure, Setting::Page)));
    }
    let width = drawings.iter().map(|drawing| drawing.size.x).max().unwrap_or(0) + 2 * MARGIN;
    let height: i32 = drawings.iter().map(|drawing| drawing.size.y + 2 * MARGIN).sum();
    if !style.fragment {
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    }
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" font-size="{TEXT_SIZE}">"#
    )?;
    writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
    let mut top = 0;
    for drawing in drawings {
        writeln!(out, r#"<g transform="translate({MARGIN},{})">"#, top + MARGIN / 2)?;
        writeln!(out, "<title>{}</title>", escaped(&drawing.description))?;
        drawing.shapes.iter().try_for_each(|shape| writeln!(out, "{}", element(shape)))?;
        writeln!(out, "</g>")?;
        top += drawing.size.y + 2 * MARGIN;
    }
    writeln!(out, "</svg>")
}
