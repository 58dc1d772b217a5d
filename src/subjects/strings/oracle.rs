//! A string algorithm as the reference of a search.

use std::sync::Arc;

use super::StringTable;
use super::as_rule::rule_forms;
use crate::lesson::{Example, Options};
use crate::rule::{
    Address, Answered, Datum, Extent, FillOptions, IndexRange, Inputs, Oracle, Rule, texts,
};
use crate::step::CellId;
use crate::subjects::Walkthrough;

/// Few letters make matches likely.
const OWN_STRINGS: [&str; 2] = ["ABCAB", "BACCA"];
/// What one cell of a string table counts as, in a rule's operations.
const CELL_WORK: u64 = 2;

pub struct StringOracle {
    /// With strings that show what the inputs are like.
    pub options: Options,
}

impl StringOracle {
    pub fn new(options: &Options) -> Self {
        let [x, y] = OWN_STRINGS;
        Self {
            options: options
                .with_strings(options.x.as_deref().unwrap_or(x), options.y.as_deref().unwrap_or(y)),
        }
    }

    pub fn options_for(&self, inputs: &Inputs) -> Options {
        let [x, y] = [0, 1].map(|place| texts::plain(&inputs[place], usize::MAX));
        self.options.with_strings(&x, &y)
    }
}

impl Oracle for StringOracle {
    fn input_names(&self) -> Vec<String> {
        vec!["x".into(), "y".into()]
    }

    fn own_inputs(&self) -> Inputs {
        [&self.options.x, &self.options.y]
            .map(|it| Datum::text(it.as_deref().unwrap_or_default()))
            .into()
    }

    fn answer(&self, inputs: &Inputs, run: FillOptions) -> Result<Answered, u64> {
        let [x @ Datum::Letters(_), y @ Datum::Letters(_)] = &inputs[..] else { return Err(0) };
        let work = CELL_WORK * ((x.count() + 1) * (y.count() + 1)) as u64;
        if work > run.most_work {
            return Err(0);
        }
        let table = StringTable::new(Example::of(self.options_for(inputs)), run.progress)
            .map_err(|_| 0_u64)?;
        let walk = Walkthrough::from(table);
        let axes = [0, walk.corner().i, walk.corner().j].map(|last| IndexRange::of(0, last as i64));
        let result = walk.model.task().result().ok_or(work)?;
        let value =
            move |Address { indices: [_, i, j], .. }| walk.get(CellId::new(i as usize, j as usize));
        Ok(Answered {
            result,
            extents: vec![Extent { axes, index_count: 2, offset: 0 }],
            value: Box::new(value),
            work,
        })
    }

    fn forms(&self) -> Vec<Arc<Rule>> {
        Example::of(self.options.clone())
            .problem()
            .map(|problem| rule_forms(&problem))
            .unwrap_or_default()
    }
}
