//! Shapes as a TikZ picture.

use std::collections::BTreeSet;

use super::latex_text::escaped;
use crate::figure::vector::{
    Drawing, Point, Rgb, Setting, Shape, TEXT_SIZE, arrow_head, is_bold, stroke,
};

/// The TikZ commands of a document, and the colours that they use.
#[derive(Default)]
pub struct TikzWriter {
    colours: BTreeSet<u32>,
}

/// Which edge of a picture stands on the line of text.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    /// So that two of unequal height begin level.
    Top,
    Bottom,
}

/// TikZ has cubic curves only. Their control points lie two thirds of the way to `via`.
fn curve(from: Point, via: Point, to: Point) -> String {
    let control = |end: Point| Point { x: (end.x + 2 * via.x) / 3, y: (end.y + 2 * via.y) / 3 };
    format!("..controls({})and({})..", control(from), control(to))
}

impl TikzWriter {
    fn colour(&mut self, colour: Rgb) -> String {
        self.colours.insert(colour.0);
        format!("dp{colour}")
    }

    pub fn command(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Frame { corner, size, colour, tinted } => {
                let fill = if *tinted { self.colour(colour.tint()) } else { "none".into() };
                let colour = self.colour(*colour);
                let pen = format!("draw={colour},fill={fill},rounded corners=2pt");
                format!(r"\draw[{pen}] ({corner}) rectangle +({size});")
            }
            Shape::Arrow { from, via, to, colour, heavy } => {
                let joint = via.map_or("--".into(), |via| curve(*from, via, *to));
                let head = arrow_head(via.unwrap_or(*from), *to, *heavy);
                let head = head.map(|[x, y]| format!("({x},{y})")).join("--");
                let (colour, width) = (self.colour(*colour), stroke(*heavy) / 2.0);
                let shaft = format!(r"\draw[{colour},line width={width}pt] ({from}){joint}({to});");
                format!(r"{shaft} \fill[{colour}] {head};")
            }
            Shape::Stroke { from, to, colour, width } => {
                let colour = self.colour(*colour);
                format!(r"\draw[{colour},line width={width}pt] ({from})--({to});")
            }
            Shape::Text { at, line, centred } => {
                let pieces = line.0.iter().map(|piece| {
                    // The empty group keeps a leading space.
                    let weight = if is_bold(piece.style.emphasis) { r"\bfseries{}" } else { "{}" };
                    let colour = self.colour(Rgb::of(piece.style.colour));
                    format!(r"\textcolor{{{colour}}}{{{weight}{}}}", escaped(&piece.text))
                });
                let text = String::from_iter(pieces);
                let side = if *centred { "" } else { " west" };
                format!(r"\node[anchor=base{side}] at ({at}) {{{text}}};")
            }
        }
    }

    /// `scale` is in per cent.
    pub fn picture(
        &self,
        size: Point,
        scale: i32,
        anchor: Anchor,
        commands: Vec<String>,
    ) -> String {
        let scale = f64::from(scale) / 100.0;
        let baseline = if anchor == Anchor::Top { "baseline=0pt," } else { "" };
        let define = |&rgb: &u32| format!("\\definecolor{{dp{0}}}{{HTML}}{{{0}}}\n", Rgb(rgb));
        format!(
            "\\begin{{tikzpicture}}[x=1pt,y=-1pt,scale={scale},transform shape,inner sep=0pt,\
{baseline}\
            font=\\fontsize{{{TEXT_SIZE}}}{{14}}\\selectfont]\n{}\\useasboundingbox (0,0) rectangle ({size});\n{}\
            \\end{{tikzpicture}}\n",
            String::from_iter(self.colours.iter().map(define)),
            String::from_iter(commands.into_iter().map(|command| command + "\n")),
        )
    }
}

pub fn scaled(shapes: &[Shape], size: Point, scale: i32, anchor: Anchor) -> String {
    let mut pen = TikzWriter::default();
    let commands = shapes.iter().map(|shape| pen.command(shape)).collect();
    pen.picture(size, scale, anchor, commands)
}

/// Shrunk to fit a room on paper.
pub fn still(Drawing { size, shapes, .. }: Drawing, room: Point) -> String {
    let anchor = if room.x == Setting::HalfPage.room().x { Anchor::Top } else { Anchor::Bottom };
    scaled(&shapes, size, Drawing::scale_to_fit(size, room), anchor)
}
