//! Where the vertices, edges and labels of a graph stand, when its vertices form a ring.

use std::f64::consts::{PI, TAU};

use super::Point;
use super::drawing::CHARACTER;
use crate::explain::width;
use crate::step::scene::{Edge, Network};

pub const HALF_VERTEX_HEIGHT: i32 = 10;
/// The ring's half height is the first, and the second more for each vertex. It is wider than high.
const RADIUS: [f64; 2] = [22.0, 8.5];
const WIDTH_FACTOR: f64 = 1.6;
/// Round the ring, for the labels of its outer edges and for loops.
const MARGIN: i32 = 16;
/// Between a vertex and the end of an edge.
const CLEARANCE: f64 = 4.0;
/// How far two opposite edges bend apart, and how far a label stands from its edge.
const BEND: f64 = 14.0;
const LABEL_DISTANCE: f64 = 7.0;
/// How far along its edge a label may stand, the best first.
const LABEL_PLACES: [f64; 7] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/// A label that is so far from all else is clearly its own edge's.
const ENOUGH_ROOM: f64 = 20.0;
const CURVE_SAMPLES: u8 = 24;
const LOOP_HEIGHT: i32 = 26;

/// A quadratic Bézier curve.
#[derive(Clone, Copy)]
pub struct Curve {
    pub from: Point,
    pub via: Point,
    pub to: Point,
}

pub struct Ring {
    pub centres: Vec<Point>,
    pub half_vertex_width: i32,
    /// One for each edge, and the middle of its label.
    pub curves: Vec<Curve>,
    pub labels: Vec<Point>,
    pub size: Point,
}

fn point(x: f64, y: f64) -> Point {
    Point { x: x.round() as i32, y: y.round() as i32 }
}

fn distance(a: Point, b: Point) -> f64 {
    f64::from(a.x - b.x).hypot(f64::from(a.y - b.y))
}

/// A step of length 1 from one point toward another.
fn direction(from: Point, to: Point) -> [f64; 2] {
    [to.x - from.x, to.y - from.y].map(|part| f64::from(part) / distance(from, to).max(1.0))
}

impl Curve {
    pub fn is_straight(self) -> bool {
        self.via == self.from.midpoint(self.to)
    }

    /// Where a straight edge stops before its label, and where it goes on.
    pub fn gap_round(self, label: Point, text: &str) -> [Point; 2] {
        let [x, y] = direction(self.from, self.to);
        let half_width = f64::from(width(text) as i32 * CHARACTER / 2) + CLEARANCE / 2.0;
        let half_gap = (half_width / x.abs()).min(LABEL_DISTANCE / y.abs());
        [-half_gap, half_gap].map(|length| label + point(x * length, y * length))
    }

    fn at(self, share: f64) -> Point {
        let weights = [(1.0 - share).powi(2), 2.0 * share * (1.0 - share), share.powi(2)];
        let mixed = |parts: [i32; 3]| {
            parts.into_iter().zip(weights).map(|(part, weight)| f64::from(part) * weight).sum()
        };
        let points = [self.from, self.via, self.to];
        point(mixed(points.map(|it| it.x)), mixed(points.map(|it| it.y)))
    }

    fn samples(self) -> impl Iterator<Item = Point> {
        (0..=CURVE_SAMPLES).map(move |step| self.at(f64::from(step) / f64::from(CURVE_SAMPLES)))
    }
}

