//! SVG, on a white ground. Several figures stand one under another, and many in columns.

use std::io::Write;

use super::document_text::escaped;
use super::{Error, Result, Style};
use crate::figure::Figure;
use crate::figure::vector::{
    Drawing, Point, Rgb, Setting, Shape, TEXT_SIZE, arrow_head, is_bold, stroke,
};

const MARGIN: i32 = 12;
/// Past this height, figures go on in a further column.
const USUAL_HEIGHT: i32 = 4000;
/// Viewers refuse a picture of more than 32,767 pixels a side, and a point is 4/3 of one.
const LONGEST_SIDE: i32 = 24_000;
/// Of a bold capital in DejaVu Sans, the widest of the fonts that are asked for.
const WIDE_CHARACTER: i32 = 9;
pub const FONTS: &str = "Helvetica, Arial, 'DejaVu Sans', sans-serif";

pub fn element(shape: &Shape) -> String {
    match shape {
        Shape::Frame { corner, size, colour, tinted } => {
            let fill = if *tinted { format!("#{}", colour.tint()) } else { "none".into() };
            let (Point { x, y }, Point { x: width, y: height }) = (corner, size);
            let place = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#);
            format!(r##"<rect {place} rx="4" fill="{fill}" stroke="#{colour}"/>"##)
        }
        Shape::Arrow { from, via, to, colour, heavy } => {
            let shaft = match via {
                None => format!(r#"d="M{from}L{to}""#),
                Some(via) => format!(r#"d="M{from}Q{via} {to}" fill="none""#),
            };
            let corners =
                arrow_head(via.unwrap_or(*from), *to, *heavy).map(|[x, y]| format!("{x},{y}"));
            let head = format!(r##"<polygon points="{}" fill="#{colour}"/>"##, corners.join(" "));
            let width = stroke(*heavy);
            format!(r##"<path {shaft} stroke="#{colour}" stroke-width="{width}"/>{head}"##)
        }
        Shape::Stroke { from, to, colour, width } => {
            format!(r##"<path d="M{from}L{to}" stroke="#{colour}" stroke-width="{width}"/>"##)
        }
        Shape::Text { at, line, centred } => {
            let spans = line.0.iter().map(|piece| {
                let weight =
                    if is_bold(piece.style.emphasis) { r#" font-weight="bold""# } else { "" };
                let (colour, text) = (Rgb::of(piece.style.colour), escaped(&piece.text));
                format!(r##"<tspan fill="#{colour}"{weight}>{text}</tspan>"##)
            });
            let anchor = if *centred { r#" text-anchor="middle""# } else { "" };
            let has_spaces = line.0.iter().any(|piece| piece.text.contains(' '));
            let spaces = if has_spaces { r#" xml:space="preserve""# } else { "" };
            let (Point { x, y }, spans) = (at, String::from_iter(spans));
            format!(r#"<text x="{x}" y="{y}"{anchor}{spaces}>{spans}</text>"#)
        }
    }
}

/// A drawing's width, or more if a bold line in a wide font would be cut off.
pub fn width(drawing: &Drawing) -> i32 {
    let end = |shape: &Shape| match shape {
        Shape::Text { at, line, centred: false } if is_bold(line.0[0].style.emphasis) => {
            at.x + line.width() as i32 * WIDE_CHARACTER * 11 / 12
        }
        _ => 0,
    };
    drawing.shapes.iter().map(end).fold(drawing.size.x, i32::max)
}

/// The top left corner of each drawing, and the size of them all. A group stays in one column.
fn arranged(groups: &[Vec<Drawing>]) -> (Vec<Point>, Point) {
    let height = |drawing: &Drawing| drawing.size.y + 2 * MARGIN;
    let pitch = groups.iter().flatten().map(width).max().unwrap_or(0) + 2 * MARGIN;
    let area: i64 = groups.iter().flatten().map(|it| i64::from(height(it) * pitch)).sum();
    let column_height = USUAL_HEIGHT.max(area.isqrt() as i32);
    let mut corners = Vec::new();
    let mut next = Point::ORIGIN;
    let mut lowest = 0;
    for group in groups {
        if next.y > 0 && next.y + group.iter().map(height).sum::<i32>() > column_height {
            next = Point { x: next.x + pitch, y: 0 };
        }
        for drawing in group {
            corners.push(next);
            next.y += height(drawing);
        }
        lowest = lowest.max(next.y);
    }
    (corners, Point { x: next.x + pitch, y: lowest })
}

pub fn write(figures: &[Figure], style: Style, out: &mut dyn Write) -> Result {
    let mut groups = Vec::new();
    for own in Figure::by_handout(figures) {
        let mut header = own[0].handout.map(|it| Drawing::of_header(it, own[0].grid.locale));
        // A header stays with the first exercise under it.
        for figure in own {
            let drawing = Drawing::of(figure, Setting::Page);
            groups.push(Vec::from_iter(header.take().into_iter().chain([drawing])));
        }
    }
    let (corners, Point { x: width, y: height }) = arranged(&groups);
    if figures.len() > 1 && width.max(height) > LONGEST_SIDE {
        return Err(Error::TooManyFigures(figures.len()));
    }
    if !style.fragment {
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    }
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="{TEXT_SIZE}">"#
    )?;
    writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
    for (drawing, corner) in groups.iter().flatten().zip(corners) {
        let shift = corner + Point { x: MARGIN, y: MARGIN / 2 };
        writeln!(out, r#"<g transform="translate({shift})">"#)?;
        writeln!(out, "<title>{}</title>", escaped(&drawing.description))?;
        drawing.shapes.iter().try_for_each(|shape| writeln!(out, "{}", element(shape)))?;
        writeln!(out, "</g>")?;
    }
    Ok(writeln!(out, "</svg>")?)
}
