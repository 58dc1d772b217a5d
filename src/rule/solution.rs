//! A solution as text: what the answer `gives`, or else the winners' labels.

use std::ops::Range;

use super::evaluation::{Way, Working};
use super::limits::MAX_SOLUTION_BYTES;
use super::syntax::tree::{Form, Part};
use super::texts::{self, UNKNOWN};
use super::{Filled, Target, Trace};

/// The most pieces that are worked out. Past them, the text is cut short.
const MOST_PIECES: usize = 20_000_000;

enum Piece {
    Words(String),
    /// What the cell at this place gives.
    Of(usize),
    /// Stands between two parts, if both have any text.
    Separator,
}

/// What is being written, and waits for a cell that it names. There may be millions of these,
/// so its pieces are not kept, but worked out again.
struct Open {
    target: Target,
    pieces_done: usize,
    /// Its first byte.
    start: usize,
}

struct Writer<'a> {
    filled: &'a Filled,
    trace: &'a Trace,
    language: &'a str,
}

impl<'a> Writer<'a> {
    /// A cell can only stand for what it gives if it was filled earlier. Otherwise it is its value.
    fn is_earlier(&self, place: usize, target: Target) -> bool {
        let step = |place| self.filled.order.step_of(place);
        step(place).is_some() && !matches!(target, Target::Cell(own) if step(place) >= step(own))
    }

    fn of_sources(way: Option<&Way>) -> Vec<Piece> {
        let sources = way.into_iter().flat_map(|way| &way.sources);
        sources.flat_map(|&place| [Piece::Separator, Piece::Of(place)]).skip(1).collect()
    }

    fn given(&self, target: Target, working: &Working<'a>, way: Option<&Way<'a>>) -> Vec<Piece> {
        let Some(text) = working.gives(way) else { return Self::of_sources(way) };
        let mut viewer = self.filled.viewer(way.map_or(&working.locals, |way| &way.locals), None);
        let piece = |part: &'a Part| {
            let mut expression = match part {
                Part::Words(words) => return Piece::Words(words.clone()),
                Part::Filled(expression) => expression,
            };
            while let Form::If(all) = &expression.form
                && let Ok(branch) = viewer.branch(all)
            {
                expression = branch;
            }
            if let Form::Cell { table, indices, .. } = &expression.form
                && let Ok(place) = viewer.place(*table, indices, expression.span)
                && self.is_earlier(place, target)
            {
                return Piece::Of(place);
            }
            Piece::Words(
                viewer.datum(expression).map_or(UNKNOWN.into(), |it| texts::plain(&it, usize::MAX)),
            )
        };
        text.in_language(self.language).parts.iter().map(piece).collect()
    }

    fn labelled(&self, working: &Working<'a>, way: Option<&Way<'a>>) -> Vec<Piece> {
        let mut pieces = Self::of_sources(way);
        if let Some((way, label)) = way.and_then(|way| Some((way, working.label(way)?))) {
            let label =
                texts::message(&mut self.filled.viewer(&way.locals, None), label, self.language);
            pieces.extend([Piece::Separator, Piece::Words(label)]);
        }
        pieces
    }

    fn pieces(&self, target: Target) -> Vec<Piece> {
        let Some(working) = self.filled.working(target) else { return Vec::new() };
        let way = self.trace.way(target, &working);
        match self.filled.rule().has_gives {
            true => self.given(target, &working, way),
            false => self.labelled(&working, way),
        }
    }
}

pub fn solution(filled: &Filled, trace: &Trace, language: &str) -> String {
    let writer = Writer { filled, trace, language };
    let separator = if filled.rule().has_gives { " " } else { ", " };
    let mut text = String::new();
    // For each place, the bytes that it has given.
    let mut written: Vec<Option<Range<u32>>> = vec![None; filled.area()];
    let mut open = vec![Open { target: Target::Answer, pieces_done: 0, start: 0 }];
    let mut piece_count = 0;
    'open: while let Some(Open { target, pieces_done, start }) = open.pop() {
        let pieces = writer.pieces(target);
        piece_count += pieces.len();
        for (number, piece) in pieces.into_iter().enumerate().skip(pieces_done) {
            if text.len() > MAX_SOLUTION_BYTES || piece_count > MOST_PIECES {
                return text.trim_start().to_owned() + "...";
            }
            match piece {
                Piece::Words(words) => text += &words,
                Piece::Separator if text.is_empty() || text.ends_with(separator) => {}
                Piece::Separator => text += separator,
                Piece::Of(place) if let Some(bytes) = &written[place] => {
                    text.extend_from_within(bytes.start as usize..bytes.end as usize);
                }
                Piece::Of(place) => {
                    open.push(Open { target, pieces_done: number + 1, start });
                    open.push(Open {
                        target: Target::Cell(place),
                        pieces_done: 0,
                        start: text.len(),
                    });
                    continue 'open;
                }
            }
        }
        if let Target::Cell(place) = target {
            written[place] = Some(start as u32..text.len() as u32);
        }
    }
    text.strip_suffix(separator).unwrap_or(&text).trim().into()
}