impl Ring {
    pub fn new(network: &Network) -> Self {
        let count = network.vertices.len() as f64;
        let widest = network.vertices.iter().map(|it| width(&it.text)).max().unwrap_or(1) as i32;
        let half_vertex_width = (widest * CHARACTER / 2 + CHARACTER / 2).max(HALF_VERTEX_HEIGHT);
        let down = RADIUS[0] + RADIUS[1] * count;
        let across = down * WIDTH_FACTOR + f64::from(half_vertex_width - HALF_VERTEX_HEIGHT);
        // The first vertex stands on the left, and the others follow clockwise.
        let angles = (0..network.vertices.len()).map(|place| PI + TAU * place as f64 / count);
        let offsets =
            Vec::from_iter(angles.map(|angle| point(across * angle.cos(), down * angle.sin())));
        let reach = |part: fn(&Point) -> i32| offsets.iter().map(part).max().unwrap_or(0);
        let margin = Point { x: half_vertex_width + MARGIN / 2, y: HALF_VERTEX_HEIGHT + MARGIN };
        let middle = Point { x: reach(|it| -it.x), y: reach(|it| -it.y) } + margin;
        let size = middle + Point { x: reach(|it| it.x), y: reach(|it| it.y) } + margin;
        let centres = offsets.iter().map(|&offset| middle + offset).collect();
        let mut ring =
            Self { centres, half_vertex_width, curves: Vec::new(), labels: Vec::new(), size };
        ring.curves = network.edges.iter().map(|edge| ring.curve(edge, network, middle)).collect();
        for (place, edge) in network.edges.iter().enumerate() {
            ring.labels.push(ring.label(place, edge));
        }
        ring
    }

    /// Just outside a vertex's box, on the way to a point.
    fn rim(&self, vertex: usize, toward: Point) -> Point {
        let [x, y] = direction(self.centres[vertex], toward);
        let inside = (f64::from(self.half_vertex_width) / x.abs())
            .min(f64::from(HALF_VERTEX_HEIGHT) / y.abs());
        self.centres[vertex] + point(x * (inside + CLEARANCE), y * (inside + CLEARANCE))
    }

    fn curve(&self, edge: &Edge, network: &Network, middle: Point) -> Curve {
        let (from, to) = (self.centres[edge.from], self.centres[edge.to]);
        if edge.from == edge.to {
            let outward = if from.y > middle.y { 1 } else { -1 };
            let base = from + Point { x: 0, y: outward * (HALF_VERTEX_HEIGHT + 1) };
            let side = Point { x: HALF_VERTEX_HEIGHT / 2 + 1, y: 0 };
            return Curve {
                from: base + side * -1,
                via: base + Point { x: 0, y: outward * LOOP_HEIGHT },
                to: base + side,
            };
        }
        let has_opposite = network.edges.iter().any(|it| it.from == edge.to && it.to == edge.from);
        if !has_opposite {
            let (from, to) = (self.rim(edge.from, to), self.rim(edge.to, from));
            return Curve { from, via: from.midpoint(to), to };
        }
        let [x, y] = direction(from, to);
        let via = from.midpoint(to) + point(y * BEND, -x * BEND);
        Curve { from: self.rim(edge.from, via), via, to: self.rim(edge.to, via) }
    }

    /// On its edge, or beside one that bends, where other edges and labels are furthest off.
    fn label(&self, place: usize, edge: &Edge) -> Point {
        let curve = self.curves[place];
        let half_width = f64::from(width(&edge.label.text) as i32 * CHARACTER / 2);
        if edge.from == edge.to {
            return curve.at(0.5) + point(half_width + LABEL_DISTANCE, 0.0);
        }
        let [x, y] = direction(curve.from, curve.to);
        let away = if curve.is_straight() {
            0.0
        } else {
            LABEL_DISTANCE * x.abs() + (half_width + CLEARANCE) * y.abs()
        };
        let others = self.curves.iter().enumerate().filter(|(other, _)| *other != place);
        let taken = others
            .flat_map(|(_, other)| other.samples())
            .chain(self.labels.iter().chain(&self.centres).copied());
        let taken = Vec::from_iter(taken);
        let room = |label: &Point| {
            taken.iter().map(|&it| distance(*label, it)).fold(ENOUGH_ROOM, f64::min) as i32
        };
        let places =
            LABEL_PLACES.into_iter().map(|share| curve.at(share) + point(y * away, -x * away));
        places.min_by_key(|label| -room(label)).unwrap_or(curve.via)
    }
}
