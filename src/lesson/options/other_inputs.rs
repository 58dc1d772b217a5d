//! The same options for other strings or inputs, without what no longer fits.

use super::Options;
use crate::engine::{Cell, FreeEnds};
use crate::lesson::{GivenInputs, Ops};

impl Options {
    /// The same rules for other strings, without what was about the old ones.
    pub fn with_strings(&self, x: &str, y: &str) -> Self {
        Self {
            x: Some(x.into()),
            y: Some(y.into()),
            from: None,
            alignment: None,
            step: None,
            blank: None,
            start: None,
            ..self.clone()
        }
    }

    /// X and Y trade places. The costs stay, so unequal ones give another distance.
    pub fn swapped(&self) -> Self {
        let mirrored = |ops: &Ops| Ops(ops.0.iter().map(|op| op.mirrored()).collect());
        Self {
            x: self.y.clone(),
            y: self.x.clone(),
            from: self.from.map(Cell::transposed),
            free_ends: self.free_ends.map(FreeEnds::mirrored),
            alignment: self.alignment.as_ref().map(mirrored),
            prefer: Some(self.prefer.clone().unwrap_or_default().mirrored()),
            step: None,
            ..self.clone()
        }
    }

    /// The same rule for other inputs, without what was about the old ones.
    pub fn with_inputs(&self, inputs: GivenInputs) -> Self {
        let inputs = Some(inputs).filter(|inputs| !inputs.0.is_empty());
        Self { inputs, against: None, step: None, blank: None, start: None, ..self.clone() }
    }

    /// After a rule's file has changed, a value may be left over for an input that is gone.
    pub fn drop_unknown_inputs(&mut self) {
        let rule = self.rule.as_ref().and_then(|text| text.parse().ok());
        if let Some((rule, inputs)) = rule.zip(self.inputs.as_mut()) {
            inputs.0.retain(|input| rule.takes(&input.name));
        }
    }
}
