//! A rule's table as it was set, with its key.

use crate::rule::Rule;
use crate::subjects::{RuleKey, Walkthrough};

pub struct RuleTask<'t> {
    pub walk: &'t Walkthrough,
    pub key: RuleKey<'t>,
}

impl RuleTask<'_> {
    pub fn rule(&self) -> &Rule {
        self.key.filled.rule()
    }
}
