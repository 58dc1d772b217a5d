//! What `--against` names, as something that a rule can be compared with.

use std::sync::Arc;

use crate::lesson::{Against, Algorithm, Options, RuleError};
use crate::rule::{FillOptions, Filled, Inputs, Oracle, ReferenceRule, Rule};
use crate::subjects::strings::StringOracle;

/// A reference that fails on its own inputs is refused, since it would skip every other too.
pub fn reference(
    against: &Against,
    tested: &Rule,
    tested_inputs: &Inputs,
    run: FillOptions,
) -> Result<Box<dyn Oracle>, Box<RuleError>> {
    let text = match against {
        Against::Strings(recurrence) => {
            let options =
                Options { algorithm: Some(Algorithm::Table(*recurrence)), ..Options::default() };
            return Ok(Box::new(StringOracle::new(&options)));
        }
        Against::Rule(text) => text,
    };
    let blame = |error| text.blamed(error);
    let rule = Arc::new(Rule::parse_reference(text.text(), tested, tested_inputs).map_err(blame)?);
    let inputs = rule.own_inputs().map_err(blame)?;
    Filled::new(rule.clone(), inputs.clone(), run).outcome.map_err(blame)?;
    rule.check_samples().map_err(blame)?;
    Ok(Box::new(ReferenceRule { rule, inputs }))
}
