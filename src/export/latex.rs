//! TikZ pictures, in an article or as the overlays of Beamer slides.

use std::collections::{BTreeSet, HashMap};
use std::io::Write;
use std::ops::RangeInclusive;

use super::format::MAX_OVERLAYS;
use super::latex_text::escaped;
use super::{Error, Format, Overlay, Style};
use crate::engine::Direction;
use crate::explain::say;
use crate::figure::Figure;
use crate::figure::vector::{
    Drawing, Point, Rgb, Setting, Shape, TEXT_SIZE, arrow_head, is_bold, stroke,
};
use crate::stepping::Steppable;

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
\setsansfont{DejaVu Sans}
";

/// The TikZ commands of a document, and the colours that they use.
#[derive(Default)]
struct Pen {
    colours: BTreeSet<u32>,
}

impl Pen {
    fn colour(&mut self, colour: Rgb) -> String {
        self.colours.insert(colour.0);
        format!("dp{colour}")
    }

    fn command(&mut self, shape: &Shape) -> String {
        let pair = |point: &Point| format!("({},{})", point.x, point.y);
        match shape {
            Shape::Frame { corner, size, colour, tinted } => {
                let fill = if *tinted { self.colour(colour.tint()) } else { "none".into() };
                format!(
                    r"\draw[draw={},fill={fill},rounded corners=2pt] {} rectangle +{};",
                    self.colour(*colour),
                    pair(corner),
                    pair(size)
                )
            }
            Shape::Arrow { from, to, colour, heavy } => {
                let head =
                    arrow_head(*from, *to, *heavy).map(|[x, y]| format!("({x},{y})")).join("--");
                let (colour, width) = (self.colour(*colour), stroke(*heavy) / 2.0);
                format!(
                    r"\draw[{colour},line width={width}pt] {}--{}; \fill[{colour}] {head};",
                    pair(from),
                    pair(to)
                )
            }
            Shape::Stroke { from, to, colour, width } => {
                let colour = self.colour(*colour);
                format!(r"\draw[{colour},line width={width}pt] {}--{};", pair(from), pair(to))
            }
            Shape::Text { at, line, centred } => {
                let pieces = line.0.iter().map(|piece| {
                    // The empty group keeps a leading space.
                    let weight = if is_bold(piece.style.emphasis) { r"\bfseries{}" } else { "{}" };
                    format!(
                        r"\textcolor{{{}}}{{{weight}{}}}",
                        self.colour(Rgb::of(piece.style.colour)),
                        escaped(&piece.text)
                    )
                });
                let text = String::from_iter(pieces);
                format!(
                    r"\node[anchor=base{}] at {} {{{text}}};",
                    if *centred { "" } else { " west" },
                    pair(at)
                )
            }
        }
    }

    fn picture(&self, size: Point, room: Point, commands: impl Iterator<Item = String>) -> String {
        let scale = f64::from(Drawing::scale_to_fit(size, room)) / 100.0;
        // Hung from the top, so that two of unequal height begin level.
        let baseline = if room.x == Setting::HalfPage.room().x { "baseline=0pt," } else { "" };
        let define = |&rgb: &u32| format!("\\definecolor{{dp{0}}}{{HTML}}{{{0}}}\n", Rgb(rgb));
        format!(
            "\\begin{{tikzpicture}}[x=1pt,y=-1pt,scale={scale},transform shape,inner sep=0pt,\
{baseline}\
            font=\\fontsize{{{TEXT_SIZE}}}{{14}}\\selectfont]\n{}\\useasboundingbox (0,0) rectangle ({},{});\n{}\
            \\end{{tikzpicture}}\n",
            String::from_iter(self.colours.iter().map(define)),
            size.x,
            size.y,
            String::from_iter(commands.map(|command| command + "\n")),
        )
    }
}

fn still(Drawing { size, shapes, .. }: Drawing, room: Point) -> String {
    let mut pen = Pen::default();
    let commands: Vec<String> = shapes.iter().map(|shape| pen.command(shape)).collect();
    pen.picture(size, room, commands.into_iter())
}

fn overlay_steps(figure: &Figure, overlay: Overlay) -> Vec<usize> {
    let (walk, last) = (figure.moment.walk, figure.moment.step);
    let next = |&step: &usize| match overlay {
        _ if step >= last => None,
        Overlay::Step => Some(step + 1),
        Overlay::Row => Some(walk.at(step).row_step(Direction::Next).min(last)),
    };
    std::iter::successors(Some(if figure.blanks.is_some() { last } else { 0 }), next).collect()
}

