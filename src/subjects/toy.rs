//! A whole kind of table, as small as one can be. The tests show it in every medium.
//!
//! `P[i,j]` counts the lattice paths to a cell, and `W[i,j]` is 101 times that. So it has two
//! layers, a candidate with two sources, and a solution that is a tree.

use std::collections::HashMap;

use super::table::*;
use crate::engine::Value;
use crate::explain::{Hue, Line, Locale};
use crate::lesson::{Example, Options};
use crate::step::*;

const WEIGHT: i64 = 101;
const LAST: CellId = CellId { layer: 1, i: 1, j: 2 };

struct Paths {
    example: Example,
    shape: Shape,
    counts: HashMap<CellId, i64>,
    traced: Vec<CellId>,
}

pub fn table(example: Example) -> Walkthrough {
    let layers = ["P", "W"].map(|name| Layer::new(name, LAST.indices(), Headings::None));
    let shape = Shape::new(layers.into(), Notation::of(&example.options));
    let mut traced = Vec::new();
    trace(LAST, &mut traced);
    Walkthrough::new(Paths { example, shape, counts: fill(), traced })
}

/// For the tests, with no options and no notes.
pub fn paths() -> Walkthrough {
    table(Example::of(Options::default()))
}

fn sources(cell: CellId) -> Vec<CellId> {
    match cell {
        CellId { layer: 1, i, j } => vec![CellId::new(i, j)],
        CellId { i: 0, .. } | CellId { j: 0, .. } => Vec::new(),
        CellId { i, j, .. } => vec![CellId::new(i - 1, j), CellId::new(i, j - 1)],
    }
}

/// Layer by layer and row by row, so each cell comes after its sources.
fn fill() -> HashMap<CellId, i64> {
    let mut counts = HashMap::new();
    for (layer, i, j) in itertools::iproduct!(0..=LAST.layer, 0..=LAST.i, 0..=LAST.j) {
        let cell = CellId { layer, i, j };
        let paths = sources(cell).iter().map(|source| counts[source]).sum::<i64>().max(1);
        counts.insert(cell, if layer == 1 { WEIGHT * paths } else { paths });
    }
    counts
}

/// Adds a cell and all that it is made from, depth first, and each only once.
fn trace(cell: CellId, traced: &mut Vec<CellId>) {
    if !traced.contains(&cell) {
        traced.push(cell);
        sources(cell).into_iter().for_each(|source| trace(source, traced));
    }
}

impl Task for Paths {
    fn example(&self) -> &Example {
        &self.example
    }

    fn result(&self) -> Option<Value> {
        Some(self.value(LAST))
    }

    fn title_inputs(&self, _: TitleRoom, _: Locale) -> String {
        format!("to {LAST}")
    }

    fn outcome(&self, _: SolutionOrder, _: Locale) -> Outcome {
        Outcome {
            headline: format!("The paths weigh {}.", self.counts[&LAST]),
            ..Outcome::default()
        }
    }
}

impl TableModel for Paths {
    fn task(&self) -> &dyn Task {
        self
    }

    fn shape(&self) -> &Shape {
        &self.shape
    }

    fn value(&self, cell: CellId) -> Value {
        Value::Whole(self.counts[&cell])
    }

    fn candidates(&self, cell: CellId, _: Locale) -> Vec<Candidate> {
        let count = |source| self.counts[&source];
        let (label, sum) = match sources(cell)[..] {
            [above, left] => ("add them up", format!("{} + {}", count(above), count(left))),
            [paths] => ("weigh them", format!("{WEIGHT} * {}", count(paths))),
            _ => ("one path", "1".into()),
        };
        let pointer = Pointer { arrow: Arrow::Jump, hue: Hue::Blue };
        let candidate = Candidate::new(label.into(), sum, self.value(cell), true);
        vec![candidate.reading(sources(cell), Some(pointer))]
    }

    fn traced_count(&self) -> usize {
        self.traced.len()
    }

    fn traced_cell(&self, number: usize) -> CellId {
        self.traced[number]
    }

    fn wording(&self, _: Locale) -> Box<dyn Wording + '_> {
        Box::new(PathWording)
    }
}

struct PathWording;

impl Wording for PathWording {
    fn texts(&self) -> Texts {
        let inputs = vec![Line::muted("weight: a hundred and one")];
        Texts::new("Lattice paths".into(), "paths to a cell".into(), inputs)
    }

    fn meaning(&self, cell: CellId, _: usize) -> String {
        format!("paths to {cell}")
    }

    fn formula(&self, _: FormulaPart, _: usize) -> Vec<Line> {
        vec![Line::plain("P[i,j] = P[i-1,j] + P[i,j-1]")]
    }
}
