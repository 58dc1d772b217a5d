//! Typst, with no packages. Users' text is always a string, never markup.

use std::io::{self, Write};

use super::document_text::sentence_in_order;
use super::{Document, Result, Style};
use crate::figure::Figure;
use crate::figure::vector::{
    Drawing, Point, Rgb, Setting, Shape, TEXT_SIZE, arrow_head, is_bold, stroke,
};

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn rgb(colour: Rgb) -> String {
    format!("rgb(\"#{colour}\")")
}

fn placed(shape: &Shape) -> String {
    let pair = |point: &Point| format!("({}pt, {}pt)", point.x, point.y);
    match shape {
        Shape::Frame { corner, size, colour, tinted } => {
            let fill = if *tinted { rgb(colour.tint()) } else { "none".into() };
            let (Point { x, y }, stroke) = (corner, rgb(*colour));
            let size = format!("width: {}pt, height: {}pt", size.x, size.y);
            let rect = format!("rect({size}, radius: 4pt, fill: {fill}, stroke: {stroke})");
            format!("place(dx: {x}pt, dy: {y}pt, {rect})")
        }
        Shape::Arrow { from, via, to, colour, heavy } => {
            let head = arrow_head(via.unwrap_or(*from), *to, *heavy);
            let head = head.map(|[x, y]| format!("({x}pt, {y}pt)")).join(", ");
            let (from, to, colour) = (pair(from), pair(to), rgb(*colour));
            let pen = format!("stroke: {}pt + {colour}", stroke(*heavy));
            let shaft = match via.as_ref().map(pair) {
                None => format!("line(start: {from}, end: {to}, {pen})"),
                Some(via) => format!("curve(curve.move({from}), curve.quad({via}, {to}), {pen})"),
            };
            format!("place({shaft}); place(polygon(fill: {colour}, {head}))")
        }
        Shape::Stroke { from, to, colour, width } => {
            let (from, to, colour) = (pair(from), pair(to), rgb(*colour));
            format!("place(line(start: {from}, end: {to}, stroke: {width}pt + {colour}))")
        }
        Shape::Text { at, line, centred } => {
            let pieces = line.0.iter().map(|piece| {
                let weight = if is_bold(piece.style.emphasis) { "weight: \"bold\", " } else { "" };
                let text = string(&sentence_in_order(&piece.text));
                format!("text(fill: {}, {weight}{text})", rgb(Rgb::of(piece.style.colour)))
            });
            let body = Vec::from_iter(pieces).join(" + ");
            let (x, side) = if *centred { (at.x - 1000, "center") } else { (at.x, "left") };
            format!("place(dx: {x}pt, dy: {}pt, box(width: 2000pt, align({side}, {body})))", at.y)
        }
    }
}

fn block(drawing: Drawing, room: Point, out: &mut dyn Write) -> io::Result<()> {
    let Drawing { size, shapes, .. } = drawing;
    let scale = Drawing::scale_to_fit(size, room);
    let Point { x, y } = size;
    writeln!(
        out,
        "block(breakable: false, scale({scale}%, reflow: true, block(width: {x}pt, height: {y}pt, {{"
    )?;
    writeln!(out, "  set text(size: {TEXT_SIZE}pt, top-edge: \"baseline\")")?;
    shapes.iter().try_for_each(|shape| writeln!(out, "  {}", placed(shape)))?;
    write!(out, "}})))")
}

pub fn write(document: &Document, figures: &[Figure], style: Style, out: &mut dyn Write) -> Result {
    if !style.fragment {
        writeln!(out, "#set page(paper: \"a4\", margin: 2cm)")?;
        document
            .shown_title()
            .iter()
            .try_for_each(|title| writeln!(out, "#heading({})", string(title)))?;
    }
    let setting = Setting::on_paper(figures);
    for (place, own) in Figure::by_handout(figures).enumerate() {
        if let Some(handout) = own[0].handout {
            write!(out, "{}#", if place > 0 { "#pagebreak()\n" } else { "" })?;
            block(Drawing::of_header(handout, own[0].grid.locale), Setting::Page.room(), out)?;
            writeln!(out)?;
        }
        writeln!(out, "#grid(columns: (1fr,) * {}, row-gutter: 2em,", setting.abreast())?;
        for figure in own {
            block(Drawing::of(figure, setting), setting.room_among(own), out)?;
            writeln!(out, ",")?;
        }
        writeln!(out, ")")?;
    }
    Ok(())
}