/// Each shape is written once, with the overlays on which it is seen.
fn slide(figure: &Figure, overlay: Overlay) -> Result<String, Error> {
    let steps = overlay_steps(figure, overlay);
    if steps.len() > MAX_OVERLAYS {
        return Err(Error::TooManyOverlays(steps.len()));
    }
    let (mut pen, mut size) = (Pen::default(), Point { x: 0, y: 0 });
    let subject: &dyn Steppable = figure.moment.walk;
    let mut seen: HashMap<String, Vec<RangeInclusive<usize>>> = HashMap::new();
    for (number, step) in (1..).zip(steps) {
        let mut then = Figure::new(figure.narrator, step);
        then.count = figure.count.clone();
        then.alignment_count = figure.alignment_count.clone();
        then.blanks = figure.blanks;
        then.notes = subject
            .texts_at(step)
            .into_iter()
            .map(|text| figure.narrator.words.title(text))
            .collect();
        let drawing = Drawing::of(&then, Setting::Slide);
        size = Point { x: size.x.max(drawing.size.x), y: size.y.max(drawing.size.y) };
        for shape in &drawing.shapes {
            let spans = seen.entry(pen.command(shape)).or_default();
            match spans.last_mut() {
                Some(span) if span.end() + 1 >= number => *span = *span.start()..=number,
                _ => spans.push(number..=number),
            }
        }
    }
    // Sorted, every \draw comes before every \node, so text lies on top.
    let mut commands = Vec::from_iter(seen);
    commands.sort_by(|(a, _), (b, _)| a.cmp(b));
    let commands = commands.into_iter().map(|(command, spans)| {
        let spans =
            Vec::from_iter(spans.iter().map(|span| format!("{}-{}", span.start(), span.end())));
        format!(r"\only<{}>{{{command}}}", spans.join(","))
    });
    let picture = pen.picture(size, Setting::Slide.room(), commands);
    Ok(format!(
        "\\begin{{frame}}\n\\frametitle{{{}}}\n\\centering\n{picture}\\end{{frame}}\n",
        escaped(&figure.handout.map_or(figure.heading(), |it| format!(
            "{}: {}",
            it.student.label(),
            figure.heading()
        )))
    ))
}

/// Gives advice if pdflatex cannot set the text.
pub fn write(
    title: Option<&str>,
    figures: &[Figure],
    style: Style,
    out: &mut dyn Write,
) -> Result<Option<String>, Error> {
    let slides = style.format == Format::Beamer;
    let title = title.filter(|_| !slides && !style.fragment);
    let mut body = title
        .map(|title| format!("{{\\Large\\bfseries {}\\par}}\n\n", escaped(title)))
        .unwrap_or_default();
    let setting = if slides { Setting::Slide } else { Setting::on_paper(figures) };
    let words = figures.first().map(|figure| figure.narrator.words).unwrap_or_default();
    for (place, own) in Figure::by_handout(figures).enumerate() {
        if let Some(handout) = own[0].handout.filter(|_| !slides) {
            body += if place > 0 { "\\newpage\n" } else { "" };
            body += &(still(Drawing::of_header(handout, words), Setting::Page.room()) + "\n");
        }
        let part = |figure| match slides {
            true => slide(figure, style.overlay),
            false => Ok(still(Drawing::of(figure, setting), setting.room_among(own))),
        };
        for row in own.chunks(setting.abreast()) {
            body +=
                &(row.iter().map(part).collect::<Result<Vec<_>, _>>()?.join("\\hfill\n") + "\n");
        }
    }
    let advice =
        body.chars().find(|c| !c.is_ascii()).map(|symbol| say!(words, NeedsUnicodeEngine, symbol));
    advice.iter().try_for_each(|advice| writeln!(out, "% {advice}"))?;
    if style.fragment {
        write!(out, "{body}")?;
    } else {
        let (class, fonts) = (
            if slides { BEAMER } else { ARTICLE },
            if advice.is_some() { OTHER_SCRIPTS } else { "" },
        );
        writeln!(out, "{class}{fonts}\\begin{{document}}\n{body}\\end{{document}}")?;
    }
    Ok(advice)
}
