//! A graph: typed as its edges, held as a matrix, and searched for a negative cycle.

use itertools::Itertools;

use super::Datum;
use super::Filled;
use super::limits::MAX_ITEMS;
use super::syntax::declarations::PictureKind;
use crate::engine::Value;

/// The longer signs come first, since they contain the shorter.
const TWO_WAY_SIGNS: [&str; 3] = ["<->", "--", "↔"];
const ONE_WAY_SIGNS: [&str; 7] = ["->", "→", ">", "-", ":", " ", "\t"];

/// Between vertices that are counted from 0.
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub length: Value,
}

pub struct TypedGraph {
    pub matrix: Datum,
    /// Empty if its vertices are numbers.
    pub names: Vec<String>,
}

struct TypedEdge<'t> {
    ends: [&'t str; 2],
    length: Value,
    is_two_way: bool,
}

impl<'t> TypedEdge<'t> {
    /// `A-B:3`, `A -> B 3`, `A--B=3` or `A B 3`.
    fn parse(text: &'t str) -> Option<Self> {
        let is_separator = |c: char| c.is_whitespace() || ":=".contains(c);
        let (pair, length) = text.rsplit_once(is_separator)?;
        let pair = pair.trim_end_matches(is_separator);
        let sign = TWO_WAY_SIGNS.iter().chain(&ONE_WAY_SIGNS).find(|sign| pair.contains(*sign))?;
        let (from, to) = pair.split_once(sign)?;
        let ends = [from.trim(), to.trim()];
        let is_name = |end: &&str| {
            !end.is_empty() && !end.contains(['[', ']', ':', ' ', '<', '>']) && !end.contains(sign)
        };
        let length = Value::parse_fraction(length).filter(|it| !matches!(it, Value::Truth(_)))?;
        ends.iter().all(is_name).then_some(Self {
            ends,
            length,
            is_two_way: TWO_WAY_SIGNS.contains(sign),
        })
    }
}

impl TypedGraph {
    /// Edges between commas, semicolons or line breaks. The vertices are the `known` ones in their
    /// order and then the others by name, unless all are numbers from 1.
    pub fn parse(text: &str, known: &[String]) -> Option<Self> {
        let parts = text.split([',', ';', '\n']).map(str::trim).filter(|part| !part.is_empty());
        let edges: Vec<TypedEdge> = parts.map(TypedEdge::parse).collect::<Option<_>>()?;
        let ends = || edges.iter().flat_map(|edge| edge.ends);
        let number = |end: &str| end.parse::<usize>().ok()?.checked_sub(1);
        let is_known = |end: &&str| known.iter().any(|name| name == end);
        let is_numbered = ends().all(|end| number(end).is_some() && !is_known(&end));
        let others = ends().filter(|end| !is_numbered && !is_known(end));
        // So that v2 comes before v10.
        let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
        let others =
            others.sorted_by_key(|&name| (stem(name), name.len(), name)).dedup().map(String::from);
        let names = Vec::from_iter(known.iter().cloned().chain(others));
        let place = |end: &str| match is_numbered {
            true => number(end),
            false => names.iter().position(|name| name == end),
        };
        let count =
            if is_numbered { ends().filter_map(number).max()? + 1 } else { 0 }.max(names.len());
        if count > MAX_ITEMS.isqrt() {
            return None;
        }
        let unset = |from, to| if from == to { Value::ZERO } else { Value::Infinity };
        let mut rows = Vec::from_iter(
            (0..count).map(|from| Vec::from_iter((0..count).map(|to| unset(from, to)))),
        );
        for TypedEdge { ends, length, is_two_way } in &edges {
            let [from, to] = [place(ends[0])?, place(ends[1])?];
            for [from, to] in [[from, to]].into_iter().chain(is_two_way.then_some([to, from])) {
                // Of two edges between the same vertices, only the shorter matters.
                rows[from][to] = length.min(&rows[from][to]).clone();
            }
        }
        let row = |row: Vec<Value>| Datum::list(row.into_iter().map(Datum::Number).collect());
        Some(Self { matrix: Datum::list(rows.into_iter().map(row).collect()), names })
    }
}

/// The finite entries of a square matrix, but for the zeros on its diagonal.
pub fn edges(matrix: &Datum) -> Option<Vec<Edge>> {
    let mut edges = Vec::new();
    for (from, row) in matrix.items().enumerate() {
        if row.count() != matrix.count() {
            return None;
        }
        for (to, length) in row.items().enumerate() {
            let length = length.number()?;
            if length.is_finite() && (from != to || length != Value::ZERO) {
                edges.push(Edge { from, to, length });
            }
        }
    }
    Some(edges)
}

pub struct Cycle {
    /// From its least vertex back to that.
    pub vertices: Vec<usize>,
    pub length: Value,
}

/// By Bellman and Ford's method, from all vertices at once.
pub fn negative_cycle(vertex_count: usize, edges: &[Edge]) -> Option<Cycle> {
    let mut distances = vec![Value::ZERO; vertex_count];
    let mut last_edges: Vec<Option<&Edge>> = vec![None; vertex_count];
    let mut improved = None;
    for _ in 0..vertex_count {
        improved = None;
        for edge in edges {
            let through = distances[edge.from].plus(&edge.length).ok()?;
            if through < distances[edge.to] {
                distances[edge.to] = through;
                last_edges[edge.to] = Some(edge);
                improved = Some(edge.to);
            }
        }
        improved?;
    }
    // A vertex that still improves lies behind a cycle, so going far enough back ends on it.
    let backward = std::iter::successors(last_edges[improved?], |edge| last_edges[edge.from]);
    let on_cycle = backward.skip(vertex_count).take(vertex_count);
    let mut cycle = Vec::from_iter(on_cycle.unique_by(|edge| edge.to));
    cycle.reverse();
    let least = cycle.iter().position_min_by_key(|edge| edge.from)?;
    cycle.rotate_left(least);
    let length = cycle.iter().try_fold(Value::ZERO, |sum, edge| sum.plus(&edge.length)).ok()?;
    let vertices = [cycle[0].from].into_iter().chain(cycle.iter().map(|edge| edge.to)).collect();
    Some(Cycle { vertices, length })
}

impl Filled {
    /// In the graph of the rule's picture.
    pub fn negative_cycle(&self) -> Option<Cycle> {
        let picture = self.rule().picture.as_ref().filter(|it| it.kind == PictureKind::Graph)?;
        let matrix = self.inspector().datum(&picture.arguments[0]).ok()?;
        negative_cycle(matrix.count(), &edges(&matrix)?)
    }
}
