//! A scene in vectors.

use itertools::Itertools;

use super::boxes::{BASELINE, BOX_GAP, BOX_HEIGHT, BoxTree, TREE_LEVEL, TextBox, text_width};
use super::drawing::{CHARACTER, EDGE, LINE};
use super::ring::Ring;
use super::{Drawing, Point, Rgb, Shape};
use crate::explain::{ColourRole, Line, Locale, TextStyle};
use crate::step::scene::{Branch, Interval, Items, Measure, Network, Scene, SceneFigure, lanes};

const WIDEST_ITEM: f64 = 64.0;
/// Items past this width go on in another row.
const WIDEST_ROW: i32 = 340;
const TIME_LINE: f64 = 300.0;
const ARC_LEVEL: i32 = 8;

struct ScenePainter<'a> {
    drawing: &'a mut Drawing,
    scene: &'a Scene,
    /// The top left corner of the scene.
    origin: Point,
    locale: Locale,
}

impl ScenePainter<'_> {
    fn colour(&self, is_lit: bool) -> Rgb {
        Rgb::of(self.scene.style(is_lit).colour)
    }

    fn text_style(&self, is_lit: bool) -> TextStyle {
        if is_lit { self.scene.colour.bold() } else { ColourRole::Plain.into() }
    }

    fn text_box(&self, text: &str, is_lit: bool) -> TextBox {
        TextBox { text: text.into(), style: self.text_style(is_lit), is_tinted: is_lit }
    }

    fn text(&mut self, middle: Point, text: &str, is_lit: bool) {
        let style = self.text_style(is_lit);
        self.drawing.text(
            self.origin + middle + Point { x: 0, y: BASELINE },
            Line::of(text, style),
            true,
        );
    }

    fn boxed(&mut self, middle: Point, box_width: i32, text: &str, is_lit: bool) {
        self.drawing.text_box(self.origin + middle, box_width, &self.text_box(text, is_lit));
    }

    fn line(&mut self, from: Point, to: Point, is_lit: bool) {
        self.drawing.edge(self.origin + from, self.origin + to, self.scene.style(is_lit));
    }

    /// Each of these gives the height that it has taken.
    fn graph(&mut self, network: &Network) -> i32 {
        let ring = Ring::new(network);
        for ((edge, &curve), &label) in network.edges.iter().zip(&ring.curves).zip(&ring.labels) {
            let (origin, is_lit) = (self.origin, edge.label.is_lit);
            let (mut from, mut via) = (curve.from, Some(origin + curve.via));
            if curve.is_straight() {
                let [stop, start] = curve.gap_round(label, &edge.label.text);
                self.line(from, stop, is_lit);
                (from, via) = (start, None);
            }
            self.drawing.shapes.push(Shape::Arrow {
                from: origin + from,
                via,
                to: origin + curve.to,
                colour: self.colour(is_lit),
                heavy: is_lit,
            });
            self.text(label, &edge.label.text, is_lit);
        }
        for (vertex, &centre) in network.vertices.iter().zip(&ring.centres) {
            self.boxed(centre, 2 * ring.half_vertex_width, &vertex.text, vertex.is_lit);
        }
        self.drawing.reach(self.origin.x + ring.size.x, 0);
        ring.size.y
    }

    fn brackets(&mut self, Network { vertices, edges }: &Network) -> i32 {
        let pitch = vertices.iter().map(|it| text_width(&it.text)).max().unwrap_or(0) + CHARACTER;
        let x = |place: usize| pitch * place as i32 + pitch / 2;
        let edges = Vec::from_iter(edges.iter().sorted_by_key(|edge| edge.to - edge.from));
        let lanes = lanes(&Vec::from_iter(edges.iter().map(|edge| edge.from..edge.to)));
        let base = ARC_LEVEL * (lanes.iter().max().map_or(0, |&last| last as i32) + 2);
        for (edge, lane) in edges.into_iter().zip(lanes) {
            let top = base - ARC_LEVEL * (lane as i32 + 1);
            let corners = [[edge.from, 0], [edge.from, 1], [edge.to, 1], [edge.to, 0]].map(
                |[place, is_top]| Point { x: x(place), y: if is_top == 1 { top } else { base } },
            );
            corners.into_iter().tuple_windows().for_each(|(from, to)| self.line(from, to, true));
        }
        for (place, vertex) in vertices.iter().enumerate() {
            self.text(Point { x: x(place), y: base + LINE / 2 }, &vertex.text, vertex.is_lit);
        }
        base + LINE
    }

    fn items(&mut self, Items { captions, items }: &Items) -> i32 {
        let largest = items.iter().map(|item| item.size.length).fold(f64::MIN_POSITIVE, f64::max);
        let margin = text_width(&captions[0]).max(text_width(&captions[1])) + EDGE;
        let row_height = LINE + BOX_HEIGHT + if captions[1].is_empty() { 0 } else { LINE };
        let mut next = Point { x: margin, y: LINE + BOX_HEIGHT / 2 };
        for (caption, y) in captions.iter().zip([next.y, next.y + BOX_HEIGHT]) {
            self.drawing.text(
                self.origin + Point { x: 0, y: y + BASELINE },
                Line::muted(caption),
                false,
            );
        }
        for item in items {
            let to_scale = (item.size.length / largest * WIDEST_ITEM) as i32;
            let box_width = to_scale.max(text_width(&item.size.text) + BOX_GAP);
            let room =
                box_width.max(text_width(&item.name) + 2 * CHARACTER).max(text_width(&item.value));
            if next.x > margin && next.x + room > WIDEST_ROW {
                next = Point { x: margin, y: next.y + row_height + BOX_GAP };
            }
            let (middle, is_lit) = (next + Point { x: room / 2, y: 0 }, item.count > 0);
            let name = format!("{}{}", item.name, self.locale.sign(&item.tick()));
            self.text(middle + Point { x: 0, y: -BOX_HEIGHT }, &name, is_lit);
            self.boxed(middle, box_width, &item.size.text, is_lit);
            if !item.value.is_empty() {
                self.text(middle + Point { x: 0, y: BOX_HEIGHT }, &item.value, is_lit);
            }
            next.x += room + BOX_GAP;
        }
        next.y - LINE - BOX_HEIGHT / 2 + row_height
    }

    fn intervals(&mut self, all: &[Interval]) -> i32 {
        let margin = all.iter().map(|it| text_width(&it.start.text)).max().unwrap_or(0) / 2 + EDGE;
        let x = |time: &Measure| margin + (Interval::share(all, time) * TIME_LINE) as i32;
        // A short interval keeps its lane free for as long as its label is.
        let taken = |it: &Interval| {
            let overhang = (text_width(&it.label.text) - (x(&it.end) - x(&it.start))).max(0) / 2;
            x(&it.start) - overhang..x(&it.end) + overhang
        };
        let lanes = lanes(&Vec::from_iter(all.iter().map(taken)));
        let lane_top = |lane: usize| BOX_GAP + (BOX_HEIGHT + BOX_GAP) * lane as i32;
        for (interval, &lane) in all.iter().zip(&lanes) {
            let (start, end) = (x(&interval.start), x(&interval.end));
            let middle = Point { x: start.midpoint(end), y: lane_top(lane) + BOX_HEIGHT / 2 };
            self.boxed(
                middle,
                (end - start).max(EDGE),
                &interval.label.text,
                interval.label.is_lit,
            );
        }
        let y = lane_top(lanes.iter().max().map_or(0, |last| last + 1));
        self.line(Point { x: margin, y }, Point { x: margin + TIME_LINE as i32, y }, false);
        let mut free_from = i32::MIN;
        for time in all.iter().flat_map(|it| [&it.start, &it.end]).sorted_by_key(|time| x(time)) {
            let (at, half_width) = (Point { x: x(time), y }, text_width(&time.text) / 2 + EDGE);
            if at.x - half_width >= free_from {
                self.line(at, at + Point { x: 0, y: BASELINE }, false);
                self.text(at + Point { x: 0, y: BASELINE + LINE / 2 }, &time.text, false);
                free_from = at.x + half_width;
            }
        }
        y + BASELINE + LINE
    }

    fn box_tree(&self, branch: &Branch) -> BoxTree {
        let own = (!branch.text.is_empty()).then(|| self.text_box(&branch.text, true));
        BoxTree {
            boxes: Vec::from_iter(own),
            edge: self.scene.style(true),
            children: branch.children.iter().map(|child| self.box_tree(child)).collect(),
        }
    }
}

impl Drawing {
    /// Without its title. Gives the y at which it ends.
    pub(super) fn scene(&mut self, scene: &Scene, origin: Point, locale: Locale) -> i32 {
        let mut painter = ScenePainter { drawing: self, scene, origin, locale };
        let height = match &scene.figure {
            SceneFigure::Graph(network) => painter.graph(network),
            SceneFigure::Brackets(network) => painter.brackets(network),
            SceneFigure::Items(items) => painter.items(items),
            SceneFigure::Intervals(all) => painter.intervals(all),
            SceneFigure::Tree { root: None, .. } => 0,
            SceneFigure::Tree { root: Some(root), levels } => {
                let tree = painter.box_tree(root);
                painter.drawing.tree(
                    &tree,
                    origin + Point { x: 0, y: BOX_GAP + BOX_HEIGHT / 2 },
                    TREE_LEVEL,
                );
                TREE_LEVEL * root.levels().max(*levels) as i32
            }
        };
        self.reach(0, origin.y + height + EDGE);
        origin.y + height
    }

    pub fn of_scene(scene: &Scene, locale: Locale) -> Self {
        let mut drawing = Self::empty(scene.title().to_string());
        drawing.scene(scene, Point::ORIGIN, locale);
        drawing
    }
}
