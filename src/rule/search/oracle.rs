//! What gives the right answers.

use std::sync::Arc;

use crate::engine::Value;
use crate::rule::{Address, Extent, FillOptions, Filled, Inputs, Result, Rule};

/// A reference's tables for one input.
pub struct Answered {
    pub result: Value,
    pub extents: Vec<Extent>,
    pub value: Box<dyn Fn(Address) -> Option<Value>>,
    pub work: u64,
}

pub trait Oracle {
    fn input_names(&self) -> Vec<String>;
    /// Its default inputs, in the order of `input_names` and with its own first indices.
    fn own_inputs(&self) -> Inputs;
    /// Solves the inputs. If it refuses them, `Err` holds the work that was spent.
    fn answer(&self, inputs: &Inputs, run: FillOptions) -> Result<Answered, u64>;

    /// Its recurrence as a rule over the same inputs, in each usual form. There may be none.
    fn forms(&self) -> Vec<Arc<Rule>>;
}

/// A rule as a reference.
pub struct ReferenceRule {
    pub rule: Arc<Rule>,
    pub inputs: Inputs,
}

impl Oracle for ReferenceRule {
    fn forms(&self) -> Vec<Arc<Rule>> {
        vec![self.rule.clone()]
    }

    fn input_names(&self) -> Vec<String> {
        self.rule.input_names().map(String::from).collect()
    }

    fn own_inputs(&self) -> Inputs {
        let firsts = self.rule.inputs().filter_map(|input| input.first_index);
        self.inputs.iter().zip(firsts).map(|(datum, first)| datum.numbered_from(first)).collect()
    }

    fn answer(&self, inputs: &Inputs, run: FillOptions) -> Result<Answered, u64> {
        let filled = Filled::new(self.rule.clone(), inputs.clone(), run);
        let Ok(result) = filled.outcome.clone() else { return Err(filled.work) };
        let (extents, work) = (filled.instance.extents.clone(), filled.work);
        let value = move |Address { table, indices }| {
            filled.value(filled.instance.extents[table].place(indices)?)
        };
        Ok(Answered { result, extents, value: Box::new(value), work })
    }
}
