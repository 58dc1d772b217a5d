//! A picture of a problem's input, with one solution lit. It says what is drawn, and not where.

use super::CellId;
use crate::explain::{ColourRole, Line, TextStyle};

/// Which solution a scene lights.
#[derive(Clone, Copy)]
pub enum Spotlight {
    Nothing,
    /// By its place among a cell's candidates.
    Candidate {
        cell: CellId,
        place: usize,
    },
    /// The candidate that the traceback takes from a cell.
    Traced(CellId),
    Result,
}

#[derive(Clone)]
pub struct Scene {
    /// The candidate that is lit, and the same with its solution. Either may be empty.
    pub label: String,
    pub title: String,
    pub colour: ColourRole,
    pub figure: SceneFigure,
}

#[derive(Clone)]
pub enum SceneFigure {
    Graph(Network),
    /// Symbols in a row, with an arc over each pair.
    Brackets(Network),
    Items(Items),
    Intervals(Vec<Interval>),
    Tree {
        /// `None` while nothing is lit.
        root: Option<Branch>,
        /// Those of the final solution. They are kept free, so that nothing jumps.
        levels: usize,
    },
}

#[derive(Clone, Default)]
pub struct Label {
    pub text: String,
    pub is_lit: bool,
}

#[derive(Clone)]
pub struct Network {
    pub vertices: Vec<Label>,
    pub edges: Vec<Edge>,
}

#[derive(Clone)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: Label,
}

#[derive(Clone)]
pub struct Items {
    /// What the sizes are called, and the values if there are any.
    pub captions: [String; 2],
    pub items: Vec<Item>,
}

#[derive(Clone)]
pub struct Item {
    pub name: String,
    pub size: Measure,
    pub value: String,
    /// How often the lit solution takes it.
    pub count: usize,
}

#[derive(Clone)]
pub struct Interval {
    pub label: Label,
    pub start: Measure,
    pub end: Measure,
}

/// A number that is both written and drawn to scale.
#[derive(Clone)]
pub struct Measure {
    pub text: String,
    pub length: f64,
}

#[derive(Clone, Default)]
pub struct Branch {
    /// Empty where a child is missing, or where two parts are only joined.
    pub text: String,
    pub children: Vec<Branch>,
}

impl Scene {
    pub fn title(&self) -> Line {
        Line::of(&self.title, self.colour)
    }

    pub fn style(&self, is_lit: bool) -> TextStyle {
        if is_lit { self.colour.bold() } else { ColourRole::Muted.into() }
    }
}

impl Item {
    /// So that colour is not the only sign of it.
    pub fn tick(&self) -> String {
        match self.count {
            0 => String::new(),
            1 => "✓".into(),
            count => format!("×{count}"),
        }
    }
}

impl Interval {
    /// Where a time lies between the first start and the last end, from 0 to 1.
    pub fn share(all: &[Self], time: &Measure) -> f64 {
        let first = all.iter().map(|it| it.start.length).fold(f64::INFINITY, f64::min);
        let last = all.iter().map(|it| it.end.length).fold(first, f64::max);
        ((time.length - first) / (last - first).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
    }
}

impl Branch {
    pub fn levels(&self) -> usize {
        1 + self.children.iter().map(Self::levels).max().unwrap_or(0)
    }
}

/// For each span, the first lane in which it overlaps no span before it. Spans may touch.
pub fn lanes<T: PartialOrd + Copy>(spans: &[std::ops::Range<T>]) -> Vec<usize> {
    let mut lanes: Vec<usize> = Vec::new();
    for span in spans {
        let overlaps =
            |other: &std::ops::Range<T>| other.start < span.end && span.start < other.end;
        let is_free = |lane: &usize| {
            spans.iter().zip(&lanes).all(|(other, own)| own != lane || !overlaps(other))
        };
        lanes.push((0..=lanes.len()).find(is_free).unwrap_or(0));
    }
    lanes
}
